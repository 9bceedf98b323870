"""The dashboard of 200 monitors, against one stock tile for each."""

from itertools import cycle, islice
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.async_api import expect

from tools.chromium import logged_in
from tools.home_assistant import Client, free_port, running

from .farm import Farm, farming
from .pages import FIND, time_to_draw
from .report import Report, ms, run
from .scale import MIX

MONITORS, AREAS, ROUNDS = 200, 20, 5
COUNT_REDRAWS = f"""() => {{ {FIND}
  window.redrawn = new Set();
  for (const tag of ["card", "heading", "attention"]) {{
    for (const each of find(`pro-monitor-${{tag}}`)) {{
      each.addController({{ hostUpdated: () => redrawn.add(each) }});
    }}
  }}
}}"""


async def _furnish(client: Client, farm: Farm) -> list[str]:
    for model, transport in islice(cycle(MIX), MONITORS):
        address = await farm.start(model, transport)
        way, field = ("sdcp", "host") if transport == "sdcp" else ("serial", "device")
        await client.add(way, {field: address, "model": model}, model)
    entities = await client.ws("config/entity_registry/list")
    players = [each for each in entities if each["entity_id"].startswith("media_player.")]
    rooms = []
    for number in range(AREAS):
        area = (await client.ws("config/area_registry/create", name=f"Room {number}"))["area_id"]
        here = players[number::AREAS]
        for each in here:
            await client.ws(
                "config/device_registry/update", device_id=each["device_id"], area_id=area
            )
        tiles = [{"type": "tile", "entity": each["entity_id"]} for each in here]
        rooms.append({"type": "grid", "cards": tiles})
    for path, config in (
        ("our-cards", {"strategy": {"type": "custom:pro-monitor"}}),
        ("stock-tiles", {"views": [{"type": "sections", "sections": rooms}]}),
    ):
        await client.ws("lovelace/dashboards/create", url_path=path, title=path)
        await client.ws("lovelace/config/save", url_path=path, config=config)
    return [each["entity_id"] for each in players]


async def _measure(report: Report) -> None:
    with TemporaryDirectory() as folder:
        async with (
            farming() as farm,
            running(Path(folder, "config"), free_port(), Path(folder, "log")) as client,
        ):
            players = await _furnish(client, farm)
            async with logged_in(client) as page:
                rounds = [
                    (
                        await time_to_draw(
                            page, f"{client.url}/stock-tiles", "hui-tile-card", "ha-card", MONITORS
                        ),
                        await time_to_draw(
                            page, f"{client.url}/our-cards", "pro-monitor-card", ".status", MONITORS
                        ),
                    )
                    for _ in range(ROUNDS)
                ]
                await page.wait_for_timeout(2000)
                await page.evaluate(COUNT_REDRAWS)
                await client.call("media_player.select_source", players[0], source="DVI")
                await expect(page.get_by_text("DVI (assumed)")).to_be_visible()
                redrawn = await page.evaluate("redrawn.size")
    stock, ours = map(median, zip(*rounds, strict=True))
    report.target(
        f"The dashboard of {MONITORS} monitors is ready, times stock tiles",
        ours / stock,
        2,
        f"{ms(ours)} against {ms(stock)}",
    )
    report.target("Cards redrawn by one monitor's change", redrawn, 1)


run(_measure)

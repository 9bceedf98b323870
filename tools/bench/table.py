"""The fleet's table with 1,000 monitors, against Home Assistant's own list of devices."""

from itertools import cycle, islice
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from tools.chromium import logged_in
from tools.home_assistant import DOMAIN, free_port, running

from .farm import farming
from .fleet import list_of
from .pages import time_to_draw
from .report import Report, ms, run
from .scale import MANY, MIX

ROUNDS = 5
PAGES = (
    ("config/devices/dashboard", "ha-data-table", "[role=row].clickable"),
    ("pro-monitor-backups", "pro-monitor-fleet", "tbody th"),
)


async def _measure(report: Report) -> None:
    with TemporaryDirectory() as folder:
        async with (
            farming() as farm,
            running(Path(folder, "config"), free_port(), Path(folder, "log")) as client,
        ):
            first = {"device": await farm.start("jvc_dt_v", "tcp"), "model": "jvc_dt_v"}
            await client.add("serial", first, "jvc_dt_v")  # which loads the integration
            rows = {"list": await list_of(farm, islice(cycle(MIX), MANY - 1))}
            await client.ws(
                "call_service", domain=DOMAIN, service="add_monitors", service_data=rows
            )
            async with logged_in(client) as page:
                rounds = [
                    [
                        await time_to_draw(page, f"{client.url}/{at}", tag, part)
                        for at, tag, part in PAGES
                    ]
                    for _ in range(ROUNDS)
                ]
    stock, ours = map(median, zip(*rounds, strict=True))
    what = f"The table of {MANY} monitors is ready, times the list of devices"
    report.target(what, ours / stock, 1.5, f"{ms(ours)} against {ms(stock)}")
    report.note(f"In turn: {', '.join(ms(each) for both in rounds for each in both)}")


run(_measure)

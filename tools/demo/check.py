"""Drives the demo through Home Assistant's API, and looks at the emulators."""

import asyncio
import re
import sys
from contextlib import suppress
from pathlib import Path
from tempfile import gettempdir

import aiohttp

from promonitor import Value
from promonitor_emulator import Transport
from promonitor_emulator.display import WARM_UP_SECONDS
from tools.home_assistant import (
    DOMAIN,
    ROOT,
    START_SECONDS,
    WAIT_SECONDS,
    CheckError,
    Client,
    eventually,
)

from . import exclusions, schedule
from .building import (
    CHAIN,
    GROUP,
    HAS_NETWORK,
    NEWCOMER,
    ONLY_ONE,
    SCHEDULED,
    SPARE,
    Placed,
    entity_id,
)

# What is said, to whom, and what it must do.
SPOKEN: tuple[tuple[str, str, str, Value], ...] = (
    ("turn off the canteen display", "Canteen display", "power", False),
    ("mute the lobby display", "Lobby display", "mute", True),
    ("set the lobby display volume to 30 percent", "Lobby display", "volume", 30),
    ("switch the lobby display to HDMI", "Lobby display", "input", "hdmi"),
    ("turn on the studio monitor tally", "Studio monitor", "tally", True),
    ("switch the studio monitor to camera one", "Studio monitor", "input", "option_a_1"),
    ("set the studio monitor contrast to 70", "Studio monitor", "contrast", 70),
    ("put DVI on the theatre screen, please", "Theatre monitor", "input", "dvi"),
    ("load memory surgery on the theatre monitor", "Theatre monitor", "memory", "1"),
)


async def has(monitor: Placed, key: str, value: Value) -> None:
    """Wait for an emulator to have a value."""
    await eventually(
        f"{monitor.name} to have {key} {value}", lambda: monitor.device.values[key] == value
    )


async def shows(client: Client, entity: str, state: str, seconds: float = WAIT_SECONDS) -> None:
    """Wait for an entity to be there, and to have a state."""

    async def matches() -> bool:
        with suppress(CheckError):
            return await client.state(entity) == state
        return False

    await eventually(f"{entity} to show {state}", matches, seconds)


async def _each_monitor(client: Client, monitors: list[Placed]) -> None:
    readable = []
    for each in monitors:
        model = each.device.model
        table = model.network if each.emulator.transport.is_network else model.serial
        assert table is not None
        feature, select = table.features["input"], entity_id(each.name, "select", "input")
        await client.call("select.select_option", select, option=feature.options[1])
        await has(each, "input", feature.options[1])
        await shows(client, select, feature.options[1])
        if "contrast" in table.features:
            await client.call(
                "number.set_value", entity_id(each.name, "number", "contrast"), value=61
            )
            await has(each, "contrast", 61)
        print(f"ok  {each.name} obeys ({each.device.model.name}, {each.emulator.transport})")
        is_vmc = each.emulator.transport is Transport.SDCP and each.device.model.advertises
        if feature.readable and not is_vmc:
            if each.device.panel_locked:
                await client.call(
                    "switch.turn_off", entity_id(each.name, "switch", "remote_control")
                )
            each.device.press("input", feature.options[2])
            readable.append((each, select, feature.options[2]))
    for each, select, option in readable:
        await shows(client, select, option)
        print(f"ok  a change at the front panel of {each.name} arrives")


async def _building(client: Client, named: dict[str, Placed]) -> None:
    await client.call("switch.turn_on", entity_id(CHAIN, "switch", "mute"))
    for name in ("Gallery left", "Gallery right"):
        await has(named[name], "mute", True)
        await shows(client, entity_id(name, "switch", "mute"), "on")
    print("ok  ID 00 reaches the whole chain")
    if not HAS_NETWORK:
        return
    await client.call("switch.turn_on", entity_id(GROUP, "switch", "mono"))
    for name in ("Studio monitor", "Recovery monitor"):
        await has(named[name], "mono", True)
        await shows(client, entity_id(name, "switch", "mono"), "on")
    await client.call("switch.turn_off", entity_id(GROUP, "switch", "mono"))
    print("ok  the group reaches its members")

    async def only_newcomer() -> bool:
        flows = [
            f for f in await client.ws("config_entries/flow/progress") if f["handler"] == DOMAIN
        ]
        return [f["context"]["title_placeholders"]["name"].startswith(NEWCOMER) for f in flows] == [
            True
        ]

    await eventually("one discovered card", only_newcomer, 20)
    print("ok  the new monitor has a discovered card")


async def _voice(client: Client, named: dict[str, Placed]) -> None:
    async def say(text: str, **more: str) -> str:
        reply = await client.rest("conversation/process", {"text": text, "language": "en", **more})
        return str(reply["response"]["speech"]["plain"]["speech"])

    for text, name, key, value in SPOKEN:
        answer = await say(text)
        await has(named[name], key, value)
        print(f'ok  "{text}": {answer}')
    if "HDMI" not in (answer := await say("what input is the lobby display on?")):
        raise CheckError(f'the input was said to be "{answer}"')
    print(f'ok  "what input is the lobby display on?": {answer}')
    await say("Stell den Kontrast vom Display auf 61", language="de", conversation_id="talk")
    answer = await say("in der Lobby", language="de", conversation_id="talk")
    await has(named["Lobby display"], "contrast", 61)
    print(f"ok  a German sentence is asked about, and completed: {answer}")
    await _pipeline(client, named["Lobby display"])


async def _pipeline(client: Client, display: Placed) -> None:
    """Check the hook where it leans on Home Assistant most: the speaker, and an error response."""

    async def say(text: str) -> str:
        stages = {"start_stage": "intent", "end_stage": "intent", "input": {"text": text}}
        async with client.subscribed("assist_pipeline/run", **stages) as events:
            await eventually("the pipeline", lambda: any(e["type"] == "run-end" for e in events))
        (result,) = (each["data"] for each in events if each["type"] == "intent-end")
        return str(result["intent_output"]["response"]["response_type"])

    refused = await say("you mustn't set the lobby display contrast to 20")
    await has(display, "contrast", 61)
    done = await say("set the lobby display contrast to 62")
    await has(display, "contrast", 62)
    issues = [each["issue_id"] for each in (await client.ws("repairs/list_issues"))["issues"]]
    if (refused, done) != ("error", "action_done") or "lost_sentences" in issues:
        raise CheckError(f"the pipeline answered {refused} and {done}, with the issues {issues}")
    print("ok  in a pipeline, an order is carried out and a negation is refused")


async def _script_without_delays(client: Client, display: Placed) -> None:
    player = entity_id(display.name, "media_player")
    await client.call("media_player.select_source", player, source="DVI")
    display.device.values["power"] = False  # as if it had been off all night
    await shows(client, player, "off")
    steps = [
        ("media_player.turn_on", player, {}),
        ("media_player.select_source", player, {"source": "HDMI"}),
        ("number.set_value", entity_id(display.name, "number", "contrast"), {"value": 73}),
    ]
    began = display.device.now()
    await client.ws(
        "execute_script",
        sequence=[{"action": a, "target": {"entity_id": e}, "data": d} for a, e, d in steps],
    )
    took = display.device.now() - began
    found = [display.device.values[key] for key in ("power", "input", "contrast")]
    if found != [True, "hdmi", 73] or took < WARM_UP_SECONDS + display.device.work["input"]:
        raise CheckError(f"the script left {found}, after {took:.1f} s")
    print(f"ok  a script turns on, selects HDMI and sets the contrast, in {took:.1f} s")


async def _scene_and_then_an_input(client: Client, display: Placed) -> None:
    """Run a scene whose values are shown already, and then another, each followed by HDMI."""
    select, level = (
        entity_id(display.name, *each) for each in (("select", "input"), ("number", "contrast"))
    )
    to_hdmi = {"action": "select.select_option", "entity_id": select, "data": {"option": "hdmi"}}
    await client.call("select.select_option", select, option="dvi")
    await client.call("number.set_value", level, value=40)
    for contrast in (40, 55):
        scene = {
            "action": "scene.apply",
            "data": {"entities": {select: "dvi", level: f"{contrast}"}},
        }
        await client.ws("execute_script", sequence=[scene, to_hdmi])
        obeyed = len(display.device.obeyed)
        await asyncio.sleep(1)
        memory = display.device.everything().items()
        changed = {dict(at)["input"]: v for (key, at), v in memory if key == "contrast" and v != 50}
        found = {name: changed.get(name) for name in ("dvi", "hdmi")}
        if found != {"dvi": contrast, "hdmi": 73} or len(display.device.obeyed) != obeyed:
            raise CheckError(f"a scene and then HDMI left the contrasts at {found}")
    print("ok  a scene that is followed at once by another input leaves that input alone")


async def _restart(client: Client, display: Placed) -> None:
    """Restart during an override, and start a second demo meanwhile."""
    player, plan = (
        entity_id(display.name, "media_player"),
        entity_id(display.name, "binary_sensor", "plan_unmet"),
    )
    before = display.device.values["input"]
    await client.call(f"{DOMAIN}.override", player, input="Video")
    with suppress(aiohttp.ClientError, TypeError):  # it may close the socket before it answers
        await client.ws("call_service", domain="homeassistant", service="restart")
    second = await asyncio.create_subprocess_exec(
        sys.executable, "-m", "tools.demo", "--work", gettempdir(), stdout=asyncio.subprocess.PIPE
    )
    if ONLY_ONE.encode() not in (said := (await second.communicate())[0]):
        raise CheckError(f"a second demo said {said!r}")
    await eventually("Home Assistant to be back", client.is_running, START_SECONDS)
    if (await client.rest(f"states/{plan}"))["attributes"]["source"] != "override":
        raise CheckError("the override has not outlasted a restart")
    await client.call(f"{DOMAIN}.release", player)
    await has(display, "input", before)
    print("ok  it comes back from a restart with its override, and a second demo says why it stops")


async def run(client: Client, monitors: list[Placed]) -> None:
    """Raise CheckError at the first thing that is wrong."""
    if touched := [each.name for each in monitors if each.device.obeyed]:
        raise CheckError(f"setting up changed something on {', '.join(touched)}")
    print("ok  setting up changed nothing")
    named = {each.name: each for each in monitors}
    await _each_monitor(client, [each for each in monitors if each.name not in (NEWCOMER, SPARE)])
    await _building(client, named)
    await exclusions.run(client, named)
    await _script_without_delays(client, named["Lobby display"])
    await _scene_and_then_an_input(client, named["Lobby display"])
    await _voice(client, named)
    blueprints = await client.ws("blueprint/list", domain="automation")
    ours = [
        each for path, each in blueprints.items() if path.startswith(DOMAIN) and "metadata" in each
    ]
    if len(ours) != len([*(ROOT / "blueprints").glob("*.yaml")]):
        raise CheckError(f"only {len(ours)} of the blueprints are listed")
    print("ok  the blueprints are listed")
    await schedule.check(client, named[SCHEDULED], named["Lobby display"])
    await _restart(client, named["Lobby display"])
    for each in monitors:
        if each.device.violations:
            raise CheckError(f"{each.name}: {each.device.violations[0]}")
    print("ok  no manual's timing rule was broken")


def log_is_clean(log: Path, outages: int) -> None:
    """Fail on any warning or error of the integration's own, but for one line for each outage."""
    reported = 0
    for record in re.split(r"\n(?=\d{4}-\d\d-\d\d )", log.read_text(errors="replace")):
        ours = DOMAIN in record and "has not been tested by Home Assistant" not in record
        # This one goes by the clock, so a busy machine or a garbage collection sets it off.
        if re.search(r"Updating state for .* took [\d.]+ seconds", record):
            continue
        is_provoked = "Error during service call" in record and "Traceback" not in record
        if ours and not is_provoked and re.match(r"\S+ \S+ (WARNING|ERROR|CRITICAL)", record):
            # The first is said when a poll finds the outage, and the second when a command does.
            if not re.search(r"Error (fetching|requesting) .* data: ", record):
                raise CheckError(f"Home Assistant logged: {record}")
            reported += 1
    if reported != outages:
        raise CheckError(f"Home Assistant logged {reported} outages, and there were {outages}")
    print("ok  Home Assistant logged no warning about the integration")

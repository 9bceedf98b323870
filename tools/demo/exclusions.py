"""Checks a target's exclusions, which the Home Assistant that pytest runs on does not have."""

from typing import Any

from tools.home_assistant import DOMAIN, CheckError, Client, eventually

from .building import Placed, entity_id

KEPT, LEFT_OUT = "Theatre monitor", "Recovery monitor"


async def _actions(client: Client, named: dict[str, Placed], targets: list[dict[str, Any]]) -> None:
    for level, target in enumerate(targets, 30):
        await client.ws(
            "call_service",
            domain=DOMAIN,
            service="apply",
            service_data={"contrast": level, **target},
        )
        found = [named[name].device.values["contrast"] == level for name in (KEPT, LEFT_OUT)]
        if found != [True, False]:
            raise CheckError(f"apply for {target} reached {KEPT} and {LEFT_OUT}: {found}")


async def _conditions(client: Client, targets: list[dict[str, Any]]) -> None:
    """Test for an input that only the excluded monitor shows."""
    for name, option in ((KEPT, "composite"), (LEFT_OUT, "y_c")):
        await client.call("select.select_option", entity_id(name, "select", "input"), option=option)
    for target in targets:
        whole = {key: value for key, value in target.items() if key != "exclude"}
        for aim, expected in ((whole, True), (target, False)):
            test = {"condition": f"{DOMAIN}.input_is", "target": aim, "options": {"input": "y_c"}}
            if (await client.ws("test_condition", condition=test))["result"] is not expected:
                raise CheckError(f"a condition for {aim} is not {expected}")


async def _triggers(client: Client, targets: list[dict[str, Any]]) -> None:
    triggers = [{"trigger": f"{DOMAIN}.input_changed", "target": target} for target in targets]
    async with client.subscribed("subscribe_trigger", trigger=triggers) as events:
        for name in (LEFT_OUT, KEPT):
            select = entity_id(name, "select", "input")
            await client.call("select.select_option", select, option="rgb")
        await eventually("each trigger to fire", lambda: len(events) >= len(targets))
    fired = {event["variables"]["trigger"]["monitor"] for event in events}
    if fired != {entity_id(KEPT, "media_player")}:
        raise CheckError(f"the triggers fired for {fired}")


async def run(client: Client, named: dict[str, Placed]) -> None:
    """Aim at two monitors, and leave one out in each way that there is."""
    player = entity_id(LEFT_OUT, "media_player")
    device = (await client.ws("config/entity_registry/get", entity_id=player))["device_id"]
    label = (await client.ws("config/label_registry/create", name="Left out"))["label_id"]
    await client.ws("config/device_registry/update", device_id=device, labels=[label])
    ways = {"entity_id": player, "device_id": device, "area_id": "recovery", "label_id": label}
    aims: list[dict[str, Any]] = [
        {"area_id": ["theatre", "recovery"]},
        {"entity_id": [entity_id(name, "select", "input") for name in (KEPT, LEFT_OUT)]},
    ]
    targets = [aim | {"exclude": {way: value}} for aim in aims for way, value in ways.items()]
    await _actions(client, named, targets)
    await _conditions(client, targets)
    await _triggers(client, targets)
    states = {each["entity_id"] for each in await client.rest("states")}
    players = {each for each in states if each.startswith("media_player.")}
    left_out = sorted(players - {entity_id(KEPT, "media_player")})
    await _actions(client, named, [{"entity_id": "all", "exclude": {"entity_id": left_out}}])
    await client.ws("config/label_registry/delete", label_id=label)
    print("ok  actions, conditions and triggers leave out what a target excludes")

"""The demo's monitors, and their place in Home Assistant."""

import asyncio
import errno
import sys
from contextlib import AsyncExitStack
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from promonitor_emulator import Device, Emulator, Transport
from promonitor_emulator.flat_panel import FlatPanel
from promonitor_emulator.jvc import Jvc
from promonitor_emulator.tcp_port import TcpPort
from promonitor_emulator.udp_port import LOOPBACK_BROADCAST
from tools.home_assistant import HOST, CheckError, Client, eventually

DASHBOARD, EMULATORS = "pro-monitor", "emulated-monitors"
GROUP, CHAIN = "Medical monitors", "Gallery chain"
NEWCOMER, SPARE = "Ward monitor", "Spare display"
SCHEDULED = "Reception display"
ONLY_ONE = "another demo is running, and has the emulated monitors' addresses; stop it first"
REPLY_SECONDS = 0.004

# Names, model and transport. Several names make a chain.
PLAN = (
    (["Lobby display"], "gxd_l52h1", Transport.PTY),
    (["Studio monitor"], "pvm_2551md", Transport.SDCP),
    (["Theatre monitor"], "lmd_2450md", Transport.PTY),
    (["Edit suite CRT"], "pvm_20l2md", Transport.PTY),
    (["Archive CRT"], "pvm_14l2md", Transport.TCP),
    (["Recovery monitor"], "lmd_3250md", Transport.SDCP),
    (["Canteen display"], "fwd_s42h1", Transport.SDCP),
    (["Gallery left", "Gallery right"], "jvc_dt_v", Transport.PTY),
    ([SCHEDULED], "bravia_pro", Transport.SSIP),
    ([NEWCOMER], "lmd_2450md", Transport.SDCP),
    ([SPARE], "gxd_l65h1", Transport.SDCP),
)
# Inputs are named, and those of empty option slots hidden.
_SLOT_A, _SLOT_B = ["option_a_1", "option_a_2"], ["option_b_1", "option_b_2"]
_SLOT = ["option_rgb", "option_component", "option_digital1", "option_digital2"]
_BRAVIA_LACKS = ["hdmi_5", "video_2", "video_3", "component_1", "component_2", "component_3"]
OPTIONS = {
    "Lobby display": {"hidden_inputs": _SLOT, "input_names": {}},
    "Canteen display": {"hidden_inputs": _SLOT, "input_names": {}},
    SCHEDULED: {"hidden_inputs": _BRAVIA_LACKS, "input_names": {}},
    "Theatre monitor": {"hidden_inputs": _SLOT_A + _SLOT_B, "input_names": {"hd15": "Endoscope"}},
    "Recovery monitor": {"hidden_inputs": _SLOT_A + _SLOT_B, "input_names": {}},
    "Studio monitor": {
        "hidden_inputs": ["composite", "y_c", *_SLOT_B],
        "input_names": {"option_a_1": "Camera 1", "option_a_2": "Camera 2"},
    },
}
# Floors, their areas with an icon, and the monitors in each.
ROOMS = {
    "Ground floor": {
        ("Lobby", "sofa-outline"): ["Lobby display"],
        ("Reception", "desk"): [SCHEDULED],
        ("Canteen", "silverware-fork-knife"): ["Canteen display"],
        ("Theatre", "hospital-box-outline"): ["Theatre monitor"],
    },
    "First floor": {
        ("Studio", "video-outline"): ["Studio monitor"],
        ("Gallery", "view-grid-outline"): ["Gallery left", "Gallery right", CHAIN],
        ("Edit suite", "movie-edit-outline"): ["Edit suite CRT", "Archive CRT"],
        ("Recovery", "bed-outline"): ["Recovery monitor"],
    },
}
KEY = "demo"
# Only Linux has more loopback addresses than one, and a loopback broadcast.
HAS_NETWORK = sys.platform == "linux"


@dataclass(frozen=True)
class Placed:
    """An emulated monitor with its name."""

    name: str
    emulator: Emulator
    device: Device


def entity_id(name: str, domain: str, key: str = "") -> str:
    """Return the ID that the demo gives an entity."""
    return f"{domain}.{name.lower().replace(' ', '_')}{f'_{key}' if key else ''}"


async def start_monitors(stack: AsyncExitStack, folder: Path) -> list[Placed]:
    """Start the emulators. The last is left for the user to add."""
    placed = []
    for number, (names, model, transport) in enumerate(PLAN, 11):
        emulator = Emulator(
            model,
            transport,
            host=f"127.0.0.{number}" if HAS_NETWORK else HOST,
            port=53484 if HAS_NETWORK and transport is Transport.SDCP else 0,
            path=folder / model.replace("_", "-"),
            monitor_ids=range(1, len(names) + 1),
            psk=KEY if transport is Transport.SSIP else None,
        )
        emulator.take_time(REPLY_SECONDS)
        try:
            await stack.enter_async_context(emulator)
        except OSError as err:
            if err.errno != errno.EADDRINUSE:
                raise
            raise CheckError(ONLY_ONE) from None
        if isinstance(panel := emulator.device, FlatPanel):
            panel.name, panel.location, panel.unit = names[0], names[0].split()[0], number
            panel.group = 2 if names == [NEWCOMER] else 1
            panel.change("memory_name_1", "SURGERY")
            if transport is Transport.SDCP and HAS_NETWORK:
                await emulator.join_network()
        placed += [
            Placed(name, emulator, each) for name, each in zip(names, emulator.devices, strict=True)
        ]
    return placed


async def add(
    client: Client, name: str, emulator: Emulator, monitor_id: int | None = None, model: str = ""
) -> str:
    """Add a monitor as a user would, and name it."""
    model, port = model or emulator.model.key, emulator.port
    if emulator.web:
        keyed = {"host": emulator.address, "model": model, "psk": emulator.web.psk}
        entry_id = await client.add("sdcp", keyed, model)
    elif emulator.transport.is_network and isinstance(port, TcpPort):
        entry_id = await client.add(
            "sdcp", {"host": f"{port.host}:{port.port}", "model": model}, model
        )
    else:
        # Detection tries the flat panels' line first, so it is quick only for them.
        form: dict[str, Any] = {
            "device": emulator.address,
            "model": "auto" if emulator.model.advertises else model,
        }
        entry_id = await client.add(
            "serial", form | ({"monitor_id": monitor_id} if monitor_id else {}), model
        )
    if emulator.web:  # its picture's entities come once it has described them

        async def is_described() -> bool:
            entities = await client.ws("config/entity_registry/list")
            return any(each["translation_key"] == "wake_on_lan" for each in entities)

        await eventually("the display to describe itself", is_described, 60)
    await _name(client, entry_id, name)
    return entry_id


async def _name(client: Client, entry_id: str, name: str) -> None:
    await client.ws("config_entries/update", entry_id=entry_id, title=name)
    entities = [
        e
        for e in await client.ws("config/entity_registry/list")
        if e["config_entry_id"] == entry_id
    ]
    await client.ws(
        "config/device_registry/update", device_id=entities[0]["device_id"], name_by_user=name
    )
    for entity in entities:
        domain, key = entity["entity_id"].partition(".")[0], entity["translation_key"]
        wanted = entity_id(name, domain, "" if domain == "media_player" else key)
        if entity["disabled_by"] is None and wanted != entity["entity_id"]:
            await client.ws(
                "config/entity_registry/update", entity_id=entity["entity_id"], new_entity_id=wanted
            )


async def _are_heard(client: Client, monitors: list[Placed]) -> bool:
    """Advertise ahead of time. An entry that is reloading, as for its unit ID, misses it."""
    sensors = []
    for each in monitors:
        if each.emulator.udp:
            each.emulator.udp.advertise()
            if each.name != NEWCOMER:
                sensors.append(entity_id(each.name, "binary_sensor", "advertised_error"))
    await asyncio.sleep(0.5)
    return all([await client.state(sensor) == "off" for sensor in sensors])


async def _place(client: Client) -> None:
    devices = {d["name_by_user"]: d["id"] for d in await client.ws("config/device_registry/list")}
    for suggested in await client.ws("config/area_registry/list"):
        await client.ws("config/area_registry/delete", area_id=suggested["area_id"])
    for level, (name, areas) in enumerate(ROOMS.items()):
        floor = await client.ws("config/floor_registry/create", name=name, level=level)
        for (room, icon), monitors in areas.items():
            area = await client.ws(
                "config/area_registry/create",
                name=room,
                icon=f"mdi:{icon}",
                floor_id=floor["floor_id"],
            )
            for monitor in monitors:
                await client.ws(
                    "config/device_registry/update",
                    device_id=devices[monitor],
                    area_id=area["area_id"],
                )


async def furnish(client: Client, monitors: list[Placed], page: str) -> None:
    """Add the monitors, a group and a chain, and open on the dashboard."""
    entries = {}
    for each in monitors:
        if each.name not in (NEWCOMER, SPARE):
            monitor_id = each.device.monitor_id if isinstance(each.device, Jvc) else None
            entries[each.name] = await add(client, each.name, each.emulator, monitor_id)
    await add(client, CHAIN, next(each.emulator for each in monitors if each.emulator.model.chains))
    group = {"model": "pvm_2551md", "group_id": "1", "broadcast_address": LOOPBACK_BROADCAST}
    await _name(client, await client.add("group", group, ""), GROUP)

    for name, options in OPTIONS.items():
        flow = await client.rest("config/config_entries/options/flow", {"handler": entries[name]})
        await client.rest(f"config/config_entries/options/flow/{flow['flow_id']}", options)
    await eventually("the flat panels to be heard", partial(_are_heard, client, monitors), 60)

    await _place(client)
    for path, title, icon, strategy in (
        (DASHBOARD, "Monitors", "mdi:monitor", {"type": "custom:pro-monitor"}),
        (EMULATORS, "Emulated monitors", "mdi:television-classic", {"type": "iframe", "url": page}),
    ):
        await client.ws("lovelace/dashboards/create", url_path=path, title=title, icon=icon)
        await client.ws("lovelace/config/save", url_path=path, config={"strategy": strategy})
    await client.ws("frontend/set_system_data", key="core", value={"default_panel": DASHBOARD})

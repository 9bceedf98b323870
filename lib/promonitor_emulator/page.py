"""A local page that draws emulated monitors, with their front panels."""

from collections.abc import Mapping
from importlib.resources import files
from typing import Any
from urllib.parse import urlsplit

from aiohttp import web

from promonitor import MonitorError
from promonitor.model.features import source_of
from promonitor.model.labels import option_label

from .device import Device
from .emulator import Emulator

HOST = "127.0.0.1"
_LEVELS = ("contrast", "brightness", "chroma", "phase", "backlight", "volume")


def _describe(name: str, emulator: Emulator, device: Device) -> dict[str, Any]:
    features = device.features
    return {
        "name": name,
        "model": device.model.name,
        "address": emulator.address,
        "values": device.values,
        "source": source_of(features).key,
        "inputs": {option: option_label(option) for option in source_of(features).options[:10]},
        # Where the manual gives no range, the picture is drawn as if it were 0 to 100.
        "ranges": {
            key: features[key].maximum if features[key].range_documented else 100
            for key in _LEVELS
            if key in features
        },
        "locked": device.panel_locked,
        "pulled": emulator.cable.pulled,
    }


async def serve_page(monitors: Mapping[str, tuple[Emulator, Device]], port: int) -> web.AppRunner:
    """Serve the page on loopback until the result is cleaned up."""
    html = files(__package__).joinpath("page.html").read_text(encoding="utf-8")

    async def page(_: web.Request) -> web.Response:
        return web.Response(text=html, content_type="text/html")

    async def state(_: web.Request) -> web.Response:
        return web.json_response([_describe(name, *each) for name, each in monitors.items()])

    async def act(request: web.Request) -> web.Response:
        # Another site's page can send neither this type nor this host.
        local = urlsplit(f"//{request.host}").hostname in (HOST, "localhost")
        if request.content_type != "application/json" or not local:
            raise web.HTTPForbidden(text="send JSON, to this machine's own address")
        try:
            body = await request.json()
            emulator, device = monitors[body["name"]]
            if body["key"] == "pulled":
                emulator.cable.pulled = bool(body["value"])
            else:
                device.press(body["key"], body["value"])
        except MonitorError as err:
            raise web.HTTPConflict(text=str(err)) from None
        except (KeyError, TypeError, ValueError):
            raise web.HTTPBadRequest(text="give the name of a monitor, a key and a value") from None
        return web.json_response({})

    app = web.Application()
    app.add_routes([web.get("/", page), web.get("/monitors", state), web.post("/monitors", act)])
    runner = web.AppRunner(app, access_log=None, shutdown_timeout=1)
    await runner.setup()
    await web.TCPSite(runner, HOST, port).start()
    return runner

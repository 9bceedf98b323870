"""A BRAVIA's REST, its deep standby, and the magic packet that ends it."""

import asyncio
import json
from typing import Any

from aiohttp import web

from promonitor import Value
from promonitor.families.bravia.rest import option_of

from .bravia import Bravia
from .tcp_port import TcpPort

MODEL, FIRMWARE = "FW-55BZ35F", "PKG6.7285.0852"
# Ours: how long it stays in standby before it closes its ports, and how long it takes to open them.
DEEP_AFTER, WAKE_SECONDS = 120.0, 8.0
_LEVELS = {
    "contrast": "contrast",
    "brightness": "brightness",
    "color": "chroma",
    "sharpness": "sharpness",
}
_MODES = {
    "LEDIndicatorStatus": (
        "led_mode",
        ("Demo", "AutoBrightnessAdjust", "Dark", "SimpleResponse", "Off"),
    ),
    "PowerSavingMode": ("power_saving_mode", ("off", "low", "high", "pictureOff")),
}
_NEED_NO_KEY = (
    "getInterfaceInformation",
    "getSystemSupportedFunction",
    "getPowerStatus",
    "getCurrentExternalInputsStatus",
    "getPictureQualitySettings",
    "getPowerSavingMode",
)
_VERSIONS = {
    "getSystemInformation": ("1.0", "1.7"),
    "getCurrentExternalInputsStatus": ("1.0", "1.1"),
    "setLEDIndicatorStatus": ("1.1",),
}
_SERVICES = {
    "getCurrentExternalInputsStatus": "avContent",
    "getPictureQualitySettings": "video",
    "setPictureQualitySettings": "video",
}


class _RestError(Exception):
    """It has a code and a text."""


class BraviaWeb(asyncio.DatagramProtocol):
    """It takes one call at a time, and none that a page of ours does not describe, but power-on."""

    def __init__(self, display: Bravia, simple_ip: TcpPort, psk: str) -> None:
        self._display = display
        self._simple_ip = simple_ip
        self.psk = psk
        self.http_port = self.wake_port = 0
        # Each call's method, and each datagram.
        self.calls: list[str] = []
        self.packets: list[bytes] = []
        self.reply_time = 0.02
        self.modes = ["vivid", "standard", "cinema", "custom", "game", "graphics"]
        # An HTTP status, headers and a body, by method, in place of the right answer.
        self.answers: dict[str, tuple[int, dict[str, str], str]] = {}
        self.is_asleep = self._is_busy = False
        self._called_at = 0.0
        self._runner: web.ServerRunner | None = None
        self._udp: asyncio.BaseTransport | None = None
        self._woken = asyncio.Event()
        self._life: asyncio.Task[None] | None = None

    @property
    def query(self) -> str:
        """What an address must say besides the key, as the usual ports are not to be had."""
        return (
            f"broadcast_address={self._simple_ip.host}:{self.wake_port}&http_port={self.http_port}"
        )

    async def start(self) -> None:
        """Listen."""
        loop = asyncio.get_running_loop()
        self._udp, _ = await loop.create_datagram_endpoint(lambda: self, (self._simple_ip.host, 0))
        self.wake_port = self._udp.get_extra_info("sockname")[1]
        await self._serve()
        self._life = loop.create_task(self._live())

    async def stop(self) -> None:
        """Stop for good."""
        if self._life and self._life.cancel():
            await asyncio.wait([self._life])
        if self._udp:
            self._udp.close()
        await self.stop_serving()

    async def stop_serving(self) -> None:
        """Close the HTTP port."""
        runner, self._runner = self._runner, None
        if runner:
            await runner.cleanup()

    async def _serve(self) -> None:
        self._runner = web.ServerRunner(
            web.Server(self._handle, handler_cancellation=True, access_log=None),
            shutdown_timeout=0.01,
        )
        await self._runner.setup()
        await web.TCPSite(self._runner, self._simple_ip.host, self.http_port).start()
        self.http_port = self._runner.addresses[0][1]

    async def _live(self) -> None:
        """Go into deep standby when it is off and gets no call, and wake at a magic packet."""
        display = self._display
        while True:
            await asyncio.sleep(5)
            if display.values["power"]:
                self._called_at = display.now()
            elif display.now() > self._called_at + DEEP_AFTER:
                self.is_asleep = True
                await self._simple_ip.stop()
                await self.stop_serving()
                self._woken.clear()
                while not (self._woken.is_set() or display.values["power"]):  # noqa: ASYNC110
                    await asyncio.sleep(0.5)
                await asyncio.sleep(WAKE_SECONDS * display.time_scale)
                await self._simple_ip.start()
                await self._serve()
                self.is_asleep, self._called_at = False, display.now()

    def datagram_received(self, data: bytes, _: object) -> None:
        """Wake as far as standby, if it is its own packet and Remote start is on."""
        values = self._display.values
        self.packets.append(data)
        if values["wake_on_lan"] and data.hex() == "ff" * 6 + str(values["serial_number"]) * 16:
            self._woken.set()

    async def _handle(self, request: web.BaseRequest) -> web.Response:
        try:
            call = json.loads(await request.read())
            method, version, params = call["method"], call["version"], call["params"]
        except (ValueError, KeyError, TypeError):
            return web.Response(status=400)
        self.calls.append(method)
        self._called_at = self._display.now()
        if self._is_busy:
            return web.json_response({"error": [40003, "Request Duplicated"], "id": call.get("id")})
        self._is_busy = True
        try:
            await asyncio.sleep(self.reply_time)
        finally:
            self._is_busy = False
        if odd := self.answers.get(method):
            return web.Response(status=odd[0], headers=odd[1], text=odd[2])
        try:
            if method not in _NEED_NO_KEY and request.headers.get("X-Auth-PSK") != self.psk:
                raise _RestError(403, "Forbidden")
            if request.path != f"/sony/{_SERVICES.get(method, 'system')}":
                raise _RestError(12, method)
            if version not in _VERSIONS.get(method, ("1.0",)):
                raise _RestError(14, version)
            answer = {"result": self._act(method, version, params[0] if params else {})}
        except _RestError as err:
            answer = {"error": list(err.args)}
        return web.json_response(answer | {"id": call.get("id")})

    def _act(self, method: str, version: str, given: dict[str, Any]) -> list[Any]:
        display, values = self._display, self._display.values
        mac = bytes.fromhex(str(values["serial_number"])).hex(":").upper()
        identity = {
            "model": MODEL,
            "serial": str(display.serial_number),
            "macAddr": mac,
            "generation": "5.0.1",
        }
        readings: dict[str, Any] = {
            "getInterfaceInformation": {"modelName": MODEL, "interfaceVersion": "5.0.1"},
            "getSystemInformation": identity
            | ({"fwVersion": FIRMWARE} if version == "1.7" else {}),
            "getSystemSupportedFunction": [{"option": "WOL", "value": mac}],
            "getPowerStatus": {"status": "active" if values["power"] else "standby"},
            "getCurrentExternalInputsStatus": [self._input(port) for port in range(1, 5)],
            "getWolMode": {"enabled": values["wake_on_lan"]},
        }
        if method in readings:
            return [readings[method]]
        if method == "setPowerStatus":
            display.obey("power", bool(given["status"]))
        elif method == "setWolMode":
            display.obey("wake_on_lan", bool(given["enabled"]))
        elif method[3:] in _MODES:
            key, modes = _MODES[method[3:]]
            if method.startswith("get"):
                return [{"mode": next(each for each in modes if option_of(each) == values[key])}]
            self._set(key, option_of(given["mode"]) if given.get("mode") in modes else None)
        elif method[3:] != "PictureQualitySettings":
            raise _RestError(12, method)
        elif not display.has_run_for(display.start_seconds):
            raise _RestError(40005, "Display Is Turned off")
        elif method.startswith("get"):
            return [self._picture()]
        else:
            for each in given["settings"]:
                self._set_picture(each["target"], each["value"])
        return []

    def _input(self, port: int) -> dict[str, Any]:
        values = self._display.values
        has_signal = bool(values["signal"]) and values["input"] == f"hdmi_{port}"
        named = {"uri": f"extInput:hdmi?port={port}", "title": f"HDMI {port}", "label": ""}
        return named | {"connection": True, "status": str(has_signal).lower()}

    def _picture(self) -> list[dict[str, Any]]:
        values, highest = self._display.values, self._display.highest
        mode = next((each for each in self.modes if option_of(each) == values["picture_mode"]), "")
        settings = [("pictureMode", mode, [{"value": each} for each in self.modes])]
        levels = [
            (target, str(values[key]), [{"min": 0, "max": highest[key], "step": 1}])
            for target, key in _LEVELS.items()
            if key in highest
        ]
        return [
            {"target": target, "currentValue": value, "isAvailable": True, "candidate": candidates}
            for target, value, candidates in (*settings, *levels)
        ]

    def _set_picture(self, target: str, code: object) -> None:
        key, highest = _LEVELS.get(target, ""), self._display.highest
        if target == "pictureMode":
            self._set("picture_mode", option_of(code) if code in self.modes else None)
        else:
            fits = isinstance(code, str) and code.isdigit() and int(code) <= highest.get(key, -1)
            self._set(key, int(str(code)) if fits else None)

    def _set(self, key: str, value: Value | None) -> None:
        if value is None or key in self._display.refuses:
            raise _RestError(40004, "Multiple Settings Failed")
        self._display.obey(key, value)

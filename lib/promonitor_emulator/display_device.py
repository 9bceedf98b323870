"""How a large display behaves."""

from promonitor import Model, Value
from promonitor.model.places import place_of
from promonitor.model.values import parse_value

from .device import Device, PanelLockedError
from .display_clock import DisplayClock

WARM_UP_SECONDS = 7.0
COOL_DOWN_SECONDS = 25.0
# For this much of its warm-up, it still reports standby.
STANDBY_LAG_SECONDS = 3.0
_WORK = {
    "power": 4.0,
    "input": 2.5,
    "picture_mode": 1.5,
    "pap": 2.5,
    "swap_pictures": 2.5,
    "wall_layout": 1.5,
    "pap_batch": 4.0,
    "wall_batch": 3.0,
    "apa": 5.0,
    "picture_reset": 2.0,
    "all_reset": 8.0,
    "factory_reset": 8.0,
}

_FACTORY: dict[str, Value] = {
    "power": True,
    "input": "dvi",
    "signal": True,
    "volume": 20,
    "max_volume": "100",
    "sound_mode": "custom",
    "aspect": "full",
    "backlight": 80,
    "color_temperature": "neutral",
    "option_board": "none",
    "firmware": "1.160",
    "operating_hours": 1234.5,
    "temperature_1": 38,
    "temperature_2": 41,
    "temperature_3": 36,
    "temperature_power_supply": 47,
    "voltage_digital_3v3": 3.3,
    "voltage_digital_5v": 5.0,
    "voltage_analog_12v": 12.0,
    "voltage_analog_24v": 24.0,
    "lan_firmware": "1.000",
    "light_level": 500,
    "power_on_delay": 0,
    "audio_delay": 0,
    "input_1_type": "s_video",
    "input_2_type": "video",
    "input_3_type": "rgb_yuv",
    "input_4_type": "dvi",
    "resolution": "1920x1080",
    "input_count": 5,
    "option_slot_count": 1,
}
_MAIN, _SUB = (("active_picture", "left_main"),), (("active_picture", "right_sub"),)


class Display(Device):
    """Warms up and cools down, and has a remote and timers of its own."""

    work_seconds = _WORK

    def __init__(self, model: Model, serial_number: int) -> None:
        super().__init__(model, serial_number, **_FACTORY)
        self.values |= {"model": model.key, "serial_number": str(serial_number)}
        self.community = "SONY"
        # Seconds for which it acts as in standby after power-on, and is mute after power-off.
        self.warm_up = WARM_UP_SECONDS
        self.cool_down = COOL_DOWN_SECONDS
        self.silent_until = 0.0
        self._reports_on_at = 0.0
        self.clock = DisplayClock(self)
        # Inputs that it refuses, as it does an option input without its board.
        self.lacks: set[str] = set()
        self.store("input", _SUB, "video")
        if "hdmi" in self.features["input_5_type"].options:
            self.values["input_5_type"] = "hdmi"
        self._derive()

    @property
    def sleeps(self) -> bool:
        """Whether it is in the low-power standby, where it hears nothing but power-on."""
        return not self.values["power"] and self.values["standby_power"] == "low"

    @property
    def reports_on(self) -> bool:
        """Whether it says that it is on."""
        return bool(self.values["power"]) and self.now() >= min(self._reports_on_at, self.awake_at)

    def remote(self, key: str, value: object) -> None:
        """Change a value, or start an action, with the remote control."""
        if self.values["control_mode"] in ("main", "all_off"):
            raise PanelLockedError("the remote control is locked")
        self._by_hand(key, value)

    def occupy(self, seconds: float) -> None:
        """Be busy with another controller's command."""
        self.working_until = self.after(seconds)

    def obey(self, key: str, value: Value) -> None:
        """Carry out a command. Power-on is answered at once, and the warm-up follows."""
        super().obey(key, value)
        if key.startswith("power_on_batch") or (key == "power" and value):
            self.working_until = 0.0

    def stop(self) -> None:
        """Stop the clock."""
        self.clock.stop()

    def _by_hand(self, key: str, value: object) -> None:
        super()._by_hand(key, value)
        if not self.features[key].absolute:  # it cancels what it would in its warm-up
            self.awake_at = max(self.awake_at, self.after(self.work.get(key, 0)))

    @property
    def panel_locked(self) -> bool:
        """Whether the control mode has turned the display's own keys off."""
        return self.values["control_mode"] in ("remote", "all_off")

    @property
    def is_awake(self) -> bool:
        """Whether it is on, and has finished starting."""
        return bool(self.values["power"]) and self.now() >= self.awake_at

    def has(self, key: str) -> bool:
        """Whether its firmware has a feature."""
        return float(self.values["firmware"]) >= float(self.features[key].since_firmware or 0)

    def permits(self, key: str) -> bool:
        """Whether a feature can be used in its present state."""
        if place_of(key, self.features, self.values) is None:
            return False
        if key == "factory_reset" and not self.values["service_mode"]:
            return False
        return key not in self.refuses and (self.is_awake or self.features[key].standby)

    def takes(self, key: str, value: Value) -> bool:
        """Whether it carries out a control in its present state."""
        if self.refuses_controls or (key == "power_on_batch" and self.values["power"]):
            return False
        if key == "active_picture" and value != "left_main" and self.values["pap"] == "off":
            return False
        selects = key == "input" or key.endswith("_batch")
        return self.permits(key) and not (selects and self.lacks & set(str(value).split(",")))

    def change(self, key: str, value: Value) -> None:
        """Change a value, with its side effects."""
        if parts := self.features[key].parts:
            typed = zip(parts, str(value).split(","), strict=True)
            self._run_batch(key, {part.key: parse_value(part, each) for part, each in typed})
        super().change(key, value)
        self._derive()

    def _run_batch(self, key: str, values: dict[str, Value]) -> None:
        if key == "power_on_batch":
            self.change("power", True)
        elif key == "pap_batch":
            self.store("input", _MAIN, values.pop("main_input"))
            self.store("input", _SUB, values.pop("sub_input"))
        else:
            side = max(str(values["wall_layout"]).replace("off", "2").split("x"))
            position = int(values.pop("wall_position"))
            values[f"wall_position_{side}x{side}"] = min(position, int(side) ** 2)
        for each, value in values.items():
            self.change(each, value)

    def _inputs(self) -> tuple[Value, Value]:
        self._locate()
        main, sub = (
            self.values["input"] if self._at["input"] == at else self._elsewhere["input", at]
            for at in (_MAIN, _SUB)
        )
        return main, sub

    def _derive(self) -> None:
        values = self.values
        values["main_picture_input"], values["sub_picture_input"] = self._inputs()
        values["volume"] = min(int(values["volume"]), int(values["max_volume"]))

    def _change(self, key: str, value: Value) -> None:
        if key == "power" and value != self.values[key]:
            delay = int(self.values.get("power_on_delay", 0))
            self.awake_at = self.after(self.warm_up + delay)
            self._reports_on_at = self.after(STANDBY_LAG_SECONDS)
            self.silent_until = 0.0 if value else self.after(self.cool_down)
        super()._change(key, value)
        self._elsewhere.setdefault(
            ("input", _SUB if self._at["input"] == _MAIN else _MAIN), "video"
        )
        if self.values["pap"] == "off":
            self.values["active_picture"] = "left_main"
        if key.startswith("clock_") and key != "clock_display":
            self.clock.start()
        if key == "swap_pictures":
            main, sub = self._inputs()
            self.store("input", _MAIN, sub)
            self.store("input", _SUB, main)

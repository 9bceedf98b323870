"""How a large display behaves."""

from promonitor import Model, Value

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
    "input_1_type": "rgb_yuv",
    "input_2_type": "dvi",
    "resolution": "1920x1080",
    "input_count": 5,
    "option_slot_count": 1,
}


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
        if key == "power" and value:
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
        if key in ("treble", "bass") and self.values["sound_mode"] != "custom":
            return False
        if key == "factory_reset" and not self.values["service_mode"]:
            return False
        return key not in self.refuses and (self.is_awake or self.features[key].standby)

    def change(self, key: str, value: Value) -> None:
        """Change a value, with its side effects."""
        if key == "power" and value != self.values[key]:
            self.awake_at = self.after(self.warm_up)
            self._reports_on_at = self.after(STANDBY_LAG_SECONDS)
            self.silent_until = 0.0 if value else self.after(self.cool_down)
        super().change(key, value)
        if key.startswith("clock_") and key != "clock_display":
            self.clock.start()
        if key == "swap_pictures":
            self.values["input"], self.values["sub_picture_input"] = (
                self.values["sub_picture_input"],
                self.values["input"],
            )
        self.values["main_picture_input"] = self.values["input"]
        self.values["volume"] = min(int(self.values["volume"]), int(self.values["max_volume"]))

"""How a large display behaves."""

from promonitor import Model, Value

from .device import Device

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
    """Has a standby, and can be slow to change its power."""

    def __init__(self, model: Model, serial_number: int) -> None:
        super().__init__(model, serial_number, **_FACTORY)
        self.values |= {"model": model.key, "serial_number": str(serial_number)}
        self.community = "SONY"
        # Seconds for which it still acts as in standby after power-on, and is mute after power-off.
        self.warm_up = 0.0
        self.cool_down = 0.0
        self.awake_at = 0.0
        self.silent_until = 0.0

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
            self.awake_at = self.now() + self.warm_up
            self.silent_until = 0.0 if value else self.now() + self.cool_down
        super().change(key, value)
        if key == "swap_pictures":
            self.values["input"], self.values["sub_picture_input"] = (
                self.values["sub_picture_input"],
                self.values["input"],
            )
        self.values["main_picture_input"] = self.values["input"]
        self.values["volume"] = min(int(self.values["volume"]), int(self.values["max_volume"]))

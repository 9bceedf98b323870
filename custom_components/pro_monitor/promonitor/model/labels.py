"""English words for features and options."""

import re
from functools import cache

from .features import Feature

MOST_LISTED = 30
_CAPITALS = frozenset(
    "apa csv dhcp dicom dns dvi ebu eco edid h hd15 hdmi id ip lan lcd led ntsc nv pal pc pip pop "
    "rgb sdi smpte tc v yuv y r g a b d56 d65 d93 fw11 fw12 fw15 fw16 fw21 fw50".split()
)
_DAYS = frozenset("sunday monday tuesday wednesday thursday friday saturday".split())

_FEATURES = {
    "aspect_for_4_3": "Aspect for 4:3 sources",
    "wake_on_lan": "Wake-on-LAN",
    "hv_delay": "H/V delay",
    "flip_hv": "Flip H/V",
    "tally_red": "Red tally",
    "ip_mode": "I/P mode",
    "pap": "Picture and picture",
    "memory": "User memory",
    "nv_ram_save": "Save settings",
    "dvi_in_5v": "5 V on DVI in",
    "dvi_out_5v": "5 V on DVI out",
    "voltage_digital_3v3": "Digital 3.3 V supply",
    "voltage_digital_5v": "Digital 5 V supply",
    "voltage_analog_12v": "Analog 12 V supply",
    "voltage_analog_24v": "Analog 24 V supply",
    "failure_digital_3v3": "Digital 3.3 V at failure",
    "failure_digital_5v": "Digital 5 V at failure",
    "failure_analog_12v": "Analog 12 V at failure",
    "temperature_power_supply": "Power supply temperature",
    "shutdown_panel": "Shutdown panel temperature",
    "shutdown_log_reset": "Clear the shutdown log",
    "warm_up_mode": "Warm-up mode",
    "warm_up_time": "Warm-up time",
    "power_on_delay": "Power-on delay",
    "input_enabled_y_c": "Input enabled Y/C",
    "input_enabled_reset": "Enable all inputs",
    "input_skip_s_video": "Input skip S-Video",
}
_OPTIONS = {
    "auto_24p_sync": "Auto 24p sync",
    "y_c": "Y/C",
    "s_video": "S-Video",
    "rgb_component": "RGB/Component",
    "compo_rgb": "Component/RGB",
    "option_a_1": "Option A-1",
    "option_a_2": "Option A-2",
    "option_b_1": "Option B-1",
    "option_b_2": "Option B-2",
    "4_3": "4:3",
    "16_9": "16:9",
    "itu_709": "ITU-709",
    "smpte_c": "SMPTE-C",
    "sdi_1_4k": "SDI 1 4K",
    "sdi_1_2k": "SDI 1 2K",
    "sdi_2_4k": "SDI 2 4K",
    "sdi_2_2k": "SDI 2 2K",
    "15_9": "15:9",
    "14_9": "14:9",
    "13_9": "13:9",
    "1_85_1": "1.85:1",
    "2_35_1": "2.35:1",
    "1_85_1_and_4_3": "1.85:1 and 4:3",
    "pip_pop": "PIP/POP",
    "p_and_p": "P&P",
    "pinp": "PinP",
    "special_pinp": "Special PinP",
    "fw21": "FW20 or FW21",
    "ycbcr": "YCbCr",
    "ypbpr": "YPbPr",
    "pal_m": "PAL-M",
    "pal_n": "PAL-N",
    "h_comp": "H/Comp",
    "left_main": "Left or main",
    "right_sub": "Right or sub",
    "712x483_702x576": "712x483 / 702x576",
    "720x487_720x576": "720x487 / 720x576",
}


def _sentence(key: str) -> str:
    words = [
        word.upper() if word in _CAPITALS else word.title() if word in _DAYS else word
        for word in key.split("_")
    ]
    text = " ".join(words)
    return text[0].upper() + text[1:]


def feature_label(key: str) -> str:
    """Return a feature's name."""
    return _FEATURES.get(key) or _sentence(key)


@cache
def option_label(option: str) -> str:
    """Return an option's name."""
    if option in _OPTIONS:
        return _OPTIONS[option]
    if re.fullmatch(r"ch\d+(_ch\d+)?", option):
        return option.upper().replace("_", " + ")
    spelled = re.sub(r"(?<=\d)_(?=\d)", ".", option)
    spelled = re.sub(r"(user|low|digital|preset|position|ntsc|pal)(?=\d)", r"\1_", spelled)
    return re.sub(r"(?<=\d)k$", " K", _sentence(spelled))


def source_label(option: str) -> str:
    """Return the name of an input, or of a channel."""
    return f"Channel {option}" if option.isdigit() else option_label(option)


def describe_values(feature: Feature) -> str:
    """Say which values a feature takes."""
    if feature.parts:
        return ",".join(part.key for part in feature.parts)
    if (
        len(feature.options) > MOST_LISTED
        and feature.options[0].isdigit()
        and feature.options[-1].isdigit()
    ):
        return f"{feature.options[0]} to {feature.options[-1]}"
    if feature.minimum is None:
        return ", ".join(feature.options)
    unit = f" {feature.unit}" if feature.unit else ""
    steps = f", in steps of {feature.step}" if feature.step > 1 else ""
    doubt = "" if feature.range_documented else " (range unknown)"
    return f"{feature.minimum} to {feature.maximum}{unit}{steps}{doubt}"


def describe_access(feature: Feature) -> str:
    """Say how a feature's value is known."""
    if feature.readable:
        return "read" if feature.writable else "read only"
    return "assumed" if feature.absolute else "no value"

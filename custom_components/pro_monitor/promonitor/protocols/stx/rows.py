"""The rows and codes that the STX families have in common."""

from ...model.fields import Field, codes, numbered, switch
from .layout import Sense, StxWire, Switch

REMOTE_SENSE = Sense(0x6E)
REMOTE_SWITCH = Switch(0x30)
REMOTE = StxWire(REMOTE_SWITCH, REMOTE_SENSE, Field(switch(on=0b01, off=0b10), high=5, low=4))
TALLY = StxWire(Switch(0x35))

# The mask of 21.
SETS_INPUT = 0x80
SETS_WHITE_BALANCE = 0x04
# The mask of 60 and 70.
HAS_INPUT = 0x01
HAS_OFFSET = 0x40
# The first byte of 61 and 71.
USER_WHITE_BALANCE = b"\x04"

# In most two-bit switches, zero leaves the setting as it is.
OFF_ON = switch(off=0b01, on=0b10)
AUTO_ADJUST = b"\x03"

COMPONENT_LEVELS = codes(smpte=0b01, beta_0=0b10, beta_7_5=0b11)
NTSC_SETUPS = codes(ntsc_0=0b01, ntsc_7_5=0b10)
LANGUAGES = numbered(
    "english", "german", "french", "italian", "spanish", "japanese", "chinese", start=1
)
FORMAT_DISPLAYS = codes(auto=0b01, on=0b10, off=0b11)

# Mask bits, lowest first, which is also the order of the values.
LEVEL_BITS = {"chroma": 0x01, "phase": 0x02, "brightness": 0x04, "aperture": 0x08, "contrast": 0x10}
WHITE_BALANCE_BITS = {
    "red_gain": 0x01,
    "green_gain": 0x02,
    "blue_gain": 0x04,
    "red_bias": 0x10,
    "green_bias": 0x20,
    "blue_bias": 0x40,
}

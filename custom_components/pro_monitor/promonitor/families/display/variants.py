"""Where the four large displays differ, by Sony's manual of 2009, which covers them all."""

from dataclasses import dataclass, replace

from ...model.fields import Codes, codes

INPUTS = codes(
    hd15_rgb=0x08,
    hd15_yuv=0x09,
    option_rgb=0x0E,
    option_component=0x0F,
    dvi=0x20,
    video=0x30,
    s_video=0x31,
    hdmi=0x44,
    option_digital1=0x84,
    option_digital2=0x85,
)
WITHOUT_HDMI = {option: code for option, code in INPUTS.items() if option != "hdmi"}


@dataclass(frozen=True, slots=True, kw_only=True)
class Screen:
    """One display."""

    key: str
    inputs: Codes
    # The GXD-L52H1, which also has a manual of its own, and lacks most of what came in 2009.
    is_first: bool = False
    # The GXD-L65H1, with its light sensor, warm-up and signal choices.
    is_largest: bool = False

    @property
    def is_gxd(self) -> bool:
        """Whether it has HDMI, and a third thermometer."""
        return "hdmi" in self.inputs


GXD_L52H1 = Screen(key="gxd_l52h1", inputs=INPUTS, is_first=True)
GXD_L65H1 = Screen(key="gxd_l65h1", inputs=INPUTS, is_largest=True)
FWD_S42H1 = Screen(key="fwd_s42h1", inputs=WITHOUT_HDMI)
SCREENS = (GXD_L52H1, GXD_L65H1, FWD_S42H1, replace(FWD_S42H1, key="fwd_s47h1"))

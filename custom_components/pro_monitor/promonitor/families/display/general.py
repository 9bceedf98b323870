"""The large displays' general functions: category 00."""

from ...model.features import Group, Kind, Pace, Role, Tier
from ...model.fields import Codes, Field, Parts, bit, codes, numbered
from ...model.table import Span, Traits, row
from ...protocols.sony8c.codec import UNUSED
from ...protocols.sony8c.layout import Function, Register
from .rows import EACH_INPUT, EACH_MODE, EACH_PICTURE, GENERAL, ONE_IS_ON, PERCENT, ZERO_IS_ON, Rows, action, batch, byte, report
from .variants import WITHOUT_HDMI, Screen

WEEKDAYS = ("sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday")
TIMER_DAYS = (*WEEKDAYS, "every_day")
SKIPPABLE = ("hd15", "dvi", "hdmi", "video", "s_video")
MATRIX_FORMATS = ("480p", "1080i", "720p", "480i")
ANALOG_INPUTS = ("hd15", "option")
ADDRESSES = {"ip_address": 0x42, "subnet_mask": 0x61, "gateway": 0x62, "dns_primary": 0x63, "dns_secondary": 0x64}
OPTION_BOARDS = codes(fw12=0x00, fw11=0x02, fw50=0x05, fw21=0x06, fw15=0x08, fw16=0x09, none=0x0F)
SWAP = b"\x02"
PAP_MODES = numbered("off", "p_and_p", "pinp")
SPECIAL_PINP = codes(special_pinp=0x03)
PICTURES = numbered("left_main", "right_sub")

TIME = Parts(":", (range(24), range(60)), digits=2)
DATE = Parts("-", (range(1, 13), range(1, 32)), digits=2, may_be_unset=True)
IPV4 = Parts(".", (range(256),) * 4)

PER_INPUT: Traits = {"groups": Group.PER_INPUT}
NETWORK: Traits = {"tier": Tier.GUARDED, "role": Role.IDENTITY, "standby": True, "pace": Pace.SELDOM}
CLOCK: Traits = {"tier": Tier.INDIRECT, "role": Role.LIVE}


def _general(function: int, listed: Codes | None = None) -> Function:
    return byte(GENERAL, function, listed)


def everyday(screen: Screen) -> Rows:
    """Power, the two pictures, input and muting."""
    live: Traits = {"tier": Tier.EVERYDAY, "role": Role.LIVE, "pace": Pace.FAST}
    yield row("power", _general(0x00, ONE_IS_ON), standby=True, like=live)
    # The input, and all that follows it, is that of the active picture.
    moves = Group.INPUT | Group.PER_INPUT
    pap = Function(Register(GENERAL, 0x30), Field(PAP_MODES, also=SPECIAL_PINP))
    yield row("pap", pap, also_reads=("special_pinp",), disturbs=moves | Group.WINDOWS)
    yield row("active_picture", _general(0x31, PICTURES), role=Role.LIVE, groups=Group.WINDOWS, disturbs=moves)
    # No batch lists HDMI.
    parts = {"pap": {**PAP_MODES, **SPECIAL_PINP}, "main_input": WITHOUT_HDMI, "sub_input": WITHOUT_HDMI, "active_picture": PICTURES}
    yield batch("pap_batch", GENERAL, 0x84, parts, {"disturbs": Group.EVERYTHING})
    yield row(
        "input",
        _general(0x01, screen.inputs),
        tier=Tier.EVERYDAY,
        pace=Pace.FAST,
        groups=Group.INPUT,
        disturbs=Group.PER_INPUT,
        place=EACH_PICTURE,
    )
    yield row("mute", _general(0x03, ONE_IS_ON), like=live)
    mutes: Traits = {} if screen.is_largest else {"since_firmware": "1.16"}
    yield row("picture_mute", _general(0x8D, ONE_IS_ON), tier=Tier.SETUP, role=Role.LIVE, standby=True, like=mutes)
    yield row("signal", report(GENERAL, 0x75, ZERO_IS_ON), like=live | PER_INPUT)


def modes(screen: Screen) -> Rows:
    """The rest of table 1-a. 00/66 and 00/67 are left out, as their directions look swapped."""
    languages = numbered("japanese", "english", "german", "french", "spanish", "italian")
    color_systems = codes(auto=0, ntsc=1, ntsc4_43=2, pal=3, pal_m=5, pal_n=6, pal60=7)
    controls = numbered("main_and_remote", "main", "remote", "all_off", *["limited"] * screen.is_first)
    inputs = screen.inputs
    yield row("force_status_display", _general(0x02, ZERO_IS_ON), role=Role.LIVE)
    yield row("auto_status_display", _general(0x04, ZERO_IS_ON), standby=True)
    yield row("color_system", _general(0x06, color_systems), place=EACH_INPUT, like=PER_INPUT)
    yield row("language", _general(0x0F, languages))
    yield row("index_number", _general(0x10), (1, 255), role=Role.IDENTITY)
    yield row("standby_power", _general(0x12, numbered("standard", "low")))
    yield row("eco_mode", _general(0x13, numbered("off", "eco_high", "eco_low")), tier=Tier.SETUP)
    yield row("speaker_out", _general(0x14, ZERO_IS_ON))
    yield row("sync_mode", _general(0x18, numbered("h_comp", "video")))
    yield row("clock_display", _general(0x1B, ONE_IS_ON))
    if screen.is_first:
        yield row("option_board", report(GENERAL, 0x24, OPTION_BOARDS), pace=Pace.SELDOM)
    yield row("auto_shut_off", _general(0x26, ONE_IS_ON))
    yield row("auto_screen_adjust", _general(0x27, ONE_IS_ON))

    yield row("swap_pictures", action(GENERAL, 0x31, SWAP), disturbs=Group.INPUT | Group.PER_INPUT)
    yield row("picture_size", _general(0x32), (0, 14))
    yield row("sub_size", _general(0x33, numbered("large", "small")))
    yield row("sub_position", _general(0x34, numbered("1", "2", "3", "4")))
    yield row("main_picture_input", report(GENERAL, 0x35, inputs), like=PER_INPUT)
    yield row("sub_picture_input", report(GENERAL, 0x36, inputs), like=PER_INPUT)

    yield row("screen_saver", _general(0x40, numbered("off", "all_white", "sweep", *["standby"] * (not screen.is_first))))
    if screen.is_first:
        yield row("background", _general(0x41, numbered("gray", "dark_gray", "black")))
    yield row("logo_illumination", _general(0x44, numbered("off", "low", "high")), standby=True)
    yield row("control_mode", _general(0x45, controls), tier=Tier.SETUP)
    for number, name in enumerate(SKIPPABLE):
        if name != "hdmi" or name in inputs:
            yield row(f"input_skip_{name}", Function(Register(GENERAL, 0x70), bit(number), shares=True))
    yield row("default_input", _general(0x71, numbered("last_memory", "option")), standby=True)
    yield row("digital_signal", report(GENERAL, 0x74, numbered("video", "pc")), like=PER_INPUT)
    yield row("video_signal", report(GENERAL, 0x76, numbered("ntsc", "pal")), like=PER_INPUT)
    yield row("logo_position", _general(0x7A, numbered("auto", "landscape", "portrait")), standby=True)
    yield row("power_management", _general(0x7D, ONE_IS_ON))
    yield row("on_screen_logo", _general(0x7E, ONE_IS_ON), standby=True)
    yield row("led", _general(0x7F, ONE_IS_ON))


def start_and_standby(screen: Screen) -> Rows:
    """What the manual of 2009 adds. All of it works in standby."""
    if screen.is_first:
        return
    times = numbered("30_minutes", "1_hour", *(f"{hours}_hours" for hours in range(2, 24)))
    yield row("screen_saver_time", _general(0x80, times), standby=True)
    yield row("power_on_delay", _general(0x81), (0, 120), unit="s", standby=True)
    yield row("audio_delay", Function(Register(GENERAL, 0x82), Field(step=5)), (0, 120), step=5, unit="ms", standby=True)
    parts: dict[str, Codes | Span] = {"input": WITHOUT_HDMI, "volume": PERCENT}
    yield batch("power_on_batch", GENERAL, 0x85, parts, {"standby": True, "disturbs": Group.INPUT | Group.VOLUME}, wakes=True)
    yield row("hd15_out", _general(0x86, numbered("main", "option", "mute")), standby=True)
    if screen.is_largest:
        yield row("warm_up_mode", _general(0x8B, numbered("off", "on_timer", "on_all")), standby=True)
        yield row("warm_up_time", _general(0x8C), (1, 12), standby=True)


def backlight(screen: Screen) -> Rows:
    """General functions, but set after the picture mode, which has its own backlight."""
    groups = Group.PER_INPUT | Group.PICTURE
    yield row("backlight", _general(0x43), PERCENT, tier=Tier.EVERYDAY, role=Role.CALIBRATION, groups=groups, place=EACH_MODE)
    if screen.is_largest:
        yield row("light_sensor", _general(0x89, ONE_IS_ON), tier=Tier.SETUP)


def analog_signals(screen: Screen) -> Rows:
    """Analog signal detect, priority signal, RGB signal and colour matrix."""

    def of_input(function: int, selector: int, listed: Codes, writable: bool = False) -> Function:
        register = Register(GENERAL, function, selector=bytes((selector, UNUSED)), padded=True)
        return Function(register, Field(listed), writable=writable, prefix=bytes((selector,)))

    for key, selector in {"analog_signal": UNUSED, "analog_signal_main": 0, "analog_signal_sub": 1}.items():
        yield row(key, of_input(0x78, selector, numbered("video", "pc")), like=PER_INPUT)
    for source, name in enumerate(ANALOG_INPUTS):
        yield row(f"priority_signal_{name}", of_input(0x77, source, numbered("auto", "rgb", "ypbpr"), screen.is_largest))
        for code, picture in enumerate(MATRIX_FORMATS if screen.is_first else ()):
            register = Register(GENERAL, 0x1D, bytes((code, 0, source)), bytes((code, source)), echoed=(0, 2))
            yield row(
                f"color_matrix_{name}_{picture}", Function(register, Field(numbered("ycbcr", "ypbpr"), byte=1)), role=Role.CALIBRATION
            )
    for source, name in enumerate(("hd15", "dvi", "hdmi") if screen.is_largest else ()):
        yield row(f"rgb_signal_{name}", of_input(0x8A, source, numbered("video", "pc"), writable=True))


def clock_and_timers(screen: Screen) -> Rows:
    """The clock, and the on and off timers."""
    yield row("clock_year", byte(GENERAL, 0x7B, zero=2000), (2000, 2099), like=CLOCK)
    yield row("clock_date", Function(Register(GENERAL, 0x7C, bytes(2)), DATE), kind=Kind.DATE, like=CLOCK)
    if screen.is_first:
        yield row("clock_weekday", _general(0x23, numbered(*WEEKDAYS)), like=CLOCK)
    else:  # it follows from the date
        yield row("clock_weekday", report(GENERAL, 0x23, numbered(*WEEKDAYS)), standby=True, like=CLOCK)
    yield row("clock_time", Function(Register(GENERAL, 0x22, bytes(2)), TIME), kind=Kind.TIME, role=Role.LIVE)
    if screen.is_first:
        yield row("timer_mode", _general(0x46, numbered("every_day", "day_of_week")), standby=True)
    for timer, first, enable in (("on_timer", 0x50, 0x47), ("off_timer", 0x58, 0x48)):
        for number, day in enumerate(TIMER_DAYS):
            yield row(f"{timer}_{day}", Function(Register(GENERAL, first + number, bytes(2)), TIME), kind=Kind.TIME)
        for number, day in enumerate(TIMER_DAYS):
            yield row(f"{timer}_{day}_enabled", Function(Register(GENERAL, enable), bit(number), shares=True), standby=True)


def network(screen: Screen) -> Rows:
    """IP settings."""
    speeds = numbered("100_full_duplex", "100_half_duplex", "10_full_duplex", "10_half_duplex", "auto")
    for key, function in ADDRESSES.items():
        yield row(key, Function(Register(GENERAL, function, bytes(4)), IPV4), kind=Kind.ADDRESS, like=NETWORK)
    if not screen.is_first:
        player = Function(Register(GENERAL, 0x83, bytes(4)), IPV4, writable=False)
        yield row("player_ip_address", player, kind=Kind.ADDRESS, like=NETWORK, tier=Tier.RARE)
    yield row("ethernet_speed", _general(0x68, speeds), like=NETWORK)
    yield row("ip_setting_mode", _general(0x65, numbered("dhcp", "manual", "speed")), like=NETWORK)

"""The LMD-1951MD and the PVM-740."""

import pytest

from promonitor import MODELS, write_memory
from tests.helpers import h, stx

from .. import listed, perform, rows, unlisted

H1 = "03 0B 53 4F 4E 59 00 01 00 B0 00"
SWITCHES = """remote_control:REMOTE power_saving:POWERSAVING key_inhibit:KEYINHIBIT tally:TALLYGREEN
    tally_red:TALLYRED hv_delay:HVDELAY blue_only:BLUEONLY mono:MONOCHR camera_focus:CAMERA_FOCUS
    led:LED screen_saver:SCREENSAVER silent_mode:SILENTMODE flip_h:FLIPH flip_v:FLIPV
    flip_hv:FLIPHV marker:MARKER center_marker:CENTMARKER"""
LANGUAGES = "english german french italian spanish japanese chinese".split()
PVM_740 = [
    *listed("input", "INPUTSEL {}", "composite:CVBS sdi:SDI hdmi:HDMI"),
    *listed("color_temperature", "WBSEL {}", "d65:LOW d93:HIGH user:USER"),
    *[
        (f"{key}=100", f"{key.upper()} 100")
        for key in "contrast brightness phase chroma volume".split()
    ],
    *listed("ip_mode", "MODE{}", "inter_field:0 field_merge:1 line_doubler:2"),
    *listed("ntsc_setup", "NTSC{}", "ntsc_0:0 ntsc_7_5:75"),
    *listed("rgb_range", "RGB RANGE {}", "full:FULL limited:LIMITED"),
    *[
        row
        for key, word in (pair.split(":") for pair in SWITCHES.split())
        for row in listed(key, word.replace("_", " ") + " {}", "off:OFF on:ON")
    ],
    *[(f"language={each}", each.upper()) for each in LANGUAGES],
    *listed("format_display", "FMTDISP{}", "auto:AUTO off:OFF"),
    *listed("color_space", "CSC{}", "off:OFF ebu:EBU smpte_c:SMPTE itu_709:ITU"),
    *listed("auto_chroma", "AUTOCH{}", "on:ON off:OFF"),
    *listed("scan", "SCANMODE {}", "normal:NORMAL over:OVER native:NATIVE"),
    *listed("aspect", "ASPECT {}", "4_3:4BY3 16_9:16BY9"),
    *listed("meter", "MULTIDISP {}", "on:ENABLE off:DISABLE"),
    *listed("meter_kind", "MULTIDISP {}", "waveform:VIDEO_WAVE audio_level:AUDIO_WAVE"),
    *listed("meter_position", "MULTIDISP POSITION{}", "1:1 2:2 3:3 4:4"),
    *listed(
        "marker_ratio", "MARKERSEL {}", "off:OFF 4_3:4B3 16_9:16B9 15_9:15B9 14_9:14B9 13_9:13B9"
    ),
    *listed("marker_ratio", "MARKERSEL {}", "1_85_1:185B1 2_35_1:235B1 1_85_1_and_4_3:185A4B3"),
    *listed("marker_mat", "MARKERMAT {}", "off:OFF half:HALF"),
    *listed("marker_level", "MARKERLEVEL {}", "1:1 2:2"),
    *[(f"sdi_audio=ch{n}", f"BKMAUDIOSEL CH{n}") for n in range(1, 17)],
    *[(f"sdi_audio=ch{n - 1}_ch{n}", f"BKMAUDIOSEL CH{n - 1}CH{n}") for n in range(2, 17, 2)],
    *rows("""
        sdi_audio=off      | BKMAUDIOSEL OFF
        aperture=6         | APERTURE 6
        shift_h=-30        | SHIFTH -30
        shift_v=30         | SHIFTV 30
        geometry_reset     | RESET
        auto_chroma_adjust | AUTOADJ
    """),
]
KEYS = rows("menu | MENU \n menu_up | MENUUP \n menu_down | MENUDOWN \n menu_enter | MENUENT")
# Where the LMD-1951MD is no PVM-2551MD: its serial block, and its word.
LMD_1951MD = rows("""
    color_temperature=high    | 21 04 00    | WBSEL HIGH
    color_temperature=low2    | 21 04 01    | WBSEL LOW2
    color_temperature=user    | 21 04 02    | WBSEL USER
    color_temperature=low     | 21 04 03    | WBSEL LOW
    color_temperature=user2   | 21 04 04    | WBSEL USER2
    power_saving=on           | 29 32       | POWERSAVING ON
    splash_logo=on            | 29 C0       | SPLASHLOGO ON
    language=russian          | 2B 80       | RUSSIAN
    language=chinese          | 2B 70       | CHINESE
    format_display=on         | 2B 02       | FMTDISPON
    gamma=dicom               | 2C A0       | GAMMA5
    color_space=itu_709       | 2C 1C       | CSCITU
    phase=0                   | 23 02 CE    | PHASE 0
    aperture=6                | 23 08 06    | APERTURE 6
""")


def message(text):
    return h(H1) + len(text).to_bytes(2) + text.encode()


async def test_every_command_of_the_pvm_740(rig):
    emulator, monitor = await rig("pvm_740", "sdcp")
    for prefix, commands in (("STATset", PVM_740), ("INFObutton", KEYS)):
        for command, text in commands:
            await perform(monitor, command)
            assert emulator.cable.requests[-1] == message(f"{prefix} {text}"), command
    assert not unlisted("pvm_740", True, PVM_740 + KEYS)
    assert (
        h(f"{H1} 00 14 53 54 41 54 73 65 74 20 49 4E 50 55 54 53 45 4C 20 53 44 49")
        in emulator.cable.requests
    )


@pytest.mark.parametrize("transport", ["pty", "sdcp"])
async def test_where_the_lmd_1951md_differs(rig, transport):
    emulator, monitor = await rig("lmd_1951md", transport)
    for command, block, word in LMD_1951MD:
        await perform(monitor, command)
        last = emulator.cable.requests[-2:]
        assert (
            stx(block) in last
            if transport == "pty"
            else last[-1][13:] == f"STATset {word}".encode()
        )
    pvm = MODELS["pvm_2551md"].features.keys()
    assert pvm - monitor.model.features.keys() == {
        "screen_saver",
        "flicker_free",
        "multi_display_mode",
        "sub_frame",
    }
    assert "1_8" not in monitor.features["gamma"].options


async def test_whole_frames_of_the_lmd_1951md(rig):
    emulator, monitor = await rig("lmd_1951md")
    sub_picture = {"sub_input": "dvi", "multi_display": True, "sub_size": 2, "sub_position": 4}
    for values, frame in (
        ({"language": "russian"}, "02 04 01 41 2B 80 0F"),
        ({"scan": "under", "aspect": "4_3"}, "02 04 01 41 2D 20 6D"),
        ({"phase": 0}, "02 05 01 41 23 02 CE C6"),
        ({"computer_detect_dvi": "preset9"}, "02 05 01 41 2F 00 90 FA"),
        (sub_picture, "02 06 01 41 31 8F 84 00 74"),
        ({"red_gain": 4095}, "02 06 01 41 40 01 FF 0F 69"),
        ({"white_balance_copy": "low_to_user2"}, "02 04 01 41 42 0B 6D"),
    ):
        await monitor.apply(values)
        assert [each for each in emulator.cable.requests if each[4] < 0x60][-1] == h(frame)
    await write_memory(monitor, 1, {"scan": "under"})
    assert monitor.features["input"].evidence == "documented"

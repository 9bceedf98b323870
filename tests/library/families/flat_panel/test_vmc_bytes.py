import pytest

from tests.helpers import h

from .. import listed, perform, rows, unlisted

VIDEO = (
    "composite:CVBS y_c:YC rgb:RGB component:COMP "
    "option_a_1:OPA1 option_a_2:OPA2 option_b_1:OPB1 option_b_2:OPB2"
)


def switch(key, word):
    return listed(key, word + "{}", "on:ON off:OFF")


COMMON = [
    *listed("input", "INPUTSEL {}", f"{VIDEO} dvi:DVI hd15:HD15"),
    *listed("component_level", "{}", "smpte:SMPTE beta_0:BETA0 beta_7_5:BETA75"),
    *listed("ntsc_setup", "{}", "ntsc_0:NTSC0 ntsc_7_5:NTSC75"),
    *switch("remote_control", "REMOTE "),
    *switch("key_inhibit", "KEYINHIBIT "),
    *switch("tally", "TALLYGREEN "),
    *switch("blue_only", "BLUEONLY "),
    *switch("mono", "MONOCHR "),
    *switch("auto_chroma", "AUTOCH"),
    *switch("external_sync", "EXTSYNC "),
    *listed("language", "{}", "english:ENGLISH german:GERMAN french:FRENCH italian:ITALIAN"),
    *listed("language", "{}", "spanish:SPANISH japanese:JAPANESE chinese:CHINESE"),
    *listed("format_display", "{}", "auto:FMTDISPAUTO off:FMTDISPOFF"),
    *listed("gamma", "{}", "2_2:GAMMA3 dicom:GAMMA5"),
    *listed("scan", "SCANMODE {}", "normal:NORMAL over:OVER full:FULL native:NATIVE"),
    *listed("aspect", "ASPECT {}", "4_3:4BY3 16_9:16BY9"),
    *listed("multi_display", "MULTIDISP {}", "on:ENABLE off:DISABLE"),
    *listed("sub_input", "MULTIDISP {}", VIDEO),
    *listed("sub_frame", "MULTIDISP {}", "right:RIGHT left:LEFT"),
    *rows("""
        multi_display_mode=side_by_side | MULTIDISP SBS
        sub_size=1         | MULTIDISP SIZE1
        color_space=off    | CSCOFF
        contrast=80        | CONTRAST 80
        aperture=6         | APERTURE 6
        brightness=0       | BRIGHTNESS 0
        phase=100          | PHASE 100
        chroma=1           | CHROMA 1
        geometry_reset     | RESET
        pitch=30           | PITCH 30
        dot_phase=30       | DOTPHASE 30
        size_h=-30         | SIZEH -30
        size_v=30          | SIZEV 30
        shift_h=-24        | SHIFTH -24
        shift_v=9          | SHIFTV 9
        apa                | APA ON
        apa_off            | APA OFF
        auto_chroma_adjust | AUTOADJ
        menu               | INFObutton MENU
        menu_up            | INFObutton MENUUP
        menu_down          | INFObutton MENUDOWN
        menu_enter         | INFObutton MENUENT
    """),
]
NOT_3250 = [
    *listed("sub_position", "MULTIDISP POSITION{}", "1:1 2:2 3:3 4:4"),
    ("sub_size=2", "MULTIDISP SIZE2"),
    ("sub_input=wave_form", "MULTIDISP VIDEO_WAVE"),
]
PVM = [
    *listed(
        "color_temperature",
        "WBSEL {}",
        "d56:LOW2 d65:LOW d93:HIGH user1:USER user2:USER2 user3:USER3",
    ),
    *listed("ip_mode", "{}", "inter_field:MODE0 field_merge:MODE1 line_doubler:MODE2"),
    *switch("mirror_image", "PICMIRROR "),
    *switch("splash_logo", "SPLASHLOGO "),
    *switch("screen_saver", "SCREENSAVER "),
    *switch("flicker_free", "FLICKERFREE "),
    *switch("auto_sync_detect", "AUTOSYNCDET "),
    *switch("dvi_in_5v", "EXT5VIN"),
    *switch("dvi_out_5v", "EXT5VOUT"),
    *listed("gamma", "{}", "2_6:GAMMA1 2_4:GAMMA2 2_0:GAMMA4 1_8:GAMMA6"),
    *listed("color_space", "{}", "itu_709:CSCITU ebu:CSCEBU smpte_c:CSCSMPTE"),
    *listed(
        "pixel_mapping_composite",
        "SDPIXEL CVBSYC{}",
        "712x483_702x576:712702 720x487_720x576:720720",
    ),
    *listed(
        "pixel_mapping_component",
        "SDPIXEL RGBCOMP{}",
        "712x483_702x576:712702 720x487_720x576:720720",
    ),
    *listed("multi_display_mode", "MULTIDISP {}", "pip:PIP pop:POP"),
    *listed("sub_input", "MULTIDISP {}", "dvi:DVI hd15:HD15"),
    ("scan=zoom", "SCANMODE ZOOM"),
    ("edid_update", "EDIDUPDATESTART"),
]
LMD = [
    *listed("color_temperature", "WBSEL {}", "low2:LOW2 low:LOW high:HIGH user:USER"),
    *listed("picture_delay", "{}", "mode_0:MODE0 mode_1:MODE1 mode_2:MODE2"),
    *switch("power_saving", "POWERSAVING "),
    ("format_display=on", "FMTDISPON"),
    ("color_space=itu_709", "CSCSMPTE"),
    ("sub_size=3", "MULTIDISP SIZE3"),
    ("dot_phase=-30", "DOTPHASE -30"),
]
COMMANDS = {
    "pvm_2551md": COMMON + NOT_3250 + PVM,
    "lmd_2450md": [
        *COMMON,
        *NOT_3250,
        *LMD,
        *switch("hv_delay", "HVDELAY "),
        ("multi_display_mode=pip_pop", "MULTIDISP PIP"),
        *listed("wave_form_period", "MULTIDISP {}", "h_period:HPERIOD v_period:VPERIOD"),
        *listed("wave_form_level", "MULTIDISP {}", "y:YLEVEL r:RLEVEL g:GLEVEL b:BLEVEL"),
    ],
    "lmd_3250md": [
        *COMMON,
        *LMD,
        *switch("mirror_image", "PICMIRROR "),
        ("multi_display_mode=pop", "MULTIDISP PIP"),
    ],
}


@pytest.mark.parametrize("model", COMMANDS)
async def test_every_string(rig, model):
    emulator, monitor = await rig(model, "sdcp")
    for command, words in COMMANDS[model]:
        key = await perform(monitor, command)
        text = (words if words.startswith("INFO") else f"STATset {words}").encode()
        header = h("03 0B 53 4F 4E 59 00 00 00 B0 00 00") + bytes([len(text)])
        assert emulator.cable.requests[-1] == header + text, command
        assert emulator.device.obeyed[-1][0] == key
    assert not unlisted(model, True, COMMANDS[model])


@pytest.mark.parametrize("transport", ["pty", "sdcp"])
async def test_lmd_phase_is_one_scale_on_both_transports(rig, transport):
    emulator, monitor = await rig("lmd_2450md", transport)
    await monitor.set("phase", 20)
    assert (monitor.features["phase"].minimum, monitor.features["phase"].maximum) == (0, 100)
    assert emulator.device.values["phase"] == 20

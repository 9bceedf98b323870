import promonitor

from .. import listed, perform, rows, unlisted

COMMANDS = [
    *listed("power", "!00BPW{}", "off:0 on:1"),
    *listed("input", "!00BIN{}", "sdi_1:A sdi_2:B dvi:C compo_rgb:D video_1:E video_2:F"),
    *listed("mute", "!00BAMUTE{}", "off:00 on:01"),
    *listed("aspect", "!00BASP{}", "4_3:00 16_9:01"),
    *listed("id_display", "!00BIDDSP{}", "off:00 on:01"),
    *listed("id_flash", "!00BIDCHK{}", "off:00 on:01"),
    *rows("""
        menu        | !00BMENU
        menu_up     | !00BUP
        menu_down   | !00BDOWN
        menu_right  | !00BADJR
        menu_left   | !00BADJL
        menu_setup  | !00BSETUP
        id_assign=7 | !00BIDSET07
        show_status | !07BDISP
        id_reset    | !07BIDRET
    """),
]


async def test_all_23_commands(emulate):
    emulator = await emulate("jvc_dt_v")
    async with promonitor.connect(emulator.address, "jvc_dt_v") as monitor:
        for command, line in COMMANDS:
            key = await perform(monitor, command)
            assert emulator.cable.requests[-1] == f"{line}\r".encode()
            assert emulator.device.obeyed[-1][0] == key
        await monitor.refresh()
    assert emulator.cable.requests[0] == b"!00BCN1\r"
    assert emulator.cable.requests[-1] == b"!00BCN0\r"
    assert not unlisted("jvc_dt_v", False, COMMANDS)

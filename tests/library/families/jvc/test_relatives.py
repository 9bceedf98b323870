import pytest

import promonitor
from promonitor import MODELS, InvalidValueError, NoAnswerError, UnsupportedError
from promonitor_emulator import Fault
from tests.helpers import h

from .. import perform, rows

INPUTS = {
    "jvc_dt_e21l4": {"sdi_1": "A", "sdi_2": "B", "hdmi": "C", "compo_rgb": "D", "video": "E"},
    "jvc_dt_r24l41d": {"sdi_1": "A", "sdi_2": "B", "dvi": "C", "video_1": "E", "video_2": "F"},
    "jvc_dt_v21g11": {"sdi_1": "A", "sdi_2": "B", "dvi": "C"},
}
# What each of those three sends.
OTHERS = """
    id_flash=on | -       | IDCHK01 | IDCHK01
    mute=on     | AMUTE01 | AMUTE01 | -
    aspect=4_3  | ASP00   | -       | -
    volume_up   | VPLS    | -       | -
    volume_down | VMNS    | -       | -
    show_status | DISP    | DISP    | DISP
"""


@pytest.mark.parametrize(("column", "model"), list(enumerate(INPUTS)))
async def test_each_has_its_own_table(rig, column, model):
    emulator, monitor = await rig(model)
    assert monitor.features["input"].options == tuple(INPUTS[model])
    commands = [(f"input={option}", f"IN{code}") for option, code in INPUTS[model].items()]
    for command, text in (*commands, *((row[0], row[column + 1]) for row in rows(OTHERS))):
        if text == "-":
            with pytest.raises(UnsupportedError):
                await perform(monitor, command)
        else:
            await perform(monitor, command)
            assert emulator.cable.requests[-1] == f"!00B{text}\r".encode()


async def test_a_step_of_the_volume_is_sent_once(rig):
    emulator, monitor = await rig("jvc_dt_e21l4")
    emulator.cable.faults.append(Fault(on=b"VPLS", lose_reply=True))
    with pytest.raises(NoAnswerError):
        await monitor.press("volume_up")
    assert emulator.cable.requests.count(h("21 30 30 42 56 50 4C 53 0D")) == 1


async def test_each_model_on_a_chain_hears_id_00_its_own_way(emulate, stack):
    emulator = await emulate("jvc_dt_v", monitor_ids=(1, 2))
    everyone, hdmi, few = [
        await stack.enter_async_context(
            promonitor.connect(emulator.address, MODELS[model], monitor_id=n)
        )
        for n, model in enumerate(("jvc_dt_v", "jvc_dt_e21l4", "jvc_dt_v21g11"))
    ]
    everyone.on_broadcast(lambda *told: [each.hear(*told) for each in (hdmi, few)])
    await everyone.set("input", "dvi")
    await everyone.set("input", "video_2")
    assert (hdmi.state["input"], few.state["input"]) == ("hdmi", "dvi")
    with pytest.raises(InvalidValueError):
        await few.set("input", "video_2")

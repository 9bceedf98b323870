import socket

import pytest

import promonitor
from promonitor import MODELS, CannotOpenError, NoAnswerError, WrongMonitorError
from promonitor.catalogue import family_of
from tests.helpers import Script, free_port, h, summed, until


def kin(family, transport="pty"):
    """Return the models of a family that a transport reaches."""
    way = "network" if transport == "sdcp" else "serial"
    return {key for key, model in MODELS.items() if model.family == family and getattr(model, way)}


ALIKE = [kin("crt"), kin("flat_panel")]
EVERYWHERE = [
    (key, each)
    for key, model in MODELS.items()
    for each in ("pty", "tcp", "sdcp")
    if key in kin(model.family, each) and family_of(model).probe
]


async def detected(address, model=None):
    return {each.key for each in (await promonitor.detect(address, model)).models}


@pytest.mark.parametrize(("model", "transport"), EVERYWHERE)
async def test_every_model_is_found_and_left_as_it_was(emulate, model, transport):
    emulator = await emulate(model, transport)
    tells_its_model = "model" in MODELS[model].features or MODELS[model].default_unit
    alike = {model} if tells_its_model else kin(MODELS[model].family, transport)
    assert await detected(emulator.address) == alike
    assert await detected(emulator.address, model) == {model}
    assert not emulator.device.obeyed
    assert not emulator.device.violations


async def test_a_display_tells_its_identity(emulate):
    found = await promonitor.detect((await emulate("gxd_l52h1", serial_number=77)).address)
    assert (found.serial_number, found.firmware) == ("77", "1.160")


@pytest.mark.parametrize(("transport", "models"), [("pty", ALIKE[0]), ("tcp", ALIKE[0] | ALIKE[1])])
async def test_without_senses_only_the_baud_rate_tells(emulate, transport, models):
    emulator = await emulate("pvm_20l2md", transport)
    emulator.device.senses_need_remote = True
    assert await detected(emulator.address) == models


@pytest.mark.parametrize(
    ("real", "claimed"),
    [("pvm_2551md", "pvm_20l2md"), ("pvm_20l2md", "lmd_2450md"), ("fwd_s42h1", "gxd_l52h1")],
)
async def test_a_wrong_model_behind_a_raw_bridge_is_refused(emulate, real, claimed):
    with pytest.raises(WrongMonitorError, match=MODELS[real].name):
        await detected((await emulate(real, "tcp")).address, claimed)


@pytest.mark.parametrize("answer", ["70 00 02 11", "E0 00"])
async def test_a_television_is_refused(emulate, answer):
    emulator = await emulate("gxd_l52h1")
    Script(emulator, {h("83 30 00 FF FF B1"): summed(answer)})
    with pytest.raises(WrongMonitorError):
        await detected(emulator.address)


async def test_a_display_with_another_community(emulate):
    emulator = await emulate("gxd_l52h1", "sdcp")
    emulator.device.community = "ABCD"
    with pytest.raises(promonitor.AccessError):
        await detected(emulator.address)


async def test_silence_and_a_wrong_baud_rate_are_no_answer(emulate):
    emulator = await emulate("pvm_2551md")
    with pytest.raises(NoAnswerError):
        await detected(emulator.address, "pvm_20l2md")
    emulator.cable.pulled = True
    with pytest.raises(NoAnswerError):
        await detected(emulator.address)


async def test_listening(emulate, stack):
    port, heard = free_port(socket.SOCK_DGRAM), []
    for _ in range(2):
        stack.callback((await promonitor.listen(lambda *each: heard.append(each), port)).close)
    emulator = await emulate("lmd_3250md", "sdcp", host="127.0.0.5")
    await emulator.join_network(sdap_port=port, sdcp_port=0)
    await until(lambda: len(heard) == 2)
    assert (promonitor.advertised_model(heard[0][0]).key, heard[0][1]) == (
        "lmd_3250md",
        "127.0.0.5",
    )
    assert await until(lambda: len(heard) == 4, 16) > 14


async def test_a_listening_port_that_is_taken(stack):
    holder = stack.enter_context(socket.socket(type=socket.SOCK_DGRAM))
    holder.bind(("127.0.0.1", 0))
    with pytest.raises(CannotOpenError, match="cannot listen"):
        await promonitor.listen(print, holder.getsockname()[1])

"""What a pre-shared key adds. The literal bodies are those of Sony's pages and owners' logs."""

import asyncio
import json
import traceback
from unittest.mock import AsyncMock

import pytest
from aiohttp import web

import promonitor
from promonitor import backup
from promonitor.explain.recording import record_reading
from promonitor.families.bravia import rest
from promonitor.families.bravia.table import NETWORK
from tests.helpers import free_port, now, until

from .test_awkward import poll_as_asked

KEY = "s3cret-key"
PICTURE = "getPictureQualitySettings"


@pytest.fixture
async def keyed(emulate, stack):
    emulator = await emulate("bravia_pro", "ssip", psk=KEY)
    connection = promonitor.connect(f"{emulator.address}&psk={KEY}", "bravia_pro")
    return emulator, await stack.enter_async_context(connection)


def answer(emulator, method, body, status=200):
    emulator.web.answers[method] = (status, {}, body)


@pytest.mark.parametrize(
    ("key", "code", "service", "body"),
    [
        (
            "chroma",
            2,
            "video",
            '"setPictureQualitySettings","id":1,"params":[{"settings":[{"target":"color","value":"2"}]}],"version":"1.0"',
        ),
        (
            "led_mode",
            "Dark",
            "system",
            '"setLEDIndicatorStatus","id":1,"params":[{"mode":"Dark","status":null}],"version":"1.1"',
        ),
        (
            "power_saving_mode",
            "low",
            "system",
            '"setPowerSavingMode","id":1,"params":[{"mode":"low"}],"version":"1.0"',
        ),
        (
            "wake_on_lan",
            True,
            "system",
            '"setWolMode","id":1,"params":[{"enabled":true}],"version":"1.0"',
        ),
        (
            "contrast",
            None,
            "video",
            '"getPictureQualitySettings","id":1,"params":[{"target":""}],"version":"1.0"',
        ),
        (
            "signal",
            None,
            "avContent",
            '"getCurrentExternalInputsStatus","id":1,"params":[],"version":"1.1"',
        ),
        ("firmware", None, "system", '"getSystemInformation","id":1,"params":[],"version":"1.7"'),
    ],
)
def test_requests(key, code, service, body):
    wire = NETWORK.wires[key]
    method, params = (wire.query, None) if code is None else (wire.command, wire.params(code))
    assert (method.service, rest.request(method, params).decode()) == (
        service,
        f'{{"method":{body}}}',
    )


@pytest.mark.parametrize(
    ("result", "values"),
    [
        (
            '{"model":"FW-55BZ35F","serial":"1000001","macAddr":"04:5D:4B:00:00:01","generation":"5.0.1"}',
            {"model_name": "FW-55BZ35F", "unit_serial_number": "1000001", "firmware": None},
        ),
        ('{"model":"FW-55BZ35F","serial":"","macAddr":""}', {"unit_serial_number": None}),
        ('[{"option":"WOL","value":"04:5D:4B:0A:0B:0C"}]', {"wake_address": "045d4b0a0b0c"}),
        ('[{"uri":"extInput:hdmi?port=1","connection":true,"status":"false"}]', {"signal": False}),
        ('[{"uri":"extInput:hdmi?port=1","connection":false,"status":"true"}]', {"signal": True}),
        ('[{"uri":"extInput:hdmi?port=1","connection":true,"status":""}]', {"signal": None}),
        ('[{"uri":"extInput:hdmi?port=3","connection":true,"status":"true"}]', {"signal": None}),
        (
            '[{"target":"color","currentValue":"50","isAvailable":true,"candidate":null}]',
            {"chroma": 50, "contrast": None},
        ),
        ('[{"target":"color","currentValue":"50","isAvailable":false}]', {"chroma": None}),
        (
            '[{"target":"pictureMode","currentValue":"customForPro1"}]',
            {"picture_mode": "custom_for_pro_1"},
        ),
        ('{"mode":"Dark","status":null}', {"led_mode": "dark"}),
        ('{"mode":"pictureOff"}', {"power_saving_mode": "picture_off"}),
        ('{"enabled":true}', {"wake_on_lan": True}),
    ],
)
async def test_answers(keyed, result, values):
    emulator, monitor = keyed
    answer(
        emulator, NETWORK.wires[next(iter(values))].query.name, f'{{"result":[{result}],"id":1}}'
    )
    await monitor.refresh(["input", *values])
    assert {key: monitor.state.get(key) for key in values} == values


BAD = [
    (200, '{"error":[7,"Illegal State"],"id":1}'),
    (200, '{"error":[7,"not power-on"],"id":1}'),
    (200, '{"error":[12,"getPictureQualitySettings"],"id":1}'),
    (200, '{"error":[40004,"Multiple Settings Failed"],"id":1}'),
    (200, '{"error":[40005,"Display Is Turned off"],"id":1}'),
    (200, '{"error":[403,"Forbidden"],"id":1}'),
    (503, ""),
    (200, "<html>"),
    (200, "[]"),
    (200, '{"result":7}'),
    (200, "[" * 100_000),
]


@pytest.mark.parametrize(("status", "body"), BAD, ids=range(len(BAD)))
@pytest.mark.parametrize("method", [PICTURE, "setPictureQualitySettings"])
async def test_an_error_is_never_taken_for_a_value_or_a_success(keyed, method, status, body):
    emulator, monitor = keyed
    answer(emulator, method, body, status)
    result = await monitor.ensure({"contrast": 12, "volume": 3})
    assert (list(result.confirmed), monitor.is_reachable) == (["volume"], True)
    assert method == PICTURE or (
        "contrast" in result.failed and monitor.state.get("contrast") != 12
    )
    assert not isinstance(monitor.key_failure, promonitor.KeyRefusedError)


@pytest.mark.parametrize(
    ("status", "body"),
    [(200, '{"error":[403,"Forbidden"]}'), (200, '{"error":[401,""]}'), (401, ""), (403, "")],
)
async def test_a_refused_key_names_the_menu(keyed, status, body):
    emulator, monitor = keyed
    answer(emulator, "getSystemInformation", body, status)
    with pytest.raises(promonitor.KeyRefusedError, match="IP control"):
        await promonitor.detect(monitor.address)
    await poll_as_asked(monitor, 300)
    assert (emulator.web.calls.count("getSystemInformation"), monitor.usable("signal")) == (
        2,
        False,
    )
    await monitor.set("volume", 1)
    emulator.web.answers.clear()
    await poll_as_asked(monitor, 330)
    assert (monitor.key_failure, monitor.state["signal"]) == (None, True)


async def test_the_display_says_what_it_has(keyed):
    emulator, monitor = keyed
    emulator.web.modes = ["vivid", "customForPro1"]
    del emulator.device.highest["sharpness"]
    await monitor.refresh()
    assert (monitor.feature("brightness").maximum, monitor.supports("sharpness")) == (50, False)
    assert monitor.feature("picture_mode").options == ("vivid", "custom_for_pro_1")
    for key, value in (("brightness", 51), ("picture_mode", "game"), ("sharpness", 1)):
        with pytest.raises((promonitor.InvalidValueError, promonitor.UnsupportedError)):
            await monitor.set(key, value)
    assert not emulator.device.obeyed
    await monitor.ensure({"picture_mode": "custom_for_pro_1", "contrast": 9})
    taken = backup.Backup.from_stored((await backup.take_backup(monitor)).to_dict())
    await monitor.ensure({"contrast": 20})
    await monitor.ensure({"picture_mode": "vivid"})
    await backup.restore(monitor, taken, AsyncMock())
    assert (monitor.state["picture_mode"], emulator.device.values["contrast"]) == (
        "custom_for_pro_1",
        9,
    )


async def test_levels_belong_to_their_input_and_mode(keyed):
    emulator, monitor = keyed
    await monitor.ensure({"input": "hdmi_2", "picture_mode": "game", "contrast": 9})
    await monitor.set("input", "hdmi_1")
    whole = emulator.device.everything()
    taken = await backup.take_backup(monitor, all_places=True)
    emulator.device.store("contrast", (("input", "hdmi_2"), ("picture_mode", "game")), 70)
    await backup.restore(monitor, taken, AsyncMock())
    assert emulator.device.everything() == whole


async def test_an_answer_that_crosses_a_change_of_input_is_not_kept(keyed):
    emulator, monitor = keyed
    emulator.device.store("contrast", (("input", "hdmi_2"), ("picture_mode", "vivid")), 70)
    await monitor.refresh(["input"])
    answer(emulator, PICTURE, '{"result":[[{"target":"contrast","currentValue":"50"}]]}')
    emulator.web.reply_time = 1
    monitor.state.subscribe(lambda _: seen.append(monitor.state.get("contrast")))
    seen, reading = [], asyncio.create_task(monitor.refresh(["contrast"]))
    await asyncio.sleep(0.5)
    emulator.device.remote("input", "hdmi_2")
    await asyncio.sleep(0.7)
    emulator.web.answers.clear()
    await reading
    assert set(seen) == {None, 70}


@pytest.mark.parametrize(
    ("key", "value", "most"), [("volume", 3, 0.05), ("input", "hdmi_2", 0.3), ("power", False, 0.3)]
)
async def test_a_call_that_hangs_holds_up_no_command(keyed, key, value, most):
    emulator, monitor = keyed
    await monitor.refresh()
    emulator.web.reply_time = 3600
    hanging = asyncio.create_task(monitor.set("contrast", 5))
    await asyncio.sleep(0.01)
    began = now()
    await monitor.poll(monitor.features)
    await monitor.set(key, value)
    assert now() - began < most
    with pytest.raises(promonitor.RefusedError):
        await hanging
    assert monitor.is_reachable


async def test_a_write_takes_its_turn_and_a_cancelled_one_is_dropped(keyed):
    emulator, monitor = keyed
    await monitor.refresh()
    async with monitor.hold("a test"):
        tasks = [
            asyncio.create_task(monitor.set(*each))
            for each in (("input", "hdmi_2"), ("chroma", 1), ("contrast", 5))
        ]
        await asyncio.sleep(1)
        tasks.pop(1).cancel()
    await asyncio.gather(*tasks)
    assert list(emulator.device.obeyed) == [("input", "hdmi_2"), ("contrast", 5)]


async def test_polls_let_it_go_into_deep_standby_and_see_a_lost_signal(keyed):
    emulator, monitor = keyed
    polling = asyncio.create_task(poll_as_asked(monitor, 250))
    await until(lambda: monitor.state.get("signal"))
    emulator.device.values["signal"] = False
    await until(lambda: monitor.state.get("signal") is False, 15)
    emulator.device.remote("power", False)
    await until(lambda: emulator.web.is_asleep, 130)
    await polling


async def test_the_key_goes_nowhere_else(keyed, stack, caplog):
    emulator, monitor = keyed
    reached, port = [], free_port()

    async def note(request):
        reached.append(request)
        return web.Response()

    runner = web.ServerRunner(web.Server(note))
    await runner.setup()
    stack.push_async_callback(runner.cleanup)
    await web.TCPSite(runner, "127.0.0.1", port).start()
    emulator.web.answers["getSystemInformation"] = (
        307,
        {"Location": f"http://127.0.0.1:{port}/"},
        "",
    )
    texts = [repr(monitor.address), str(monitor.address), monitor.address.without_secrets]
    texts += map(
        json.dumps, (await record_reading(monitor), (await backup.take_backup(monitor)).to_dict())
    )
    await emulator.web.stop_serving()
    with pytest.raises(promonitor.RefusedError, match="web interface") as refusal:
        await monitor.check_key()
    assert not reached
    assert KEY not in " ".join((*texts, caplog.text, *traceback.format_exception(refusal.value)))


async def test_another_display_at_the_address_is_not_sent_the_key(keyed):
    emulator, monitor = keyed
    monitor.target.serial_number = "0" * 12
    with pytest.raises(promonitor.WrongMonitorError):
        await monitor.check_key()
    assert not emulator.web.calls


async def test_without_a_key_the_error_says_so(rig):
    _, monitor = await rig("bravia_pro", "ssip")
    with pytest.raises(promonitor.UnsupportedError, match="pre-shared key"):
        await monitor.set("contrast", 1)


@pytest.mark.parametrize(
    "query",
    ["psk=a%0Ab", "psk=é", "http_port=0", "http_port=x", "broadcast_address=hall", "key=hunter2"],
)
def test_a_bad_address_does_not_repeat_its_key(query):
    with pytest.raises(promonitor.AddressError) as refusal:
        promonitor.parse_address(f"ssip://192.0.2.1?{query}")
    assert "hunter2" not in str(refusal.value)

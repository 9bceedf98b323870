import json

import pytest

from promonitor import MODELS
from promonitor.explain import explain, redacted_traffic
from promonitor_emulator import Fault
from tests.helpers import h

from .test_codecs import ADVERT


@pytest.mark.parametrize(
    ("data", "model", "meaning", "sound"),
    [
        (h("02 05 01 41 23 10 50 36"), "pvm_2551md", "contrast = 80", True),
        (
            h("02 04 01 41 29 31 60"),
            None,
            "degauss (PVM-14L2MD, PVM-20L2MD); apa (PVM-2551MD",
            True,
        ),
        (h("02 04 01 41 29 31 61"), None, "checksum, wrong: it should be 60", False),
        (h("02 04 41 01 7E 12 2A"), None, "remote_control = on", True),
        (h("02 04 41 01 7E 32 0A"), None, "remote_control = unknown (code 03)", True),
        (h("02 04 41 01 05 01 B4"), None, "NAK: undefined", True),
        (h("02 04 01 41 65 C1 94"), "lmd_2450md", "asks for memory_name_1, memory_record_1", True),
        (h("02 04 01 41 2B F0 9F"), "pvm_2551md", "language = chinese", True),
        (h("02 04 01 41 27 7F 14"), None, "nothing that we know", True),
        (h("02 05 01 41"), None, "cut short", False),
        (h("8C 00 01 02 44 D3"), "gxd_l52h1", "input = hdmi", True),
        (h("8C 00 01 02 45 D4"), "gxd_l52h1", "nothing that we know", True),
        (h("83 30 0A FF FF BB 70 00 02 EC 5E"), None, "temperature_1 = -20", True),
        (h("70 00 02 EC 5E"), None, "depends on the request", True),
        (h("02 10 534F4E59 00 F100 06 8C 00 00 02 01 8F"), None, "power = on", True),
        (h("02 10 534F4E59 00 F100 02 02 01"), None, "wrong community", True),
        (
            h("03 0B 534F4E59 00 00 00 B000 0011") + b"STATset WBSEL LOW",
            None,
            "color_temperature = low (LMD",
            True,
        ),
        (b"!07BINC\r", None, "input = dvi", True),
        (b"@07BOK\n", None, "carriage return", False),
        (ADVERT, None, "serial number 3000001", True),
        (ADVERT[:50], None, "not a whole", False),
        (h("53 93"), None, "no frame starts here", False),
    ],
)
def test_frames_are_explained(data, model, meaning, sound):
    frames = explain(data, MODELS.get(model))
    assert any(meaning in part.meaning for frame in frames for part in frame.parts)
    assert all(frame.sound for frame in frames) == sound


@pytest.mark.parametrize(
    ("model", "transport"), [("gxd_l52h1", "pty"), ("gxd_l52h1", "sdcp"), ("pvm_2551md", "sdcp")]
)
@pytest.mark.parametrize(
    "fault", [Fault(), Fault(damage_reply=0), Fault(damage_reply=2), Fault(truncate=-1)]
)
async def test_traffic_is_redacted_even_when_damaged(rig, model, transport, fault):
    emulator, monitor = await rig(model, transport, serial_number=7654321)
    emulator.device.answers_queries = True
    emulator.device.values["gateway"] = "192.0.2.77"
    emulator.cable.faults.extend([Fault(), fault] if model == "gxd_l52h1" else [fault])
    await monitor.refresh(monitor.features.keys() & {"gateway", "serial_number"})
    text = json.dumps(redacted_traffic(monitor))
    assert "XX XX XX XX" in text
    for secret in ("7654321", "74 CB B1", "37 36 35 34", "192.0.2", "C0 00 02", "SONY", "53 4F 4E"):
        assert secret not in text

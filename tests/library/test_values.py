import pytest

import promonitor
from promonitor import (
    MODELS,
    AddressError,
    InvalidValueError,
    SdcpAddress,
    UnsupportedError,
    get_model,
    parse_address,
    wall_settings,
)
from promonitor.link.address import parse_host
from promonitor.model.values import parse_hex, parse_value

FEATURES = {**MODELS["gxd_l52h1"].serial.features, **MODELS["pvm_2551md"].serial.features}


@pytest.mark.parametrize(
    ("key", "typed", "value"),
    [
        ("contrast", " 80 ", 80),
        ("contrast", 80.0, 80),
        ("tally", "ON", True),
        ("tally", 0, False),
        ("input", "Option A-1", "option_a_1"),
        ("input", "Y/C", "y_c"),
        ("aspect", "16:9", "16_9"),
        ("gamma", 2.2, "2_2"),
        ("color_space", False, "off"),
        ("memory", 3, "3"),
        ("memory_name_1", "or 3/b_x-y.z,", "OR 3/B_X-Y.Z,"),
        ("clock_time", "8:05:00", "08:05"),
        ("clock_date", "2-29", "02-29"),
        ("gateway", " 192.0.2.1", "192.0.2.1"),
    ],
)
def test_values_as_people_type_them(key, typed, value):
    assert parse_value(FEATURES[key], typed) == value


@pytest.mark.parametrize(
    ("key", "typed", "reason"),
    [
        ("contrast", 101, r"out of range \(0 to 100\)"),
        ("contrast", 50.5, "whole number"),
        ("contrast", True, "whole number"),
        ("contrast", float("nan"), "whole number"),
        ("contrast", "80 STATset RESET", "whole number"),
        ("tally", "maybe", "neither on nor off"),
        ("input", "dvii", "did you mean dvi"),
        ("memory", -3, "not one of"),
        ("memory_name_1", "Straße", "'ß' is not allowed"),
        ("memory_name_1", "A\rB", r"'\\r' is not allowed"),
        ("memory_name_1", "", "1 to 18"),
        ("memory_name_1", "A" * 19, "1 to 18"),
        ("memory_name_1", None, "not text"),
        ("memory_record_1", "00 01", "24 bytes"),
        ("clock_time", "24:00", "hour"),
        ("clock_time", "08:00:30", "whole minutes"),
        ("clock_date", "02-30", "day"),
        ("clock_date", "soon", "month and day"),
        ("gateway", "192.0.2", "IPv4"),
    ],
)
def test_a_bad_value_is_told_why(key, typed, reason):
    with pytest.raises(InvalidValueError, match=reason):
        parse_value(FEATURES[key], typed)


@pytest.mark.parametrize(
    "text",
    [
        "02 1F 0B",
        "021f0b",
        "0x02, 0x1F, 0x0B",
        r"\x02\x1f\x0b",
        r"b'\x02\x1f\x0b'",
        "02h 1Fh 0Bh",
        "02:1f-0b",
        "[2, 1F, B]",
        "$02$1F$0B",
        "\ufeff02 1F\r\n0B\n",
    ],
)
def test_hex_in_the_usual_spellings(text):
    assert parse_hex(text) == b"\x02\x1f\x0b"


@pytest.mark.parametrize("text", ["", "021", "0G", "h"])
def test_what_is_not_hex(text):
    with pytest.raises(InvalidValueError, match="hex"):
        parse_hex(text)


@pytest.mark.parametrize("name", ["pvm_2551md", "PVM-2551MD", "pvm2551md", "Sony PVM 2551MD"])
def test_model_names_as_people_type_them(name):
    assert get_model(name) is MODELS["pvm_2551md"]


def test_an_unknown_model_suggests_the_nearest():
    with pytest.raises(UnsupportedError, match="did you mean pvm_2551md"):
        get_model("pvm_2550md")


@pytest.mark.parametrize(
    ("typed", "host", "port"),
    [
        ("  Studio-1.LOCAL ", "studio-1.local", None),
        ("http://192.0.2.7/", "192.0.2.7", None),
        ("HTTPS://Studio:8000/index.html", "studio", 8000),
        ("192.0.2.7:53484", "192.0.2.7", 53484),
        ("2001:DB8:0::1", "2001:db8::1", None),
        ("[2001:db8::1]:7", "2001:db8::1", 7),
    ],
)
def test_hosts_as_people_type_them(typed, host, port):
    assert parse_host(typed) == (host, port)


def test_an_sdcp_address():
    assert parse_address("SDCP://[::1]:7?unit=3&community=Ab12") == SdcpAddress("::1", 7, 3, "Ab12")
    assert str(parse_address("sdcp://[::1]:7?community=Ab12")) == "[::1]:7"


@pytest.mark.parametrize(
    "address",
    [
        "",
        "a\0b",
        "sdcp://",
        "sdcp://a b",
        "sdcp://a:x",
        "sdcp://a:0",
        "sdcp://192.0.2.300",
        "sdcp://a?unit=x",
        "sdcp://a?unit=100",
        "sdcp://a?community=TOOLONG",
        "sdcp://a?units=1",
        "sdcp://a?group=1",
        "sdcp://127.0.0.1?group=0",
    ],
)
def test_bad_addresses(address):
    with pytest.raises(AddressError):
        parse_address(address)


def test_a_ports_key_is_never_shown():
    address = parse_address("esphome://user:pass@proxy:6053/?key=SECRET")
    assert str(address) == "esphome://proxy:6053/"
    assert "SECRET" not in repr(address)


def test_wall_positions():
    assert wall_settings("3x1", 3)[2] == {"wall_layout": "3x1", "wall_position_3x3": 3}
    assert wall_settings("off", 2) == [{"wall_layout": "off"}] * 2
    with pytest.raises(InvalidValueError, match="has 4 displays, not 3"):
        wall_settings("2x2", 3)
    with pytest.raises(InvalidValueError, match="not one of"):
        wall_settings("5x5", 25)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("192.0.2.7:4001", "socket://192.0.2.7:4001"),
        (" tcp://192.0.2.7:4001/ ", "socket://192.0.2.7:4001"),
        ("bridge.local:4001", "socket://bridge.local:4001"),
        ("[2001:db8::7]:4001", "socket://[2001:db8::7]:4001"),
        ("RFC2217://192.0.2.7:4001", "rfc2217://192.0.2.7:4001"),
        ("COM3", "COM3"),
        ("/dev/serial/by-path/pci-0:1:1.0-port:0", "/dev/serial/by-path/pci-0:1:1.0-port:0"),
        ("192.0.2.7", SdcpAddress("192.0.2.7")),
        ("192.0.2.7:53484", SdcpAddress("192.0.2.7")),
        ("http://192.0.2.7/index.html", SdcpAddress("192.0.2.7")),
        ("http://192.0.2.7:80/index.html", SdcpAddress("192.0.2.7")),
        ("http://192.0.2.7:5000/", SdcpAddress("192.0.2.7", 5000)),
    ],
)
def test_addresses_as_people_type_them(typed, meant):
    assert parse_address(typed) == (
        promonitor.SerialAddress(meant) if isinstance(meant, str) else meant
    )


def test_a_bridge_without_its_port():
    with pytest.raises(promonitor.AddressError, match="needs its TCP port"):
        parse_address("tcp://192.0.2.7")

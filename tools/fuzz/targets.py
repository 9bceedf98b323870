"""One function for each parser. It takes any bytes, and raises only if the parser is at fault."""

import json
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from promonitor import MODELS, BackupError, InvalidValueError, parse_address
from promonitor.backup import loads
from promonitor.explain import explain
from promonitor.families.bravia import rest, simple_ip
from promonitor.families.bravia.table import NETWORK
from promonitor.link.framing import Decoder, Format
from promonitor.model.values import parse_hex, parse_value
from promonitor.protocols.jvc import codec as jvc
from promonitor.protocols.sdcp import codec as sdcp
from promonitor.protocols.sdcp import sdap
from promonitor.protocols.sony8c import codec as sony8c
from promonitor.protocols.stx import codec as stx

LONGEST_FRAME = 512

_MODELS = [None, *MODELS.values()]
_FEATURES = [
    feature
    for key in ("pvm_2551md", "gxd_l52h1")
    for feature in MODELS[key].tables[0].features.values()
    if feature.writable and feature.takes_value
]


class Target(NamedTuple):
    """A check, and valid inputs to start from."""

    check: Callable[[bytes], None]
    seeds: list[bytes]


def _stream(form: Format[Any], data: bytes) -> None:
    """Cut the stream into pieces of the size that its first byte gives."""
    size, stream = 1 + sum(data[:1]) % 16, data[1:]
    decoder, frames = Decoder(form), []
    for at in range(0, len(stream), size):
        frames += decoder.feed(stream[at : at + size])
        assert len(decoder.buffer) <= LONGEST_FRAME
    assert frames == Decoder(form).feed(stream)
    decoder.salvage()


def _advertisement(data: bytes) -> None:
    if advert := sdap.decode(data):
        assert (advert.product + advert.name + advert.location + advert.region).isprintable()


def _explanation(data: bytes) -> None:
    """Explain frames, which runs every model's layouts of commands and replies."""
    frames = explain(data[1:], _MODELS[sum(data[:1]) % len(_MODELS)])
    assert b"".join(frame.data for frame in frames) == data[1:]
    assert all(part.meaning.isprintable() for frame in frames for part in frame.parts)


def _backup(data: bytes) -> None:
    try:
        backup = loads(data)
    except BackupError as err:
        message = str(err)
    else:
        again = loads(json.dumps(backup.to_dict()))
        assert (again.settings, again.assumed) == (backup.settings, backup.assumed)
        return
    assert message.isprintable()


def _sheets(name: str) -> Any:
    """Import a part of the list's reader, without the integration around it."""
    package = sys.modules.setdefault("sheets", ModuleType("sheets"))
    package.__path__ = [
        str(Path(__file__).parents[2] / "custom_components/pro_monitor/fleet/sheets")
    ]
    return import_module(f"sheets.{name}")


_CELLS, _ENCODINGS, _ERRORS, _TABLE = map(_sheets, ("cells", "encodings", "errors", "table"))


def _list(data: bytes) -> None:
    with suppress(_ERRORS.ListError):
        text = _ENCODINGS.decoded(data, "en").text
        assert _CELLS.read(_CELLS.guarded(text)) == text
        for row in _TABLE.read(text).rows:
            _CELLS.split_labels(row["labels"])
            _CELLS.split_names(row["input_names"])


def _rest(data: bytes) -> None:
    """Read a body as the answer to each of REST's queries."""
    try:
        found = rest.result(200, data)
    except (rest.CallError, ValueError):
        return
    for key, setting in NETWORK.wires.items():
        if isinstance(setting, rest.Setting):
            entry, feature = rest.entry_for(setting, found, "hdmi_1"), NETWORK.features[key]
            assert str(rest.value_in(entry, setting, feature)).isprintable()
            own = rest.fitted(entry, feature) if setting.query == rest.PICTURE else feature
            for end in (own.minimum, *own.options) if own.writable else ():
                assert end is None or parse_value(own, end) == end


def _typed(data: bytes) -> None:
    """Read text as an address, as hex, and as the value of the feature that two bytes choose."""
    text = data[2:].decode(errors="replace")
    feature = _FEATURES[int.from_bytes(data[:2]) % len(_FEATURES)]
    for parse in (parse_address, parse_hex):
        with suppress(InvalidValueError):
            assert str(parse(text)).isprintable()
    try:
        value = parse_value(feature, text)
    except InvalidValueError:
        return
    assert parse_value(feature, value) == value


def _hex(*spelled: str) -> list[bytes]:
    return [b"\0" + bytes.fromhex(each) for each in spelled]


_STX = _hex("02 04 41 01 7E 12 2A", "02 03 41 01 04 B7", "02 06 41 01 70 01 00 01 46")
_DISPLAY = _hex(
    "70 03 73",
    "70 04 01 75",
    "70 00 02 01 FF 72",
    "8C 00 00 02 01 8F",
    "83 00 00 FF FF 81 7000020173",
)
_JVC = [b"\0@00BOK\r", b"\0!01BINA\r"]
_V3 = [b"\0\x03\x0bSONY\0\0\0\xb0\0\0\x13STATset CONTRAST 80"]
_V2 = _hex("02 10 53 4F 4E 59 01 F1 00 03 70 00 70")
_SIMPLE_IP = [
    b"\0*SNINPT0000000100000002\n",
    b"\0*SEMADReth0############\n*SAMADR00005e005301####\n",
]
_ADVERT = sdap.encode(sdap.Advertisement(product="LMD3250MD", serial_number=1, name="Ward"))
_BACKUP = (Path(__file__).parents[2] / "tests" / "fixtures" / "backup-v1.json").read_bytes()
_TYPED = (
    b"sdcp://[::1]:53484?unit=1&community=SONY",
    b"sdcp://10.0.0.255?group=all",
    b"0x02 1Fh",
    b"ssip://a?psk=b%20&broadcast_address=10.0.0.255:7&http_port=8",
)
_REST = [
    b'{"error":[7,"Illegal State"]}',
    b'{"result":[{"model":"FW-55BZ35F","serial":"1","mode":"Dark","enabled":true}]}',
    b'{"result":[[{"uri":"extInput:hdmi?port=1","status":"true"},{"option":"WOL","value":"04"}]]}',
    b'{"result":[[{"target":"color","currentValue":"5","candidate":[{"min":0,"max":9,"step":1}]},'
    b'{"target":"pictureMode","currentValue":"game","candidate":[{"value":"vivid"}]}]]}',
]

TARGETS = {
    "stx": Target(partial(_stream, stx.FRAMES), _STX),
    "8c_answers": Target(partial(_stream, sony8c.ANSWERS), _DISPLAY),
    "8c_packets": Target(partial(_stream, sony8c.PACKETS), _DISPLAY),
    "jvc": Target(partial(_stream, jvc.LINES), _JVC),
    "sdcp_3": Target(partial(_stream, sdcp.V3_MESSAGES), _V3),
    "sdcp_2": Target(partial(_stream, sdcp.V2_MESSAGES), _V2),
    "simple_ip": Target(partial(_stream, simple_ip.MESSAGES), _SIMPLE_IP),
    "rest": Target(_rest, _REST),
    "sdap": Target(_advertisement, [_ADVERT]),
    "decode": Target(
        _explanation, [*_STX, *_DISPLAY, *_JVC, *_V3, *_V2, *_SIMPLE_IP, b"\0" + _ADVERT]
    ),
    "list": Target(
        _list, [b"IP;Name;labels;input_names\n10.0.0.1-3;'=Caf\xe9;a,b;dvi=x\n", b"host\n10.0.0.1"]
    ),
    "backup": Target(_backup, [_BACKUP]),
    "typed": Target(_typed, [b"\0\0" + each for each in (*_TYPED, b"08:30", b"12-31")]),
}

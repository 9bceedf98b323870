import pytest
from hypothesis import given
from hypothesis import strategies as st

from promonitor import MODELS, InvalidValueError
from promonitor.explain import explain
from promonitor.link.framing import Decoder
from promonitor.protocols.jvc import codec as jvc
from promonitor.protocols.sdcp import codec as sdcp
from promonitor.protocols.sdcp import sdap
from promonitor.protocols.sony8c import codec as sony8c
from promonitor.protocols.sony8c.codec import Answer, Packet, Status
from promonitor.protocols.stx import codec as stx
from tests.helpers import h

byte = st.integers(0, 255)
community = st.text("ABCxyz019", min_size=4, max_size=4).map(str.encode)
flag = st.integers(0, 1)
FORMATS = {
    "stx": (
        stx.FRAMES,
        stx.encode,
        st.builds(stx.Frame, byte, st.binary(max_size=252), byte, byte),
    ),
    "answer": (
        sony8c.ANSWERS,
        sony8c.encode_answer,
        st.builds(Answer, st.sampled_from(Status), st.just(b""))
        | st.builds(Answer, st.just(Status.COMPLETED), st.binary(min_size=1, max_size=32)),
    ),
    "packet": (
        sony8c.PACKETS,
        sony8c.encode,
        st.builds(Packet, st.just(0x8C), byte, byte, st.binary(max_size=32))
        | st.builds(Packet, st.just(0x83), byte, byte, st.binary(min_size=2, max_size=2)),
    ),
    "jvc": (
        jvc.LINES,
        jvc.encode,
        st.builds(
            jvc.Line,
            st.sampled_from("!?@"),
            st.integers(0, 99),
            st.text("ABOKZ019", min_size=1, max_size=32),
        ),
    ),
    "sdcp3": (
        sdcp.V3_MESSAGES,
        sdcp.encode_v3,
        st.builds(
            sdcp.Message,
            community,
            flag,
            st.sampled_from(sdcp.V3_ITEMS),
            st.binary(max_size=499),
            byte,
            byte,
        ),
    ),
    "sdcp2": (
        sdcp.V2_MESSAGES,
        sdcp.encode_v2,
        st.builds(
            sdcp.Message,
            community,
            flag,
            st.just(0xF100),
            st.binary(max_size=255),
            st.just(0),
            st.just(0),
        ),
    ),
}
every_format = pytest.mark.parametrize("name", FORMATS)
# Random bytes seldom start a frame, so these are mixed in.
STARTS = [
    b"\x02",
    b"\x02\xff",
    b"\x70\x00",
    b"\x70\x00\x21",
    b"\xe0",
    b"\x8c",
    b"\x83",
    b"@0",
    b"@00B",
    b"!",
    b"DA\x04\x0b",
]
STARTS += [b"\x03\x0bSONY\0\0\1\xb0\0\1", b"\x02\x10SONY\1\xf1\0", b"\x03\x0b"]
junk = st.lists(st.binary(max_size=12) | st.sampled_from(STARTS), max_size=8).map(b"".join)


@every_format
@given(data=st.data())
def test_frames_round_trip(name, data):
    form, encode, frames = FORMATS[name]
    sent = data.draw(st.lists(frames, max_size=4))
    assert Decoder(form).feed(b"".join(map(encode, sent))) == sent


@every_format
@given(data=st.data())
def test_cutting_the_stream_changes_nothing(name, data):
    form, encode, frames = FORMATS[name]
    stream = b"".join(data.draw(st.lists(frames.map(encode) | junk, max_size=5)))
    cuts = sorted(data.draw(st.lists(st.integers(0, len(stream)), max_size=20)))
    decoder = Decoder(form)
    pieces = [decoder.feed(stream[a:b]) for a, b in zip([0, *cuts], [*cuts, None], strict=True)]
    assert [frame for piece in pieces for frame in piece] == Decoder(form).feed(stream)


@every_format
@given(data=st.data(), before=junk)
def test_the_next_good_frame_is_found_after_junk(name, data, before):
    form, encode, frames = FORMATS[name]
    frame = data.draw(frames)
    decoder = Decoder(form)
    found = decoder.feed(before + encode(frame)) + decoder.salvage()
    # Junk and the frame's first bytes can add up to a valid frame, which no decoder can tell.
    swallowed = len(found) > len(Decoder(form).feed(before)) and frame not in found
    assert frame in found or swallowed


@every_format
@given(chunks=st.lists(junk, max_size=30))
def test_junk_raises_nothing_and_is_not_hoarded(name, chunks):
    decoder = Decoder(FORMATS[name][0])
    for chunk in chunks:
        decoder.feed(chunk * 20)
        assert len(decoder.buffer) <= 512
        decoder.salvage()


@given(data=junk, model=st.sampled_from([None, *MODELS.values()]))
def test_any_bytes_are_explained_whole(data, model):
    assert b"".join(frame.data for frame in explain(data, model)) == data


@pytest.mark.parametrize(
    ("form", "literal", "frame"),
    [
        (stx.FRAMES, "02 04 41 01 7E 12 2A", stx.Frame(0x7E, b"\x12", 0x41, 0x01)),
        (stx.FRAMES, "02 03 41 01 04 B7", stx.Frame(0x04, b"", 0x41, 0x01)),
        (stx.FRAMES, "02 04 41 01 05 01 B4", stx.Frame(0x05, b"\x01", 0x41, 0x01)),
        (sony8c.ANSWERS, "70 03 73", Answer(Status.CANCELED)),
        (sony8c.ANSWERS, "E0 01 E1", Answer(Status.CHECKSUM_ERROR)),
        (sony8c.ANSWERS, "70 00 02 00 72", Answer(Status.COMPLETED, b"\0")),
        (sony8c.ANSWERS, "70 00 02 8D FF", Answer(Status.COMPLETED, b"\x8d")),
        (sony8c.ANSWERS, "70 00 02 01 FF 72", Answer(Status.COMPLETED, b"\x01\xff")),
        (jvc.LINES, "40 30 30 42 4F 4B 0D", jvc.Line("@", 0, "OK")),
        (
            sdcp.V3_MESSAGES,
            "03 0B 53 4F 4E 59 00 00 01 B0 00 00 00",
            sdcp.Message(b"SONY", 1, 0xB000, b""),
        ),
        (
            sdcp.V2_MESSAGES,
            "02 10 53 4F 4E 59 01 F1 00 03 70 00 70",
            sdcp.Message(b"SONY", 1, 0xF100, h("700070")),
        ),
    ],
)
def test_literal_replies(form, literal, frame):
    assert Decoder(form).feed(h(literal)) == [frame]
    assert Decoder(form).feed(h(literal)[:-1]) == []


def test_a_frame_inside_a_longer_ones_data_is_not_taken_for_one():
    frame = stx.Frame(0x75, h("02 03 41 01 04 B7 00"))
    decoder = Decoder(stx.FRAMES)
    assert [found for each in stx.encode(frame) for found in decoder.feed(bytes([each]))] == [frame]


def test_a_huge_declared_length_is_not_waited_for():
    decoder = Decoder(sdcp.V3_MESSAGES)
    assert decoder.feed(h("03 0B 53 4F 4E 59 00 00 01 B0 00 FF FF") + bytes(1000)) == []
    assert decoder.buffer == b""


@pytest.mark.parametrize(
    "encode",
    [
        lambda: stx.encode(stx.Frame(0x43, bytes(253))),
        lambda: sony8c.encode(Packet(0x8C, 0, 0, bytes(33))),
        lambda: jvc.encode(jvc.Line("!", 0, "INA\r!00BPW0")),
        lambda: sdcp.encode_v3(sdcp.Message(b"SONY", 0, 0xB000, bytes(500))),
    ],
)
def test_what_a_frame_cannot_hold_is_refused(encode):
    with pytest.raises(InvalidValueError):
        encode()


# Published in the svbnet/Dispctrl repository, with the serial number replaced.
ADVERT = (
    h("44 41 04 0B 53 4F 4E 59 4C 4D 44 33 32 35 30 4D 44 00 00 00 00 2D C6 C1")
    + bytes(96)
    + h("01 01")
)


def test_a_real_advertisement():
    advert = sdap.Advertisement(product="LMD3250MD", serial_number=3000001, group=1, unit=1)
    assert sdap.decode(ADVERT) == advert
    assert sdap.encode(advert) == ADVERT


@pytest.mark.parametrize(
    "packet",
    [
        ADVERT[:-1],
        b"DA\x04\x0c" + ADVERT[4:],
        b"DA\x01\x0a" + ADVERT[4:50],
        ADVERT[:4] + b"S\nNY" + ADVERT[8:],
        ADVERT[:-1] + b"\xff",
        b"",
    ],
    ids=["short", "controller", "projector", "community", "unit", "empty"],
)
def test_other_packets_are_no_advertisement(packet):
    assert sdap.decode(packet) is None


names = st.text("ABC xyz-1", max_size=12).map(str.strip)


@given(
    st.builds(
        sdap.Advertisement,
        product=names,
        serial_number=st.integers(0, 2**32 - 1),
        name=names,
        location=names,
        error=st.booleans(),
        unit=st.integers(0, 99),
    )
)
def test_advertisements_round_trip(advert):
    assert sdap.decode(sdap.encode(advert)) == advert


@given(st.binary(min_size=112, max_size=112))
def test_an_advertisements_text_is_printable(rest):
    advert = sdap.decode(ADVERT[:8] + rest + b"\1\1")
    assert (advert.name + advert.location + advert.product + advert.region).isprintable()

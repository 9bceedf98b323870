"""What the families on SDCP share: its errors, version 3's messages, and explaining them."""

import re
from collections.abc import Callable, Hashable
from typing import NoReturn

from ...engine.driver import Target
from ...engine.queries import Queries, Trouble
from ...errors import AccessError, InvalidValueError, NoAnswerError, RefusedError, shown
from ...link.address import ALL_GROUPS, COMMUNITY, SdcpAddress
from ...reasons import Reason
from ..explanation import Explanation, Part
from . import codec as sdcp
from . import sdap
from .codec import Message

_SERIOUS = sdcp.PASSING_ERRORS | sdcp.ACCESS_ERRORS


class SdcpRefusalError(RefusedError):
    """An SDCP error that no second try would mend."""


def refuse_sdcp(code: bytes) -> NoReturn:
    """Raise the error that fits an SDCP error code."""
    reason = sdcp.describe_error(code)
    if int.from_bytes(code) in sdcp.PASSING_ERRORS:
        raise NoAnswerError(reason, sent=True)
    kind = AccessError if int.from_bytes(code) in sdcp.ACCESS_ERRORS else SdcpRefusalError
    raise kind(Reason("request_refused", problem=reason))


def refuse_if_serious(reply: Message | None) -> None:
    """Raise for a version 3 error that is no answer. Others are one, and to a query good enough."""
    if reply and reply.flag == sdcp.NG and int.from_bytes(reply.data) in _SERIOUS:
        refuse_sdcp(reply.data)


def require_ok(reply: Message | None) -> None:
    """Raise for any version 3 error."""
    if reply and reply.flag == sdcp.NG:
        refuse_sdcp(reply.data)


def note_odd_reply(queries: Queries, sense: Hashable, request: bytes, reply: Message) -> None:
    """Note a version 3 reply that does not answer its query."""
    trouble = Trouble.REFUSED if reply.flag == sdcp.NG else Trouble.UNEXPECTED
    queries.failed(sense, trouble, request, sdcp.encode_v3(reply), is_costly=False)


def any_reply(_: Message) -> bool:
    """Accept whatever comes, as a message does not say what it answers."""
    return True


def one_line(command: str) -> str:
    """Return a raw command, if it can be a message's text."""
    if not re.fullmatch(r"[ -~]+", text := command.strip()):
        raise InvalidValueError(f"{shown(command)} is not one line of printable ASCII")
    return text


def encode_text(target: Target, text: str) -> bytes:
    """Return the version 3 message that carries a text to a monitor or a group."""
    address = target.address
    assert isinstance(address, SdcpAddress)
    group = address.group or 0
    unit = (
        ALL_GROUPS
        if group == ALL_GROUPS
        else 0
        if group
        else address.unit or target.model.default_unit
    )
    community = address.community.encode()
    return sdcp.encode_v3(Message(community, sdcp.SET, sdcp.V3_ITEM, text.encode(), group, unit))


def explain_head(protocol: str, data: bytes) -> Explanation:
    """Explain what both versions begin with."""
    frame = Explanation(protocol)
    frame.take(data, 2, "version and category")
    frame.take(data, 4, f"community {data[2:6].decode('latin-1')!r}", True, COMMUNITY.encode())
    return frame


def explain_payload(frame: Explanation, data: bytes, length_size: int) -> bytes:
    """Explain the command field, and return the payload."""
    is_ok = data[len(frame.data) :].startswith(bytes((sdcp.OK,)))
    frame.take(data, 1, "response: OK" if is_ok else "request, or response: NG")
    frame.take(data, 2, "item")
    length = int.from_bytes(frame.take(data, length_size, "length"))
    payload = data[len(frame.data) :][:length]
    if len(payload) < length or (length == 2 and not payload.isalpha()):
        frame.take(data, length, f"error: {sdcp.describe_error(payload)}")
        return b""
    return payload


def explain_text(data: bytes, meaning_of: Callable[[str], str | None]) -> Explanation | None:
    """Explain a version 3 message, unless `meaning_of` returns None for its text."""
    if not data.startswith(sdcp.V3_START):
        return None
    frame = explain_head("SDCP version 3", data)
    frame.take(data, 1, "group ID")
    frame.take(data, 1, "unit ID")
    payload = explain_payload(frame, data, 2)
    text = payload.decode("latin-1")
    if (meaning := meaning_of(text)) is None:
        return None
    if meaning:
        frame.take(data, len(text), f"{text!r}: {meaning}")
    else:  # an answer may hold the serial number
        is_safe = re.match(r"STATret (MODEL|VERSION|OPTIME|DEVTIME|SIGFORMAT|CURRENT) ", text)
        head = re.match(rb"STATret [A-Z]+ |", payload)
        disguise = payload if is_safe else (head[0] if head else b"").ljust(len(payload), b"1")
        is_query = text.startswith("STATget")
        frame.take(data, len(text), repr(text), not is_query, None if is_query else disguise)
    return frame


def advertisement(data: bytes) -> Explanation | None:
    """Explain an advertisement."""
    if not data.startswith(b"DA") or data[2:3] >= b" ":
        return None
    frame = Explanation("SDAP")
    if (advert := sdap.decode(data)) is None:
        frame.parts.append(Part(data, "not a whole version 4 advertisement of a monitor", True))
        frame.sound = False
        return frame
    for size, meaning in (
        (4, "header"),
        (4, f"community {advert.community!r}"),
        (12, f"product {advert.product!r}"),
        (4, f"serial number {advert.serial_number}"),
        (2, f"power status {advert.power}"),
        (24, f"location {advert.location!r}"),
        (4, "address of the connected controller"),
        (16, "addresses of the allowed controllers"),
        (2, "an error has occurred" if advert.error else "no error"),
        (24, f"region {advert.region!r}"),
        (24, f"name {advert.name!r}"),
        (1, f"group ID {advert.group}"),
        (1, f"unit ID {advert.unit}"),
    ):
        frame.take(data, size, meaning, private=True)
    return frame

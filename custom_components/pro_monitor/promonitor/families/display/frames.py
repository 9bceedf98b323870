"""The large displays' replies, on the serial line and inside SDCP version 2."""

from collections.abc import Callable
from functools import lru_cache

from ...link.framing import Decoder
from ...link.request import Request
from ...protocols.sdcp import codec as sdcp
from ...protocols.sony8c import codec as sony8c
from ...protocols.sony8c.codec import Answer, Status
from ...protocols.sony8c.layout import Register
from ...reasons import Reason
from .status import INPUT_DETECT, PLUG_DETECT

Reply = Answer | sdcp.Message

DAMAGED = (Status.CHECKSUM_ERROR, Status.PARSE_ERROR)
REASONS = {
    Status.LIMIT_OVER: Reason("over_limit"),
    Status.LIMIT_UNDER: Reason("under_limit"),
    Status.CANCELED: Reason("not_in_this_mode"),
    Status.NO_FUNCTION: Reason("no_such_function"),
    Status.LENGTH_ERROR: Reason("wrong_length"),
}


def answer_in(reply: Reply | None) -> Answer | None:
    """Return the serial answer, unwrapped if it came by Ethernet."""
    return _unwrap(reply.data) if isinstance(reply, sdcp.Message) else reply


@lru_cache(maxsize=256)
def _unwrap(data: bytes) -> Answer | None:
    if data == sdcp.NOT_NOW.to_bytes(2):
        return Answer(Status.CANCELED)
    return next(iter(Decoder(sony8c.ANSWERS).feed(data)), None)


def is_sdcp_error(reply: Reply | None) -> bool:
    """Go by the payload, as the manual's text and examples disagree on the response byte."""
    return isinstance(reply, sdcp.Message) and len(reply.data) == 2 and answer_in(reply) is None


def accepting(fits: Callable[[bytes], bool]) -> Callable[[Reply], bool]:
    """Return a test for a refusal, or for an answer whose data fits."""

    def accepts(reply: Reply) -> bool:
        if (answer := answer_in(reply)) is None:
            return is_sdcp_error(reply)
        return answer.status is not Status.COMPLETED or fits(answer.data)

    return accepts


CONTROL_ANSWER = accepting(lambda data: not data)


def _marker(register: Register, spare: Request[Reply] | None = None) -> Request[Reply]:
    return Request(sony8c.encode(register.enquiry), lambda reply: isinstance(reply, Answer) and register.fits(reply.data), marker=spare)


# No other answer has eleven bytes, or 32, and standby gives both too.
MARKER = _marker(INPUT_DETECT, spare=_marker(PLUG_DETECT))

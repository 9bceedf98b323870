"""Finds out which large display is at an address."""

from typing import Any

from ...engine.waiting import repeat
from ...errors import BusyError, NoAnswerError, WrongMonitorError
from ...link import advice, timing
from ...link.address import Address, SdcpAddress
from ...link.request import Request
from ...protocols.declaration import Detection, Search
from ...protocols.sdcp import codec as sdcp
from ...protocols.sdcp.messages import refuse_sdcp
from ...protocols.sony8c import codec as sony8c
from ...protocols.sony8c.layout import Register
from ...reasons import Reason
from .frames import Reply, answer_in
from .status import INPUT_DETECT, MODEL, MODEL_CODES, SERIAL_NUMBER

BUSY_TRIES = 30
_CANCELED = sony8c.Answer(sony8c.Status.CANCELED)


def _request(address: Address, register: Register) -> Request[Reply]:
    data = sony8c.encode(register.enquiry)
    if isinstance(address, SdcpAddress):
        data = sdcp.encode_v2(sdcp.Message(address.community.encode(), sdcp.SET, sdcp.V2_ITEM, data))
    return Request(data, lambda _: True)


async def probe(search: Search) -> Detection:
    """Ask for the model code. Without one, an answer that only these displays give will do."""
    address = search.address
    replies: list[Any] = []
    async with search.asking() as ask:

        async def is_free() -> bool:
            replies.append(await ask(_request(address, MODEL), _request(address, INPUT_DETECT)))
            return answer_in(replies[-1]) != _CANCELED or not isinstance(address, SdcpAddress)

        async def data_of(register: Register) -> bytes:
            answer = answer_in(await ask(_request(address, register)))
            return answer.data if answer and answer.data and register.fits(answer.data) else b""

        if not await repeat(is_free, BUSY_TRIES * timing.BUSY_RETRY):
            raise BusyError(Reason("other_controller", address=address))
        if replies[-1] and not ((answer := answer_in(replies[-1])) and answer.data):  # that may have been to an earlier probe's bytes
            await is_free()
        answer = answer_in(reply := replies[-1])
        models = [m for m in search.models() if answer and answer.data == bytes((MODEL_CODES[m.key],))]
        is_odd = reply is None or (answer and answer.status is sony8c.Status.COMPLETED and not MODEL.fits(answer.data))
        if not models and (is_odd or search.wanted) and await data_of(INPUT_DETECT):
            if is_odd:
                models = list(search.models())
            elif search.wanted and any(number := await data_of(SERIAL_NUMBER)):  # which will stand in for the model
                return Detection((search.wanted,), str(int.from_bytes(number)))
        if not models and search.is_telnet:
            raise NoAnswerError(Reason("no_usable_answer", address=address, hint=advice.TELNET))
    if models:
        return await search.greet(models, ["firmware"])
    if reply and answer is None:
        refuse_sdcp(reply.data)
    raise WrongMonitorError(Reason("unknown_display", address=address))

"""Finds out which large display is at an address."""

from typing import Any

from ...engine.waiting import repeat
from ...errors import BusyError, WrongMonitorError
from ...link import timing
from ...link.address import SdcpAddress
from ...link.request import Request
from ...protocols.declaration import Detection, Search
from ...protocols.sdcp import codec as sdcp
from ...protocols.sdcp.messages import refuse_sdcp
from ...protocols.sony8c import codec as sony8c
from .frames import answer_in
from .status import MODEL, MODEL_CODES

BUSY_TRIES = 30
_CANCELED = sony8c.Answer(sony8c.Status.CANCELED)


async def probe(search: Search) -> Detection:
    """Ask for the model code."""
    address, data = search.address, sony8c.encode(MODEL.enquiry)
    if isinstance(address, SdcpAddress):
        data = sdcp.encode_v2(sdcp.Message(address.community.encode(), sdcp.SET, sdcp.V2_ITEM, data))
    replies: list[Any] = []
    async with search.asking() as ask:

        async def is_free() -> bool:
            replies.append(await ask(Request(data, lambda _: True)))
            return answer_in(replies[-1]) != _CANCELED or not isinstance(address, SdcpAddress)

        if not await repeat(is_free, BUSY_TRIES * timing.BUSY_RETRY):
            raise BusyError(f"the display at {address} stays busy with another controller")
        if not ((answer := answer_in(replies[-1])) and answer.data):  # that may have been to an earlier probe's bytes
            await is_free()
    answer = answer_in(reply := replies[-1])
    if answer is None:
        refuse_sdcp(reply.data)
    for model in search.models():
        if answer.data == bytes((MODEL_CODES[model.key],)):
            return await search.greet([model], ["firmware"])
    raise WrongMonitorError(f"the device at {address} is none of the displays that we know")

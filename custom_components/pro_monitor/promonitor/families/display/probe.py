"""Finds out which large display is at an address."""

import asyncio

from ... import timing
from ...address import SdcpAddress
from ...codecs import sdcp, sony8c
from ...driver import POLL_TRIES
from ...errors import BusyError, WrongMonitorError
from ...family import Detection, Search
from ...link.request import Request
from ...protocols.sdcp import refuse_sdcp
from .frames import answer_in
from .status import MODEL, MODEL_CODES

BUSY_TRIES = 30
_CANCELED = sony8c.Answer(sony8c.Status.CANCELED)


async def probe(search: Search) -> Detection:
    """Ask for the model code."""
    address, data = search.address, sony8c.encode(MODEL.enquiry)
    if isinstance(address, SdcpAddress):
        data = sdcp.encode_v2(sdcp.Message(address.community.encode(), sdcp.SET, sdcp.V2_ITEM, data))
    async with search.asking() as ask:
        for tries in range(1, BUSY_TRIES + 1):
            reply = await ask(Request(data, lambda _: True))
            answer = answer_in(reply)
            is_busy = answer == _CANCELED and isinstance(address, SdcpAddress)
            # Its first answer may be to an earlier probe's bytes.
            if (answer and answer.data) or (tries >= POLL_TRIES and not is_busy):
                break
            await asyncio.sleep(timing.BUSY_RETRY * is_busy)
        else:
            raise BusyError(f"the display at {address} stays busy with another controller")
    if answer is None:
        refuse_sdcp(reply.data)
    for model in search.models():
        if answer.data == bytes((MODEL_CODES[model.key],)):
            return await search.greet([model], ["firmware"])
    raise WrongMonitorError(f"the device at {address} is none of the displays that we know")

"""Tells the STX families apart."""

from contextlib import suppress

from ...errors import AccessError, NoAnswerError
from ...link.address import SdcpAddress, SerialAddress
from ...link.request import Request
from ..declaration import Detection, Search
from . import codec as stx
from .driver import StxDriver
from .layout import Sense
from .line import INPUT_SENSE, MARKER, RESTING, is_reply, sense_bytes
from .rows import REMOTE_SENSE


def _request(sense: Sense) -> Request[stx.Frame]:
    return Request(sense_bytes(sense), is_reply, marker=MARKER)


async def _greet(search: Search, address: SdcpAddress) -> Detection:
    try:
        return await search.greet(search.models())
    except (NoAnswerError, AccessError):
        picky = [model for model in search.models() if model.default_unit]
        if search.wanted or address.unit or not picky:
            raise
    return await search.greet(picky)


async def probe(search: Search) -> Detection:
    """Ask each family's own sense. On the network, an answer to the greeting is all there is."""
    if isinstance(search.address, SdcpAddress):
        return await _greet(search, search.address)
    kin = {
        family: family.serial.own_sense
        for family in search.families
        if family.serial and issubclass(family.serial, StxDriver)
    }
    async with search.asking(RESTING) as ask:

        async def answers(sense: Sense) -> bool:
            reply = await ask(_request(sense))
            return bool(reply.command == sense.command + stx.REPLY_OFFSET)

        await ask(_request(REMOTE_SENSE), _request(INPUT_SENSE))
        for family, sense in kin.items():
            with suppress(NoAnswerError):
                if await answers(sense):
                    return Detection(search.models(family))
    # It refuses senses in local mode, which leaves the baud rate.
    sets_line = isinstance(search.address, SerialAddress) and search.address.sets_line
    return Detection(search.models() if sets_line else search.models(*kin))

"""Tells a BRAVIA from the large displays whose frames it shares, by enquiries alone."""

import asyncio

from ...errors import NoAnswerError
from ...link.address import SerialAddress
from ...protocols.declaration import Ask, Detection, Search
from ...protocols.sony8c.layout import Register
from .serial import GAP, INPUT_STATE, OTHER_DISPLAYS, POWER_STATE, enquiry

VOLUME_STATE = Register(0, 0x05)


async def _data(ask: Ask, register: Register) -> bytes | None:
    """Return an enquiry's data, which is empty for a refusal and None for silence."""
    try:
        return bytes((await ask(enquiry(register))).data)
    except NoAnswerError:
        await asyncio.sleep(GAP)
        return None


async def probe(search: Search) -> Detection | None:
    """Take what gives its input in two bytes. In standby, take what lacks the others' enquiries."""
    if not isinstance(search.address, SerialAddress):
        return await search.greet(search.models())
    async with search.asking() as ask:
        try:
            source = await _data(ask, INPUT_STATE)
            if source and len(source) == 2:
                return Detection(search.models())
            power = bytes((await ask(enquiry(POWER_STATE))).data)
            # On its home screen it may cancel the input's enquiry, and still gives its volume.
            if not (search.wanted or power == b"\x00" or len(await _data(ask, VOLUME_STATE) or b"") == 2):
                return None
            others = [await _data(ask, each) for each in OTHER_DISPLAYS]
            return None if any(others) else Detection(search.models())
        finally:
            await asyncio.sleep(GAP)

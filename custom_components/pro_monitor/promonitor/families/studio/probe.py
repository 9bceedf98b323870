"""Asks a studio flat panel for its model."""

from ...engine.driver import Target
from ...errors import NoAnswerError
from ...link.request import Request
from ...model.features import squash
from ...protocols.declaration import Detection, Search
from ...protocols.sdcp.messages import any_reply, encode_text, refuse_if_serious
from .driver import answer_to


async def probe(search: Search) -> Detection | None:
    """Go by the name that it gives. The reply's form is not certain, so without one the user's word counts."""
    target = Target(search.address, search.wanted or search.models()[0])
    model_query, other = (Request(encode_text(target, f"STATget {name}"), any_reply) for name in ("MODEL", "SERIAL"))
    try:
        async with search.asking() as ask:
            refuse_if_serious(reply := await ask(model_query, other))
    except NoAnswerError:
        if search.wanted:  # it takes connections, and is in standby or ignores all queries
            return Detection((search.wanted,), answers_queries=False)
        raise
    name = squash(answer_to("MODEL", reply) or "")
    model = next((each for each in search.models() if name.startswith(squash(each.name))), search.wanted)
    return await search.greet([model], ["firmware"]) if model else None

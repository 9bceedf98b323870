"""Finds out what is at an address, with queries only."""

from collections.abc import AsyncIterator, Callable, Iterable, Sequence
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from ..catalogue import MODELS, address_for, family_of, get_model, select, table_at
from ..errors import AccessError, CannotOpenError, NoAnswerError, WrongMonitorError
from ..families import FAMILIES
from ..link import advice, pool
from ..link.address import ADDRESS_KINDS, Address, SerialAddress, as_kind, parse_address
from ..link.link import Link
from ..link.request import Dialect, Request
from ..model.table import Model
from ..monitor import connect
from ..protocols.declaration import Ask, Declaration, Detection
from ..reasons import Reason

__all__ = ["Detection", "detect"]


@dataclass
class _Search:
    address: Address
    family: Declaration
    wanted: Model | None
    monitor_id: int
    families: Sequence[Declaration] = FAMILIES
    _link: Link[Any] | None = None

    @property
    def is_telnet(self) -> bool:
        is_raw = isinstance(self.address, SerialAddress) and not self.address.sets_line
        return is_raw and self._link is not None and self._link.is_telnet

    def models(self, *families: Declaration) -> tuple[Model, ...]:
        models = (MODELS[model.key] for each in families or [self.family] for model in each.models)
        return tuple(model for model in models if table_at(model, self.address))

    @asynccontextmanager
    async def asking(self, dialect: Dialect[Any] | None = None) -> AsyncIterator[Ask]:
        model = self.wanted or self.models()[0]
        driver, _ = select(model, self.address)
        link = pool.acquire(self.address, model.line, dialect or driver.dialect)

        self._link = link

        async def send(request: Request[Any]) -> Any:
            await link.open()
            return await link.exchange(request, True, link.epoch)

        async def ask(request: Request[Any], other: Request[Any] | None = None) -> Any:
            # The first try may be lost in what the previous probe left in the monitor's buffer.
            with suppress(NoAnswerError):
                return await send(request)
            if other is None:
                return await send(request)
            await send(other)
            with suppress(NoAnswerError):
                return await send(request)
            return None

        try:
            yield ask
        finally:
            await pool.release(link)

    async def greet(self, models: Iterable[Model], read: Iterable[str] = ()) -> Detection:
        listed = tuple(models)
        model = self.wanted if self.wanted and self.wanted in listed else listed[0]
        async with connect(self.address, model, monitor_id=self.monitor_id) as monitor:
            monitor.target.answers_queries = None if self.wanted else True
            await monitor.refresh(read)
            await monitor.check_key()
            firmware = monitor.state.get("firmware")
            version = str(firmware) if firmware else None
            return Detection(listed, monitor.serial_number, version, not monitor.only_connects)


async def detect(
    address: str | Address,
    model: str | Model | None = None,
    *,
    monitor_id: int = 0,
    on_try: Callable[[Sequence[Model]], None] | None = None,
) -> Detection:
    """Try each family's line settings and a harmless query. With a model, confirm that one.

    Raises CannotOpenError if the address does not open, NoAnswerError if nothing answers, and
    WrongMonitorError if something else does. A model that never answers is taken on trust.
    A host that has no SDCP is asked in the other network protocols too.
    `on_try` gets the models that each try is for.
    """
    address = parse_address(address) if isinstance(address, str) else address
    wanted = get_model(model) if model else None
    if wanted and (own := address_for(wanted, address)) != address:
        return replace(await _detect(own, wanted, monitor_id, on_try), address=own)
    try:
        return await _detect(address, wanted, monitor_id, on_try)
    except (CannotOpenError, NoAnswerError):
        others = (as_kind(address, kind) for kind in ADDRESS_KINDS.values() if not wanted)
        for other in filter(None, others):
            with suppress(CannotOpenError, NoAnswerError):
                return replace(await _detect(other, None, monitor_id, on_try), address=other)
        raise


async def _detect(
    address: Address,
    wanted: Model | None,
    monitor_id: int,
    on_try: Callable[[Sequence[Model]], None] | None,
) -> Detection:
    if wanted:
        select(wanted, address, monitor_id)
    errors: list[NoAnswerError | AccessError] = []
    families = [family_of(wanted)] if wanted else _families(address, monitor_id)
    while families:
        family = families.pop(0)
        search = _Search(address, family, wanted, monitor_id)
        if on_try:
            on_try([wanted] if wanted else search.models())
        try:
            found = await (family.probe(search) if family.probe else search.greet(search.models()))
        except (NoAnswerError, AccessError) as err:  # the next family may use another unit ID
            errors.append(err)
            if isinstance(err, NoAnswerError) and not isinstance(address, SerialAddress):
                families.sort(key=partial(_is_like, family))
            continue
        if wanted and (found is None or wanted.key not in [each.key for each in found.models]):
            names = " or ".join(each.name for each in found.models) if found else ""
            code = "answers_like" if found else "answers_like_another"
            raise WrongMonitorError(Reason(code, address=address, names=names, model=wanted.name))
        if found:
            return replace(found, models=(wanted,)) if wanted else found
    raise _failure(address, errors)


def _is_like(one: Declaration, other: Declaration) -> bool:
    """Whether two families have one format on the network, so that silence speaks against both."""
    return bool(
        one.network
        and other.network
        and one.network.dialect.replies is other.network.dialect.replies
    )


def _failure(address: Address, errors: list[NoAnswerError | AccessError]) -> Exception:
    if refusal := next((err for err in errors if isinstance(err, AccessError)), None):
        return refusal
    hints = {err.params.get("hint", "") for err in errors}
    if advice.TELNET in hints:
        hints = {advice.TELNET}
    elif len(hints) > 1:  # each is about another family's line settings
        hints = {Reason("check_line_settings")}
    return NoAnswerError(
        Reason("nothing_answered", address=address).with_hint(next(iter(hints), ""))
    )


def _families(address: Address, monitor_id: int) -> list[Declaration]:
    families = [family for family in FAMILIES if family.driver_at(address)]
    if isinstance(address, SerialAddress) and (dialect := pool.chain_at(address)):
        return [family for family in families if family.serial and family.serial.dialect is dialect]
    families = [family for family in families if family.probe and monitor_id in family.monitor_ids]
    if isinstance(address, SerialAddress) and not address.sets_line:
        # Families with one probe differ only in their line settings, which a raw bridge ignores.
        firsts = {family.probe: family for family in reversed(families)}
        families = [family for family in families if firsts[family.probe] is family]
    return sorted(families, key=lambda family: family.turn)

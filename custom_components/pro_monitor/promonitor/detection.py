"""Finds out what is at an address, with queries only."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Iterable
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, replace
from typing import Any

from . import drivers, timing
from .address import Address, SerialAddress, parse_address
from .codecs import sdcp, sony8c, stx
from .drivers.base import POLL_TRIES
from .drivers.display_frames import answer_in
from .drivers.stx import MARKER, is_reply, sense_bytes
from .drivers.vmc import refuse_sdcp
from .errors import BusyError, NoAnswerError, WrongMonitorError
from .link import pool
from .link.request import Request
from .models import MODELS, Family, Model, get_model
from .models.crt import SUB_CONTROL
from .models.display_status import MODEL, MODEL_CODES
from .models.panel_memory import MEMORY_SENSES
from .models.stx_common import REMOTE_SENSE
from .monitor import connect
from .wire.stx import Sense

Ask = Callable[[Request[Any]], Awaitable[Any]]

BUSY_TRIES = 30
_CANCELED = sony8c.Answer(sony8c.Status.CANCELED)


@dataclass(frozen=True, slots=True)
class Detection:
    """The models that the monitor may be. With several, only its owner can tell."""

    models: tuple[Model, ...]
    serial_number: str | None = None
    firmware: str | None = None


def _family(*families: Family) -> tuple[Model, ...]:
    return tuple(model for model in MODELS.values() if model.family in families)


async def detect(
    address: str | Address, model: str | Model | None = None, *, monitor_id: int = 0
) -> Detection:
    """Try each family's line settings and a harmless query. With a model, confirm that one.

    Raises CannotOpenError if the address does not open, NoAnswerError if nothing answers, and
    WrongMonitorError if something else does.
    """
    address = parse_address(address) if isinstance(address, str) else address
    wanted = get_model(model) if model else None
    if wanted:
        drivers.select(wanted, address)
    elif isinstance(address, SerialAddress):
        wanted = MODELS["jvc_dt_v"] if monitor_id or pool.is_chain(address) else None
    hints = []
    for family in [wanted.family] if wanted else _families(address):
        try:
            found = await _PROBES[family](address, _family(family)[0], monitor_id)
        except NoAnswerError as err:
            hints.append(str(err).partition("; ")[2])
            continue
        if wanted and wanted not in found.models:
            names = " or ".join(each.name for each in found.models)
            raise WrongMonitorError(f"{address} answers like a {names}, not a {wanted.name}")
        return replace(found, models=(wanted,)) if wanted else found
    if len(set(hints)) > 1:  # each is about another family's line settings
        hints = ["check that the bridge's baud rate and parity are the monitor's"]
    raise NoAnswerError("; ".join(filter(None, [f"nothing answered at {address}", hints[0]])))


def _families(address: Address) -> Iterable[Family]:
    if not isinstance(address, SerialAddress):
        return (Family.FLAT_PANEL, Family.DISPLAY)
    if not address.sets_line:  # the two STX families then get the same bytes
        return (Family.FLAT_PANEL, Family.DISPLAY, Family.JVC)
    return (Family.FLAT_PANEL, Family.CRT, Family.DISPLAY, Family.JVC)


@asynccontextmanager
async def _asking(address: Address, model: Model) -> AsyncIterator[Ask]:
    """Ask on a model's line without its driver, which would insist on that model."""
    driver, _ = drivers.select(model, address)
    link = pool.acquire(address, model.line, driver.dialect)

    async def ask(request: Request[Any]) -> Any:
        # The first try may be lost in what the previous probe left in the monitor's buffer.
        for _ in range(POLL_TRIES - 1):
            await link.open()
            with suppress(NoAnswerError):
                return await link.exchange(request, True, link.epoch)
        await link.open()
        return await link.exchange(request, True, link.epoch)

    try:
        yield ask
    finally:
        await pool.release(link)


async def _probe_stx(address: Address, model: Model, _: int) -> Detection:
    """Tell CRT from flat panel by a sense that only one has, as they reuse each other's codes."""
    if not isinstance(address, SerialAddress):
        return await _probe_by_driver(address, model, 0)
    # The CRTs' dialect has the rest after a NAK, so it is safe for both.
    manners = replace(MODELS["pvm_20l2md"], line=model.line)
    async with _asking(address, manners) as ask:

        async def answers(sense: Sense) -> bool:
            reply = await ask(Request(sense_bytes(sense), is_reply, marker=MARKER))
            return bool(reply.command == sense.command + stx.REPLY_OFFSET)

        await answers(REMOTE_SENSE)
        for sense, family in ((SUB_CONTROL, Family.CRT), (MEMORY_SENSES[1], Family.FLAT_PANEL)):
            with suppress(NoAnswerError):
                if await answers(sense):
                    return Detection(_family(family))
    # It refuses senses in local mode, which leaves the baud rate.
    if address.sets_line:
        return Detection(_family(model.family))
    return Detection(_family(Family.CRT, Family.FLAT_PANEL))


async def _probe_display(address: Address, model: Model, _: int) -> Detection:
    data = sony8c.encode(MODEL.enquiry)
    if not isinstance(address, SerialAddress):
        data = sdcp.encode_v2(
            sdcp.Message(address.community.encode(), sdcp.SET, sdcp.V2_ITEM, data)
        )
    async with _asking(address, model) as ask:
        for tries in range(1, BUSY_TRIES + 1):
            reply = await ask(Request(data, lambda _: True))
            answer = answer_in(reply)
            is_busy = answer == _CANCELED and not isinstance(address, SerialAddress)
            # Its first answer may be to an earlier probe's bytes.
            if (answer and answer.data) or (tries >= POLL_TRIES and not is_busy):
                break
            await asyncio.sleep(timing.BUSY_RETRY * is_busy)
        else:
            raise BusyError(f"the display at {address} stays busy with another controller")
    if answer is None:
        refuse_sdcp(reply.data)
    for key, code in MODEL_CODES.items():
        if answer.data == bytes((code,)):
            return await _probe_by_driver(address, MODELS[str(key)], 0)
    raise WrongMonitorError(f"the device at {address} is none of the displays that we know")


async def _probe_by_driver(address: Address, model: Model, monitor_id: int) -> Detection:
    async with connect(address, model, monitor_id=monitor_id) as monitor:
        await monitor.refresh(monitor.features.keys() & {"firmware"})
        firmware = monitor.state.get("firmware")
        models = (model,) if "model" in monitor.state else _family(model.family)
        return Detection(models, monitor.serial_number, str(firmware) if firmware else None)


_PROBES = {
    Family.CRT: _probe_stx,
    Family.FLAT_PANEL: _probe_stx,
    Family.DISPLAY: _probe_display,
    Family.JVC: _probe_by_driver,
}

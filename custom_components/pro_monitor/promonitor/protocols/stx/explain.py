"""Explains STX frames."""

from collections.abc import Callable
from contextlib import suppress

from ...model.fields import Name, UnknownCodeError
from ...model.table import Model
from ..explanation import Context, Explanation, assignments, readings, values_in
from . import codec as stx
from .interpret import stx_command
from .layout import StxWire

_NAKS = {stx.NAK_COMMAND: "undefined, or not possible now", stx.NAK_CHECKSUM: "checksum error"}


def _wires(model: Model) -> dict[str, StxWire]:
    """Return a model's wires, if it is one that is sensed."""
    wires = model.serial.wires if model.serial else {}
    return dict(wires) if isinstance(wires.get("remote_control"), StxWire) else {}


def _sensed(model: Model, sense: int, data: bytes) -> dict[str, StxWire]:
    wires = _wires(model).items()
    return {
        k: w for k, w in wires if w.sense and w.sense.command == sense and w.sense.is_echoed(data)
    }


def _meaning(model: Model, command: int, data: bytes) -> str:
    assert model.serial is not None
    if command < stx.FIRST_SENSE:
        with suppress(UnknownCodeError):
            return assignments(model, stx_command(model.serial, command, data))
        return ""
    if command < stx.FIRST_SENSE + stx.REPLY_OFFSET:
        asked = _sensed(model, command, data)
        return f"asks for {', '.join(asked)}" if asked else ""
    wires = _sensed(model, command - stx.REPLY_OFFSET, data)
    slots = [(key, wire.sensed) for key, wire in wires.items() if wire.sensed]
    layouts = next((wire.sense.readings(data) for wire in wires.values() if wire.sense), ())
    return ", or ".join(
        dict.fromkeys(assignments(model, values_in(slots, each)) for each in layouts)
    )


def _without_names(models: list[Model], command: int, data: bytes) -> bytes | None:
    """Return a reply's data with the name at its end crossed out, if it has one."""
    for model in models:
        for wire in _sensed(model, command - stx.REPLY_OFFSET, data).values():
            if isinstance(wire.sensed, Name):
                start = 1 + wire.sensed.byte + 1  # after the memory's number, and the length
                return data[:start].ljust(len(data), b"X")
    return None


def framing(
    data: bytes, meaning_of: Callable[[int, bytes], str], disguise: bytes | None = None
) -> Explanation | None:
    """Explain an STX frame, given what a command and its data mean."""
    if len(data) < 2 or data[0] != stx.START or (count := data[1]) < 3:
        return None
    frame = Explanation("Sony STX")
    frame.take(data, 1, "start")
    frame.take(data, 1, f"count: {count} bytes before the checksum")
    frame.take(data, 1, "destination")
    frame.take(data, 1, "source")
    command, body = int.from_bytes(data[4:5]), data[5 : count + 2]
    meaning = meaning_of(command, body)
    frame.take(data, 1, f"command {command:02X}" if body else meaning)
    frame.take(data, count - 3, meaning, disguise=disguise)
    frame.take_checksum(data, -sum(data[1 : count + 2]) & 0xFF, sign=-1)
    return frame


def stx_frame(data: bytes, context: Context) -> Explanation | None:
    """Explain a frame of the monitors that acknowledge and are sensed."""
    if len(data) < 2 or data[0] != stx.START:
        return None
    models = context.matching(_wires)

    def meaning_of(command: int, body: bytes) -> str:
        if command == stx.ACK:
            return "ACK: accepted"
        if command == stx.NAK:
            return f"NAK: {_NAKS.get(int.from_bytes(body), 'an error on the line')}"
        return readings({model: _meaning(model, command, body) for model in models})

    return framing(
        data, meaning_of, _without_names(models, int.from_bytes(data[4:5]), data[5 : data[1] + 2])
    )

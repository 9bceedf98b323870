"""Commands that find things out without controlling anything."""

import asyncio
import sys
from dataclasses import asdict
from typing import Any

import click

import promonitor
from promonitor import MODELS, Advertisement, UnsupportedError, get_model
from promonitor.explain import explain
from promonitor.link import timing
from promonitor.model.labels import describe_access, describe_values
from promonitor.model.values import parse_hex
from promonitor.protocols.sdcp import sdap

from .common import Exit, detect_typed, emit, id_option, json_option, note, synchronous

MOST_DISCOVERED = 1024
MOST_PASTED = 65536


@click.command()
@json_option
def models(as_json: bool) -> None:
    """List the models."""
    listed: list[dict[str, Any]] = [
        {
            "model": model.key,
            "name": f"{model.manufacturer} {model.name}",
            "line": str(model.line) if model.line else None,
            "transports": ["serial"] * bool(model.serial)
            + [model.network_address.scheme] * bool(model.network),
        }
        for model in MODELS.values()
    ]
    rows = [(m["model"], m["name"], m["line"] or "", ", ".join(m["transports"])) for m in listed]
    emit(as_json, listed, [tuple(map(str, row)) for row in rows])


@click.command()
@click.argument("name", required=False, metavar="MODEL")
@click.option("--model", "-m", help="The same as MODEL.")
@click.option("--network", is_flag=True, help="Over Ethernet, rather than the serial line.")
@json_option
def features(name: str | None, model: str | None, network: bool, as_json: bool) -> None:
    """List a model's features."""
    if not (typed := name or model):
        raise click.UsageError("name a model; `promonitor models` lists them")
    found = get_model(typed)
    if (table := found.network if network else found.tables[0]) is None:
        raise UnsupportedError(f"the {found.name} has no Ethernet control")
    shown = (
        "key",
        "kind",
        "options",
        "minimum",
        "maximum",
        "range_documented",
        "unit",
        "readable",
        "writable",
        "standby",
        "evidence",
        "tier",
    )
    listed = table.features.values()
    emit(
        as_json,
        [{name: getattr(feature, name) for name in shown} for feature in listed],
        [(f.key, f.kind, describe_access(f), f.evidence, describe_values(f)) for f in listed],
    )


@click.command()
@click.argument("address")
@id_option
@json_option
@synchronous
async def detect(address: str, monitor_id: int, as_json: bool) -> None:
    """Find out what is at ADDRESS, with queries only."""
    note("Asking at each family's line settings...")
    _, found = await detect_typed(address, None, monitor_id)
    data = {
        "models": [model.key for model in found.models],
        "serial_number": found.serial_number,
        "firmware": found.firmware,
    }
    emit(as_json, data, [(model.key, model.name, str(model.line or "")) for model in found.models])
    if len(found.models) > 1:
        note("These answer alike; the label on the monitor says which it is.")


@click.command()
@click.option("--seconds", default=timing.SDAP_INTERVAL + 5, help="How long to listen.")
@click.option("--port", default=sdap.PORT, type=click.IntRange(1, 0xFFFF), help="The UDP port.")
@json_option
@synchronous
async def discover(seconds: float, port: int, as_json: bool) -> Exit:
    """Listen for monitors on the network."""
    heard: dict[str, dict[str, Any]] = {}

    def hear(advert: Advertisement, host: str) -> None:
        if host not in heard and len(heard) < MOST_DISCOVERED:
            model = promonitor.advertised_model(advert)
            heard[host] = {"host": host, "model": model.key if model else None, **asdict(advert)}
            note(f"Heard {host}")

    listener = await promonitor.listen(hear, port)
    note(f"Listening for {seconds:g} s...")
    try:
        await asyncio.sleep(seconds)
    finally:
        listener.close()
    rows = [
        (
            f"sdcp://{host}?unit={m['unit']}",
            m["model"] or f"unknown ({m['product']})",
            m["name"],
            m["location"],
        )
        for host, m in heard.items()
    ]
    emit(as_json, list(heard.values()), rows)
    if not heard:
        note("No monitor was heard. Advertisements do not cross routers.")
    return Exit.OK if heard else Exit.UNREACHABLE


@click.command()
@click.argument("words", nargs=-1, metavar="HEX...")
@click.option("--model", "-m", help="Explain it for this model only.")
@json_option
def decode(words: tuple[str, ...], model: str | None, as_json: bool) -> Exit:
    """Explain frames field by field. Without HEX, it is read from standard input."""
    text = " ".join(words) if words not in ((), ("-",)) else sys.stdin.read(MOST_PASTED + 1)
    if len(text) > MOST_PASTED:
        raise click.UsageError(f"give at most {MOST_PASTED} characters at a time")
    frames = explain(parse_hex(text), get_model(model) if model else None)
    data = [
        {
            "protocol": frame.protocol,
            "sound": frame.sound,
            "fields": [
                {"hex": part.data.hex(" ").upper(), "meaning": part.meaning} for part in frame.parts
            ],
        }
        for frame in frames
    ]
    rows = [
        ("" if index else frame.protocol, part.data.hex(" ").upper(), part.meaning)
        for frame in frames
        for index, part in enumerate(frame.parts)
    ]
    emit(as_json, data, rows)
    return Exit.OK if all(frame.sound for frame in frames) else Exit.DIFFERENT


COMMANDS = [models, features, detect, discover, decode]

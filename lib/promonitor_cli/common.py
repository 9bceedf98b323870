"""What the commands share: options, opening a monitor, and output."""

import asyncio
import json
import sys
from collections.abc import Awaitable, Callable, Coroutine, Iterable, Iterator, Sequence
from contextlib import contextmanager
from enum import IntEnum
from functools import wraps
from typing import Any

import click

from promonitor import Address, Detection, LinkError, Model, Monitor, connect, detect, get_model
from promonitor.backup.compare import Progress
from promonitor.catalogue import family_of, table_at
from promonitor.link.address import readings_of
from promonitor.model.features import squash

AUTO = "auto"
BAR_STEPS = 100
SECONDS_BETWEEN_LINES = 5


class Exit(IntEnum):
    """Exit codes."""

    OK = 0
    DIFFERENT = 1
    INVALID = 2
    UNREACHABLE = 3
    REFUSED = 4
    INTERRUPTED = 130


json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
id_option = click.option("--id", "monitor_id", default=0, help="The monitor's ID on a chain.")


def synchronous(
    command: Callable[..., Coroutine[Any, Any, Exit | None]],
) -> Callable[..., Exit | None]:
    """Let click call a coroutine."""

    @wraps(command)
    def call(**options: Any) -> Exit | None:
        return asyncio.run(command(**options))

    return call


def on_a_monitor(command: Callable[..., Awaitable[Exit | None]]) -> Callable[..., Exit | None]:
    """Give a command ADDRESS, --model, --id and --json, and call it with the open monitor."""

    @click.argument("address")
    @click.option("--model", "-m", default=AUTO, help="The model. Without it, it is detected.")
    @id_option
    @json_option
    @synchronous
    @wraps(command)
    async def call(address: str, model: str, monitor_id: int, **options: Any) -> Exit | None:
        where, found = await _find(address, model, monitor_id)
        async with connect(where, found, monitor_id=monitor_id) as monitor:
            return await command(monitor, **options)

    return call


async def detect_typed(
    address: str, model: Model | None, monitor_id: int
) -> tuple[Address, Detection]:
    """Detect at each thing that an address may mean. The error is that of the likeliest."""
    errors = []
    for where in _readings(address, model):
        try:
            return where, await detect(where, model, monitor_id=monitor_id)
        except LinkError as err:
            errors.append(err)
    raise errors[0]


def _readings(address: str, model: Model | None) -> list[Address]:
    readings = readings_of(address)
    fitting = [each for each in readings if not model or table_at(model, each)]
    return fitting or readings


async def _find(address: str, typed: str, monitor_id: int) -> tuple[Address, Model]:
    model = None if typed.lower() == AUTO else get_model(typed)
    if model and len(readings := _readings(address, model)) == 1:
        return readings[0], model
    where, detection = await detect_typed(address, model, monitor_id)
    models = detection.models
    if len(models) > 1 and (general := family_of(models[0]).general_model):
        return where, get_model(general)
    if len(models) > 1:
        names = ", ".join(model.key for model in models)
        raise click.UsageError(f"these models answer alike, so name one with --model: {names}")
    return where, models[0]


def key_of(monitor: Monitor, typed: str) -> str:
    """Return the feature key that someone means, whatever its letter case and separators."""
    keys = {squash(key): key for key in monitor.features}
    return monitor.feature(keys.get(squash(typed), typed)).key


def spell(value: object) -> str:
    """Show a value as it would be typed."""
    if isinstance(value, bool):
        return "on" if value else "off"
    return "unknown" if value is None else str(value)


def emit(as_json: bool, data: object, rows: Iterable[Sequence[str]]) -> None:
    """Print a result as JSON, or as aligned columns."""
    if as_json:
        click.echo(json.dumps(data, indent=2))
        return
    table = list(rows)
    widths = [min(max(map(len, column)), 36) for column in zip(*table, strict=True)]
    for row in table:
        click.echo("  ".join(map(str.ljust, row, widths)).rstrip())


def note(text: str) -> None:
    """Tell the user something that is not the result."""
    click.echo(text, err=True)


@contextmanager
def progress(label: str) -> Iterator[Progress]:
    """Show a bar on a terminal. Elsewhere, work that takes long gets a line now and then."""
    if not sys.stderr.isatty():
        note(label)
        loop = asyncio.get_running_loop()
        told_at = loop.time()

        def tell(done: int, total: int) -> None:
            nonlocal told_at
            if loop.time() >= told_at + SECONDS_BETWEEN_LINES:
                told_at = loop.time()
                note(f"{label}: {BAR_STEPS * done // total}%")

        yield tell
        return
    with click.progressbar(length=BAR_STEPS, label=label, file=sys.stderr, show_eta=False) as bar:
        yield lambda done, total: bar.update(BAR_STEPS * done // total - bar.pos)

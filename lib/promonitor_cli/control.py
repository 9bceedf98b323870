"""Commands that read and set a monitor."""

import asyncio
import json
from collections.abc import Iterable
from datetime import datetime

import click

from promonitor import Kind, LinkError, Monitor, Tier

from .common import emit, key_of, note, on_a_monitor, spell

yes_option = click.option("--yes", is_flag=True, help="Allow what can wipe or cut off the monitor.")


def _require_consent(monitor: Monitor, keys: Iterable[str], yes: bool) -> None:
    for key in keys:
        if monitor.features[key].tier is Tier.GUARDED and not yes:
            raise click.UsageError(f"{key} can wipe or cut off the monitor; add --yes to mean it")


def _readable(monitor: Monitor) -> list[str]:
    keys = [key for key, f in monitor.features.items() if f.readable and f.kind is not Kind.RECORD]
    if not keys:
        note(f"The {monitor.model.name} can report nothing over this connection.")
    return keys


@click.command()
@on_a_monitor
@click.argument("keys", nargs=-1)
async def get(monitor: Monitor, keys: tuple[str, ...], as_json: bool) -> None:
    """Read features, or without KEYS all that the monitor reports."""
    wanted = [key_of(monitor, key) for key in keys] or _readable(monitor)
    await monitor.refresh(wanted)
    values = {key: monitor.state.get(key) for key in wanted if keys or key in monitor.state}
    emit(as_json, values, [(key, spell(value)) for key, value in values.items()])


@click.command("set")
@on_a_monitor
@click.argument("settings", nargs=-1, required=True, metavar="KEY=VALUE...")
@yes_option
async def set_(monitor: Monitor, settings: tuple[str, ...], yes: bool, as_json: bool) -> None:
    """Set features. All are checked first, and sent in a safe order."""
    typed: dict[str, str] = {}
    for setting in settings:
        name, found, value = setting.partition("=")
        if not found:
            raise click.UsageError(f"{setting!r} is not KEY=VALUE")
        if (key := key_of(monitor, name)) in typed:
            raise click.UsageError(f"{key} is given twice")
        typed[key] = value
    values = monitor.check(typed)
    _require_consent(monitor, values, yes)
    await monitor.apply(values)
    # A partner that had to be sent along is shown too.
    values |= {k: v for k, v in monitor.state.assumed().items() if monitor.features[k].writable}
    emit(as_json, values, [(key, spell(value)) for key, value in values.items()])
    if monitor.state.get("unsaved_changes"):
        note(f"An input change discards this unless you press {monitor.save_action}.")


@click.command()
@on_a_monitor
@click.argument("keys", nargs=-1, required=True)
@yes_option
async def press(monitor: Monitor, keys: tuple[str, ...], yes: bool, as_json: bool) -> None:
    """Run actions or press menu keys, in order."""
    wanted = [key_of(monitor, key) for key in keys]
    for key in wanted:
        if monitor.features[key].takes_value:
            raise click.UsageError(f"{key} is no action or menu key; use get or set")
    _require_consent(monitor, wanted, yes)
    for key in wanted:
        await monitor.press(key)
    emit(as_json, {"pressed": wanted}, [("pressed", key) for key in wanted])


@click.command()
@on_a_monitor
@click.argument("keys", nargs=-1)
@click.option("--interval", default=2.0, type=click.FloatRange(0.1), help="Seconds between polls.")
@click.option("--count", type=click.IntRange(1), help="Stop after this many polls.")
async def watch(
    monitor: Monitor, keys: tuple[str, ...], interval: float, count: int | None, as_json: bool
) -> None:
    """Print each change as it is seen, until Ctrl-C. With --json, one object a line."""
    wanted = [key_of(monitor, key) for key in keys] or _readable(monitor)
    shown: dict[str, object] = {}
    polls = 0
    while True:
        try:
            # What the user has named is worth reading every time.
            await (monitor.refresh(wanted) if keys else monitor.poll(wanted))
            values = {"reachable": True} | {key: monitor.state.get(key) for key in wanted}
        except LinkError:
            values = {"reachable": False}
        for key, value in values.items():
            if shown.get(key) != value:
                shown[key] = value
                now = datetime.now().astimezone().isoformat(timespec="seconds")
                line = json.dumps({"time": now, "key": key, "value": value})
                click.echo(line if as_json else f"{now}  {key}  {spell(value)}")
        if (polls := polls + 1) == count:
            return
        await asyncio.sleep(interval)


COMMANDS = [get, set_, press, watch]

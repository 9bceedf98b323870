"""Commands that back up, compare and restore."""

import asyncio
from collections import Counter
from datetime import datetime
from itertools import count
from pathlib import Path

import click

from promonitor import Monitor, UnsupportedError
from promonitor import backup as backups
from promonitor.backup import Backup, Outcome

from .common import Exit, emit, note, on_a_monitor, progress, spell

FILE = click.Path(dir_okay=False, path_type=Path)


def _load(_: click.Context, __: click.Parameter, path: Path) -> Backup:
    """Refuse a bad file before the port is opened."""
    return backups.load(path)


@click.command()
@on_a_monitor
@click.argument("file", type=FILE, required=False)
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
async def backup(monitor: Monitor, file: Path | None, force: bool, as_json: bool) -> None:
    """Save everything that the monitor reports to FILE, or print it."""
    if file and not force and await asyncio.to_thread(file.exists):
        raise click.UsageError(f"{file} exists; add --force to replace it")
    with progress("Reading") as advance:
        taken = await backups.take_backup(monitor, advance)
    if not taken.settings:
        raise UnsupportedError(f"the {monitor.model.name} reports nothing over this connection")
    if taken.unread:
        note(f"The monitor would not report: {', '.join(taken.unread)}")
    if file is None:
        emit(True, taken.to_dict(), [])
        return
    backups.save(taken, file)
    summary = {"file": str(file), "settings": len(taken.settings)}
    emit(as_json, summary, [(f"Saved {len(taken.settings)} settings to {file}",)])


@click.command()
@on_a_monitor
@click.argument("file", type=FILE, callback=_load)
async def diff(monitor: Monitor, file: Backup, as_json: bool) -> Exit:
    """Compare the monitor with a backup. The exit code is 1 if they differ."""
    with progress("Reading") as advance:
        found = await backups.compare(monitor, file, advance)
    rows = [(key, f"backup: {spell(old)}", f"monitor: {spell(new)}") for key, old, new in found]
    emit(as_json, [each._asdict() for each in found], rows or [("No differences",)])
    return Exit.DIFFERENT if found else Exit.OK


@click.command()
@on_a_monitor
@click.argument("file", type=FILE, callback=_load)
@click.option(
    "--keep-in",
    default=".",
    type=click.Path(file_okay=False, exists=True, path_type=Path),
    help="The folder for the backup of what is overwritten.",
)
async def restore(monitor: Monitor, file: Backup, keep_in: Path, as_json: bool) -> Exit:
    """Write a backup to the monitor, after backing up what it overwrites."""
    kept: list[str] = []

    async def keep(before: Backup) -> None:
        stem = f"{monitor.model.key}-before-restore-{datetime.now():%Y%m%d-%H%M%S}"
        paths = (keep_in / f"{stem}-{number}.json" for number in count(1))
        path = next(path for path in paths if not path.exists())
        backups.save(before, path)
        kept.append(str(path))
        note(f"Kept the present settings in {path}")

    with progress("Restoring") as advance:
        results = await backups.restore(monitor, file, keep, advance)
    rows = [(r.key, r.outcome, r.reason or spell(r.value)) for r in results]
    emit(as_json, {"kept": kept, "results": [each._asdict() for each in results]}, rows)
    totals = Counter(each.outcome for each in results)
    note(", ".join(f"{number} {outcome}" for outcome, number in totals.items()))
    return Exit.REFUSED if totals[Outcome.FAILED] else Exit.OK


COMMANDS = [backup, diff, restore]

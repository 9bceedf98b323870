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

VISITING = (
    "Selecting each input and mode in turn, so picture and sound will change. "
    "They are put back afterwards, also after Ctrl-C."
)
places_option = click.option(
    "--all-places",
    is_flag=True,
    help="Select every input and mode in turn, to read them too. The picture changes meanwhile.",
)


def _load(_: click.Context, __: click.Parameter, path: Path) -> Backup:
    """Refuse a bad file before the port is opened."""
    return backups.load(path)


@click.command()
@on_a_monitor
@click.argument("file", type=FILE, required=False)
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
@places_option
async def backup(
    monitor: Monitor, file: Path | None, force: bool, all_places: bool, as_json: bool
) -> None:
    """Save everything that the monitor reports to FILE, or print it."""
    if file and not force and await asyncio.to_thread(file.exists):
        raise click.UsageError(f"{file} exists; add --force to replace it")
    if all_places:
        note(VISITING)
    with progress("Reading") as advance:
        taken = await backups.take_backup(monitor, advance, all_places=all_places)
    if not taken.settings:
        raise UnsupportedError(f"the {monitor.model.name} reports nothing over this connection")
    if taken.unread:
        note(f"The monitor would not report: {', '.join(taken.unread)}")
    for reason in taken.unreached.values():
        note(f"Left out: {reason}")
    if file is None:
        emit(True, taken.to_dict(), [])
        return
    backups.save(taken, file)
    number = len(taken.settings) + sum(len(visit.settings) for visit in taken.places)
    summary = {"file": str(file), "settings": number}
    emit(as_json, summary, [(f"Saved {number} settings to {file}",)])


@click.command()
@on_a_monitor
@click.argument("file", type=FILE, callback=_load)
@places_option
async def diff(monitor: Monitor, file: Backup, all_places: bool, as_json: bool) -> Exit:
    """Compare the monitor with a backup. The exit code is 1 if they differ."""
    if all_places:
        note(VISITING)
    with progress("Reading") as advance:
        found = await backups.compare(monitor, file, advance, all_places=all_places)
    if not all_places and (unseen := backups.out_of_view(file, monitor)):
        note(f"{len(unseen)} values are of other inputs or modes; --all-places compares them too.")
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
@click.option("--dry-run", is_flag=True, help="List what would change, and write nothing.")
@click.option("--all-places", is_flag=True, help="Let a dry run select the other inputs and modes.")
async def restore(
    monitor: Monitor, file: Backup, keep_in: Path, dry_run: bool, all_places: bool, as_json: bool
) -> Exit:
    """Write a backup to the monitor, after backing up what it overwrites."""
    kept: list[str] = []
    whole: Backup | None = None

    async def keep(before: Backup) -> None:
        nonlocal whole
        stem = f"{monitor.model.key}-before-restore-{datetime.now():%Y%m%d-%H%M%S}"
        paths = (keep_in / f"{stem}-{number}.json" for number in count(1))
        path = kept[0] if kept else str(next(path for path in paths if not path.exists()))
        whole = whole.including(before) if whole else before
        backups.save(whole, path)
        if not kept:
            kept.append(path)
            note(f"Kept the present settings in {path}")

    if all_places if dry_run else file.places:
        note(VISITING)
    with progress("Reading" if dry_run else "Restoring") as advance:
        if dry_run:
            results = await backups.dry_run(monitor, file, advance, all_places=all_places)
        else:
            results = await backups.restore(monitor, file, keep, advance)
    rows = [(r.key, r.outcome, spell(r.value), r.reason or "") for r in results]
    emit(as_json, {"kept": kept, "results": [each._asdict() for each in results]}, rows)
    totals = Counter(each.outcome for each in results)
    note(", ".join(f"{number} {outcome}" for outcome, number in totals.items()))
    return Exit.REFUSED if totals[Outcome.FAILED] else Exit.OK


COMMANDS = [backup, diff, restore]

"""The command with which an owner confirms, or corrects, our layouts."""

import signal
import threading
from collections import Counter, deque
from dataclasses import asdict
from pathlib import Path

import click

from promonitor import Feature, InvalidValueError, Kind, Monitor, Value, __version__
from promonitor.backup.files import write_json
from promonitor.explain import redacted_traffic
from promonitor.explain.recording import (
    EMULATOR,
    MONITOR,
    Recorder,
    describe_failing,
    is_personal,
    source_of,
)
from promonitor.model.labels import describe_values
from promonitor.model.values import parse_value

from .common import Exit, emit, note, on_a_monitor, spell
from .walkthrough import Trial, Verdict, walk

MOST_FRAMES = 5000
CONSENT = (
    "This changes the picture, sound and input one at a time, and puts each back. On a CRT it "
    "discards unsaved settings. Do not run it on a monitor that is in use. Go on?"
)


def _prompt(question: str) -> str:
    """Let Ctrl-C end the question at once. asyncio's handler would wait for an answer first."""
    in_main_thread = threading.current_thread() is threading.main_thread()
    handler = signal.signal(signal.SIGINT, signal.default_int_handler) if in_main_thread else None
    try:
        return str(click.prompt(question, default="", show_default=False, err=True)).strip()
    finally:
        if handler:
            signal.signal(signal.SIGINT, handler)


def _ask(feature: Feature) -> Value | None:
    choices = "on, off" if feature.kind is Kind.TOGGLE else describe_values(feature)
    question = (
        f"What does the monitor show for {feature.key}? ({choices}; Enter if you cannot tell)"
    )
    while answer := _prompt(question):
        try:
            return parse_value(feature, answer)
        except InvalidValueError as err:
            note(str(err))
    return None


@click.command()
@on_a_monitor
@click.option("--write", is_flag=True, help="Also try harmless features, after asking you.")
@click.option(
    "--report",
    default="promonitor-report.json",
    show_default=True,
    type=click.Path(dir_okay=False, path_type=Path),
)
@click.option(
    "--record",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Also save what goes over the wire to this file, which can become a test.",
)
@click.option(
    "--source",
    type=click.Choice([MONITOR, EMULATOR]),
    help="What a recording is of. A pty or a loopback address is taken for the emulator.",
)
async def verify(
    monitor: Monitor,
    write: bool,
    report: Path,
    record: Path | None,
    source: str | None,
    as_json: bool,
) -> Exit:
    """Check our layouts against a real monitor, and write a report. By default it only reads."""
    monitor.link.trace.traffic = deque(maxlen=MOST_FRAMES)
    note("Reading everything that the monitor reports...")
    recorder = Recorder(monitor)
    await recorder.refresh()
    readable = [f for key, f in monitor.features.items() if f.readable and monitor.usable(key)]
    values = {f.key: monitor.state.get(f.key) for f in readable if not is_personal(f)}
    trials: list[Trial] = []
    try:
        if write and click.confirm(CONSENT, err=True):
            await walk(monitor, _ask, trials, recorder)
    finally:
        data = {
            "promonitor": __version__,
            "model": monitor.model.key,
            "firmware": monitor.state.get("firmware"),
            "read": values,
            "unknown_codes": sorted(monitor.unknown_codes),
            "failing_queries": describe_failing(monitor),
            "trials": [asdict(trial) for trial in trials],
            "frames": redacted_traffic(monitor),
        }
        write_json(data, report)
        for trial in trials:
            if trial.put_back is False:
                note(f"Could not put {trial.key} back. Set it to {spell(trial.before)} by hand.")
        note(f"Wrote {report}. It holds no address, serial number or community.")
        if record:
            source = source or source_of(monitor)
            confirmed = [trial.key for trial in trials if trial.verdict is Verdict.CONFIRMED]
            write_json(recorder.to_dict(source, confirmed), record)
            note(f"Wrote {record}. Its source is: {source}.")

    rows = [(t.key, t.evidence, t.verdict, t.remark or "") for t in trials]
    emit(as_json, data, rows or [(key, spell(value)) for key, value in values.items()])
    verdicts = Counter(trial.verdict for trial in trials)
    differs = verdicts[Verdict.CONTRADICTED] or monitor.unknown_codes or monitor.failing_queries
    return Exit.DIFFERENT if differs else Exit.OK

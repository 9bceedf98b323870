"""Tries harmless features on a real monitor, with its owner watching the screen."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum, auto

from promonitor import Feature, Kind, Monitor, MonitorError, RefusedError, Value
from promonitor.explain.recording import Recorder

# The input comes last, as changing it discards or hides other values.
HARMLESS = (
    "tally mono blue_only underscan overscan mute contrast brightness chroma phase aperture "
    "backlight sub_contrast sub_brightness sub_chroma sub_phase volume color_temperature gamma "
    "color_space scan aspect component_level ntsc_setup format_display language rgb_mode "
    "splash_logo screen_saver flicker_free sub_frame wave_form_period wave_form_level "
    "tally_red marker native_scan time_code chroma_up h_delay v_delay comb_filter channel input"
).split()

# Asks the owner what the monitor shows for a feature. None is "I cannot tell".
Ask = Callable[[Feature], Value | None]


class Verdict(StrEnum):
    """What a trial showed."""

    CONFIRMED = auto()
    CONTRADICTED = auto()
    UNTESTED = auto()


@dataclass(slots=True)
class Trial:
    """One feature's trial."""

    key: str
    evidence: str
    verdict: Verdict = Verdict.UNTESTED
    before: Value | None = None
    sent: Value | None = None
    seen: Value | None = None
    remark: str | None = None
    put_back: bool | None = None


def _other_than(feature: Feature, value: Value) -> Value:
    if feature.kind is Kind.TOGGLE:
        return not value
    if feature.options:
        # Prefer one whose code is not zero, which would look the same in any bit position.
        return next(
            option for option in (*feature.options[1:], feature.options[0]) if option != value
        )
    assert feature.minimum is not None
    step = 1 if (feature.maximum or 0) - feature.minimum <= 10 else 5
    return int(value) - step if int(value) - step >= feature.minimum else int(value) + step


async def _present(recorder: Recorder, key: str, ask: Ask) -> Value | None:
    """Find out a value, and those that must be sent with it, so that all can be put back."""
    monitor = recorder.monitor
    for each in (*monitor.partners(key, monitor.features), key):
        feature = monitor.features[each]
        if feature.readable:
            await recorder.refresh([each])
        elif each not in monitor.state and (seen := ask(feature)) is not None:
            monitor.state.recall({each: seen})
        if each not in monitor.state and (each == key or not feature.readable):
            return None
    return monitor.state[key]


async def _try(recorder: Recorder, trial: Trial, ask: Ask) -> None:
    feature = recorder.monitor.features[trial.key]
    trial.before = await _present(recorder, trial.key, ask)
    if trial.before is None:
        trial.remark = "its present value is unknown, so it could not have been put back"
        return
    if feature.readable and (seen := ask(feature)) not in (None, trial.before):
        # Writing with a layout that reads wrongly could change something else.
        trial.verdict, trial.seen = Verdict.CONTRADICTED, seen
        trial.remark = "the value read is not the one shown; nothing was written"
        return
    trial.sent = _other_than(feature, trial.before)
    trial.put_back = False
    try:
        await recorder.set(trial.key, trial.sent)
        if (seen := ask(feature)) is not None:
            trial.seen = seen
            trial.verdict = Verdict.CONFIRMED if seen == trial.sent else Verdict.CONTRADICTED
    except RefusedError as err:
        trial.verdict, trial.remark = Verdict.CONTRADICTED, str(err)
    finally:
        with suppress(MonitorError):
            await recorder.set(trial.key, trial.before)
            trial.put_back = True


async def walk(
    monitor: Monitor, ask: Ask, trials: list[Trial], recorder: Recorder | None = None
) -> None:
    """Try each harmless feature and put it back, adding to `trials` as it goes."""
    recorder = recorder or Recorder(monitor)
    was_local = monitor.state.get("remote_control") is not True
    try:
        for key in filter(monitor.usable, HARMLESS):
            trials.append(Trial(key, monitor.features[key].evidence))
            await _try(recorder, trials[-1], ask)
    finally:
        if was_local and monitor.state.get("remote_control"):
            await recorder.set("remote_control", False)

"""One monitor under random operations, and the judge of their outcomes."""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable
from contextlib import suppress
from random import Random

from promonitor import Monitor, MonitorError, Value
from promonitor_emulator import Emulator, Fault, Transport
from promonitor_emulator.display import STANDBY_LAG_SECONDS
from promonitor_emulator.flat_panel import FlatPanel
from promonitor_emulator.vmc import MOST_QUEUED

from . import faults

FAILURES = ("wrong values", "lost commands", "doubled commands")
FAULT_SHARE = 0.02
POLL_SECONDS = 4
ROUNDS_PER_OUTAGE = 400
ROUNDS_PER_SURPRISE = 50
GIVE_UP_SECONDS = 120
ON_THE_WIRE_SECONDS = 0.01
NOTICE_SECONDS = 0.1

_SETTINGS = ("input", "contrast", "brightness", "phase", "tally", "mute")
# For the families that have few of those.
_MORE_SETTINGS = ("channel", "mono", "marker", "underscan")
_AT_MOST_ONCE = ("menu_up", "degauss", "apa")


class Line:
    """Works in rounds: a command or a read, with a poll beside it."""

    def __init__(
        self, emulator: Emulator, monitor: Monitor, seed: str, fault_share: float = FAULT_SHARE
    ) -> None:
        quirks = (f"one query {quirk}" for quirk in emulator.cable.quirks.values())
        self.name = ", ".join((f"{emulator.model.key} {emulator.transport}", *quirks))
        self.counts: Counter[str] = Counter()
        self.findings: list[str] = []
        self.longest_recovery = 0.0
        self._emulator = emulator
        self._device = emulator.device
        self._monitor = monitor
        self._random = Random(seed)
        self._fault_share = fault_share
        self._now = asyncio.get_running_loop().time
        features = monitor.features
        self._keys = [key for key in _SETTINGS if key in features]
        if len(self._keys) < 2:
            self._keys += [key for key in _MORE_SETTINGS if key in features]
        self._one_off = next((key for key in _AT_MOST_ONCE if key in features), None)
        # A switch that can only be flipped is left alone if it is right already.
        self._flips = emulator.model.family in faults.FLIPPING
        # A panel on Ethernet says OK first, and obeys once it has done adjusting.
        self._queues = emulator.transport is Transport.SDCP and isinstance(self._device, FlatPanel)
        # The values that the monitor has had in this round. A stale one counts as wrong too.
        self._had: dict[str, set[Value]] = {}
        emulator.cable.fault_source = self._next_fault
        self._device.on_obey = lambda *_: self._note_values()
        monitor.state.subscribe(self._judge_values)

    async def run(self, operations: int) -> None:
        """Go on until this many library calls have been made in all."""
        rounds: list[Callable[[], Awaitable[None]]] = [
            self._set,
            self._set,
            self._read,
            self._press,
        ]
        while self.counts["operations"] < operations:
            await self._use_front_panel()
            if self._emulator.transport is Transport.SSIP:  # the notice of it is on its way
                await asyncio.sleep(NOTICE_SECONDS)
            self._device.obeyed.clear()
            self._had = {key: set() for key in self._keys}
            self._note_values()
            if self._random.randrange(ROUNDS_PER_OUTAGE):
                await asyncio.gather(self._poll(), self._random.choice(rounds)())
            else:
                await self._outage()

    def _next_fault(self) -> Fault | None:
        self.counts["exchanges"] += 1
        if self._random.random() >= self._fault_share:
            return None
        self.counts["faults"] += 1
        return faults.draw(self._random, self._emulator)

    def _any_setting(self) -> tuple[str, Value]:
        feature = self._monitor.features[self._random.choice(self._keys)]
        if feature.minimum is not None and feature.maximum is not None:
            return feature.key, self._random.randint(feature.minimum, min(feature.maximum, 100))
        choices: tuple[Value, ...] = feature.options or (False, True)
        return feature.key, self._random.choice(
            choices[:9] if feature.key == "channel" else choices
        )

    async def _use_front_panel(self) -> None:
        device = self._device
        with suppress(MonitorError):  # a CRT's is locked in remote mode
            device.press(*self._any_setting())
            self._note_values()
            if self._random.randrange(ROUNDS_PER_SURPRISE):
                return
            self.counts["surprises"] += 1
            if self._emulator.model.family in faults.UNTELLING:
                return
            if "power" in device.values and self._random.randrange(2):
                device.remote("power", False)
                device.remote("power", True)
                await asyncio.sleep(STANDBY_LAG_SECONDS)  # until then, "in standby" is its own word
            elif "apa" in device.features:
                device.remote("apa", True)

    def _note_values(self) -> None:
        for key, values in self._had.items():
            values.add(self._device.values[key])

    def _judge_values(self, keys: set[str]) -> None:
        for key in keys & self._had.keys():
            state = self._monitor.state
            # What is assumed claims only to have been sent, which `_set` judges.
            value = None if key in state.unreadable else state.get(key)
            if value is not None and value not in self._had[key]:
                self._found("wrong values", f"{key} is {value}, not one of {self._had[key]}")

    def _found(self, failure: str, detail: str) -> None:
        self.counts[failure] += 1
        self.findings.append(f"{self.name}, operation {self.counts['operations']}: {detail}")

    async def _succeeds(self, call: Awaitable[None]) -> bool:
        self.counts["operations"] += 1
        try:
            await call
        except MonitorError:
            self.counts["errors"] += 1
            return False
        return True

    async def _poll(self) -> bool:
        return await self._succeeds(self._monitor.poll(self._keys))

    async def _read(self) -> None:
        key = self._random.choice(self._keys)
        if await self._succeeds(self._monitor.refresh([key])):
            # A value that was left as it stood has told no listener.
            self._judge_values({key} if self._monitor.state.is_readable(key) else set())

    async def _set(self) -> None:
        setting = self._any_setting()
        if self._queues or self._is_unanswered:
            self._had[setting[0]].add(setting[1])
        if await self._succeeds(self._monitor.set(*setting)):
            await self._queue_is_done()
            is_left = self._flips and self._device.values[setting[0]] == setting[1]
            if setting not in self._device.obeyed and not is_left:
                self._found("lost commands", f"{setting} succeeded, and was not obeyed")

    @property
    def _is_unanswered(self) -> bool:
        return self._emulator.model.family in faults.UNANSWERED

    async def _queue_is_done(self) -> None:
        if self._is_unanswered:
            await asyncio.sleep(ON_THE_WIRE_SECONDS)
        if self._queues and isinstance(panel := self._device, FlatPanel):
            # A command in the queue may start another adjustment.
            for _ in range(MOST_QUEUED):
                await asyncio.sleep(max(0, panel.adjusting_until + 0.001 - self._now()))

    async def _press(self) -> None:
        if self._one_off is None:
            await self._set()
            return
        succeeded = await self._succeeds(self._monitor.press(self._one_off))
        await self._queue_is_done()
        times = self._device.obeyed.count((self._one_off, True))
        if times > 1:
            self._found("doubled commands", f"{self._one_off} was obeyed {times} times")
        elif succeeded and not times:
            self._found("lost commands", f"{self._one_off} succeeded, and was not obeyed")

    async def _outage(self) -> None:
        """Take the cable or the port away, and poll as Home Assistant does until it works again."""
        self.counts["outages"] += 1
        away = asyncio.create_task(self._be_away(self._random.uniform(1, 120)))
        while True:
            await asyncio.sleep(-self._now() % POLL_SECONDS)
            answered = self.counts["exchanges"]
            # Calls that are bound to fail would only swell the count of operations.
            with suppress(MonitorError):
                await self._monitor.poll(self._keys)
                if away.done() and (self.counts["exchanges"] > answered or self._is_unanswered):
                    break
            if away.done() and self._now() > away.result() + GIVE_UP_SECONDS:
                break
        self.longest_recovery = max(self.longest_recovery, self._now() - away.result())

    async def _be_away(self, seconds: float) -> float:
        if self._random.random() < 0.5:
            self._emulator.cable.pulled = True
            await asyncio.sleep(seconds)
            self._emulator.cable.pulled = False
        else:
            await self._emulator.port.stop()
            await asyncio.sleep(seconds)
            await self._emulator.port.start()
        return self._now()

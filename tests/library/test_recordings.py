"""Plays each file of tests/recordings back to the driver. A new file needs no code."""

import json
from collections import defaultdict, deque
from pathlib import Path

import pytest

import promonitor
from promonitor_emulator import Cable
from promonitor_emulator.responder import Responder
from promonitor_emulator.tcp_port import TcpPort
from tests.helpers import free_port, until

RECORDINGS = sorted((Path(__file__).parents[1] / "recordings").glob("*.json"))


class Playback(Responder):
    """Gives each request the replies that it got in this step, or else its latest."""

    def __init__(self):
        super().__init__()
        self.latest, self.due, self.strangers = {}, {}, []

    def load(self, traffic):
        self.due, request = defaultdict(deque), b""
        for line in traffic:
            data = bytes.fromhex(line[1:])
            if line[0] == ">":
                self.due[request := data].append(b"")
            elif request:
                self.due[request][-1] += data

    def take(self):
        known = [each for each in (*self.due, *self.latest) if self.buffer.startswith(each)]
        return self.cut(max(map(len, known), default=len(self.buffer))) if self.buffer else None

    def answer(self, request):
        if self.due.get(request):
            self.latest[request] = self.due[request].popleft()
        if request not in self.latest:
            self.strangers.append(request.hex(" "))
        return [reply] if (reply := self.latest.get(request)) else []


async def play(recording):
    playback = Playback()
    is_serial = recording["connection"] == "serial"
    port = TcpPort(Cable(playback), "127.0.0.1", free_port(), is_bridge=is_serial)
    await port.start()
    address = port.address + ("" if is_serial else f"?unit={recording['unit']}")
    monitor = promonitor.Monitor(address, recording["model"], monitor_id=recording["monitor_id"])
    try:
        for step in recording["steps"]:
            playback.load(step.get("traffic", ()))
            monitor.state.recall(step.get("told", {}))
            error = None
            try:
                await (
                    monitor.apply(step["set"])
                    if "set" in step
                    else monitor.refresh(step["refresh"])
                )
            except promonitor.MonitorError as err:
                error = type(err).__name__
            assert not playback.strangers, "the driver sent what the monitor was never sent"
            assert error == step.get("error")
            assert step.get("values", {}).items() <= dict(monitor.state).items()
            if "set" in step:
                await until(lambda: playback.due.keys() <= playback.latest.keys(), 1)
    finally:
        await monitor.close()
        await port.stop()


@pytest.mark.parametrize("path", RECORDINGS, ids=lambda path: path.stem)
async def test_a_recording(fast_clock, path):
    recording = json.loads(path.read_bytes())
    assert (recording["format"], recording["version"]) == ("promonitor recording", 1)
    assert recording["source"] in ("monitor", "emulator")
    await play(recording)


@pytest.mark.parametrize(
    ("old", "new"),
    [('"contrast": 50', '"contrast": 51'), ("> 02 04 01 41 29 35 5C", "> 02 04 01 41 29 36 5B")],
    ids=["another value", "other bytes"],
)
async def test_a_recording_that_the_driver_does_not_match_fails(fast_clock, old, new):
    text = next(path for path in RECORDINGS if path.stem == "emulator-pvm_20l2md").read_text()
    assert old in text
    with pytest.raises(AssertionError):
        await play(json.loads(text.replace(old, new)))

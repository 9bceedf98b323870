"""A short soak, and proof that the soak's judge notices each kind of failure."""

import pytest

from promonitor.engine.driver import Driver
from promonitor.link.link import Link
from promonitor_emulator import Device
from tools.soak.line import Line
from tools.soak.lines import LINES


async def soak(rig, model, transport, operations, query=b"", quirk=None):
    emulator, monitor = await rig(model, transport)
    if quirk:
        emulator.misbehave(query, quirk)
    emulator.take_time(0.02)
    line = Line(emulator, monitor, seed="test", fault_share=0.15)
    while line.counts["operations"] < operations and not line.findings:
        await line.run(line.counts["operations"] + 10)
    return line


@pytest.mark.parametrize(("model", "transport", "query", "quirk"), LINES)
async def test_a_short_soak(rig, model, transport, query, quirk):
    line = await soak(rig, model, transport, 80, query, quirk)
    assert line.counts["faults"]
    assert line.findings == []


def resend_everything(monkeypatch):
    exchange = Driver._exchange
    monkeypatch.setattr(
        Driver, "_exchange", lambda *args, once=False, **more: exchange(*args, **more)
    )


def trust_late_replies(monkeypatch):
    exchange = Link.exchange

    def forgetful(link, *args):
        link._owed.clear()
        return exchange(link, *args)

    monkeypatch.setattr(Link, "exchange", forgetful)


def acknowledge_and_ignore(monkeypatch):
    monkeypatch.setattr(Device, "obey", lambda *_: None)


@pytest.mark.parametrize(
    ("sabotage", "failure"),
    [
        (trust_late_replies, "wrong values"),
        (acknowledge_and_ignore, "lost commands"),
        (resend_everything, "doubled commands"),
    ],
)
async def test_the_soak_notices(rig, monkeypatch, sabotage, failure):
    sabotage(monkeypatch)
    line = await soak(rig, "gxd_l52h1", "tcp", 3000)
    assert line.counts[failure]

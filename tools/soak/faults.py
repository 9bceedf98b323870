"""Draws a fault for a share of the exchanges."""

from random import Random

from promonitor_emulator import Emulator, Fault, Transport

_STARTS = b"\x02\x03\x70\xe0@"
# Nothing acknowledges a command there, so nobody can know that one was lost on the way.
UNANSWERED = ("bvm_control_unit", "bvm_remote_1")
FLIPPING = ("bvm_a", "bvm_control_unit")
# These say OK while they start, or nothing at all, so a restart by hand cannot be noticed.
UNTELLING = ("studio", "bvm_a", *UNANSWERED)


def draw(random: Random, emulator: Emulator) -> Fault:
    """Return a fault that this kind of line can have."""
    if emulator.model.family in UNANSWERED:
        return random.choice((Fault(lose_reply=True), Fault(cuts=(1, 2, 4), pause=0.01)))
    junk = bytes(random.choice((random.randrange(256), *_STARTS)) for _ in range(4))
    faults = [
        Fault(lose_request=True),
        Fault(lose_reply=True),
        Fault(late=random.uniform(0.1, 4)),
        Fault(junk_before=junk[: random.randint(1, 4)]),
        Fault(truncate=random.randint(1, 5)),
        Fault(cuts=(1, 2, 4), pause=random.uniform(0.005, 0.4)),
    ]
    if emulator.transport is not Transport.PTY:
        faults.append(Fault(reset=True, lose_request=random.random() < 0.5))
    if not emulator.transport.is_network:  # TCP has a checksum of its own
        # JVC has none, so a flipped letter can be another command, which nobody can notice.
        at = -1 if emulator.model.chains else random.randrange(40)
        faults += [Fault(damage_request=at), Fault(damage_reply=random.randrange(40))]
    return random.choice(faults)

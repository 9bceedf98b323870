"""A BVM's numbered channels, which are keyed in."""

from ..model.features import Value

CHANNELS = tuple(str(number) for number in range(1, 100))


def digits_of(channel: Value) -> str:
    """Return the keys for a channel: one digit up to 9, and else 0 and both digits."""
    return str(channel) if len(str(channel)) == 1 else f"0{channel}"

"""How a BVM takes a channel from its keypad."""


def keyed(pending: str, digit: str) -> tuple[str, str | None]:
    """Return the digits that are pending after one more, and the channel if that completes it."""
    pending += digit
    if pending[0] != "0" or len(pending) == 3:
        return "", pending.lstrip("0") or None
    return pending, None

"""Prints figures against their targets."""

import asyncio
import sys
from collections.abc import Callable, Coroutine
from typing import Any, NoReturn


class Report:
    """Remembers whether a target was missed."""

    def __init__(self) -> None:
        self.missed = False

    def target(self, what: str, figure: float, most: float, detail: str = "") -> None:
        """Print a figure that must not exceed a limit."""
        self.missed |= figure > most
        verdict = "MISSED" if figure > most else "met"
        print(f"{verdict:7}{what}: {figure:.3g}, at most {most:g}. {detail}", flush=True)

    def note(self, text: str) -> None:
        """Print a figure that has no target."""
        print(f"{'':7}{text}", flush=True)


def ms(seconds: float) -> str:
    """Show a time in milliseconds."""
    return f"{seconds * 1000:.{3 if seconds < 0.001 else 2 if seconds < 0.1 else 0}f} ms"


def run(measure: Callable[[Report], Coroutine[Any, Any, None]]) -> NoReturn:
    """Measure, and exit with 1 if a target was missed."""
    report = Report()
    asyncio.run(measure(report))
    sys.exit(report.missed)

"""Runs one measurement on the present code and on a release, each time in a fresh process."""

import subprocess
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from tools.home_assistant import DOMAIN, ROOT

from .report import Report, ms

RELEASE = "58f1a4a"
# These are guards against getting worse, and no targets.
MOST_WORSE = 1.2
Measure = Callable[[Path], Sequence[float]]


def _in_checkout(measure: Measure, root: Path) -> Sequence[float]:
    sys.path.remove(str(ROOT))  # or its own integration would be found
    times = measure(root)
    has_ensure = f"custom_components.{DOMAIN}.promonitor.engine.ensure" in sys.modules
    assert has_ensure == (root == ROOT), "the wrong checkout was measured"
    return times


def guard(report: Report, measure: Measure, names: Sequence[str], rounds: int) -> None:
    """Report each of the times that `measure` returns for a checkout, against the release's."""
    with (
        TemporaryDirectory() as folder,
        ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as fresh,
    ):
        archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
        subprocess.run(["tar", "x", "-C", folder], input=archive, check=True)
        # The first round only writes the bytecode.
        roots = [Path(folder), ROOT] * (rounds + 1)
        times = list(fresh.map(partial(_in_checkout, measure), roots))[2:]
    for index, name in enumerate(names):
        then, now = (median(each[index] for each in times[side::2]) for side in (0, 1))
        report.target(
            f"{name}, times {RELEASE}", now / then, MOST_WORSE, f"{ms(now)} against {ms(then)}"
        )

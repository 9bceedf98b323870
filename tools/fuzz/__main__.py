"""Fuzzes each parser with atheris, one process to a core."""

import argparse
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from .targets import TARGETS


def _fuzz(work: Path, seconds: int, name: str) -> bool:
    corpus, log = work / name, work / f"{name}.log"
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(TARGETS[name].seeds):
        (corpus / f"seed-{number}").write_bytes(seed)
    limits = [f"-max_total_time={seconds}", "-timeout=5", f"-artifact_prefix={work / name}-"]
    with log.open("wb") as output:
        command = [sys.executable, "-m", "tools.fuzz.one", name, *limits, str(corpus)]
        code = subprocess.call(command, stdout=output, stderr=output)
    done = re.search(r"Done (\d+ runs in \d+) second", log.read_text(errors="replace"))
    passed = done is not None and code == 0
    print(f"ok  {name}: {done[1]} s" if done and passed else f"FAILED  {name}: see {log}")
    return passed


parser = argparse.ArgumentParser(prog="script/soak fuzz", description=__doc__)
parser.add_argument("--only", nargs="+", choices=TARGETS, default=list(TARGETS))
parser.add_argument("--seconds", type=int, default=600, help="for each parser")
parser.add_argument("--jobs", type=int, default=os.cpu_count())
parser.add_argument("--work", type=Path, required=True, help=argparse.SUPPRESS)
options = parser.parse_args()

sys.stdout.reconfigure(line_buffering=True)  # type: ignore[union-attr]
print(f"==> Fuzzing {len(options.only)} parsers for {options.seconds} s each")
with ThreadPoolExecutor(options.jobs) as pool:
    results = list(pool.map(partial(_fuzz, options.work, options.seconds), options.only))
sys.exit(not all(results))

"""Fuzzes the target that the first argument names. The other arguments are libFuzzer's."""

import sys

import atheris

with atheris.instrument_imports(include=["promonitor", "sheets"]):
    from .targets import TARGETS

atheris.Setup([sys.argv[0], *sys.argv[2:]], TARGETS[sys.argv[1]].check)
atheris.Fuzz()

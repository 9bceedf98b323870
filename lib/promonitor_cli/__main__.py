"""Runs the command as `python -m promonitor_cli`."""

from . import main

main()

"""Runs the demo, or checks it."""

import argparse
import asyncio
import signal
import sys
import time
from contextlib import AsyncExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from promonitor_emulator.page import serve_page
from tools.home_assistant import HOST, MADE_UP, PASSWORD, USER, CheckError, free_port, running

from . import building, check, marketplace, schedule


async def _run(options: argparse.Namespace, checking: bool, log: Path) -> None:
    began, outages = time.monotonic(), 0
    async with AsyncExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory(prefix="demo-", dir=options.work)))
        print("==> Starting the emulated monitors")
        monitors = await building.start_monitors(stack, folder)
        page_port = free_port(0 if checking else 8124)
        drawn = {each.name: (each.emulator, each.device) for each in monitors}
        stack.push_async_callback((await serve_page(drawn, page_port)).cleanup)
        page = f"http://{HOST}:{page_port}/"

        print("==> Starting Home Assistant")
        port = free_port(0 if checking else options.port)
        client = await stack.enter_async_context(running(folder / "config", port, log))
        print("==> Adding the monitors through the config flow")
        await building.furnish(client, monitors, page)

        if not checking:
            await schedule.furnish(client)
            print("==> Making up a history, from the first of last month")
            await client.ws("call_service", domain=MADE_UP, service="make_up")
            print(
                f"\nReady after {time.monotonic() - began:.0f} s.\n\n"
                f"  Home Assistant   {client.url}/   user {USER}, password {PASSWORD}\n"
                f"  The monitors     {page}\n"
                f"  A spare to add   {monitors[-1].emulator.address}\n\n"
                "Ctrl-C stops everything. Each start is a fresh one."
            )
            await asyncio.Event().wait()
        if options.check:
            await check.run(client, monitors)
            marketplace.check(folder / "installed")
        if options.browser is not None:
            from . import browser  # Playwright is slow to import

            shots = options.screenshots or options.work
            outages = await browser.run(options.browser, client, monitors, page, shots)
    check.log_is_clean(log, outages)
    print("PASSED")


async def _main(options: argparse.Namespace) -> int:
    checking = options.check or options.browser is not None
    log = options.work / f"{'-'.join(['demo', *(options.browser or ())])}.log"
    task = asyncio.create_task(_run(options, checking, log))
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        asyncio.get_running_loop().add_signal_handler(
            number, lambda: task.cancelling() or task.cancel()
        )
    try:
        await task
    except asyncio.CancelledError:
        print("\nStopped.")
        return 130 if checking else 0
    except (CheckError, OSError) as err:
        print(
            f"FAILED: {err}" + f"\nHome Assistant's log is {log}" * (str(err) != building.ONLY_ONE)
        )
        return 1
    return 0


parser = argparse.ArgumentParser(prog="script/demo", description=__doc__)
parser.add_argument(
    "--check", action="store_true", help="drive the monitors through the API, and exit"
)
parser.add_argument(
    "--browser",
    nargs="*",
    choices=("history", "cards", "phone", "editors"),
    help="drive the frontend in Chromium, or these parts of it, and exit",
)
parser.add_argument("--screenshots", type=Path, help="where --browser puts its screenshots")
parser.add_argument("--port", type=int, default=8123, help="Home Assistant's port, if it is free")
parser.add_argument("--work", type=Path, required=True, help=argparse.SUPPRESS)
sys.stdout.reconfigure(line_buffering=True)  # type: ignore[union-attr]
sys.exit(asyncio.run(_main(parser.parse_args())))

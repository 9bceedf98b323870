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
from tools.home_assistant import HOST, PASSWORD, USER, CheckError, free_port, running

from . import building, check, marketplace, schedule


async def _run(options: argparse.Namespace) -> None:
    began, log = time.monotonic(), options.work / "demo.log"
    checking = options.check or options.browser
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
        if options.browser:
            from . import browser  # Playwright is slow to import

            await browser.run(client, monitors, page, options.screenshots or options.work)
    check.log_is_clean(log, outages=2 if options.browser else 0)  # the browser pulls two cables
    print("PASSED")


async def _main(options: argparse.Namespace) -> int:
    task = asyncio.create_task(_run(options))
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        asyncio.get_running_loop().add_signal_handler(
            number, lambda: task.cancelling() or task.cancel()
        )
    try:
        await task
    except asyncio.CancelledError:
        print("\nStopped.")
        return 130 if options.check or options.browser else 0
    except (CheckError, OSError) as err:
        print(f"FAILED: {err}\nHome Assistant's log is {options.work / 'demo.log'}")
        return 1
    return 0


parser = argparse.ArgumentParser(prog="script/demo", description=__doc__)
parser.add_argument(
    "--check", action="store_true", help="drive the monitors through the API, and exit"
)
parser.add_argument(
    "--browser", action="store_true", help="drive the frontend in Chromium, and exit"
)
parser.add_argument("--screenshots", type=Path, help="where --browser puts its screenshots")
parser.add_argument("--port", type=int, default=8123, help="Home Assistant's port, if it is free")
parser.add_argument("--work", type=Path, required=True, help=argparse.SUPPRESS)
sys.stdout.reconfigure(line_buffering=True)  # type: ignore[union-attr]
sys.exit(asyncio.run(_main(parser.parse_args())))

"""The command that runs an emulated monitor."""

import asyncio
import json
import signal
from contextlib import AsyncExitStack, suppress
from pathlib import Path

import click

from promonitor import CannotOpenError, Value
from promonitor_emulator import Emulator, Transport
from promonitor_emulator.udp_port import LOOPBACK_BROADCAST

from .common import json_option, note, spell, synchronous

PORT = click.IntRange(0, 0xFFFF)


@click.command()
@click.argument("model")
@click.option(
    "--transport",
    "-t",
    type=click.Choice([each.value for each in Transport]),
    default="pty",
    show_default=True,
)
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--port", type=PORT, default=0, help="The TCP port; any free one by default.")
@click.option("--link", type=click.Path(dir_okay=False, path_type=Path), help="A name for the pty.")
@click.option(
    "--id",
    "ids",
    type=click.IntRange(0, 99),
    multiple=True,
    help="A monitor ID; repeat it for a chain.",
)
@click.option("--advertise", is_flag=True, help="Advertise, and obey group broadcasts.")
@click.option(
    "--broadcast", default=LOOPBACK_BROADCAST, show_default=True, help="Where to do that."
)
@click.option(
    "--reply-time", default=0.004, type=click.FloatRange(0), show_default=True, help="In seconds."
)
@click.option(
    "--time-scale",
    default=1.0,
    type=click.FloatRange(0),
    show_default=True,
    help="Multiplies the time that warming up and other work take; 0 for none.",
)
@click.option(
    "--psk", help="A BRAVIA's pre-shared key, with which it speaks REST and sleeps deeply."
)
@click.option("--page", type=PORT, help="Draw the monitor on a local page at this port.")
@json_option
@synchronous
async def emulate(
    model: str,
    transport: str,
    host: str,
    port: int,
    link: Path | None,
    ids: tuple[int, ...],
    advertise: bool,
    broadcast: str,
    reply_time: float,
    time_scale: float,
    psk: str | None,
    page: int | None,
    as_json: bool,
) -> None:
    """Emulate a monitor until Ctrl-C. Prints its address, then each command that it obeys."""

    def show(key: str, value: Value) -> None:
        click.echo(json.dumps({key: value}) if as_json else f"{key}  {spell(value)}")

    emulator = Emulator(
        model,
        transport,
        host=host,
        port=port,
        path=link,
        monitor_ids=ids or (0,),
        time_scale=time_scale,
        psk=psk,
    )
    emulator.take_time(reply_time)
    for device in emulator.devices:
        device.on_obey = show
    async with AsyncExitStack() as stack:
        try:
            await stack.enter_async_context(emulator)
            if advertise:
                await emulator.join_network(broadcast)
            if page is not None:
                from promonitor_emulator.page import HOST, serve_page  # aiohttp is slow to import

                names = [f"ID {each}" for each in ids] or [emulator.model.name]
                shown = {
                    name: (emulator, device)
                    for name, device in zip(names, emulator.devices, strict=False)
                }
                runner = await serve_page(shown, page)
                stack.push_async_callback(runner.cleanup)
                note(f"The monitor is drawn at http://{HOST}:{runner.addresses[0][1]}/")
        except OSError as err:
            raise CannotOpenError(f"cannot start the emulator: {err.strerror}") from None
        stopped = asyncio.Event()
        with suppress(NotImplementedError):  # Windows
            for number in (signal.SIGINT, signal.SIGTERM):
                asyncio.get_running_loop().add_signal_handler(number, stopped.set)
        show("address", emulator.address)
        await stopped.wait()

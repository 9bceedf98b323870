"""The `promonitor` command."""

import logging
import sys
from collections.abc import Sequence
from typing import NoReturn

import click

from promonitor import LinkError, MonitorError, RefusedError, __version__
from promonitor.errors import suggestion

from . import backups, control, emulate, lookup, verify
from .common import Exit


class _Commands(click.Group):
    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if (command := self.commands.get(cmd_name)) is None:
            ctx.fail(f"there is no command {cmd_name!r}{suggestion(cmd_name, self.commands)}")
        return command


@click.group(
    cls=_Commands,
    commands=[
        *lookup.COMMANDS,
        *control.COMMANDS,
        *backups.COMMANDS,
        emulate.emulate,
        verify.verify,
    ],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__)
def cli() -> None:
    """Control Sony and JVC professional monitors.

    An ADDRESS is a serial port, socket://HOST:PORT, rfc2217://HOST:PORT or sdcp://HOST.
    """


def run(arguments: Sequence[str] | None = None) -> int:
    """Run a command line, and return its exit code."""
    try:
        return int(cli.main(arguments, prog_name="promonitor", standalone_mode=False) or Exit.OK)
    except click.exceptions.NoArgsIsHelpError as err:
        err.show()
        return Exit.INVALID
    except click.ClickException as err:
        message, code = err.format_message(), Exit.INVALID
    except click.Abort:
        message, code = "interrupted", Exit.INTERRUPTED
    except MonitorError as err:
        message, code = str(err), Exit.INVALID
        if isinstance(err, LinkError | RefusedError):
            code = Exit.UNREACHABLE if isinstance(err, LinkError) else Exit.REFUSED
    click.echo(f"promonitor: {' '.join(message.split())}", err=True)
    return code


def main() -> NoReturn:
    """Run the process's command line."""
    logging.basicConfig(format="promonitor: %(message)s")
    sys.exit(run())

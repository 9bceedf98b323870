"""Makes serialx's RFC 2217 client work with the ser2net of Debian 12."""

from serialx.platforms.serial_rfc2217 import RFC2217SerialTransport
from serialx.platforms.serial_rfc2217.types import (
    Rfc2217Command,
    SetLinestateMaskCmd,
    SetModemstateMaskCmd,
)

SCHEME = "rfc2217://"
if not all(hasattr(RFC2217SerialTransport, name) for name in ("_send_and_wait", "_send_command")):
    raise ImportError("serialx has renamed the methods that this module builds on")


class Rfc2217Transport(RFC2217SerialTransport):
    """Does not wait for the two notification masks to be acknowledged.

    ser2net 4.3 answers them with a notification instead, and serialx 1.11 to 1.15 then never
    finishes connecting. No monitor uses the modem lines that they concern.
    """

    async def _send_and_wait(self, cmd: Rfc2217Command) -> Rfc2217Command:
        if isinstance(cmd, SetModemstateMaskCmd | SetLinestateMaskCmd):
            self._send_command(cmd)
            return cmd
        return await super()._send_and_wait(cmd)

"""Names the setting of a bridge or a port that is probably wrong."""

import errno
import os
import re

from ..reasons import Reason
from .address import Address, SerialAddress

_TELNET_OPTION = re.compile(rb"\xff[\xfb-\xfe]")
RFC_2217 = "rfc2217://"
TELNET = Reason("telnet", scheme=RFC_2217)


def is_telnet(greeting: bytes) -> bool:
    """Whether the first bytes of a connection negotiate telnet options."""
    return bool(_TELNET_OPTION.match(greeting))


def on_silence(address: Address, line: object, *, telnet: bool, noise: bool) -> str:
    """Return advice for a request without a reply, or nothing."""
    if not isinstance(address, SerialAddress) or address.sets_line:
        return ""
    if telnet:
        return TELNET
    hint = Reason("check_line", line=line)
    return Reason("only_noise", hint=hint) if noise else hint


def on_failed_open(address: Address, err: Exception) -> str:
    """Return advice for a bridge that does not open, or nothing."""
    if not isinstance(address, SerialAddress):
        return ""
    if getattr(err, "errno", None) == errno.ECONNREFUSED:
        return Reason("check_bridge_port")
    if address.url.startswith(RFC_2217) and not getattr(err, "errno", None):
        return Reason("not_rfc_2217")
    return ""


def on_too_many_files(code: int) -> str:
    """Return which limit on open files has been reached, and what raises it."""
    if code == errno.ENFILE:
        return "the system's limit on open files is reached; raise fs.file-max with sysctl"
    limit = f" of {os.sysconf('SC_OPEN_MAX')}" if hasattr(os, "sysconf") else ""
    return (
        f"the limit{limit} on open files is reached, and each monitor needs one; raise it with"
        " ulimit -n, LimitNOFILE in systemd or --ulimit nofile in Docker, or for Home Assistant"
        " with the environment variable SOFT_FILE_LIMIT"
    )

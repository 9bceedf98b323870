"""The lines of the soak: every family, and some monitors that differ from our tables."""

from typing import NamedTuple

from promonitor_emulator import Quirk


class Soaked(NamedTuple):
    """A model on a transport, perhaps with a query that misbehaves."""

    model: str
    transport: str
    query: bytes = b""
    quirk: Quirk | None = None


LINES = (
    Soaked("pvm_20l2md", "pty"),
    Soaked("pvm_14l2md", "tcp"),
    Soaked("pvm_2551md", "pty"),
    Soaked("lmd_2450md", "tcp"),
    Soaked("lmd_3250md", "sdcp"),
    Soaked("gxd_l52h1", "pty"),
    Soaked("gxd_l52h1", "tcp"),
    Soaked("gxd_l52h1", "sdcp"),
    Soaked("jvc_dt_v", "pty"),
    Soaked("jvc_dt_v", "tcp"),
    Soaked("pvm_a250", "sdcp"),
    Soaked("bvm_a", "sdcp"),
    Soaked("bvm_control_unit", "tcp"),
    Soaked("bvm_remote_1", "pty"),
    Soaked("bravia_pro", "pty"),
    Soaked("bravia_pro", "ssip"),
    # Mute, the marker, the heartbeats of three families, and a CRT's sub control.
    Soaked("gxd_l52h1", "tcp", bytes.fromhex("83 00 03"), Quirk.LONGER),
    Soaked("fwd_s42h1", "pty", bytes.fromhex("83 30 30"), Quirk.SILENT),
    Soaked("gxd_l65h1", "sdcp", bytes.fromhex("83 00 00"), Quirk.HANGS_UP),
    Soaked("lmd_1951md", "pty", bytes.fromhex("01 41 6E"), Quirk.SILENT),
    Soaked("lmd_a170", "sdcp", b"STATget SERIAL", Quirk.SILENT),
    Soaked("pvm_20l2md", "tcp", bytes.fromhex("01 41 6B"), Quirk.OTHER_CODE),
)

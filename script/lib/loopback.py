"""Brings up the loopback interface of a new network namespace, and runs a command."""

import fcntl
import os
import signal
import socket
import struct
import sys

SIOCSIFFLAGS = 0x8914
SIOCSIFADDR = 0x8916
IFF_UP = 0x1

with socket.socket() as handle:
    fcntl.ioctl(handle, SIOCSIFFLAGS, struct.pack("16sH22x", b"lo", IFF_UP))
    # With no address but 127.0.0.1, glibc says that there is no IPv4, and ser2net cannot listen.
    second = struct.pack("16sH2x4s16x", b"lo:1", socket.AF_INET, socket.inet_aton("127.0.0.2"))
    fcntl.ioctl(handle, SIOCSIFADDR, second)
signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # Python ignores it, and the command would too
os.execvp(sys.argv[1], sys.argv[1:])

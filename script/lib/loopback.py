"""Brings up the loopback interface of a new network namespace, and runs a command."""

import fcntl
import os
import signal
import socket
import struct
import sys

SIOCSIFFLAGS = 0x8914
IFF_UP = 0x1

with socket.socket() as handle:
    fcntl.ioctl(handle, SIOCSIFFLAGS, struct.pack("16sH22x", b"lo", IFF_UP))
signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # Python ignores it, and the command would too
os.execvp(sys.argv[1], sys.argv[1:])

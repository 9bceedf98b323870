"""The waits of the line, in seconds, with their sources. Each family declares its own too."""

# Ours. No manual bounds a serial reply; the slowest seen on a related display took 0.184 s.
REPLY = 1.0
CONNECT = 4.0
CLOSE = 2.0
# Bytes that waited in an adapter or a bridge arrive within this of opening it.
OPEN_SETTLE = 0.05
# A frame that stays unfinished for this long probably began with a false start byte.
QUIET = 0.25
BUSY_RETRY = 0.5

# CRT manual: "more than ten milliseconds" after a NAK, about ten seconds for the NV RAM.
CRT_AFTER_NAK = 0.015
CRT_NV_RAM = 10.0

# The flat panels' manuals give no length for an automatic adjustment, so this is our patience.
ADJUSTMENT = 30.0

# GXD manual: between controls, and from a control to an enquiry of the same function.
GXD_GAP = 0.5
# A related display answers properly only 10 s after a power change.
GXD_POWER_ON = 12.0
# Other displays have been reported silent for 25 s after power-off.
GXD_POWER_OFF = 30.0

# Flat panel manuals: at least 50 ms between broadcast commands.
BROADCAST_GAP = 0.055
# A group cannot say that a member restarted in local mode, so remote mode is asked for again.
BROADCAST_REMOTE = 60.0
SDAP_INTERVAL = 15.0

# JVC publishes none; these are what another driver allows.
JVC_POWER = 8.0
JVC_INPUT = 5.0
# Ours: several monitors may answer ID 00, one after the other.
JVC_STRAYS = 0.25

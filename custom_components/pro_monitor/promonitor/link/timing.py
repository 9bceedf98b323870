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

# No manual gives a length for an automatic adjustment, so this is our patience.
ADJUSTMENT = 30.0

# The SDCP manuals: at least 50 ms between broadcast commands.
BROADCAST_GAP = 0.055
# A group cannot say that a member restarted in local mode, so remote mode is asked for again.
BROADCAST_REMOTE = 60.0
SDAP_INTERVAL = 15.0
# Ours: how long a monitor that says nothing at all may hold up the others of a room.
SILENCE = 4.5

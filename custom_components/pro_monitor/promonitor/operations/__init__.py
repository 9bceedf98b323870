"""Work that takes several steps on a monitor: user memories and video walls."""

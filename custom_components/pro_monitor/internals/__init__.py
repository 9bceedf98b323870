"""Every use of a part of Home Assistant that is not public. Each is optional."""

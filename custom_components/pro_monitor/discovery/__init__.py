"""One SDAP listener, which announces new monitors and follows known ones."""

from .follower import error_signal
from .heard import Sighting
from .listener import Discovery, get, is_wanted

__all__ = ["Discovery", "Sighting", "error_signal", "get", "is_wanted"]

"""Finding monitors: by probing an address, and by hearing advertisements."""

from .probing import Detection, detect

__all__ = ["Detection", "detect"]

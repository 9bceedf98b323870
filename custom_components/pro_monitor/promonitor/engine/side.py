"""A second way to a monitor, which carries the features that need a pre-shared key."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection

from ..errors import RefusedError


class SideChannel(ABC):
    """Whatever goes wrong on it costs only its own features, and holds up no other."""

    # Why it does not work, while it does not.
    failure: RefusedError | None = None
    on_change: Callable[[], None] | None = None

    @abstractmethod
    def poll(self, keys: Collection[str]) -> None:
        """Read in the background those of these features that are due."""

    @abstractmethod
    async def read(self, key: str) -> None:
        """Read a feature. If that fails, its value is unknown."""

    @abstractmethod
    async def check(self) -> None:
        """Raise unless the monitor takes the key."""

"""What has been heard lately."""

from typing import NamedTuple

from ..promonitor import Advertisement, Model
from ..promonitor.link import timing
from ..registry.entry import unique_id

# Two advertisements in a row can be missed only by a monitor that is no longer there.
GONE_AFTER = 2 * timing.SDAP_INTERVAL + 5


class Sighting(NamedTuple):
    """An advertisement of a model that we know, with where and when it came."""

    advert: Advertisement
    model: Model
    host: str
    at: float

    @property
    def unique_id(self) -> str:
        """The monitor's unique ID."""
        return unique_id(self.model.key, self.advert.serial_number)

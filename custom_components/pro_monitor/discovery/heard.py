"""What has been heard lately."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ..const import CONF_GROUP_ID, CONF_LOCATION, CONF_PRODUCT, CONF_SERIAL_NUMBER, CONF_UNIT_ID
from ..promonitor import SDAP_INTERVAL, Advertisement, Model
from ..registry.entry import unique_id

# Two advertisements in a row can be missed only by a monitor that is no longer there.
GONE_AFTER = 2 * SDAP_INTERVAL + 5


class Sighting(NamedTuple):
    """An advertisement of a model that we know, with where and when it came."""

    advert: Advertisement
    model: Model
    host: str
    at: float

    def add_to(self, data: Mapping[str, Any]) -> dict[str, Any]:
        """Return an entry's data with what its monitor says of itself."""
        advert = self.advert
        return {
            **data,
            CONF_SERIAL_NUMBER: str(advert.serial_number),
            CONF_PRODUCT: self.model.key,
            CONF_GROUP_ID: advert.group,
            CONF_LOCATION: advert.location,
            CONF_UNIT_ID: data[CONF_UNIT_ID] or advert.unit,
        }

    @property
    def unique_id(self) -> str:
        """The monitor's unique ID."""
        return unique_id(self.model.key, self.advert.serial_number)

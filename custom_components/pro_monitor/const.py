"""Names that several modules use."""

import logging
from enum import StrEnum, auto

DOMAIN = "pro_monitor"
STATIC_URL = f"/{DOMAIN}_static"
BACKUPS_PAGE = "pro-monitor-backups"
LOGGER = logging.getLogger(f"custom_components.{DOMAIN}")

CONF_CONNECTION = "connection"
CONF_MONITOR_ID = "monitor_id"
CONF_UNIT_ID = "unit_id"
CONF_COMMUNITY = "community"
CONF_GROUP_ID = "group_id"
CONF_BROADCAST_ADDRESS = "broadcast_address"
CONF_SERIAL_NUMBER = "serial_number"
# The product name in a monitor's advertisements. Serial numbers are unique only within it.
CONF_PSK = "psk"
CONF_PRODUCT = "product"
CONF_LOCATION = "location"
# Present, and false, only for a monitor that took connections and answered no query.
CONF_ANSWERS_QUERIES = "answers_queries"

CONF_POLL_INTERVAL = "poll_interval"
CONF_DISCOVERY = "discovery"
CONF_VOICE = "voice"
CONF_INPUT_NAMES = "input_names"
CONF_FORMER_NAMES = "former_input_names"
CONF_HIDDEN_INPUTS = "hidden_inputs"

# Short enough to show a change at the front panel within 5 s.
POLL_INTERVAL = 4

POWER = "power"
INPUT = "input"
CHANNEL = "channel"
MEMORY = "memory"


class Connection(StrEnum):
    """How an entry reaches its monitors. It can also be the scheme of any network address."""

    SERIAL = auto()
    SDCP = auto()
    GROUP = auto()

"""SDAP version 4: the advertisement that a flat panel broadcasts."""

from dataclasses import dataclass
from struct import Struct

from ...link.address import COMMUNITY, HIGHEST_ID

PORT = 53862

_MONITOR_HEADER = b"DA\x04\x0b"
# The 20 bytes skipped are the addresses of the present controller and of four allowed ones.
_PACKET = Struct(">4s4s12sIH24s20xH24s24sBB")


@dataclass(frozen=True, slots=True, kw_only=True)
class Advertisement:
    """What a monitor says of itself. Anyone on the network can forge it."""

    product: str
    serial_number: int
    community: str = COMMUNITY
    # Zero has been seen in an unrecorded state, so it does not prove "off".
    power: int = 0
    location: str = ""
    error: bool = False
    region: str = ""
    name: str = ""
    group: int = 0
    unit: int = 0


def encode(advert: Advertisement) -> bytes:
    """Return an advertisement's bytes."""
    return _PACKET.pack(
        _MONITOR_HEADER,
        advert.community.encode(),
        advert.product.encode(),
        advert.serial_number,
        advert.power,
        advert.location.encode(),
        advert.error,
        advert.region.encode(),
        advert.name.encode(),
        advert.group,
        advert.unit,
    )


def decode(data: bytes) -> Advertisement | None:
    """Return a monitor's advertisement, or None for controllers, projectors and junk."""
    if len(data) < _PACKET.size or not data.startswith(_MONITOR_HEADER):
        return None
    _, community, product, serial, power, location, error, region, name, group, unit = (
        _PACKET.unpack_from(data)
    )
    if not community.isalnum() or max(group, unit) > HIGHEST_ID:
        return None
    return Advertisement(
        product=_text(product),
        serial_number=serial,
        community=community.decode(),
        power=power,
        location=_text(location),
        error=bool(error),
        region=_text(region),
        name=_text(name),
        group=group,
        unit=unit,
    )


def _text(field: bytes) -> str:
    text = field.partition(b"\0")[0].decode(errors="replace")
    return "".join(character for character in text if character.isprintable()).strip()

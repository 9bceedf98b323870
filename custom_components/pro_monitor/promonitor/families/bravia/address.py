"""Where a BRAVIA is on the network."""

import re
from dataclasses import dataclass, field, replace
from ipaddress import IPv4Address
from urllib.parse import unquote

from ...errors import AddressError
from ...link.address import NetworkAddress, parse_host
from ...reasons import Reason

SSIP_PORT = 20060


@dataclass(frozen=True, slots=True)
class SsipAddress(NetworkAddress):
    """One display that speaks Simple IP, over TCP, and with a key also REST."""

    scheme = "ssip"
    usual_port = SSIP_PORT
    credentials = ("psk",)

    host: str
    port: int = SSIP_PORT
    psk: str | None = field(default=None, repr=False)
    # Where magic packets go, perhaps with a port, if not to the local network.
    broadcast_address: str | None = None
    # REST's port, if that is not 80.
    http_port: int | None = None

    @classmethod
    def parse(cls, rest: str) -> NetworkAddress:
        """Read a host, and perhaps a port and `?psk=KEY&broadcast_address=IP&http_port=N`."""
        location, _, query = rest.partition("?")
        given = {k: unquote(v) for k, _, v in (each.partition("=") for each in query.split("&")) if k}
        port = given.pop("http_port", "")
        if given.keys() - {"psk", "broadcast_address"} or not re.fullmatch(r"[0-9]{0,5}", port):
            raise AddressError("after ? an address takes only psk, broadcast_address and a number as http_port")
        return replace(
            cls.at(*parse_host(location)),
            psk=given.get("psk") or None,
            broadcast_address=given.get("broadcast_address") or None,
            http_port=int(port) if port else None,
        )

    def __post_init__(self) -> None:
        """Refuse what cannot be sent."""
        NetworkAddress.__post_init__(self)
        if self.http_port is not None and not 1 <= self.http_port <= 0xFFFF:
            raise AddressError(Reason("bad_port", port=self.http_port))
        if self.psk is not None and not re.fullmatch(r"[ -~]{1,200}", self.psk):
            raise AddressError(Reason("bad_key"))
        if self.broadcast_address is not None:
            try:
                IPv4Address(parse_host(self.broadcast_address)[0])
            except ValueError:
                raise AddressError(Reason("bad_broadcast_address")) from None

    @property
    def without_secrets(self) -> str:
        """The address with its settings, but not its key."""
        settings = {"broadcast_address": self.broadcast_address, "http_port": self.http_port}
        query = "&".join(f"{name}={value}" for name, value in settings.items() if value)
        return "?".join(filter(None, (str(self), query)))

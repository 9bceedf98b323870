"""Addresses: a serial port or URL, or a host or group on the network."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from ipaddress import IPv4Address, ip_address
from typing import Any, ClassVar, NamedTuple, Self, cast
from urllib.parse import parse_qsl, unquote, unquote_plus, urlsplit

from ..errors import AddressError, shown
from ..reasons import Reason

SDCP_PORT = 53484
COMMUNITY = "SONY"
ALL_GROUPS = 0xFF
HIGHEST_ID = 99
_RAW_SCHEMES = ("socket", "tcp", "raw")
_WEB_SCHEMES = ("http", "https")
_WEB_PORTS = (80, 443)
_HOST_AND_PORT = re.compile(r"(\[[0-9A-Fa-f:.]+\]|[\w.-]+) ?: ?[0-9]+/?")
_SECRET = re.compile(r"[?&](?:key|noise_psk|password)=([^&#]*)")
_DEFAULT_PORTS = {"esphome": 6053}
_IP_OR_PAGE = re.compile(r"[0-9]+(\.[0-9]+){3}(/.*)?")


@dataclass(frozen=True, slots=True)
class SerialAddress:
    """A device path, or a URL that serialx opens."""

    url: str

    @property
    def is_local(self) -> bool:
        """Whether the port is on this machine."""
        return "://" not in self.url

    @property
    def sets_line(self) -> bool:
        """Whether our baud rate reaches the wire. A raw bridge has its own."""
        return not self.url.startswith(("socket://", "tcp://"))

    @property
    def port_query(self) -> str:
        """The part of its query that says which of a proxy's ports is meant."""
        parts = self.url.partition("?")[2].partition("#")[0].split("&")
        return "&".join(sorted(each for each in parts if each.startswith("port_")))

    @property
    def without_secrets(self) -> str:
        """The address with that part, and with no key or login."""
        return "?".join(filter(None, (str(self), self.port_query)))

    @property
    def has_secret(self) -> bool:
        """Whether it holds a key, a password or a login."""
        return bool(re.search(r"://[^/?]*@|[?&](key|noise_psk|password)=", self.url))

    def __str__(self) -> str:
        """Return the address without its query and login, which can hold a key."""
        return re.sub(r"(?<=://)[^/]*@", "", re.split(r"[?#]", self.url)[0])

    def __repr__(self) -> str:
        """Keep the key out of tracebacks too."""
        return f"SerialAddress({str(self)!r})"


class NetworkAddress:
    """A monitor's own Ethernet port. Each protocol has a frozen dataclass of this kind.

    Its fields begin with `host` and `port`. They are all that is needed to reach a monitor, so
    programs can store them by name.
    """

    __slots__ = ()
    # What stands before :// in its URL, and the port that may be left out.
    scheme: ClassVar[str]
    usual_port: ClassVar[int]
    # The fields that no log or diagnostics may show.
    credentials: ClassVar[tuple[str, ...]] = ()
    host: str
    port: int
    group: int | None = None
    psk: str | None = None

    @classmethod
    def at(cls, host: str, port: int | None = None) -> Self:
        """Return the address of a host, with the usual value in every other field."""
        make: Callable[[str, int], Self] = cast("Any", cls)
        return make(host, cls.usual_port if port is None else port)

    @classmethod
    def parse(cls, rest: str) -> "NetworkAddress":
        """Read what follows :// in its URL."""
        return cls.at(*parse_host(rest))

    def __post_init__(self) -> None:
        """Refuse a port that cannot be."""
        if not 1 <= self.port <= 0xFFFF:
            raise AddressError(Reason("bad_port", port=self.port))

    def __str__(self) -> str:
        """Return the address as it is typed, without its credentials."""
        return f"{self.scheme}://{self._location}"

    @property
    def without_secrets(self) -> str:
        """The address with those of its settings that are no credentials."""
        return str(self)

    @property
    def _location(self) -> str:
        host = f"[{self.host}]" if ":" in self.host else self.host
        return host if self.port == self.usual_port else f"{host}:{self.port}"


@dataclass(frozen=True, slots=True)
class SdcpAddress(NetworkAddress):
    """One monitor over TCP or, with a group, many by UDP broadcast."""

    scheme = "sdcp"
    usual_port = SDCP_PORT
    credentials = ("community",)

    host: str
    port: int = SDCP_PORT
    unit: int = 0
    community: str = COMMUNITY
    group: int | None = None

    @classmethod
    def parse(cls, rest: str) -> NetworkAddress:
        """Read a host, and perhaps a port and `?unit=N&community=NAME&group=N`."""
        return _sdcp_address(rest)

    def __post_init__(self) -> None:
        """Refuse what the header cannot carry."""
        NetworkAddress.__post_init__(self)
        if not 0 <= self.unit <= HIGHEST_ID:
            raise AddressError(Reason("bad_unit_id", number=self.unit, highest=HIGHEST_ID))
        if not re.fullmatch(r"[A-Za-z0-9]{4}", self.community):
            raise AddressError(Reason("bad_community"))
        if self.group is not None:
            try:
                IPv4Address(self.host)
            except ValueError:
                raise AddressError(Reason("no_broadcast_address")) from None

    def __str__(self) -> str:
        """Return the host, which alone means SDCP, and an unusual port."""
        return self._location


Address = SerialAddress | NetworkAddress
# The kinds of network address, by scheme. The catalogue adds those that the families declare.
ADDRESS_KINDS: dict[str, type[NetworkAddress]] = {SdcpAddress.scheme: SdcpAddress}


def as_kind(address: Address, kind: type[NetworkAddress]) -> NetworkAddress | None:
    """Return what a host means in another protocol. A host that names none is read as SDCP."""
    if not isinstance(address, SdcpAddress) or address.group is not None or kind is SdcpAddress:
        return None
    return kind.at(address.host, None if address.port == SDCP_PORT else address.port)


def parse_address(text: str) -> Address:
    """Read a port, a serialx URL, or `sdcp://host[:port][?unit=N&community=NAME&group=N]`.

    The other network protocols have schemes of their own, as in `ssip://host[:port]`.
    A bare `host:port` is a raw bridge, and a bare IP address or a web address is an SDCP host.
    """
    return readings_of(text)[0]


def readings_of(text: str) -> list[Address]:
    """Return what an address may mean, likeliest first. A host with a port can be two things."""
    text = text.strip()
    if not text or not text.isprintable():
        raise AddressError(Reason("empty_address"))
    scheme, found, rest = text.partition("://")
    scheme = scheme.lower() if found else ""
    if scheme in ADDRESS_KINDS:
        return [ADDRESS_KINDS[scheme].parse(rest)]
    if scheme in (*_RAW_SCHEMES, "rfc2217"):
        return [_bridge("socket" if scheme in _RAW_SCHEMES else scheme, rest)]
    is_bare = _HOST_AND_PORT.fullmatch(text) or _IP_OR_PAGE.fullmatch(text)
    if scheme not in _WEB_SCHEMES and not is_bare:
        return [SerialAddress(f"{scheme}://{_with_safe_secrets(rest)}" if found else text)]
    host, port = parse_host(text.replace(" ", ""))
    for kind in ADDRESS_KINDS.values():
        if port in (None, kind.usual_port):
            return [kind.at(host)]
    monitor = SdcpAddress.at(host, port)
    bridge = SerialAddress(f"socket://{monitor}")
    return [bridge, monitor] if is_bare else [monitor, bridge]


def _with_safe_secrets(rest: str) -> str:
    """Escape the + of a pasted key, which a URL would make a space."""
    return _SECRET.sub(lambda found: found[0].replace("+", "%2B").replace(" ", "%2B"), rest)


def without_secrets(text: str, address: Address) -> str:
    """Hide an address's keys and passwords in an error's text, however that quotes them."""
    if isinstance(address, SerialAddress):
        logins = re.findall(r"://[^/@]*?:([^/@]+)@", address.url)
        for secret in filter(None, (*_SECRET.findall(address.url), *logins)):
            for form in (secret, unquote(secret), unquote_plus(secret)):
                text = text.replace(form, "(hidden)")
    return text


class Endpoint(NamedTuple):
    """Where an address leads, without what may be spelt in several ways."""

    host: str
    port: int | None
    # Which of a proxy's serial ports is meant.
    path: str = ""


@lru_cache(maxsize=4096)
def endpoint_of(address: Address) -> Endpoint | None:
    """Return the host and port of a bridge or a monitor. A local port has none."""
    if not isinstance(address, SerialAddress):
        return Endpoint(_plain_host(address.host), address.port)
    if address.is_local:
        return None
    try:
        url = urlsplit(address.url)
        port = url.port or _DEFAULT_PORTS.get(url.scheme)
    except ValueError:
        return Endpoint(address.url, None)
    which = "&".join(f"{name}={value}" for name, value in parse_qsl(address.port_query))
    return Endpoint(_plain_host(url.hostname or ""), port, f"{url.path.strip('/')}{which}")


def _plain_host(host: str) -> str:
    try:
        number = ip_address(host)
    except ValueError:
        return host.lower().rstrip(".")
    return str(getattr(number, "ipv4_mapped", None) or number)


def _bridge(scheme: str, rest: str) -> SerialAddress:
    location, mark, query = rest.partition("?")
    if parse_host(location)[1] is None:
        raise AddressError(Reason("no_bridge_port", scheme=scheme))
    return SerialAddress(f"{scheme}://{location.rstrip('/')}{mark}{query}")


def _sdcp_address(rest: str) -> SdcpAddress:
    location, _, query = rest.partition("?")
    host, port = parse_host(location)
    settings = dict(parse_qsl(query, keep_blank_values=True))
    if unknown := settings.keys() - {"unit", "community", "group"}:
        raise AddressError(f"{shown(min(unknown))} is not one of unit, community and group")
    unit = settings.get("unit", "0")
    if not re.fullmatch(r"[0-9]{1,3}", unit):
        raise AddressError(f"unit ID {shown(unit)} is not a number")
    return SdcpAddress(
        host,
        SDCP_PORT if port is None else port,
        int(unit),
        settings.get("community", COMMUNITY),
        parse_group(settings["group"]) if "group" in settings else None,
    )


def parse_group(typed: object) -> int:
    """Read a group ID: 1 to 99, or `all`."""
    text = str(typed).strip().lower()
    if text == "all":
        return ALL_GROUPS
    if not re.fullmatch(r"0*[1-9][0-9]?", text):
        raise AddressError(Reason("bad_group", typed=shown(typed), highest=HIGHEST_ID))
    return int(text)


def parse_host(typed: str) -> tuple[str, int | None]:
    """Read a host and perhaps a port, as people type or paste them. A web page's is not ours."""
    text = re.sub(r"(?i)^[a-z]+://", "", typed.strip())
    try:
        return str(ip_address(text)), None
    except ValueError:
        pass
    try:
        url = urlsplit(f"//{text}")
        host, port = url.hostname or "", url.port
        if port in _WEB_PORTS and typed.strip().lower().startswith("http"):
            port = None
        if ":" in host or re.fullmatch(r"[0-9.]+", host):
            return str(ip_address(host)), port
        if text.isprintable() and re.fullmatch(r"[\w-]{1,63}(\.[\w-]{1,63})*\.?", host):
            return host, port
    except ValueError:
        pass
    raise AddressError(Reason("bad_host", typed=shown(typed.strip())))

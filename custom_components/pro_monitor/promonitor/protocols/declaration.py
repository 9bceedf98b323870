"""What a family of monitors tells the core, and what the core gives its probe."""

from collections.abc import Awaitable, Callable, Iterable, Sequence
from contextlib import AbstractAsyncContextManager
from dataclasses import dataclass
from typing import Any, Protocol

from ..engine.driver import Driver
from ..link.address import Address, NetworkAddress, SdcpAddress, SerialAddress
from ..link.request import Dialect, Request
from ..model.table import Model
from .explanation import Explainer

DriverType = type[Driver[Any, Any]]


class Ask(Protocol):
    """Asks on a line whose monitor is not known yet."""

    async def __call__(self, request: Request[Any], other: Request[Any] | None = None) -> Any:
        """Return a request's reply, or None if only the other request is answered."""


@dataclass(frozen=True, slots=True)
class Detection:
    """The models that the monitor may be. With several, only its owner can tell."""

    models: tuple[Model, ...]
    serial_number: str | None = None
    firmware: str | None = None
    # False for a monitor that only takes connections, and is taken at the user's word.
    answers_queries: bool = True
    # Where it was found, if that is another port of the host that was given.
    address: Address | None = None


class Search(Protocol):
    """One family's turn to find out whether a monitor at an address is one of its own."""

    address: Address
    family: "Declaration"
    # Every family, for probes that must tell their own from its kin.
    families: Sequence["Declaration"]
    # The model that the user has named, if any.
    wanted: Model | None

    @property
    def is_telnet(self) -> bool:
        """Whether a bridge that should be raw has opened with telnet's negotiation."""

    def models(self, *families: "Declaration") -> tuple[Model, ...]:
        """Return the models of these families, or of its own, that can be at the address."""

    def asking(self, dialect: Dialect[Any] | None = None) -> AbstractAsyncContextManager[Ask]:
        """Ask on the family's line without its driver, which would insist on one model."""

    async def greet(self, models: Iterable[Model], read: Iterable[str] = ()) -> Detection:
        """Connect as the first of some models, and return them all with what it says of itself."""


# Returns None for what answers, and is not the family's. It sends only queries.
Probe = Callable[[Search], Awaitable[Detection | None]]


async def probe_by_greeting(search: Search) -> Detection:
    """Take whatever the family's driver gets an answer from."""
    return await search.greet(search.models())


@dataclass(frozen=True, slots=True, kw_only=True, eq=False)
class Declaration:
    """Models that share their drivers."""

    name: str
    models: tuple[Model, ...]
    # A driver for each way to reach them.
    serial: DriverType | None = None
    network: DriverType | None = None
    group: DriverType | None = None
    # The kind of address that it has on a network.
    network_address: type[NetworkAddress] = SdcpAddress
    advertises: bool = False
    # With more than one, several monitors can share a port.
    monitor_ids: Sequence[int] = (0,)
    # None for monitors that never answer.
    probe: Probe | None = None
    # Detection asks the families with a lower turn first.
    turn: int = 5
    # The key of the model to take where all answer alike, and nobody can be asked.
    general_model: str | None = None
    explainers: tuple[Explainer, ...] = ()
    # How explanations name its serial frames, if those can hold addresses or serial numbers.
    private_frames: str | None = None

    def driver_at(self, address: Address) -> DriverType | None:
        """Return the driver for an address."""
        if isinstance(address, SerialAddress):
            return self.serial
        if not isinstance(address, self.network_address):
            return None
        return self.network if address.group is None else self.group

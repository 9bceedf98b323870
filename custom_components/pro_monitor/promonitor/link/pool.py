"""Gives the monitors on one port one link, or says why they cannot share it."""

import asyncio
import os
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

from ..errors import LineConflictError, PortInUseError
from ..reasons import Reason
from .address import Address, Endpoint, SerialAddress, endpoint_of
from .link import Link
from .ports import LineSettings
from .request import Dialect

F = TypeVar("F")

# By endpoint, so that a thousand links need not be compared. Local ports have none.
_Links = dict[Endpoint | None, list[Link[Any]]]
_LINKS: WeakKeyDictionary[asyncio.AbstractEventLoop, _Links] = WeakKeyDictionary()


def same_port(one: Address, other: Address) -> bool:
    """Whether two addresses lead to one serial port, or to one broadcast domain."""
    if isinstance(one, SerialAddress) and isinstance(other, SerialAddress):
        if one.is_local and other.is_local:
            return os.path.realpath(one.url) == os.path.realpath(other.url)
        return endpoint_of(one) == endpoint_of(other)
    if isinstance(one, SerialAddress) or isinstance(other, SerialAddress):
        return False
    return bool(one.group and other.group) and (one.host, one.port) == (other.host, other.port)


def _link_at(address: Address) -> Link[Any] | None:
    links = _LINKS.get(asyncio.get_running_loop(), {}).get(endpoint_of(address), ())
    return next((link for link in links if same_port(link.address, address)), None)


def chain_at(address: SerialAddress) -> Dialect[Any] | None:
    """Return the dialect of the monitors that are using a port now, if they can share it."""
    link = _link_at(address)
    return link.dialect if link and link.dialect.shared else None


def is_chain(address: SerialAddress) -> bool:
    """Whether monitors that can share the port are using it now."""
    return chain_at(address) is not None


def check_sharing(
    address: Address, present: LineSettings | None, needed: LineSettings | None, can_share: bool
) -> None:
    """Raise unless a second monitor can join the first on a port."""
    if present != needed and isinstance(address, SerialAddress):
        raise LineConflictError(
            Reason("line_conflict", address=address, present=present, needed=needed)
        )
    if not can_share:
        raise PortInUseError(Reason("port_taken", address=address))


def acquire(address: Address, line: LineSettings | None, dialect: Dialect[F]) -> Link[F]:
    """Return the link to an address. Give it back with `release`."""
    if (link := _link_at(address)) is None:
        link = Link(address, line, dialect)
        links = _LINKS.setdefault(asyncio.get_running_loop(), {})
        links.setdefault(endpoint_of(address), []).append(link)
    else:
        check_sharing(
            address, link.line, line, can_share=link.dialect is dialect and dialect.shared
        )
    link.users += 1
    return link


async def release(link: Link[Any]) -> None:
    """Give a link back. The last user's leaving closes it."""
    link.users -= 1
    if not link.users:
        links, endpoint = _LINKS[asyncio.get_running_loop()], endpoint_of(link.address)
        links[endpoint].remove(link)
        if not links[endpoint]:
            del links[endpoint]
        await link.close()

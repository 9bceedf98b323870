"""Carries a caller's context along with its commands, so that the logbook can name the caller."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from homeassistant.core import Context

from ..promonitor import AUTHOR


class Caller:
    """An action that is running, or has run."""

    def __init__(self, context: Context) -> None:
        self.context = context
        self.is_waiting = True


@contextmanager
def on_behalf_of(context: Context) -> Iterator[None]:
    """Put the commands of this task, and of those that it starts, down to a context."""
    token = AUTHOR.set(caller := Caller(context))
    try:
        yield
    finally:
        caller.is_waiting = False
        AUTHOR.reset(token)


def waiting_caller() -> Context | None:
    """Return the context of the action that has caused what runs now, if it is still waiting."""
    caller = AUTHOR.get()
    return caller.context if isinstance(caller, Caller) and caller.is_waiting else None


def act_for(author: Context | Callable[[], Context] | None) -> None:
    """Put this task's further commands down to a context, or to one that is made when needed."""
    AUTHOR.set(author)


def context_of(author: object) -> Context | None:
    """Return the context for what the library says of a value's author."""
    context = (
        author.context if isinstance(author, Caller) else author() if callable(author) else author
    )
    return context if isinstance(context, Context) else None

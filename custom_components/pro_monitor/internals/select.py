"""Two liberties that our selects take. If Home Assistant changes, they simply have no effect."""

from collections.abc import Callable, Iterable

from homeassistant.components.select import SelectEntity


class Options(list[str]):
    """Lists the options by one name each, and also holds their other names.

    Home Assistant refuses, in an action and in a scene, what is not in a select's options.
    """

    def __init__(self, names: Iterable[str], knows: Callable[[object], bool]) -> None:
        super().__init__(names)
        self._knows = knows

    def __contains__(self, name: object) -> bool:
        """Whether a name means an option."""
        return super().__contains__(name) or self._knows(name)

    def __reduce__(self) -> tuple[object, ...]:
        """Be copied as a plain list."""
        return list, (list(self),)


class MovingSelect(SelectEntity):
    """Overrides two final methods, which count from what is shown and so lose quick presses."""

    async def async_next(self, cycle: bool) -> None:  # type: ignore[misc]
        """Select the next option."""
        await self._async_move(1, cycle)

    async def async_previous(self, cycle: bool) -> None:  # type: ignore[misc]
        """Select the previous option."""
        await self._async_move(-1, cycle)

    async def _async_move(self, by: int, cycle: bool) -> None:
        raise NotImplementedError

"""Makes one command of a scene's part for a monitor."""

import asyncio
from collections.abc import Awaitable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Protocol

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import STATE_UNAVAILABLE, STATE_UNKNOWN, Platform
from homeassistant.core import Context, HomeAssistant, State, callback

from ..const import LOGGER, POWER
from ..promonitor import MonitorError, Value
from .callers import on_behalf_of
from .commands import Commands

# Home Assistant's own calls for a scene come within this long of the end of our command.
CALLS_SECONDS = 1.0
# These may show a feature that only an admin action may set.
_READ_ONLY = (Platform.BINARY_SENSOR, Platform.SENSOR)


class SceneEntity(Protocol):
    """An entity that a scene can hold."""

    def values_for(self, state: State) -> dict[str, object]:
        """Return the features' values that would give it a state."""


@dataclass(eq=False)
class _Scene:
    context_id: str
    task: asyncio.Task[None]
    # The calls that Home Assistant has yet to make: entity ID and key, with the value.
    calls: dict[tuple[str, str], Value] = field(default_factory=dict)
    is_awaited: bool = False


class Scenes:
    """A scene's values take one turn in the queue, as soon as the scene begins.

    Home Assistant then calls the scene's entities, and each call only waits for that turn. It
    calls none that shows the scene's value already. So where all do, nothing waits: the scene
    returns at once, and its values still go ahead of whatever is asked next.
    """

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, commands: Commands) -> None:
        self._hass = hass
        self._entry = entry
        self._monitor = commands.monitor
        self._commands = commands
        self.entities: dict[str, SceneEntity] = {}
        self.running: list[_Scene] = []
        self._timers: set[asyncio.TimerHandle] = set()

    @callback
    def begin(self, context: Context, states: Iterable[State]) -> None:
        """Queue a scene's values."""
        values: dict[str, Value] = {}
        calls: dict[tuple[str, str], Value] = {}
        for state in states:
            values |= (own := self._values_for(state))
            is_shown = self._hass.states.is_state(state.entity_id, state.state)
            if state.domain == Platform.MEDIA_PLAYER or not is_shown:
                calls |= {(state.entity_id, key): value for key, value in own.items()}
        shown = values.keys() - {key for _, key in calls}
        monitor = self._monitor
        # Asking a sleeping display takes seconds, in which somebody may turn it on.
        is_off = monitor.activity.is_off and monitor.state.in_standby
        if POWER in shown and values[POWER] is False and is_off:
            del values[POWER]
        if not values or not monitor.may_obey(POWER if values.get(POWER) else ""):
            return
        work = self._commands.async_reproduce(values, shown)
        with on_behalf_of(context):
            task = self._entry.async_create_task(self._hass, work, "scene")
        scene = _Scene(context.id, task, calls)
        self.running.append(scene)
        scene.task.add_done_callback(lambda _: self._ended(scene))

    def expects(self, entity_id: str) -> bool:
        """Whether Home Assistant is about to call an entity for a scene that has been queued."""
        return any(entity_id == each for scene in self.running for each, _ in scene.calls)

    @callback
    def join(
        self, context: Context | None, entity_id: str, key: str, value: object
    ) -> Awaitable[None] | None:
        """Return the command that holds this call's value, if the call is a scene's."""
        for scene in (each for each in self.running if context and each.context_id == context.id):
            if self._checked(key, value) == {key: scene.calls.pop((entity_id, key), None)}:
                scene.is_awaited = True
                return scene.task
        return None

    @callback
    def stop(self) -> None:
        """Forget the scenes."""
        for timer in self._timers:
            timer.cancel()
        self._timers.clear()
        self.running.clear()

    def _values_for(self, state: State) -> dict[str, Value]:
        """Return those that are valid. Home Assistant, or the entity, complains of the others."""
        entity = self.entities.get(state.entity_id)
        values: dict[str, Value] = {}
        is_blank = state.state in (STATE_UNKNOWN, STATE_UNAVAILABLE)
        if (
            entity
            and state.domain not in _READ_ONLY
            and (not is_blank or state.domain == Platform.MEDIA_PLAYER)
        ):
            with suppress(ValueError, TypeError, OverflowError):
                for key, value in entity.values_for(state).items():
                    values |= self._checked(key, value)
        return values

    def _checked(self, key: str, value: object) -> dict[str, Value]:
        try:
            return self._monitor.check({key: value})
        except MonitorError:
            return {}

    def _ended(self, scene: _Scene) -> None:
        def forget() -> None:
            self._timers.discard(timer)
            self.running.remove(scene)

        err = None if scene.task.cancelled() else scene.task.exception()
        if err and not scene.is_awaited and not scene.calls:
            LOGGER.warning("A scene failed: %s", err)
        if scene not in self.running:
            return
        if scene.task.cancelled() or (err and scene.is_awaited) or not scene.calls:
            self.running.remove(scene)
        else:
            self._timers.add(timer := self._hass.loop.call_later(CALLS_SECONDS, forget))

"""Carries out orders, and says what came of them."""

import asyncio
import json
import operator
from collections.abc import Sequence

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.const import ATTR_ENTITY_ID, SERVICE_TURN_OFF, SERVICE_TURN_ON, Platform
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er

from ...const import DOMAIN, MEMORY, POWER
from ...coordinator.callers import on_behalf_of
from ...coordinator.choices import moving
from ...errors import DETAIL, describe
from ...outcomes import JobOutcome
from ...promonitor import Change, Kind, Value, is_tally, read_memory_names
from ...targets.permissions import async_restricted_user, forbidden_entity
from ...wording import Wording
from ..directory import Addressee
from ..language.roles import CannotError
from ..language.vocabulary import Language
from ..language.words import key_of, pieces, with_digits
from ..parse.commands import Do, Order, Step, offered, option_name
from .answers import Finding, Reply, reply

# The errors that have an answer of their own.
_ERRORS = {
    "standby": "in_standby",
    "busy": "busy",
    **dict.fromkeys(("no_answer", "cannot_open", "in_use"), "no_answer"),
}


class _Run:
    """One order, being carried out."""

    def __init__(
        self, target: Addressee, order: Order, language: Language, context: Context
    ) -> None:
        self._target = target
        self._coordinator = target.coordinator
        self._monitor = target.coordinator.monitor
        self._order = order
        self._key = order.key
        self._language = language
        self._context = context

    def _outcome(self, answer: str, value: Value | None = None) -> Finding:
        shown = None if value is None else self._shown(value)
        return Finding(answer, {"feature": self._language.feature(self._key), "value": shown})

    def _cannot(self, answer: str, **more: object) -> CannotError:
        return CannotError(answer, feature=self._language.feature(self._key), **more)

    def _shown(self, value: Value) -> str:
        feature, language = self._monitor.features.get(self._key), self._language
        if isinstance(value, bool):
            word = "on" if value else "off"
            if feature and feature.kind is Kind.FLAG:
                return language.own_names(self._key).get(word) or language.say(f"flag_{word}")
            return language.say(word)
        if feature and feature.options:
            return option_name(self._target, language, self._key, str(value))
        return f"{value} {feature.unit}" if feature and feature.unit else str(value)

    async def run(self) -> Finding:
        inputs, state = self._coordinator.inputs, self._monitor.state
        was_on, unsaved = inputs.current, state.unsaved - {inputs.key}
        finding = await self._carry_out()
        if unsaved and self._key == inputs.key and inputs.current != was_on:
            return finding._replace(besides=("lost_unsaved", {}))
        return finding

    def _match(self) -> Finding:
        monitor, key, wanted = self._monitor, self._key, self._order.value
        value, is_read = (
            monitor.state.get(key),
            key in monitor.features and monitor.state.is_readable(key),
        )
        if key == POWER and not (monitor.is_collective or POWER in monitor.features):
            value, is_read = True, True  # it has no standby, and it answers
        elif key != POWER and monitor.state.in_standby:
            return Finding("differs", {})
        if value is None:
            raise self._cannot("unknown")
        if value != wanted:
            return Finding("differs", {})
        shown = self._shown(wanted)
        is_plain = key == POWER or not isinstance(wanted, bool)
        state = shown if is_plain else f"{self._language.feature(key)} {shown}"
        return Finding("matches", {"state": state, "is_assumed": not is_read or monitor.is_asleep})

    async def _carry_out(self) -> Finding:
        coordinator, do = self._coordinator, self._order.do
        if not (self._monitor.may_obey(self._key) if do is Do.SET else coordinator.reachable):
            raise CannotError("no_answer")
        if do is Do.MATCH:
            return self._match()
        if do is Do.TELL:
            return await (self._tell_power() if self._key == POWER else self._tell())
        if do is Do.PRESS:
            await coordinator.async_press(self._key)
            return self._outcome("pressed")
        if do is Do.SET:
            await self._set()
            if not coordinator.reachable:
                raise CannotError("no_answer")
            return self._now_at(self._order.value)
        ways = {Do.STEP: self._step, Do.LOAD: self._load}
        return await ways.get(do, self._change)()

    def _now_at(self, value: Value | None) -> Finding:
        if isinstance(value, bool):
            return self._outcome(
                f"{'powered' if self._key == POWER else 'turned'}_{'on' if value else 'off'}"
            )
        return self._outcome(
            "switched" if self._key == self._coordinator.inputs.key else "set", value
        )

    async def _set(self) -> None:
        """Set a value. A tally goes through its switch, which notes that a person has set it."""
        hass, value = self._coordinator.hass, self._order.value
        unique_id = f"{self._coordinator.config_entry.entry_id}_{self._key}"
        switch = er.async_get(hass).async_get_entity_id(Platform.SWITCH, DOMAIN, unique_id)
        if is_tally(self._key) and switch and hass.states.get(switch):
            if not self._monitor.usable(self._key):
                raise CannotError("in_standby")
            await hass.services.async_call(
                Platform.SWITCH,
                SERVICE_TURN_ON if value else SERVICE_TURN_OFF,
                {ATTR_ENTITY_ID: switch},
                blocking=True,
                context=self._context,
            )
        else:
            await self._coordinator.async_apply_one(self._key, value)

    async def _change(self) -> Finding:
        change: Change = operator.not_
        if self._order.do is Do.CYCLE:
            options = offered(self._target, self._monitor.features[self._key])
            change = moving(options, int(self._order.value), cycle=True)
        await self._coordinator.async_change(self._key, change)
        return self._now_at(self._monitor.state.get(self._key))

    async def _step(self) -> Finding:
        key, amount, features = self._key, int(self._order.value), self._monitor.features
        if not amount:
            return self._outcome("unchanged")
        if f"{key}_step" in features:
            await self._coordinator.async_set(f"{key}_step", amount)
        elif key not in features:
            for _ in range(abs(amount)):
                await self._coordinator.async_press(f"{key}_{'up' if amount > 0 else 'down'}")
        elif not self._monitor.state.is_readable(key) and key not in self._monitor.state:
            raise self._cannot("set_first")
        else:
            await self._coordinator.async_change(key, self._monitor.stepping(key, amount))
            if key in self._monitor.state:  # else the remote's keys were pressed
                return self._now_at(self._monitor.state[key])
        return self._outcome("raised" if amount > 0 else "lowered")

    async def _load(self) -> Finding:
        def heard(text: str) -> str:
            return key_of(with_digits(pieces(text), self._language.numbers))

        said = str(self._order.value)
        names = await self._coordinator.async_run(read_memory_names(self._monitor))
        spoken = {option: self._language.option(MEMORY, option) for option in names}
        for known in (names, {option: option for option in names}, spoken):
            for option, name in known.items():
                if heard(name) == heard(said):
                    await self._coordinator.async_set(MEMORY, option)
                    return Finding("loaded", {"value": names[option]})
        raise CannotError("no_memory", said=said, options=list(names.values()))

    async def _tell_power(self) -> Finding:
        monitor = self._monitor
        if not monitor.has_standby:  # it is on if it answers, which a group never does
            is_known = not monitor.is_collective and POWER not in monitor.features
            return self._outcome("is_on" if is_known else "power_unknown")
        if (power := monitor.state.get(POWER)) is None:
            return self._outcome("power_unknown")
        if monitor.state.is_readable(POWER):
            return self._outcome("is_on" if power else "in_standby")
        return self._outcome("was_on" if power else "was_off")

    async def _tell(self) -> Finding:
        monitor, key = self._monitor, self._key
        is_input = key == self._coordinator.inputs.key
        feature = monitor.features[key]
        if monitor.state.in_standby and (is_input or not feature.standby):
            return self._outcome("in_standby")
        if feature.readable:
            await self._coordinator.async_run(monitor.refresh([key]))
        value = monitor.state.get(key)
        is_read = monitor.state.is_readable(key)
        answer = "unknown" if value is None else "known" if is_read else "assumed"
        return self._outcome(f"input_{answer}" if is_input else answer, value)


async def _outcome(step: Step, language: Language, context: Context) -> Finding:
    target, order = step
    hass = target.coordinator.hass
    try:
        if isinstance(order, CannotError):
            raise order
        user = await async_restricted_user(hass, context)
        policy = POLICY_READ if order.do in (Do.TELL, Do.MATCH) else POLICY_CONTROL
        entry_id = target.coordinator.config_entry.entry_id
        if forbidden_entity(hass, user, entry_id, [order.key], policy):
            raise CannotError("not_allowed")
        with on_behalf_of(context):
            return await _Run(target, order, language, context).run()
    except CannotError as err:
        return Finding(err.answer, err.placeholders, JobOutcome.FAILED)
    except HomeAssistantError as err:
        if answer := _ERRORS.get(err.translation_key or ""):
            return Finding(answer, {}, JobOutcome.FAILED)
        wording, detail = (
            await Wording.async_of(hass, language.code),
            err.translation_placeholders or {},
        )
        why = (
            wording.reason(json.loads(detail[DETAIL]))
            if DETAIL in detail
            else describe(wording, err)
        )
        return Finding("refused", {}, JobOutcome.FAILED, ("because", {"reason": why.rstrip(".。")}))


async def carry_out(
    hass: HomeAssistant, steps: Sequence[Step], language: Language, context: Context
) -> Reply:
    """Carry out all monitors' orders at once, and say what came of them."""
    tasks = [hass.async_create_task(_outcome(each, language, context)) for each in steps]
    return reply(language, steps, await asyncio.gather(*tasks))

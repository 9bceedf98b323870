"""The steps that all ways of connecting share: probing, choosing a model, and finishing."""

from __future__ import annotations

import asyncio
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import ConfigEntry, ConfigFlow, ConfigFlowResult
from homeassistant.const import CONF_MODEL
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers.selector import (
    BooleanSelector,
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..const import CONF_COMMUNITY, CONF_CONNECTION, CONF_UNIT_ID, STATIC_URL
from ..errors import as_text, key_of
from ..fleet import replacing
from ..promonitor import (
    COMMUNITY,
    MODELS,
    Address,
    Detection,
    Model,
    MonitorError,
    NoAnswerError,
    Reason,
    WrongMonitorError,
)
from ..registry import storage, swaps
from ..registry.addresses import Occupants, async_spellings
from ..registry.entry import unique_id_of, with_findings
from ..registry.titles import FIRST_NAME, default_title
from ..wording import in_own_language
from .probe import Probe

AUTO = "auto"
REPLACE, RESTORE = "replace", "restore"
# A detection that is over sooner than this shows no progress.
QUIET_SECONDS = 2.0
# In Markdown, a link to Home Assistant's own address would leave the page, and close the dialog.
LINKS = {"link_start": f'<a href="{STATIC_URL}/cables.html" target="_blank">', "link_end": "</a>"}
_AS_WHEN_ADDING = {CONF_MODEL: AUTO, CONF_UNIT_ID: 0, CONF_COMMUNITY: COMMUNITY}


def model_selector(models: Iterable[Model], auto: bool = True) -> SelectSelector:
    """Return a choice of models."""
    options = [AUTO] * auto + [
        m.key for m in sorted(models, key=lambda m: (m.manufacturer, m.name))
    ]
    return SelectSelector(
        SelectSelectorConfig(
            options=options, translation_key=CONF_MODEL, mode=SelectSelectorMode.DROPDOWN
        )
    )


def whole_number(low: int, high: int, unit: str | None = None) -> vol.All[Any]:
    """Return a box for a whole number."""
    config = NumberSelectorConfig(min=low, max=high, mode=NumberSelectorMode.BOX)
    if unit:
        config["unit_of_measurement"] = unit
    return vol.All(NumberSelector(config), vol.Coerce(int))


def plain(text: str) -> str:
    """Keep text from the network from being read as Markdown or HTML in a form."""
    return re.sub(r"[\[\]<>`*_\\!{}]", " ", text).replace("://", " ").strip()


class BaseSteps(ConfigFlow):
    """Keeps what has been entered, so that a form comes back filled in."""

    def __init__(self) -> None:
        self.old_entry: ConfigEntry | None = None
        self.typed: dict[str, Any] | None = None
        self.data: dict[str, Any] = {}
        self.title: str | None = None
        self.options: dict[str, Any] = {}
        self._detection = Detection(())
        # Whether the monitor of the entry that is being reconfigured is now another unit.
        self._is_replaced = False
        self._restores: dict[str, Any] | None = None
        # The entry that has the new address of the one that is being reconfigured.
        self.displaced: ConfigEntry | None = None
        self._must_ask = False
        self._probe: Probe | None = None
        self._retry: Callable[[MonitorError], ConfigFlowResult]

    def other_entries(self) -> list[ConfigEntry]:
        """Return the entries that a new address could clash with."""
        entries = self._async_current_entries(include_ignore=False)
        return [entry for entry in entries if entry is not self.old_entry]

    async def async_entries_at(self, address: Address) -> list[ConfigEntry]:
        """Return the other entries that have an address, however they spell it."""
        occupants = await Occupants.async_of(self.hass, self.other_entries())
        return occupants.at(await async_spellings(self.hass, address))

    def form(
        self,
        step_id: str,
        schema: vol.Schema,
        stored: Mapping[str, Any],
        err: MonitorError | None = None,
    ) -> ConfigFlowResult:
        """Show a form with what was typed, or else with what is stored."""
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(schema, self.typed or stored),
            errors={"base": key_of(err)} if err else None,
            description_placeholders={
                **self.context.get("title_placeholders", {}),
                **LINKS,
                "reason": in_own_language(self.hass, err.reason) if err else "",
            },
        )

    def displace(self, holder: ConfigEntry) -> bool:
        """Plan to swap with the entry that has the new address, unless it is surely right there."""
        is_sure = swaps.is_working(holder) and holder.runtime_data.monitor.serial_number
        if (
            self.old_entry
            and not is_sure
            and holder.data[CONF_CONNECTION] == self.old_entry.data[CONF_CONNECTION]
            and holder.data[CONF_CONNECTION] == self.data[CONF_CONNECTION]
            and holder not in swaps.sharing(self.hass, self.old_entry)
        ):
            self.displaced = holder
        return self.displaced is not None

    async def async_probe(
        self, retry: Callable[[MonitorError], ConfigFlowResult]
    ) -> ConfigFlowResult:
        """Find out what is at the address in `data`. `retry` shows the form with an error."""
        data, old = self.data, self.old_entry
        # A port, and some monitors, take only one connection.
        holders = [old] if old else []
        holders += swaps.sharing(self.hass, self.displaced) if self.displaced else []
        self._must_ask = bool(
            self.displaced and (self.displaced.disabled_by or swaps.is_working(self.displaced))
        )
        # What the form has only kept from the old unit need not hold for the one that is there.
        kept = old.data if old and not self.displaced else {}
        afresh = {
            k: value for k, value in _AS_WHEN_ADDING.items() if k in data and data[k] == kept.get(k)
        }
        self._retry, self._probe = retry, Probe(self.hass, data, holders, afresh)
        await asyncio.wait([self._probe.task], timeout=QUIET_SECONDS)
        return await (self.async_step_detected() if self._probe.task.done() else self._progress())

    async def async_step_detecting(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Say what is being tried, until something has answered or all has been."""
        if self._probe and self._probe.task.done():
            return self.async_show_progress_done(next_step_id="detected")
        return await self._progress()

    async def _progress(self) -> ConfigFlowResult:
        assert self._probe is not None
        return self.async_show_progress(
            step_id="detecting",
            progress_action="detecting",
            progress_task=self._probe.news(),
            description_placeholders={"models": self._probe.trying},
        )

    async def async_step_detected(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Go on with what was found."""
        assert self._probe is not None
        try:
            found = self._detection = self._probe.task.result()
            self.data |= self._probe.corrections
            if found.address and await self.async_entries_at(found.address):
                raise AbortFlow("already_configured")
            if len(found.models) > 1:
                return await self.async_step_model()
            return await self.async_step_model({CONF_MODEL: found.models[0].key})
        except NoAnswerError as err:
            return self.async_show_form(
                step_id=f"troubleshoot_{self.data[CONF_CONNECTION]}",
                description_placeholders={
                    "reason": in_own_language(self.hass, err.reason),
                    **LINKS,
                },
            )
        except MonitorError as err:
            return self._retry(err)

    @callback
    def async_remove(self) -> None:
        """Stop probing when the dialog is closed."""
        if self._probe:
            self._probe.task.cancel()

    async def async_step_model(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask which of the models that answer alike it is."""
        if user_input is None:
            schema = vol.Schema(
                {vol.Required(CONF_MODEL): model_selector(self._detection.models, auto=False)}
            )
            return self.async_show_form(step_id="model", data_schema=schema)
        model = MODELS[user_input[CONF_MODEL]]
        self.data = with_findings(self.data, self._detection, model)
        key, old = unique_id_of(self.data), self.old_entry
        if old is None:
            if key:
                await self.async_set_unique_id(key, raise_on_progress=False)
                self._abort_if_unique_id_configured()
            return await self.async_finish()
        is_another = replacing.is_another_unit(old.data, self.data)
        if is_another and self.displaced:
            raise WrongMonitorError(Reason("has_own_entry"))
        if key and any(each.unique_id == key for each in self.other_entries()):
            raise AbortFlow("already_configured")
        assert self._probe is not None
        # Another model that the user has not chosen is a spare too.
        is_spare = self._probe.corrections and model.key != old.data[CONF_MODEL]
        if is_another or is_spare:
            return await self.async_step_replace()
        if self.displaced:
            return await self.async_step_swap(None if self._must_ask else {})
        return await self.async_finish()

    async def async_step_replace(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Offer to take another unit in the old one's place, with the old one's settings."""
        assert self.old_entry is not None
        await storage.async_load(self.hass)
        name, backup = replacing.backup_for(self.hass, self.old_entry) or ("", None)
        if user_input is None:
            fields = {
                vol.Required(REPLACE, default=False): BooleanSelector(),
                vol.Required(RESTORE, default=backup is not None): BooleanSelector(),
            }
            return self.async_show_form(
                step_id="replace",
                data_schema=vol.Schema(fields),
                description_placeholders={
                    "name": plain(self.old_entry.title),
                    "model": MODELS[self.data[CONF_MODEL]].name,
                    "backup": plain(name) or "\N{EN DASH}",
                    "losses": self._losses(self.old_entry),
                },
            )
        if not user_input[REPLACE]:
            return self.async_abort(reason="not_replaced")
        self._is_replaced, self._restores = True, backup if user_input[RESTORE] else None
        return await self.async_finish()

    async def async_step_swap(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Change places with another entry. Ask first, if that one has a monitor that answers."""
        assert self.old_entry is not None
        assert self.displaced is not None
        if user_input is None:
            other = plain(self.displaced.title)
            return self.async_show_form(step_id="swap", description_placeholders={"other": other})
        await swaps.async_swap(self.hass, self.old_entry, self.displaced)
        return await self.async_finish()

    async def async_finish(self) -> ConfigFlowResult:
        """Create the entry, or update the one that is being reconfigured."""
        if (old := self.old_entry) is None:
            title = self.title or default_title(self.data)
            note = None if MODELS[self.data[CONF_MODEL]].answers else "only_sends"
            return self.async_create_entry(
                title=title, data=self.data, options=self.options, description=note
            )
        if self.hass.config_entries.async_get_entry(old.entry_id) is None:
            return self.async_abort(reason="entry_deleted")
        await storage.async_load(self.hass)
        losses = self._losses(old)
        await replacing.async_reconfigure(self.hass, old, self.data, self._is_replaced)
        if self._restores:
            replacing.restore_soon(self.hass, old, self._restores)
        return self.async_abort(
            reason="reconfigure_successful", description_placeholders={"losses": losses}
        )

    def _losses(self, old: ConfigEntry) -> str:
        return "\n".join(
            f"- {as_text(each)}" for each in replacing.losses(self.hass, old, self.data)
        )

    async def async_on_create_entry(self, result: ConfigFlowResult) -> ConfigFlowResult:
        """Note a title that is ours and not the user's, so that it can follow the device's name."""
        if self.title:
            store = await storage.async_load(self.hass)
            store.note(result["result"].entry_id, FIRST_NAME, self.title, seldom=False)
        return result

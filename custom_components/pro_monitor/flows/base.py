"""The steps that all ways of connecting share: probing, choosing a model, and finishing."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import ConfigEntry, ConfigFlow, ConfigFlowResult
from homeassistant.const import CONF_MODEL
from homeassistant.helpers.selector import (
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..const import CONF_CONNECTION, CONF_MONITOR_ID, CONF_PRODUCT, CONF_SERIAL_NUMBER, Connection
from ..errors import key_of
from ..promonitor import MODELS, Model, MonitorError, NoAnswerError, WrongMonitorError, detect
from ..registry import swaps
from ..registry.entry import address_of, unique_id

AUTO = "auto"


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
        self._candidates: tuple[Model, ...] = ()
        # The entry that has the new address of the one that is being reconfigured.
        self.displaced: ConfigEntry | None = None
        self._must_ask = False

    def other_entries(self, connection: Connection) -> list[ConfigEntry]:
        """Return the entries that a new address could clash with."""
        return [
            entry
            for entry in self._async_current_entries(include_ignore=False)
            if entry is not self.old_entry and entry.data[CONF_CONNECTION] == connection
        ]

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
                "reason": str(err or ""),
            },
        )

    def displace(self, holder: ConfigEntry) -> bool:
        """Plan to swap with the entry that has the new address, unless it is surely right there."""
        is_sure = swaps.is_working(holder) and holder.runtime_data.monitor.serial_number
        if (
            self.old_entry
            and not is_sure
            and holder not in swaps.sharing(self.hass, self.old_entry)
        ):
            self.displaced = holder
        return self.displaced is not None

    async def async_probe(self) -> ConfigFlowResult:
        """Find out what is at the address in `data`. Raises what the form should show."""
        data, old = self.data, self.old_entry
        model = None if data[CONF_MODEL] == AUTO else data[CONF_MODEL]
        # A port, and some monitors, take only one connection.
        holders = [old] if old else []
        holders += swaps.sharing(self.hass, self.displaced) if self.displaced else []
        self._must_ask = bool(
            self.displaced and (self.displaced.disabled_by or swaps.is_working(self.displaced))
        )
        try:
            async with swaps.paused(self.hass, holders):
                monitor_id = data.get(CONF_MONITOR_ID, 0)
                found = await detect(address_of(data), model, monitor_id=monitor_id)
        except NoAnswerError as err:
            return self.async_show_form(
                step_id=f"troubleshoot_{data[CONF_CONNECTION]}",
                description_placeholders={"reason": str(err)},
            )

        if found.serial_number:
            data[CONF_SERIAL_NUMBER] = found.serial_number
        if (
            old
            and (known := old.data.get(CONF_SERIAL_NUMBER))
            and data.get(CONF_SERIAL_NUMBER, known) != known
        ):
            raise WrongMonitorError(
                "that monitor has another serial number; add it as a new device"
            )
        self._candidates = found.models
        if len(found.models) > 1:
            return await self.async_step_model()
        return await self.async_step_model({CONF_MODEL: found.models[0].key})

    async def async_step_model(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask which of the models that answer alike it is."""
        if user_input is None:
            schema = vol.Schema(
                {vol.Required(CONF_MODEL): model_selector(self._candidates, auto=False)}
            )
            return self.async_show_form(step_id="model", data_schema=schema)
        data = self.data
        model = MODELS[user_input[CONF_MODEL]]
        data[CONF_MODEL] = model.key
        if not model.chains:
            data.pop(CONF_MONITOR_ID, None)
        if not self.old_entry and CONF_SERIAL_NUMBER in data:
            key = unique_id(data.get(CONF_PRODUCT, model.key), data[CONF_SERIAL_NUMBER])
            await self.async_set_unique_id(key, raise_on_progress=False)
            self._abort_if_unique_id_configured()
        if self.displaced:
            return await self.async_step_swap(None if self._must_ask else {})
        name = f"{model.manufacturer} {model.name}"
        return self.finish(
            self.title
            or (f"{name} {data[CONF_MONITOR_ID]:02d}" if data.get(CONF_MONITOR_ID) else name)
        )

    async def async_step_swap(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Change places with another entry. Ask first, if that one has a monitor that answers."""
        assert self.old_entry is not None
        assert self.displaced is not None
        if user_input is None:
            other = plain(self.displaced.title)
            return self.async_show_form(step_id="swap", description_placeholders={"other": other})
        await swaps.async_swap(self.hass, self.old_entry, self.displaced)
        return self.finish(self.old_entry.title)

    def finish(self, title: str) -> ConfigFlowResult:
        """Create the entry, or update the one that is being reconfigured."""
        if self.old_entry is None:
            return self.async_create_entry(title=title, data=self.data)
        kept = {key: value for key, value in self.old_entry.data.items() if key != CONF_MONITOR_ID}
        return self.async_update_reload_and_abort(self.old_entry, data=kept | self.data)

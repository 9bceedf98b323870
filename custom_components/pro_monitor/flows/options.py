"""The options: polling, listening, and the inputs' names."""

from typing import Any

import voluptuous as vol
from homeassistant.config_entries import ConfigFlowResult, OptionsFlowWithReload
from homeassistant.const import CONF_MODEL
from homeassistant.data_entry_flow import SectionConfig, section
from homeassistant.helpers.selector import (
    BooleanSelector,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)

from .. import discovery
from ..const import CONF_HIDDEN_INPUTS, CONF_INPUT_NAMES, CONF_POLL_INTERVAL, INPUT, POLL_INTERVAL
from ..coordinator.inputs import former_names, naming_problem
from ..promonitor import MODELS, source_of
from ..registry import shared
from .base import whole_number

LONGEST_INTERVAL = 300
# Of a hundred channels, only the first get a field.
MOST_NAMED = 20


class MonitorOptionsFlow(OptionsFlowWithReload):
    """One form."""

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Show and save the options."""
        entry = self.config_entry
        inputs = source_of(MODELS[entry.data[CONF_MODEL]].features).options
        switches = {option: shared.is_on(self.hass, option) for option in shared.OPTIONS}
        problem = None
        if user_input is not None:
            typed = user_input.get(CONF_INPUT_NAMES, entry.options.get(CONF_INPUT_NAMES, {}))
            names = {key: " ".join(name.split()) for key, name in typed.items() if name.strip()}
            if not (problem := naming_problem(inputs, names, user_input[CONF_HIDDEN_INPUTS])):
                for option in (o for o in shared.OPTIONS if user_input[o] != switches[o]):
                    shared.switch(self.hass, option, user_input[option], but=entry)
                await discovery.get(self.hass).async_upkeep()
                former = former_names(entry.options, names)
                return self.async_create_entry(
                    data={**user_input, CONF_INPUT_NAMES: names, **former}
                )

        hidden = SelectSelectorConfig(
            options=list(inputs),
            multiple=True,
            translation_key=INPUT,
            mode=SelectSelectorMode.DROPDOWN,
        )
        names_schema = vol.Schema(
            {vol.Optional(option): TextSelector() for option in inputs[:MOST_NAMED]}
        )
        interval = entry.options.get(CONF_POLL_INTERVAL, POLL_INTERVAL)
        schema = vol.Schema(
            {
                vol.Required(CONF_POLL_INTERVAL, default=interval): whole_number(
                    1, LONGEST_INTERVAL, "s"
                ),
                **{vol.Required(o, default=on): BooleanSelector() for o, on in switches.items()},
                vol.Optional(CONF_HIDDEN_INPUTS, default=list): SelectSelector(hidden),
                vol.Optional(CONF_INPUT_NAMES): section(
                    names_schema, SectionConfig(collapsed=False)
                ),
            }
        )
        stored = {
            CONF_INPUT_NAMES: entry.options.get(CONF_INPUT_NAMES, {}),
            CONF_HIDDEN_INPUTS: [
                each for each in entry.options.get(CONF_HIDDEN_INPUTS, ()) if each in inputs
            ],
        }
        return self.async_show_form(
            step_id="init",
            data_schema=self.add_suggested_values_to_schema(schema, user_input or stored),
            errors={"base": problem} if problem else None,
        )

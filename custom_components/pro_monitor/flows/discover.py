"""The steps for a monitor that has been heard on the network."""

import asyncio
from contextlib import suppress
from functools import partial
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_HOST, CONF_MODEL
from homeassistant.helpers.selector import (
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from .. import discovery
from ..const import CONF_COMMUNITY, CONF_UNIT_ID
from ..discovery import Sighting
from ..promonitor import MODELS, SDAP_INTERVAL, CannotOpenError, MonitorError
from ..wording import in_own_language
from .base import model_selector, plain
from .network import ADVANCED, COMMUNITY_FIELD, PORT_FIELD, UNIT_FIELD, NetworkSteps, advanced

CONF_MONITOR = "monitor"
SEARCH_SECONDS = SDAP_INTERVAL + 3
# Monitors that were switched on together advertise together.
STRAGGLER_SECONDS = 1.0


def describe_sighting(sighting: Sighting) -> str:
    """Return a monitor's name, model, location and address."""
    advert = sighting.advert
    details = (sighting.model.name if advert.name else "", advert.location, sighting.host)
    return f"{advert.name or sighting.model.name} ({', '.join(filter(None, details))})"


class DiscoverSteps(NetworkSteps):
    """Listening on request, and the cards of the shared listener."""

    _search: asyncio.Task[None] | None = None
    # Whether all that are heard are to be added, and not one of them.
    hears_all = False
    found: dict[str, Sighting]
    _sighting: Sighting
    _problem = ""

    async def async_step_discover(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Listen until a new monitor is heard, or one should have been."""
        if self._search is None:
            self._search = self.hass.async_create_background_task(
                self._async_search(), "SDAP search", eager_start=False
            )
        if not self._search.done():
            return self.async_show_progress(
                step_id="discover", progress_action="listening", progress_task=self._search
            )
        self._search = None
        takes_all = self.hears_all and self.found
        return self.async_show_progress_done(next_step_id="add_heard" if takes_all else "pick")

    async def _async_search(self) -> None:
        listener = discovery.get(self.hass)
        try:
            async with listener.searching():
                with suppress(TimeoutError):
                    heard = (
                        asyncio.Event().wait() if self.hears_all else listener.async_wait_for_new()
                    )
                    await asyncio.wait_for(heard, SEARCH_SECONDS)
                    await asyncio.sleep(STRAGGLER_SECONDS)
        except CannotOpenError as err:
            self._problem = in_own_language(self.hass, err.reason)
        self.found = listener.new_monitors()

    async def async_step_pick(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Offer the monitors that were heard."""
        if self._problem:
            return self.async_abort(
                reason="cannot_listen", description_placeholders={"reason": self._problem}
            )
        if not self.found:
            return self.async_show_menu(step_id="nothing_heard", menu_options=["discover", "sdcp"])
        if user_input is not None:
            return await self._async_offer(self.found[user_input[CONF_MONITOR]])
        options = [
            SelectOptionDict(value=key, label=describe_sighting(s)) for key, s in self.found.items()
        ]
        selector = SelectSelector(
            SelectSelectorConfig(options=options, mode=SelectSelectorMode.LIST, sort=True)
        )
        return self.async_show_form(
            step_id="pick", data_schema=vol.Schema({vol.Required(CONF_MONITOR): selector})
        )

    async_step_nothing_heard = async_step_pick

    async def async_step_integration_discovery(self, discovery_info: Any) -> ConfigFlowResult:
        """Show a card for a monitor that the shared listener has heard."""
        await self.async_set_unique_id(discovery_info.unique_id)
        self._abort_if_unique_id_configured()
        return await self._async_offer(discovery_info)

    async def _async_offer(self, sighting: Sighting) -> ConfigFlowResult:
        self._sighting = sighting
        self.context["title_placeholders"] = {"name": plain(describe_sighting(sighting))}
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Let the user correct the model, as monitors have been seen to advertise another's."""
        latest = discovery.get(self.hass).new_monitors()
        sighting = latest.get(self._sighting.unique_id, self._sighting)
        heard = {CONF_UNIT_ID: sighting.advert.unit, CONF_COMMUNITY: sighting.advert.community}
        models = model_selector((m for m in MODELS.values() if m.advertises), auto=False)
        schema = vol.Schema(
            {
                vol.Required(CONF_MODEL, default=sighting.model.key): models,
                **advanced(PORT_FIELD, UNIT_FIELD, COMMUNITY_FIELD),
            }
        )
        if user_input is None:
            return self.form("confirm", schema, {ADVANCED: heard})
        more = user_input.get(ADVANCED) or heard
        self.typed = {**user_input, CONF_HOST: sighting.host, ADVANCED: more}
        try:
            return await self.async_connect(
                sighting.host,
                user_input[CONF_MODEL],
                more,
                sighting,
                partial(self.form, "confirm", schema, {}),
            )
        except MonitorError as err:
            return self.form("confirm", schema, {}, err)

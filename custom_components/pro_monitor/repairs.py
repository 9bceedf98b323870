"""Finishes a job that a restart has cut off, with one click."""

from typing import Any

import voluptuous as vol
from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from .backups import unfinished
from .errors import as_text, describe
from .registry import storage
from .wording import Wording


class FinishFlow(RepairsFlow):
    """One question."""

    def __init__(self, key: str) -> None:
        self._key = key

    async def async_step_init(self, _: object = None) -> RepairsFlowResult:
        """Go to the question."""
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Say what is left, and do it."""
        if user_input is None:
            job = self.hass.data[storage.KEY].jobs.get(self._key, {})
            words = {"name": as_text(str(job.get("name")))}
            return self.async_show_form(
                step_id="confirm", data_schema=vol.Schema({}), description_placeholders=words
            )
        try:
            await unfinished.async_finish(self.hass, self._key)
        except HomeAssistantError as err:
            reason = as_text(describe(Wording.of(self.hass), err))
            return self.async_abort(reason="failed", description_placeholders={"reason": reason})
        return self.async_create_entry(data={})


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any] | None
) -> RepairsFlow:
    """Return the flow of an issue. Only those about unfinished jobs have one."""
    return FinishFlow((data or {})["key"])

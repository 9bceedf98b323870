"""The steps that add many monitors at once: from a list, or all that are heard."""

import asyncio
from collections import Counter
from typing import Any

import voluptuous as vol
from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_NAME, CONF_PORT
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.selector import (
    FileSelector,
    FileSelectorConfig,
    TextSelector,
    TextSelectorConfig,
)

from ..errors import as_text, describe, mistake
from ..fleet import adding, lists
from ..promonitor.link.address import SDCP_PORT
from ..registry.entry import unique_id_of
from ..wording import Wording
from .discover import DiscoverSteps, describe_sighting
from .network import ADVANCED, PORT_FIELD, advanced

LIST, FILE = "list", "file"
MOST_SHOWN = 50
SCHEMA = vol.Schema(
    {
        vol.Optional(LIST): TextSelector(TextSelectorConfig(multiline=True)),
        vol.Optional(FILE): FileSelector(FileSelectorConfig(accept=".csv,.tsv,.txt,text/*")),
    }
)


def _read(hass: HomeAssistant, typed: dict[str, Any]) -> list[lists.Row]:
    """Return the rows of the pasted list and of the file. It blocks."""
    if FILE not in typed:
        return lists.parse(typed.get(LIST, ""))
    with process_uploaded_file(hass, typed[FILE]) as path, path.open("rb") as file:
        text = lists.decode(file.read(lists.MOST_BYTES + 1), hass.config.language)
    if typed.get(LIST, "").strip():
        raise mistake("list_given_twice")
    return lists.parse(text)


def _bullets(lines: list[str]) -> str:
    more = ["\N{HORIZONTAL ELLIPSIS}"] * (len(lines) > MOST_SHOWN)
    return "\n".join(f"- {as_text(line)}" for line in (*lines[:MOST_SHOWN], *more))


class ManySteps(DiscoverSteps):
    """Each monitor gets its entry from a flow of its own, which this one starts."""

    _adding: asyncio.Task[list[adding.Result]] | None = None
    _rows: list[lists.Row]

    async def async_step_list(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for a list."""
        problem = ""
        if user_input is not None:
            try:
                self._rows = await self.hass.async_add_executor_job(_read, self.hass, user_input)
            except ServiceValidationError as err:
                problem = describe(await Wording.async_of(self.hass), err)
            else:
                return await self.async_step_adding()
        pasted = {LIST: (user_input or {}).get(LIST)}
        return self.async_show_form(
            step_id="list",
            data_schema=self.add_suggested_values_to_schema(SCHEMA, pasted),
            errors={"base": "bad_list"} if problem else None,
            description_placeholders={"reason": problem},
        )

    async def async_step_heard(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Listen for as long as it takes to hear every monitor once."""
        self.hears_all = True
        return await self.async_step_discover()

    async def async_step_add_heard(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show the monitors that were heard, and add them all."""
        sightings = list(self.found.values())
        if user_input is None:
            names = sorted(map(describe_sighting, sightings))
            return self.async_show_form(
                step_id="add_heard",
                data_schema=vol.Schema(advanced(PORT_FIELD)),
                description_placeholders={"count": str(len(names)), "monitors": _bullets(names)},
            )
        port = user_input.get(ADVANCED, {}).get(CONF_PORT, SDCP_PORT)
        self._rows = [
            lists.Row(
                number,
                {
                    lists.ADDRESS: f"sdcp://{each.host}:{port}",
                    "model": each.model.key,
                    "community": each.advert.community,
                },
            )
            for number, each in enumerate(sightings, 1)
        ]
        return await self.async_step_adding()

    async def async_step_adding(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Add the rows, with a progress bar."""
        if self._adding is None:
            work = adding.async_add_all(self.hass, self._rows, progress=self.async_update_progress)
            self._adding = self.hass.async_create_task(work, "add monitors", eager_start=False)
        if self._adding.done():
            return self.async_show_progress_done(next_step_id="added")
        return self.async_show_progress(
            step_id="adding",
            progress_action="adding",
            progress_task=self._adding,
            description_placeholders={"count": str(len(self._rows))},
        )

    async def async_step_added(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Say what became of the rows."""
        assert self._adding is not None
        results = self._adding.result()
        counts = Counter(each.outcome for each in results)
        words = {each: str(counts[each]) for each in ("added", "already_added", "failed")}
        words["failures"] = _bullets([each.reason for each in results if each.reason])
        return self.async_abort(reason="list_done", description_placeholders=words)

    async def async_step_import(self, import_data: dict[str, Any]) -> ConfigFlowResult:
        """Make the entry of one row, whose monitor has been probed already."""
        self.data = dict(import_data)
        self.title = self.data.pop(CONF_NAME) or None
        if key := unique_id_of(self.data):
            await self.async_set_unique_id(key, raise_on_progress=False)
            self._abort_if_unique_id_configured()
        return await self.async_finish()

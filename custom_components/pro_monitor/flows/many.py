"""The steps that add many monitors at once: from a list, or all that are heard."""

import asyncio
from collections import Counter
from typing import Any

import voluptuous as vol
from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.config_entries import ConfigFlowResult
from homeassistant.const import CONF_NAME, CONF_PORT
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers.selector import (
    FileSelector,
    FileSelectorConfig,
    TextSelector,
    TextSelectorConfig,
)

from ..const import CONF_INPUT_NAMES
from ..errors import as_text, describe, mistake
from ..fleet import adding, lists
from ..fleet.rows import Mode, RowResult
from ..promonitor import SdcpAddress
from ..registry.entry import unique_id_of
from ..wording import Wording
from .discover import DiscoverSteps, describe_sighting
from .network import ADVANCED, PORT_FIELD, advanced
from .preview import OVERWRITE, Preview, bullets, left_over

LIST, FILE = "list", "file"
SCHEMA = vol.Schema(
    {
        vol.Optional(LIST): TextSelector(TextSelectorConfig(multiline=True)),
        vol.Optional(FILE): FileSelector(FileSelectorConfig(accept=".csv,.tsv,.txt,text/*")),
    }
)


def _uploaded(hass: HomeAssistant, file_id: str) -> bytes:
    with process_uploaded_file(hass, file_id) as path, path.open("rb") as file:
        return file.read(lists.MOST_BYTES + 1)


class ManySteps(DiscoverSteps):
    """Each monitor gets its entry from a flow of its own, which this one starts."""

    _adding: asyncio.Task[list[RowResult]] | None = None
    _rows: list[lists.ListRow]
    _preview: Preview
    _overwrite = False

    async def async_step_list(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for a list."""
        problem = ""
        if user_input is not None:
            try:
                source = user_input.get(LIST, "")
                if FILE in user_input:
                    content = await self.hass.async_add_executor_job(
                        _uploaded, self.hass, user_input[FILE]
                    )
                    if source.strip():
                        raise mistake("list_given_twice")
                    source = content
                self._preview = await self.hass.async_add_executor_job(
                    Preview, source, self.hass.config.language
                )
            except ServiceValidationError as err:
                problem = describe(await Wording.async_of(self.hass), err)
            else:
                # Bare addresses leave nothing to show or to choose.
                return await self.async_step_preview(None if self._preview.sheet.headings else {})
        pasted = {LIST: (user_input or {}).get(LIST)}
        return self.async_show_form(
            step_id="list",
            data_schema=self.add_suggested_values_to_schema(SCHEMA, pasted),
            errors={"base": "bad_list"} if problem else None,
            description_placeholders={"reason": problem},
        )

    async def async_step_preview(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show how the list was read and what it would change, until the user corrects nothing."""
        preview, wording, problem = self._preview, await Wording.async_of(self.hass), ""
        if user_input is not None:
            self._overwrite = user_input.get(OVERWRITE, False)
            try:
                if not await self.hass.async_add_executor_job(preview.correct, user_input):
                    self._rows = preview.sheet.rows
                    return await self.async_step_adding()
            except ServiceValidationError as err:
                problem = describe(wording, err)
        results = await adding.async_add_all(self.hass, preview.sheet.rows, Mode.PREVIEW)
        return self.async_show_form(
            step_id="preview",
            data_schema=preview.schema(any(each.kept for each in results), self._overwrite),
            errors={"base": "bad_list"} if problem else None,
            description_placeholders={
                "reason": problem,
                "summary": preview.summary(results, wording),
            },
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
                description_placeholders={"count": str(len(names)), "monitors": bullets(names)},
            )
        port = user_input.get(ADVANCED, {}).get(CONF_PORT, SdcpAddress.usual_port)
        self._rows = [
            lists.ListRow(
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
            work = adding.async_add_all(
                self.hass, self._rows, Mode.REAL, self.async_update_progress, self._overwrite
            )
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
        wording = await Wording.async_of(self.hass)
        if isinstance(err := self._adding.exception(), HomeAssistantError):
            reason = as_text(describe(wording, err))
            return self.async_abort(
                reason="list_failed", description_placeholders={"reason": reason}
            )
        results = self._adding.result()
        counts = Counter(each.outcome for each in results)
        words = {
            each: str(counts[each]) for each in ("added", "updated", "already_added", "failed")
        }
        words["failures"] = left_over(results, wording)
        return self.async_abort(reason="list_done", description_placeholders=words)

    async def async_step_import(self, import_data: dict[str, Any]) -> ConfigFlowResult:
        """Make the entry of one row, whose monitor has been probed already."""
        self.data = dict(import_data)
        self.title = self.data.pop(CONF_NAME) or None
        if names := self.data.pop(CONF_INPUT_NAMES, None):
            self.options = {CONF_INPUT_NAMES: names}
        if key := unique_id_of(self.data):
            await self.async_set_unique_id(key, raise_on_progress=False)
            self._abort_if_unique_id_configured()
        return await self.async_finish()

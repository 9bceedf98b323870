"""Narrows the forms of `apply`, `ensure` and `override` to the monitors that there are.

Every user can fetch a form, so none may hold what is for admins, such as the names of backups.
"""

from collections.abc import Callable
from pathlib import Path

from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.service import async_set_service_schema
from homeassistant.helpers.translation import async_get_translations
from homeassistant.setup import async_when_setup
from homeassistant.util.yaml import load_yaml_dict

from ..const import DOMAIN, LOGGER
from ..coordinator import MonitorCoordinator
from ..promonitor import feature_label, option_label
from .fields import LIKE_APPLY, Json, Namer, apply_fields, with_own_fields

COOLDOWN = 2.0
_DESCRIPTIONS = Path(__file__).parents[1] / "services.yaml"
_PLATFORMS = ("select", "number", "switch", "text", "time")


async def _namer(hass: HomeAssistant, monitors: list[MonitorCoordinator]) -> Namer:
    texts = await async_get_translations(hass, hass.config.language, "entity", [DOMAIN])
    given: dict[tuple[str, str | None], set[str]] = {}
    for inputs in (each.inputs for each in monitors):
        for option, name in inputs.renamed.items():
            given.setdefault((inputs.key, option), set()).add(name)

    def namer(key: str, option: str | None) -> str:
        part = f"{key}.name" if option is None else f"{key}.state.{option}"
        found = (texts.get(f"component.{DOMAIN}.entity.{each}.{part}") for each in _PLATFORMS)
        own = next(filter(None, found), option_label(option) if option else feature_label(key))
        names = sorted(given.get((key, option), ()))
        return f"{own} ({', '.join(names)})" if names else own

    return namer


async def _narrowed(hass: HomeAssistant, described: Json) -> dict[str, Json]:
    """Return each action's fields."""
    fields = described["apply"]["fields"]
    monitors = [entry.runtime_data for entry in hass.config_entries.async_loaded_entries(DOMAIN)]
    if tables := {id(each.monitor.features): each.monitor.features for each in monitors}:
        features = [feature for table in tables.values() for feature in table.values()]
        fields = apply_fields(features, await _namer(hass, monitors))
    return with_own_fields(fields, {name: described[name]["fields"] for name in LIKE_APPLY})


@callback
def async_setup(hass: HomeAssistant, announce: Callable[[str], None]) -> None:
    """Follow the monitors. `announce` makes open browsers fetch an action's form anew."""
    described: Json = {}
    shown: dict[str, Json] = {}

    async def update() -> None:
        if not described:
            described.update(await hass.async_add_executor_job(load_yaml_dict, _DESCRIPTIONS))
        for name, fields in (await _narrowed(hass, described)).items():
            if fields != shown.get(name, described[name]["fields"]):
                shown[name] = fields
                async_set_service_schema(hass, DOMAIN, name, described[name] | {"fields": fields})
                announce(name)

    debouncer = Debouncer(
        hass, LOGGER, cooldown=COOLDOWN, immediate=False, function=update, background=True
    )

    @callback
    def entry_changed(_: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            debouncer.async_schedule_call()

    @callback
    def stop(_: Event) -> None:
        debouncer.async_shutdown()

    async def start(hass: HomeAssistant, _: str) -> None:
        hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, stop)
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, entry_changed)
        debouncer.async_schedule_call()

    async_when_setup(hass, "websocket_api", start)  # forms are fetched through it

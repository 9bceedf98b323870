"""The demo's schedule, with its holidays."""

from datetime import UTC, datetime, timedelta

from tools.home_assistant import DOMAIN, Client, eventually

from .building import Placed

WEEK = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
HOURS, HOLIDAYS = "schedule.opening_hours", "calendar.holidays"
TOWN_HALL = "input_boolean.town_hall"
AUTOMATION = "config/automation/config/reception"


async def furnish(client: Client, opens: str = "07:00:00", closes: str = "22:00:00") -> None:
    """Keep the reception's display on in opening hours, but not on holidays.

    A helper takes over the lobby and the canteen.
    """
    days = {day: [{"from": opens, "to": closes}] for day in WEEK}
    await client.ws("schedule/create", name="Opening hours", **days)
    flow = await client.rest("config/config_entries/flow", {"handler": "local_calendar"})
    await client.rest(
        f"config/config_entries/flow/{flow['flow_id']}", {"calendar_name": "Holidays"}
    )
    await _add_holiday(client, days_ahead=7)
    inputs = {
        "monitors": {"area_id": "reception"},
        "on_while": [HOURS],
        "except_while": [HOLIDAYS],
        "source": "HDMI 3",
    }
    blueprint = {"path": f"{DOMAIN}/follow_schedule.yaml", "input": inputs}
    await client.rest(AUTOMATION, {"alias": "Reception hours", "use_blueprint": blueprint})
    await client.ws("input_boolean/create", name="Town hall", icon="mdi:bullhorn")
    inputs = {"monitors": {"area_id": ["lobby", "canteen"]}, "sensor": TOWN_HALL, "source": "DVI"}
    blueprint = {"path": f"{DOMAIN}/take_over.yaml", "input": inputs}
    await client.rest(f"{AUTOMATION}_hall", {"alias": "Town hall", "use_blueprint": blueprint})


async def _add_holiday(client: Client, days_ahead: int) -> None:
    day = datetime.now(UTC).date() + timedelta(days_ahead)
    event = {"summary": "Closed", "dtstart": str(day), "dtend": str(day + timedelta(2))}
    await client.ws("calendar/event/create", entity_id=HOLIDAYS, event=event)


async def ends_with(display: Placed, **values: object) -> None:
    """Wait for an emulator to have some values, however long it takes to start."""

    def has_them() -> bool:
        return values.items() <= display.device.values.items()

    await eventually(f"{display.name} to have {values}", has_them, 60)


async def check(client: Client, display: Placed, lobby: Placed) -> None:
    """Open the reception for the whole day, hold a town hall, and then declare a holiday."""
    await furnish(client, "00:00:00", "24:00:00")
    await ends_with(display, power=True, input="hdmi_3")
    before = lobby.device.values["input"]
    for turn, source in (("on", "dvi"), ("off", before)):
        await client.call(f"input_boolean.turn_{turn}", TOWN_HALL)
        await ends_with(lobby, input=source)
    await _add_holiday(client, days_ahead=0)
    await ends_with(display, power=False)
    await _clear(client)
    await client.call("media_player.turn_on", "media_player.reception_display")
    print("ok  the demo's schedule, its holidays and its town hall set the displays")


async def _clear(client: Client) -> None:
    for path in (AUTOMATION, f"{AUTOMATION}_hall"):
        await client.delete(path)
    await client.ws("schedule/delete", schedule_id=HOURS.partition(".")[2])
    await client.ws("input_boolean/delete", input_boolean_id=TOWN_HALL.partition(".")[2])
    (entry,) = await client.ws("config_entries/get", domain="local_calendar")
    await client.delete(f"config/config_entries/entry/{entry['entry_id']}")

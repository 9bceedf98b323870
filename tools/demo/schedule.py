"""The demo's schedule, with its holidays."""

from datetime import UTC, datetime, timedelta

from tools.home_assistant import DOMAIN, Client, eventually

from .building import Placed

WEEK = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
HOURS, HOLIDAYS = "schedule.opening_hours", "calendar.holidays"
AUTOMATION = "config/automation/config/reception"


async def furnish(client: Client, opens: str = "07:00:00", closes: str = "22:00:00") -> None:
    """Keep the reception's display on in opening hours, but not on holidays."""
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


async def _add_holiday(client: Client, days_ahead: int) -> None:
    day = datetime.now(UTC).date() + timedelta(days_ahead)
    event = {"summary": "Closed", "dtstart": str(day), "dtend": str(day + timedelta(2))}
    await client.ws("calendar/event/create", entity_id=HOLIDAYS, event=event)


async def ends_with(display: Placed, **values: object) -> None:
    """Wait for an emulator to have some values, however long it takes to start."""

    def has_them() -> bool:
        return values.items() <= display.device.values.items()

    await eventually(f"{display.name} to have {values}", has_them, 60)


async def check(client: Client, display: Placed) -> None:
    """Open the reception for the whole day, and then declare a holiday."""
    await furnish(client, "00:00:00", "24:00:00")
    await ends_with(display, power=True, input="hdmi_3")
    await _add_holiday(client, days_ahead=0)
    await ends_with(display, power=False)
    await client.call("automation.turn_off", "automation.reception_hours")
    await client.call("media_player.turn_on", "media_player.reception_display")
    print("ok  the demo's schedule sets its display, and a holiday turns it off")

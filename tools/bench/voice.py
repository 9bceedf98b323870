"""Our sentences against Assist's own, and a lamp's with and without us, among 200 monitors."""

from statistics import median
from time import monotonic

from homeassistant.components import conversation
from homeassistant.components.conversation.chat_log import DATA_SUBSCRIPTIONS
from homeassistant.core import Context, HomeAssistant, ServiceCall
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr

from tools.home_assistant import CheckError

from .farm import Farm, farming
from .home import add_monitors, home_assistant
from .report import Report, ms, run

MONITORS, AREAS, ROUNDS = 200, 20, 40


async def _say(hass: HomeAssistant, text: str, answer: str) -> float:
    began = monotonic()
    result = await conversation.async_converse(hass, text, None, Context(), "en")
    seconds = monotonic() - began
    if answer not in (speech := result.response.speech["plain"]["speech"]):
        raise CheckError(f'"{text}" was answered with "{speech}"')
    return seconds


async def _order(hass: HomeAssistant, farm: Farm, address: str, *said: str) -> tuple[float, float]:
    """Say something to a display. Returns the seconds until it has obeyed, and until the answer."""
    began = monotonic()
    answered = await _say(hass, *said)
    obeyed = await farm.obeyed_at([address], {}) - began
    assert obeyed > 0
    return obeyed, answered


async def _without_us(hass: HomeAssistant, text: str, answer: str) -> float:
    """Say something while nobody listens to the chat log, which is all that we do for a lamp."""
    listeners = hass.data.pop(DATA_SUBSCRIPTIONS)
    try:
        return await _say(hass, text, answer)
    finally:
        hass.data[DATA_SUBSCRIPTIONS] = listeners


async def _measure(report: Report) -> None:
    async with farming() as farm, home_assistant() as hass:
        models = [("fwd_s42h1", await farm.start("fwd_s42h1", "sdcp")) for _ in range(MONITORS)]
        areas = [ar.async_get(hass).async_create(f"Room {n}").id for n in range(AREAS)]
        devices = dr.async_get(hass)
        for number, entry in enumerate(await add_monitors(hass, models)):
            (device,) = dr.async_entries_for_config_entry(devices, entry.entry_id)
            name, area_id = f"Display {number}", areas[number % AREAS]
            devices.async_update_device(device.id, name_by_user=name, area_id=area_id)
        for number in range(2 * ROUNDS + 2):
            hass.states.async_set(f"light.lamp_{number}", "on", {"friendly_name": f"Lamp {number}"})

        async def light(_: ServiceCall) -> None:
            """Stand in for a lamp."""

        hass.services.async_register("light", "turn_on", light)
        await hass.async_block_till_done()
        # Each sentence is said once, as Assist remembers those that it has recognised.
        rounds = []
        for n in range(ROUNDS + 1):
            volume = f"set display {n} volume to 30 percent", "Volume set"
            contrast = f"set the contrast of display {n + 100} to 70", "to 70"
            times = (
                *await _order(hass, farm, models[n][1], *volume),
                *await _order(hass, farm, models[n + 100][1], *contrast),
                await _say(hass, f"turn on lamp {2 * n}", "Turned on"),
                await _without_us(hass, f"turn on lamp {2 * n + 1}", "Turned on"),
            )
            rounds.append(times)
    own, own_answer, ours, answer, lamp, bare = map(median, zip(*rounds[1:], strict=True))
    what = "Our sentence is obeyed, times Assist's own"
    report.target(what, ours / own, 2, f"{ms(ours)} against {ms(own)}")
    report.note(f"Ours is read back and answered in {ms(answer)}, Assist's in {ms(own_answer)}")
    report.target(
        "A lamp's sentence, times that without us",
        lamp / bare,
        1.1,
        f"{ms(lamp)} against {ms(bare)}",
    )
    report.note(f"The first sentence of all, which makes the tables: {ms(rounds[0][1])}")


run(_measure)

"""One action that lights 200 tally lamps."""

from .farm import farming
from .home import home_assistant
from .race import race
from .report import Report, ms, run

MONITORS = 200


async def _measure(report: Report) -> None:
    async with farming() as farm, home_assistant() as hass:
        ours, bare, confirming = await race(hass, farm, MONITORS, rounds=60)
    report.target(
        f"Tally written to the last of {MONITORS} monitors, times socket-only entities",
        ours.written / bare.written,
        2,
        f"{ms(ours.written)} against {ms(bare.written)}",
    )
    report.target(
        "The action's return, times entities that await any reply and write their state",
        ours.returned / confirming.returned,
        1.5,
        f"{ms(ours.returned)} against {ms(confirming.returned)}",
    )


run(_measure)

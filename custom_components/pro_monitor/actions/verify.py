"""The action with which an owner records how a monitor answers."""

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse

from ..backups import jobs
from ..promonitor import record_reading
from .common import Action, targeted
from .targets import one_target


async def verify(call: ServiceCall) -> ServiceResponse:
    """Read everything from a monitor, and return the traffic without anything private."""
    coordinator = await one_target(call)
    monitor = coordinator.monitor
    return await jobs.async_run(coordinator, "verify", False, lambda _: record_reading(monitor))


ACTIONS = (Action(verify, lambda: targeted({}), admin=True, response=SupportsResponse.ONLY),)

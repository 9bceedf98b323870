"""Keeps a user from changing, through us, an entity that they may not control."""

from collections.abc import Iterable

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import Platform
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import Unauthorized, UnknownUser
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from .monitors import player_of

_SETTING = (
    Platform.BUTTON,
    Platform.NUMBER,
    Platform.SELECT,
    Platform.SWITCH,
    Platform.TEXT,
    Platform.TIME,
)
_RELATIVE = ("_step", "_up", "_down")


async def async_restricted_user(hass: HomeAssistant, context: Context) -> User | None:
    """Return the user behind a call, unless there is none or they may do everything."""
    if not context.user_id:
        return None
    if (user := await hass.auth.async_get_user(context.user_id)) is None:
        raise UnknownUser(context=context)
    return None if user.is_admin else user


def levels_of(key: str) -> set[str]:
    """Return a feature, and the level that it changes if it is a step or a key."""
    return {key, *(key.removesuffix(ending) for ending in _RELATIVE)}


def _entities_of(hass: HomeAssistant, entry_id: str, key: str) -> list[str | None]:
    names = levels_of(key)
    find = er.async_get(hass).async_get_entity_id
    return [find(domain, DOMAIN, f"{entry_id}_{name}") for name in names for domain in _SETTING]


def forbidden_entity(
    hass: HomeAssistant,
    user: User | None,
    entry_id: str,
    keys: Iterable[str] = (),
    policy: str = POLICY_CONTROL,
) -> str | None:
    """Return the monitor's player, or the entity of a feature, that a user may not use."""
    if user is None:
        return None
    needed = [player_of(hass, entry_id) or f"{Platform.MEDIA_PLAYER}.{entry_id}"]
    needed += filter(None, (each for key in keys for each in _entities_of(hass, entry_id, key)))
    return next((each for each in needed if not user.permissions.check_entity(each, policy)), None)


async def async_require_control(
    hass: HomeAssistant,
    context: Context,
    entry_id: str,
    keys: Iterable[str] = (),
    policy: str = POLICY_CONTROL,
) -> None:
    """Raise unless the caller may control a monitor, and these features of it."""
    user = await async_restricted_user(hass, context)
    if entity_id := forbidden_entity(hass, user, entry_id, keys, policy):
        raise Unauthorized(context=context, entity_id=entity_id, permission=policy)

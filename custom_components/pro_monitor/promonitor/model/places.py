"""Where a value belongs: to an input, a picture mode, a white balance, or the whole monitor."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import product

from .features import Feature, Selector, Value

# The option of each selector, outermost first. The empty place is the monitor itself.
Place = tuple[tuple[str, Value], ...]


def selected(
    selector: Selector, features: Mapping[str, Feature], values: Mapping[str, Value]
) -> Value | None:
    """Return the option that stands for where a selector is, or None if that is unknown."""
    if selector.idle and values.get(selector.idle[0]) == selector.idle[1]:
        return features[selector.key].options[0]
    option = values.get(selector.key)
    return None if option is None else selector.alike.get(option, option)


def place_of(
    key: str, features: Mapping[str, Feature], values: Mapping[str, Value]
) -> Place | None:
    """Return the place of a feature's value, or None if it is unknown or has no such value."""
    place = []
    for selector in features[key].place:
        option = selected(selector, features, values)
        if option is None or (selector.only and option not in selector.only):
            return None
        place.append((selector.key, option))
    return tuple(place)


def places_of(key: str, features: Mapping[str, Feature]) -> Iterator[Place]:
    """List every place where a feature has a value."""
    selectors = features[key].place
    options = [
        dict.fromkeys(each.alike.get(o, o) for o in each.only or features[each.key].options)
        for each in selectors
    ]
    for chosen in product(*options):
        yield tuple(zip((each.key for each in selectors), chosen, strict=True))


def selectors_of(keys: Iterable[str], features: Mapping[str, Feature]) -> list[str]:
    """Return the features that say where these have their values, outermost first."""
    found = {
        name: None
        for key in keys
        for selector in features[key].place
        for name in (*(selector.idle or ())[:1], selector.key)
    }
    return [key for key in features if key in found]


def is_at(
    place: Place, key: str, features: Mapping[str, Feature], values: Mapping[str, Value]
) -> bool:
    """Whether some values are those of a feature's place, as far as that place is named."""
    wanted = dict(place)
    return all(
        selected(selector, features, values) == selector.alike.get(option, option)
        for selector in features[key].place
        if (option := wanted.get(selector.key)) is not None
    )


def describe(place: Place) -> str:
    """Spell a place out for a message."""
    return ", ".join(f"{key} {option}" for key, option in place)

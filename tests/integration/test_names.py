"""Whatever can stand in a report or an error has a name in the user's language."""

from custom_components.pro_monitor.promonitor import MODELS
from custom_components.pro_monitor.promonitor.catalogue import every_feature
from custom_components.pro_monitor.wording import Wording

# Names that Japanese writes in Latin letters too.
LATIN = {"ethernet", "apa", "led", "f1", "f2", "f3", "f4"}


async def test_every_feature_has_a_japanese_name_and_every_option_a_name(hass):
    wording = await Wording.async_of(hass, "ja")
    stored = [feature for model in MODELS.values() for feature, _ in model.record.values()]
    features = [*every_feature(), *stored]
    assert {f.key for f in features if wording.feature(f.key).isascii()} <= LATIN
    settings = [f for f in features if f.writable and f.absolute]
    shown = {wording.value(f.key, option) for f in settings for option in f.options}
    assert not {each for each in shown if "_" in each or each == "sunday"}

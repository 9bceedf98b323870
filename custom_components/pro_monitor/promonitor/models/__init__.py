"""Every model, and finding one by name."""

from collections.abc import Mapping
from types import MappingProxyType

from ..errors import UnsupportedError, suggestion
from ..features import squash
from ..values import shown
from . import crt, display, flat_panel, jvc
from .table import Family, Model

__all__ = ["MODELS", "Family", "Model", "find_model", "get_model"]

MODELS: Mapping[str, Model] = MappingProxyType({model.key: model for family in (crt, flat_panel, display, jvc) for model in family.MODELS})
_SPELLINGS = {
    squash(spelling): model for model in MODELS.values() for spelling in (model.key, model.name, model.manufacturer + model.name)
} | {"dtv": MODELS["jvc_dt_v"]}


def find_model(name: str) -> Model | None:
    """Return the model that a name means, however it is spelled."""
    return _SPELLINGS.get(squash(name))


def get_model(name: str | Model) -> Model:
    """Return a model, or say that there is none."""
    if isinstance(name, Model):
        return name
    if (model := find_model(name)) is None:
        raise UnsupportedError(f"there is no model {shown(name)}{suggestion(name, MODELS)}")
    return model

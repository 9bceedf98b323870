"""Explains VMC text."""

from ...model.table import Model
from ..explanation import Context, Explanation, assignments, readings
from ..sdcp.messages import explain_text
from ..words import Words, text_command


def _speaks_vmc(model: Model) -> bool:
    return bool(model.network and all(isinstance(w, Words) for w in model.network.wires.values()))


def version_3(data: bytes, context: Context) -> Explanation | None:
    """Explain a message to or from any model whose commands are plain words."""

    def meaning(model: Model, text: str) -> str:
        command = text_command(model.tables[-1], text)
        return assignments(model, dict([command])) if command else ""

    def meaning_of(text: str) -> str:
        if not text.startswith(("STATset", "INFO")):
            return ""
        return readings({model: meaning(model, text) for model in context.matching(_speaks_vmc)})

    return explain_text(data, meaning_of)

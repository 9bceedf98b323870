"""Explains the BVM-A's toggles, keys, knobs and status."""

from ...protocols.explanation import Context, Explanation, assignments
from ...protocols.sdcp.messages import explain_text
from ...protocols.words import Words
from .table import MODELS, STATUS_QUERY, TABLE, KnobWords, Toggle, status_words


def _meaning(text: str) -> str | None:
    toggles = {key: wire for key, wire in TABLE.wires.items() if isinstance(wire, Toggle)}
    if text == STATUS_QUERY:
        return "asks for the status"
    if text.startswith("STATret CURRENT") and (words := status_words(text.encode("latin-1"))):
        values = {key: wire.get(words) for key, wire in toggles.items()}
        return assignments(MODELS[0], {key: value for key, value in values.items() if value is not None})
    for key, wire in TABLE.wires.items():
        if isinstance(wire, KnobWords) and text.startswith(f"INFOknob R {wire.template} "):
            return f"turns {wire.template.lower()}"
        if text == (wire.template if isinstance(wire, Words) else wire.text) and text.startswith(("STAT", "INFO")):
            return key if isinstance(wire, Words) else f"toggles {key}"
    return None


def message(data: bytes, context: Context) -> Explanation | None:
    """Explain a message, if its text is the BVM-A's. Other monitors' status words are not."""
    return explain_text(data, _meaning) if context.model is None or context.model.key == MODELS[0].key else None

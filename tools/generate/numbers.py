"""The words for numbers in each language, from the Unicode CLDR's rules."""

import json
from pathlib import Path

from unicode_rbnf import RbnfEngine

from custom_components.pro_monitor.voice.language.vocabulary import CODES
from custom_components.pro_monitor.voice.language.words import key_of, pieces

HIGHEST = 255


def files(integration: Path) -> dict[Path, str]:
    """Return a list for each language, in which a number's word stands at its index."""
    lines = []
    for code in CODES:
        engine = RbnfEngine.for_language(code.partition("-")[0])
        spelled = [
            key_of(pieces(engine.format_number(number).text_by_ruleset["spellout-numbering"]))
            for number in range(HIGHEST + 1)
        ]
        lines.append(f"  {json.dumps(code)}: {json.dumps(spelled, ensure_ascii=False)}")
    return {
        integration / "voice" / "language" / "vocabularies" / "numbers.json": "{\n"
        + ",\n".join(lines)
        + "\n}\n"
    }

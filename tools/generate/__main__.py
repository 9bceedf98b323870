"""Brings the generated files up to date."""

from . import ROOT, generated

for path, content in generated().items():
    if not path.exists() or path.read_text(encoding="utf-8") != content:
        path.write_text(content, encoding="utf-8")
        print(f"wrote {path.relative_to(ROOT)}")

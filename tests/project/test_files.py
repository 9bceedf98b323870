"""The files that must agree with the code, and with each other."""

import ast
import json
import re
import struct
import sys
from collections import Counter
from pathlib import Path

import pytest
import voluptuous as vol
import yaml

from custom_components.pro_monitor import errors
from custom_components.pro_monitor.actions import ACTIONS
from promonitor import MODELS
from tools.generate import generated, support

ROOT = Path(__file__).parents[2]
INTEGRATION = ROOT / "custom_components" / "pro_monitor"
TEXTS = json.loads((INTEGRATION / "translations" / "en.json").read_bytes())
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def source():
    return "\n".join(path.read_text() for path in INTEGRATION.rglob("*.py"))


def test_generated_files_are_current():
    stale = [path.name for path, content in generated().items() if path.read_text() != content]
    assert not stale, "run script/generate"


def test_every_error_has_a_text_and_every_text_an_error():
    raised = set(
        re.findall(r'(?:(?:mistake|because|ListError)\(\s*|translation_key=)"(\w+)"', source())
    )
    assert raised | set(errors.KEYS.values()) == TEXTS["exceptions"].keys()


def test_texts_have_no_references_which_only_core_resolves():
    assert "[%key" not in json.dumps(TEXTS)


@pytest.mark.parametrize("action", ACTIONS, ids=lambda action: action.handler.__name__)
def test_an_action_has_selectors_texts_an_icon_and_docs(action):
    name = action.handler.__name__
    described = yaml.safe_load((INTEGRATION / "services.yaml").read_bytes())[name] or {}
    fields = described.get("fields", {})
    target = {"entity_id", "device_id", "area_id", "floor_id", "label_id", "metadata"}
    taken = {str(key): key for key in action.schema.schema if str(key) not in target}

    assert fields.keys() == taken.keys() == TEXTS["services"][name].get("fields", {}).keys()
    for key, field in fields.items():
        assert field["selector"]
        assert field.get("required") or not isinstance(taken[key], vol.Required)
    assert name in json.loads((INTEGRATION / "icons.json").read_bytes())["services"]
    assert f"`{name}`" in (ROOT / "docs" / "actions.md").read_text()


def test_what_hacs_requires():
    manifest = json.loads((INTEGRATION / "manifest.json").read_bytes())
    assert {"version", "documentation", "issue_tracker", "codeowners"} <= manifest.keys()
    assert list(manifest) == ["domain", "name", *sorted(manifest.keys() - {"domain", "name"})]
    assert json.loads((ROOT / "hacs.json").read_bytes()).keys() == {"name", "homeassistant"}
    for name, size in (("icon.png", 256), ("icon@2x.png", 512)):
        header = (INTEGRATION / "brand" / name).read_bytes()
        assert struct.unpack_from(">II", header, 16) == (size, size)


def test_the_library_imports_only_itself_its_three_dependencies_and_the_standard_library():
    library = INTEGRATION / "promonitor"
    for path in library.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.ImportFrom) and node.level:
                assert node.level <= len(path.relative_to(library).parts), path
            elif isinstance(node, ast.Import | ast.ImportFrom):
                for name in [getattr(node, "module", None) or each.name for each in node.names]:
                    assert name.split(".")[0] in {
                        *sys.stdlib_module_names,
                        "aiohttp",
                        "serialx",
                        "yaml",
                    }, path


def test_each_quality_rule_that_is_not_done_says_why():
    rules = yaml.safe_load((INTEGRATION / "quality_scale.yaml").read_bytes())["rules"]
    assert all(rule == "done" or rule["comment"] for rule in rules.values())


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]


def test_nothing_outside_the_families_names_a_model_or_a_family():
    names = [*MODELS, *(model.name for model in MODELS.values()), ".family ==", ".family is"]
    library = INTEGRATION / "promonitor"
    for path in (*INTEGRATION.rglob("*.py"), *(ROOT / "lib" / "promonitor_cli").glob("*.py")):
        if not path.is_relative_to(library / "families") and path.name != "released.py":
            assert not [name for name in names if name in path.read_text()], path


def test_only_a_real_monitors_recording_shows_in_the_support_table(tmp_path, monkeypatch):
    recording = (support.RECORDINGS / "emulator-pvm_20l2md.json").read_text()
    monkeypatch.setattr(support, "RECORDINGS", tmp_path)
    (tmp_path / "run.json").write_text(recording)
    assert "**" not in support.pages()["pvm_20l2md.md"]
    (tmp_path / "run.json").write_text(recording.replace('"emulator"', '"monitor"'))
    pages = support.pages()
    assert re.search(r"`tally` .* assumed, documented, \*\*confirmed", pages["pvm_20l2md.md"])
    assert re.search(r"`red_gain` .* read, inferred, \*\*answered", pages["pvm_20l2md.md"])
    assert "**" not in pages["pvm_14l2md.md"]


def test_no_two_classes_share_a_name():
    folders = (INTEGRATION, ROOT / "lib" / "promonitor_cli", ROOT / "lib" / "promonitor_emulator")
    texts = (path.read_text() for folder in folders for path in folder.rglob("*.py"))
    names = Counter(name for text in texts for name in re.findall(r"(?m)^class (\w+)", text))
    assert [name for name, count in names.items() if count > 1] == []


def test_the_integration_reaches_no_part_of_the_engine_through_a_monitor():
    for path in INTEGRATION.rglob("*.py"):
        if not path.is_relative_to(INTEGRATION / "promonitor"):
            assert not re.findall(r"monitor\.(?:machine|queue|target)\b", path.read_text()), path


def test_no_screen_links_to_a_placeholder_and_our_own_pages_exist():
    folder = ROOT / "custom_components" / "pro_monitor"
    shipped = [
        p for p in folder.rglob("*") if p.suffix in (".py", ".json", ".js", ".html", ".yaml")
    ]
    texts = " ".join(each.read_text("utf-8") for each in shipped)
    assert "example.org" not in texts
    pages = set(re.findall(r"(?:_static|STATIC_URL})/(\w+\.html)", texts))
    assert pages == {each.name for each in (folder / "bundled" / "www").glob("*.html")}

"""Backups in the forms that people keep them in."""

import gzip
import json
import textwrap
from dataclasses import replace

import pytest
import yaml

from promonitor import BackupError
from promonitor.backup import Backup, from_data, loads

from .test_backup import FIXTURE

DATA = json.loads(FIXTURE.read_text())
YAML = yaml.safe_dump(DATA, sort_keys=False)
RELEASED = json.loads((FIXTURE.parent / "released" / "pro_monitor.backups.json").read_text())
TOURED = {
    "format": "promonitor backup",
    "version": 2,
    "model": "pvm_20l2md",
    "settings": {"input": "line_a", "contrast": 1},
    "places": [{"at": {"input": "line_b"}, "settings": {"contrast": 2}}],
}


@pytest.mark.parametrize(
    "content",
    [
        YAML,
        yaml.safe_dump(DATA),
        yaml.safe_dump(DATA, default_flow_style=True),
        YAML.replace("'", ""),
        ("\ufeff" + YAML.replace("\n", "\r\n")).encode(),
        YAML.replace("\n", "\r").encode("utf-16"),
        YAML.encode("utf-32-be"),
        YAML.replace("  ", "\xa0\xa0"),
        f"---\n# Theatre\n{YAML}...\n",
        f"```yaml\n{YAML}```\n",
        textwrap.indent(YAML, "    "),
        f"response:\n{textwrap.indent(YAML, '  ')}",
        json.dumps({"changed_states": [], "service_response": DATA}),
        json.dumps({"result": {"context": {"id": "1"}, "response": DATA}}),
        json.dumps([DATA]),
        repr(DATA),
    ],
)
def test_each_form_gives_the_same_backup(content):
    read, original = loads(content), Backup.from_dict(DATA)
    assert replace(read, readings={}) == replace(original, readings={})


def test_yaml_keeps_what_looks_like_another_type():
    head = "format: promonitor backup\nversion: 1\n"
    assert loads(f"{head}model: pvm_2551md\nassumed: {{gamma: 2_2, aspect: 4_3}}").assumed == {
        "gamma": "2_2",
        "aspect": "4_3",
    }
    text = f"{head}model: gxd_l52h1\nnote: &t 18:30\nreadings: &r {{pap: off}}\n"
    text += "settings:\n  <<: *r\n  on_timer_monday: *t"
    assert loads(text).settings == {"pap": "off", "on_timer_monday": "18:30"}


def test_yaml_that_is_cut_anywhere_in_its_values_is_refused():
    for end in range(YAML.index("settings:"), YAML.index("readings:"), 7):
        with pytest.raises(BackupError):
            loads(YAML[:end])


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (BOMB, "more than 50,000 values"),
        ("a: " + "[" * 900_000, "nested too deeply"),
        ("[" * 30 + "]" * 30, "nested too deeply"),
        ("a: &a [*a]", "stands for nothing"),
        ("a: 1\n b: 2", "neither JSON nor YAML: .* at line 2"),
        (f"{YAML}---\n{YAML}", "holds 2 backups"),
        (YAML + "model: pvm_2551md", "stands twice"),
        (gzip.compress(YAML.encode(), mtime=0), "compressed"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
        ("Dear colleague", "no backup"),
        ("!!python/object/apply:os.getcwd []", "no backup"),
        (json.dumps({**TOURED, "places": {}}), "must be a list"),
        (
            json.dumps(TOURED).replace("line_b", "line_a"),
            "place 1: contrast of input line_a stands twice",
        ),
        (json.dumps(TOURED).replace('"contrast": 2', '"tally": 1'), "tally does not belong"),
    ],
    ids=lambda each: str(each)[:20],
)
def test_anything_else_is_refused_with_the_cause(content, cause):
    with pytest.raises(BackupError, match=cause):
        loads(content)


def test_parsed_data_has_the_same_limits():
    endless = {}
    endless["response"] = endless
    for data in (endless, yaml.safe_load(BOMB)):
        with pytest.raises(BackupError, match=r"too deeply|more than 50,000"):
            from_data(data)


def test_the_version_is_2_only_with_places():
    backup = Backup.from_dict(TOURED)
    assert backup.places == (((("input", "line_b"),), {"contrast": 2}, {}),)
    assert Backup.from_dict(backup.to_dict()) == backup
    assert [each.to_dict()["version"] for each in (backup, replace(backup, places=()))] == [2, 1]


@pytest.mark.parametrize("name", RELEASED["data"]["backups"])
def test_the_first_releases_backups_open_whole(name):
    data = RELEASED["data"]["backups"][name]
    assert from_data(data).to_dict() == data

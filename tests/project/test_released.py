"""What each release offered can still be imported and called."""

import inspect
import subprocess
import sys
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

import promonitor

ROOT = Path(__file__).parents[2]
LISTED = [
    pytest.param(*line.partition(" ")[::2], id=f"{file.stem}-{line.split()[0]}")
    for file in sorted((ROOT / "tests" / "fixtures").glob("released_names*.txt"))
    for line in file.read_text().splitlines()
]
pytestmark = pytest.mark.filterwarnings("ignore:.* is deprecated; use :DeprecationWarning")


@pytest.mark.parametrize(("path", "names"), LISTED)
def test_every_module_name_and_argument(path, names):
    module = import_module(path)
    for listed in names.split():
        name, _, arguments = listed.removesuffix(")").partition("(")
        found = reduce(getattr, name.split("."), module)
        if arguments:
            wanted = arguments.split(",")
            assert [
                each for each in inspect.signature(found).parameters if each in wanted
            ] == wanted, name


def test_an_old_path_warns_its_user_and_names_the_new_one():
    code = "import promonitor\nimport promonitor.state\npromonitor.protocols.sdcp.one_line"
    run = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT / "lib", capture_output=True, text=True
    )
    assert [line for line in run.stderr.splitlines() if line.startswith("<string>")] == [
        "<string>:2: DeprecationWarning: promonitor.state is deprecated;"
        " use promonitor.engine.state",
        "<string>:3: DeprecationWarning: promonitor.protocols.sdcp.one_line is deprecated;"
        " use promonitor.protocols.sdcp.messages.one_line",
    ]


def test_the_docs_list_every_old_path_of_the_library():
    page = (ROOT / "docs" / "library.md").read_text()
    assert [old for old in promonitor.released.LIBRARY if f"`{old}`" not in page] == []


def test_old_names_are_the_new_objects():
    from promonitor.models import MODELS, Family
    from promonitor.models.crt import MODELS as CRTS

    assert MODELS is promonitor.MODELS
    assert [model.family for model in CRTS] == [Family.CRT] * 2 == ["crt"] * 2
    assert promonitor.drivers.SERIAL_DRIVERS[Family.CRT] is promonitor.drivers.crt.CrtDriver
    assert promonitor.timing.GXD_GAP == 0.5
    for missing in ("promonitor.models.nothing", "promonitor.nothing"):
        with pytest.raises(ImportError):
            import_module(missing)


def test_an_import_makes_no_table_of_a_large_family():
    code = (
        "import custom_components.pro_monitor as ours, custom_components.pro_monitor.config_flow;"
        "print([m.key for m in ours.promonitor.MODELS.values() for t in m.tables"
        " if 'features' in vars(t) and len(t.features) > 60])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True) == "[]\n"

"""What the first release offered can still be imported and called."""

import inspect
import subprocess
import sys
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

import promonitor

LISTED = dict(
    line.partition(" ")[::2]
    for line in (Path(__file__).parents[1] / "fixtures" / "released_names.txt")
    .read_text()
    .splitlines()
)


@pytest.mark.parametrize("path", LISTED)
def test_every_module_name_and_argument(path):
    module = import_module(path)
    for listed in LISTED[path].split():
        name, _, arguments = listed.removesuffix(")").partition("(")
        found = reduce(getattr, name.split("."), module)
        if arguments:
            wanted = arguments.split(",")
            assert [
                each for each in inspect.signature(found).parameters if each in wanted
            ] == wanted, name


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
    root = Path(__file__).parents[2]
    assert subprocess.check_output([sys.executable, "-c", code], cwd=root, text=True) == "[]\n"

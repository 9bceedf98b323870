"""A list's preview, running it again, and the CSV that adds the same fleet elsewhere."""

import asyncio
import csv
import io
import random
import re
from contextlib import contextmanager

import pytest
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import label_registry as lr
from homeassistant.setup import async_setup_component
from hypothesis import given
from hypothesis import strategies as st

from custom_components.pro_monitor.fleet.sheets import cells
from custom_components.pro_monitor.promonitor import endpoint_of, parse_address

from .common import DOMAIN, begin, submit
from .test_fleet import ask, outcomes, table

ODD = [
    "a;=1+1",
    "\uff1dSUM(A1)",
    "0012345",
    'say "hi", twice',
    "-",
    "1-2",
    "'x",
    "ロビー",
    "@a|b\\",
]


@pytest.fixture
async def signs(hass, emulate):
    assert await async_setup_component(hass, DOMAIN, {})
    return [(await emulate("gxd_l52h1", "sdcp", serial_number=n)).address for n in (1, 2, 3)]


def summary(form):
    return form["description_placeholders"]["summary"].replace("\\", "")


async def test_the_new_columns_reach_home_assistants_own_registries(hass, signs):
    text = f"""IP,Name,Room,Floor,Tags,Inventory no,Inputs
        {signs[0]},Sign,Foyer,1,Public;Signage,0042,hdmi=Laptop;Video=Camera
        {signs[1]},Odd,,,,,tuner=TV
        {signs[2]},Other,foyer,2"""
    first, odd, other = await outcomes(hass, text)
    assert (first["outcome"], "tuner" in odd["reason"], other["outcome"]) == (
        "added",
        True,
        "failed",
    )
    line = (await table(hass))["Sign"]
    assert (line["floor"], line["labels"], line["asset_tag"]) == (
        "1",
        ["Public", "Signage"],
        "0042",
    )
    (floor,) = fr.async_get(hass).async_list_floors()
    assert (floor.level, ar.async_get(hass).areas["foyer"].floor_id) == (1, floor.floor_id)
    assert len(lr.async_get(hass).labels) == 2
    assert {"Laptop", "Camera"} <= set(hass.states.get(line["entity_id"]).attributes["source_list"])


async def test_a_changed_list_is_offered_and_spares_what_somebody_has_set(hass, signs):
    await outcomes(hass, f"ip,name,area\n{signs[0]},Sgin,Foyer\n{signs[1]},Tow,Foyer")
    await asyncio.sleep(1)
    by_hand = (await table(hass))["Tow"]["device_id"]
    dr.async_get(hass).async_update_device(by_hand, name_by_user="Mine")
    mended = f"ip,name,area,owner\n{signs[0]},Sign,Hall,Ann\n{signs[1]},Two,Foyer,Bo"
    preview = await submit(hass, await begin(hass, "list"), list=mended)
    for words in ("Sgin → Sign", "Foyer → Hall", "Mine → Two", "owner"):
        assert words in summary(preview)
    assert (await table(hass)).keys() == {"Sgin", "Mine"}
    await submit(hass, preview)
    assert {k: v["area"] for k, v in (await table(hass)).items()} == {
        "Sign": "Hall",
        "Mine": "Foyer",
    }
    await submit(hass, await submit(hass, await begin(hass, "list"), list=mended), overwrite=True)
    assert (await table(hass)).keys() == {"Sign", "Two"}


async def test_the_preview_takes_corrections(hass, signs, tmp_path, monkeypatch):
    @contextmanager
    def uploaded(*_):
        (path := tmp_path / "list.csv").write_bytes(f"ip;Opis\n{signs[0]};Wejście".encode("cp1250"))
        yield path

    monkeypatch.setattr("custom_components.pro_monitor.flows.many.process_uploaded_file", uploaded)
    form = await submit(hass, await begin(hass, "list"), file="0" * 32)
    form = await submit(hass, form, columns={"address": "none"})
    assert form["errors"] == {"base": "bad_list"}
    form = await submit(hass, form, encoding="cp1250", columns={"name": "1"})
    assert "Opis → Name: Wejście" in summary(form)
    await submit(hass, form)
    assert list(await table(hass)) == ["Wejście"]


async def test_two_rows_with_one_address_are_a_conflict_and_an_area_has_one_spelling(hass, signs):
    text = f"ip,name,area\n{signs[0]},A,Foyer\n{signs[0]},B,\n{signs[1]},C,foyer"
    one, two, _ = await outcomes(hass, text)
    assert all("2, 3" in each["reason"] for each in (one, two))
    assert {k: v["area"] for k, v in (await table(hass)).items()} == {"C": "Foyer"}


async def test_a_huge_name_is_refused_with_the_limit(hass, signs):
    (row,) = await outcomes(hass, f"ip,name\n{signs[0]},{'x' * 100_000}")
    assert "200" in row["reason"]
    assert len(str(row)) < 500


@pytest.mark.parametrize("seed", range(3))
async def test_the_csv_adds_the_same_fleet_elsewhere(hass, signs, seed):
    pick, shown = (
        random.Random(seed).sample,
        ("area", "floor", "labels", "asset_tag", "input_names"),
    )
    out = io.StringIO()
    csv.writer(out).writerow(("address", "name", *shown))
    for address, *texts in zip(signs, *(pick(ODD, 3) for _ in range(6)), strict=True):
        name, area, floor, label, tag, source = texts
        listed = (cells.join_labels([label, "All"]), tag, cells.join_names({"hdmi": f"{source}!1"}))
        csv.writer(out).writerow((address, *map(cells.guarded, (name, area, floor, *listed))))
    assert {each["outcome"] for each in await outcomes(hass, out.getvalue())} == {"added"}

    async def fleet():
        return {name: [line[k] for k in shown] for name, line in (await table(hass)).items()}

    before, exported = await fleet(), (await ask(hass, "report", format="csv"))["csv"]
    assert before.keys() <= set(ODD)
    for delimiter in ",;":
        for row in csv.reader(io.StringIO(exported), delimiter=delimiter):
            assert not [each for each in row if re.match(r"[=\uff1d@]|0\d+$", each)]
    for entry in hass.config_entries.async_entries(DOMAIN):
        await hass.config_entries.async_remove(entry.entry_id)
    for area_id in list(ar.async_get(hass).areas):
        ar.async_get(hass).async_delete(area_id)
    await outcomes(hass, exported)
    assert await fleet() == before


@given(
    st.text(st.sampled_from("a0 1'\";,=+-@\t\n\\|\uff1d\u200b\xa0é"), min_size=1)
    | st.text(min_size=1)
)
def test_any_text_reads_back_unchanged(text):
    assert cells.read(cells.guarded(text)) == text


def test_two_adapters_of_one_proxy_are_two_ports_also_without_their_key():
    urls = [f"esphome://proxy/?key=secret&port_udev_id=usb-{n}" for n in (1, 2)]
    addresses = list(map(parse_address, urls))
    exported = [parse_address(each.without_secrets) for each in addresses]
    assert list(map(endpoint_of, exported)) == list(map(endpoint_of, addresses))
    assert endpoint_of(exported[0]) != endpoint_of(exported[1])
    assert [each.has_secret for each in (addresses[0], exported[0])] == [True, False]

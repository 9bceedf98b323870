import asyncio
import socket

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import area_registry as ar
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pro_monitor import discovery
from promonitor.protocols.sdcp import sdap
from tests.helpers import free_port, now, until

from .common import DOMAIN, Rig, begin, reconfigure, submit
from .test_config_flow import set_options


@pytest.fixture
def panel(emulate, sdap_port):
    """Start a flat panel that advertises. They all have one port, as real ones do."""
    port, group_port = free_port(), free_port(socket.SOCK_DGRAM)

    async def panel(host, model="pvm_2551md", serial_number=None, **says):
        emulator = await emulate(
            model, "sdcp", host=f"127.0.0.{host}", port=port, serial_number=serial_number
        )
        vars(emulator.device).update(says)
        await emulator.join_network(sdap_port=sdap_port, sdcp_port=group_port)
        return emulator

    panel.port, panel.group_port = port, group_port
    return panel


@pytest.fixture
def forge(sdap_port):
    def forge(host, packet=None, **fields):
        with socket.socket(type=socket.SOCK_DGRAM) as sender:
            sender.bind((f"127.0.0.{host}", 0))
            advert = sdap.Advertisement(
                **{"product": "PVM2551MD", "serial_number": 1, "unit": 1, **fields}
            )
            sender.sendto(packet or sdap.encode(advert), ("127.0.0.1", sdap_port))

    return forge


def cards(hass):
    return hass.config_entries.flow.async_progress_by_handler(
        DOMAIN, match_context={"source": "integration_discovery"}
    )


async def outcome(hass, flow):
    await until(
        lambda: hass.config_entries.flow.async_get(flow["flow_id"])["step_id"] != "discover", 25
    )
    return await hass.config_entries.flow.async_configure(flow["flow_id"])


async def test_discover_ends_soon_after_the_first_new_monitor(hass, panel):
    flow = await begin(hass, "discover")
    assert flow["type"] == "progress"
    await asyncio.sleep(5)
    emulator = await panel(
        2, "lmd_3250md", name="OR [3](http://x)", location="Surgery", unit=7, community="Ab12"
    )
    began = now()
    form = await outcome(hass, flow)
    assert now() - began < 2
    (option,) = form["data_schema"].schema["monitor"].config["options"]
    assert option["label"] == "OR [3](http://x) (LMD-3250MD, Surgery, 127.0.0.2)"
    form = await submit(hass, form, monitor=option["value"])
    assert "[" not in form["description_placeholders"]["name"]
    form = await submit(hass, form)
    assert form["errors"] == {"base": "cannot_open"}  # not on the usual port
    result = await submit(
        hass, form, model="lmd_2450md", advanced={"port": panel.port, "community": "Ab12"}
    )
    rig = Rig(hass, result["result"], emulator)
    assert (rig.entry.data["unit_id"], rig.registered.model) == (7, "LMD-2450MD")
    assert ar.async_get(hass).async_get_area(rig.registered.area_id).name == "Surgery"
    await asyncio.sleep(20)
    assert not cards(hass)


async def test_discover_gives_up_with_advice_and_can_listen_again(hass, forge, sdap_port):
    began = now()
    menu = await outcome(hass, await begin(hass, "discover"))
    assert (menu["step_id"], 15 < now() - began < 21) == ("nothing_heard", True)
    with socket.socket(type=socket.SOCK_DGRAM) as probe:
        probe.bind(("", sdap_port))  # the port has been given back
    flow = await submit(hass, menu, next_step_id="discover")
    await asyncio.sleep(1)
    forge(2)
    assert (await outcome(hass, flow))["step_id"] == "pick"


async def test_a_taken_port_is_explained_and_manual_set_up_works(hass, add, stack, sdap_port):
    stack.enter_context(socket.socket(type=socket.SOCK_DGRAM)).bind(("", sdap_port))
    assert (await add("pvm_2551md", "sdcp")).state() == "on"
    flow = await begin(hass, "discover")
    await asyncio.sleep(1)
    result = await hass.config_entries.flow.async_configure(flow["flow_id"])
    assert result["reason"] == "cannot_listen"
    assert str(sdap_port) in result["description_placeholders"]["reason"]


async def test_a_new_monitor_gets_a_card_that_goes_when_it_does(hass, add, panel):
    await add("jvc_dt_v")
    emulator = await panel(2, unit=7, community="Ab12")
    await until(lambda: cards(hass))
    await asyncio.sleep(40)
    (card,) = cards(hass)
    form = await hass.config_entries.flow.async_configure(card["flow_id"])
    filled = {
        str(key): key.description["suggested_value"]
        for key in form["data_schema"].schema["advanced"].schema.schema
        if key.description
    }
    assert filled == {"unit_id": 7, "community": "Ab12"}
    emulator.cable.pulled = True
    await until(lambda: not cards(hass), 60)


async def test_a_card_refuses_a_bad_community_and_can_be_corrected(hass, add, panel):
    await add("jvc_dt_v")
    await panel(2, community="Ab12")
    await until(lambda: cards(hass))
    form = await hass.config_entries.flow.async_configure(cards(hass)[0]["flow_id"])
    form = await submit(hass, form, advanced={"port": panel.port, "community": "too long"})
    assert form["step_id"] == "confirm"
    assert form["errors"]
    assert "community" in form["description_placeholders"]["reason"]
    result = await submit(hass, form, advanced={"port": panel.port, "community": "Ab12"})
    assert result["result"].data["community"] == "Ab12"


async def test_an_ignored_monitor_gets_no_card(hass, add, forge):
    MockConfigEntry(domain=DOMAIN, source="ignore", unique_id="pvm_2551md-1").add_to_hass(hass)
    await add("jvc_dt_v")
    forge(2)
    await asyncio.sleep(1)
    assert not cards(hass)


async def test_what_is_no_monitor_of_ours_is_ignored(hass, add, forge, caplog):
    await add("jvc_dt_v")
    good = sdap.encode(sdap.Advertisement(product="PVM2551MD", serial_number=1))
    for packet in (
        b"DA\x01\x0aSONYVPL-VW270" + bytes(33),
        b"DA\x04\x0c" + good[4:],
        good[:60],
        b"\xff" * 1400,
    ):
        forge(2, packet)
    for product in ("LMD2451MD", "GXD-L52H1", ""):
        forge(2, product=product)
    await asyncio.sleep(1)
    assert not cards(hass)


async def test_a_flood_is_bounded_and_moves_nothing(hass, load, panel, forge, caplog):
    rig = await load(await panel(2, serial_number=1))
    await until(lambda: rig.entry.unique_id, 20)
    await rig.shows("advertised_error", "off", 20)  # heard at its address since it was loaded
    await asyncio.sleep(16)
    caplog.clear()
    for number in range(3000):
        forge(3, serial_number=number % 1500)
        await asyncio.sleep(0.03 * (number % 100 == 0) * 100)
    assert len(cards(hass)) == discovery.listener.MOST_CARDS
    assert len(discovery.get(hass)._sightings) <= discovery.listener.MOST_SIGHTINGS
    assert (
        len([r for r in caplog.records if r.levelname != "DEBUG" and "pro_monitor" in r.name]) == 0
    )
    assert rig.entry.data["host"] == "127.0.0.2"
    await rig.do("tally", "turn_on")


async def test_a_monitor_added_by_hand_and_then_heard_is_one_device(hass, load, panel):
    emulator = await panel(1, serial_number=77, unit=5, error=True)
    rig = await load(emulator, host="localhost")
    assert rig.state("advertised_error") == "unknown"
    await rig.shows("advertised_error", "on", 35)
    assert not cards(hass)
    assert (rig.entry.unique_id, rig.registered.serial_number) == ("pvm_2551md-77", "77")
    assert (rig.entry.data["host"], rig.entry.data["unit_id"]) == ("localhost", 5)
    emulator.device.error = False
    await rig.shows("advertised_error", "off", 16)
    await emulator.udp.stop()
    await rig.shows("advertised_error", "unknown", 55)


@pytest.mark.parametrize("answers_queries", [False, True])
async def test_an_entry_follows_its_monitor_and_not_the_newcomer(
    hass, load, panel, answers_queries
):
    ours = await panel(2, serial_number=1, answers_queries=answers_queries)
    rig = await load(ours, **({"serial_number": "1"} if answers_queries else {}))
    await until(lambda: rig.entry.data["unit_id"], 20)
    # A poll that met the newcomer first would make the switch unavailable, and Home Assistant
    # drops calls to those without an error.
    hass.config_entries.async_update_entry(rig.entry, pref_disable_polling=True)
    await asyncio.sleep(16)
    await ours.__aexit__()
    moved, newcomer = (
        await panel(3, serial_number=1),
        await panel(2, serial_number=2, answers_queries=answers_queries),
    )
    await asyncio.sleep(0.1)
    with pytest.raises(HomeAssistantError, match="not the right monitor"):
        await rig.do("tally", "turn_on")
    hass.config_entries.async_update_entry(rig.entry, pref_disable_polling=False)
    await rig.entry.runtime_data.async_refresh()
    assert rig.state("tally") == "unavailable"
    await until(lambda: rig.entry.data["host"] == "127.0.0.3", 55)
    await rig.shows("media_player", "on")
    await rig.do("tally", "turn_on")
    assert moved.device.values["tally"]
    assert not newcomer.device.obeyed


async def test_a_monitor_that_proves_itself_is_not_moved_even_if_never_heard(emulate, load, forge):
    emulator = await emulate("pvm_2551md", "sdcp", serial_number=1)
    emulator.device.answers_queries = True
    rig = await load(emulator, serial_number="1")
    await asyncio.sleep(60)
    forge(3)
    await asyncio.sleep(1)
    assert rig.entry.data["host"] == "127.0.0.1"


async def test_reconfigure_believes_the_advertisements(hass, load, panel):
    rig = await load(await panel(2, serial_number=1))
    await panel(3, serial_number=2)
    await asyncio.sleep(20)
    form = await submit(
        hass, await reconfigure(hass, rig.entry), host="127.0.0.3", model="pvm_2551md"
    )
    assert form["step_id"] == "replace"


async def test_listening_is_turned_off_and_on_for_all(hass, add, sdap_port):
    def is_free():
        with socket.socket(type=socket.SOCK_DGRAM) as probe:
            try:
                probe.bind(("", sdap_port))
            except OSError:
                return False
            return True

    first, second = await add("jvc_dt_v"), await add("jvc_dt_v")
    assert not is_free()
    await set_options(first, discovery=False)
    assert (is_free(), second.entry.options["discovery"]) == (True, False)
    await add("jvc_dt_v")
    assert is_free()
    await set_options(second, discovery=True)
    await until(lambda: not is_free(), 1)


async def test_a_groups_members_show_the_change(hass, load, panel, add):
    inside, outside = await load(await panel(2)), await load(await panel(3, "lmd_2450md", group=2))
    unrelated = await add("gxd_l52h1", "sdcp")
    await until(lambda: "group_id" in outside.entry.data and "group_id" in inside.entry.data, 20)
    await asyncio.sleep(2)
    groups = {}
    for number in ("1", "all"):
        where = {"group_id": number, "broadcast_address": f"127.255.255.255:{panel.group_port}"}
        result = await submit(hass, await begin(hass, "group"), model="pvm_2551md", **where)
        groups[number] = Rig(hass, result["result"], None)
    assert (groups["1"].state(), groups["1"].attributes("tally")["assumed_state"]) == (
        "unknown",
        True,
    )
    await groups["1"].do("tally", "turn_on")
    await groups["all"].act("apply", settings={"contrast": 70, "input": "dvi"})
    await asyncio.sleep(0.1)
    assert [(each.state("tally"), each.device.values["tally"]) for each in (inside, outside)] == [
        ("on", True),
        ("unknown", False),
    ]
    assert [
        (each.state("contrast"), each.device.values["contrast"]) for each in (inside, outside)
    ] == [("70", 70)] * 2
    assert unrelated.state("contrast") == "50"
    assert not inside.device.violations


async def test_each_member_shows_what_its_model_made_of_a_groups_word(hass, load, panel):
    pvm, lmd = await load(await panel(2)), await load(await panel(3, "lmd_2450md"))
    await until(lambda: "group_id" in pvm.entry.data and "group_id" in lmd.entry.data, 20)
    await asyncio.sleep(2)
    where = {"group_id": "1", "broadcast_address": f"127.255.255.255:{panel.group_port}"}
    result = await submit(hass, await begin(hass, "group"), model="pvm_2551md", **where)
    group = Rig(hass, result["result"], None)
    for key, value, word, others in (
        ("color_space", "smpte_c", "CSCSMPTE", "itu_709"),
        ("color_space", "ebu", "CSCEBU", "itu_709"),
        ("multi_display_mode", "pip", "MULTIDISP PIP", "pip_pop"),
        ("multi_display_mode", "pop", "MULTIDISP POP", "pip_pop"),
        ("color_temperature", "d65", "WBSEL LOW", "low"),
        ("remote_control", False, "REMOTE OFF", False),
    ):
        await group.act("apply", settings={key: value})
        await asyncio.sleep(0.1)
        assert lmd.emulator.cable.responder.broadcasts[-1][1] == f"STATset {word}"
        for rig, wanted in ((pvm, value), (lmd, others)):
            assert (rig.entry.runtime_data.monitor.state[key], rig.device.values[key]) == (
                wanted,
            ) * 2
    await lmd.do("tally", "turn_on")
    assert (lmd.device.values["tally"], pvm.state("remote_control")) == (True, "off")
    await group.act("send_command", command="STATset CONTRAST 12")
    assert (pvm.state("contrast"), lmd.state("contrast")) == ("12", "12")


async def test_a_chain(hass, emulate, load):
    emulator = await emulate("jvc_dt_v", monitor_ids=[1, 2])
    everyone, one, two = [await load(emulator, monitor_id=number) for number in range(3)]
    await everyone.do("input", "select_option", option="dvi")
    await one.do("input", "select_option", option="sdi_2")
    assert [each.state("input") for each in (one, two)] == ["sdi_2", "dvi"]
    for each in (everyone, one):
        await hass.config_entries.async_unload(each.entry.entry_id)
    await two.do("mute", "turn_on")
    assert [each.values["mute"] for each in emulator.devices] == [False, True]


async def test_all_that_are_heard_are_added(hass, panel):
    for host in (2, 3):
        await panel(host, serial_number=host, name=f"Ward {host}")
    flow = await begin(hass, "heard")
    form = await outcome(hass, flow)
    assert form["description_placeholders"]["count"] == "2"
    done = await submit(hass, form, advanced={"port": panel.port})
    assert done["description_placeholders"]["added"] == "2"
    assert {each.title for each in hass.config_entries.async_entries(DOMAIN)} == {
        "Ward 2",
        "Ward 3",
    }


async def test_an_old_advertisement_does_not_name_another_family(hass, add, emulate, forge):
    await add("jvc_dt_v")
    display = await emulate("gxd_l52h1", "sdcp", host="127.0.0.2")
    forge(2, name="Ward")
    await until(lambda: cards(hass))
    done = await submit(hass, await begin(hass, "sdcp"), host=display.address, model="gxd_l52h1")
    assert done["type"] == "create_entry"
    assert "Ward" not in done["title"]


@pytest.mark.parametrize("is_heard_first", [False, True])
@pytest.mark.parametrize("unit", [0, 7])
async def test_an_ignored_panel_that_is_added_by_address_shows_what_it_advertises(
    hass, add, emulate, forge, is_heard_first, unit
):
    MockConfigEntry(domain=DOMAIN, source="ignore", unique_id="pvm_2551md-1").add_to_hass(hass)
    emulator = await emulate("pvm_2551md", "sdcp", host="127.0.0.2", serial_number=1)
    emulator.device.unit = unit
    if is_heard_first:
        await add("jvc_dt_v")
        forge(2, error=True, unit=unit)
        await asyncio.sleep(1)
    form = await begin(hass, "sdcp")
    done = await submit(hass, form, host=f"127.0.0.2:{emulator.port.port}", model="pvm_2551md")
    rig = Rig(hass, done["result"], emulator)
    forge(2, error=True, unit=unit, group=3)
    await asyncio.sleep(3)
    assert (rig.state("advertised_error"), rig.registered.serial_number) == ("on", "1")
    assert (rig.entry.unique_id, rig.entry.data["group_id"]) == ("pvm_2551md-1", 3)
    assert "ignore" not in [each.source for each in hass.config_entries.async_entries(DOMAIN)]

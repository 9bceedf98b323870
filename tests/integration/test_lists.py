"""Lists of monitors, as people and spreadsheets save them."""

import pytest
from homeassistant.exceptions import ServiceValidationError

from custom_components.pro_monitor.fleet.lists import decode, decoded, parse
from custom_components.pro_monitor.fleet.lists import read as read_sheet

WANTED = [("192.0.2.1", "Café, left", "Lobby"), ("192.0.2.2", "=1+1", "")]
PLAIN = 'address,name,area\n192.0.2.1,"Café, left",Lobby\n192.0.2.2,=1+1,\n'


def read(content, language="en"):
    return [(row["address"], row["name"], row["area"]) for row in parse(decode(content, language))]


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.encode(),
        PLAIN.replace("\n", "\r\n").encode("utf-8-sig"),
        PLAIN.replace("\n", "\r").encode("cp1252"),
        PLAIN.encode("utf-16"),
        PLAIN.encode("utf-16-le"),
        "sep=;\nOur monitors;;\n\n AREA ;Owner;Name;IP Address\nLobby;x;Café, left;192.0.2.1\n"
        ";;;\n-;y;'=1+1;192.0.2.2".encode(),
        "Name\tAddress\tArea\nCafé, left\t192.0.2.1\xa0\tLobby\n=1+1\t192.0.2.2\n".encode(),
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(content):
    assert read(content) == WANTED


def test_the_code_page_goes_by_the_language():
    assert read("address,name\nx,ロビー".encode("cp932"), "ja") == [("x", "ロビー", "")]


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1250", ["Sala główna", "Wejście", "Świetlica", "Łącznik północny"]),
        ("cp1251", ["Главный зал", "Вход", "Столовая"]),
        ("cp949", ["로비 화면", "회의실", "식당"]),
        ("mac_roman", ["Café", "Entrée côté rue", "Büro"]),
        ("cp1252", ["Café", "Entrée côté rue", "Büro"]),
    ],
)
def test_a_foreign_code_page_is_offered_as_a_guess_and_can_be_chosen(encoding, names):
    rows = (f"192.0.2.{number};{name}" for number, name in enumerate(names, 1))
    content = "\n".join(("address;name", *rows)).encode(encoding)
    assert decoded(content, "en").guess
    assert [row["name"] for row in parse(decoded(content, "en", encoding).text)] == names
    if encoding in ("cp1251", "cp949", "cp1252"):
        assert [name for _, name, _ in read(content)] == names


@pytest.mark.parametrize(
    ("text", "unused"),
    [
        ("Hostname,IP Address,Name,Room\ntv-1,192.0.2.1,Sign,Foyer", ["Hostname"]),
        ("Address,IP address,Name,Room\n1 High St,192.0.2.1,Sign,Foyer", ["Address"]),
        ("IP,Host,Name,Room\n-,192.0.2.1,Sign,Foyer", ["IP"]),
        ("Display name,Location,IP,Owner\nSign,Foyer,192.000.002.001/24,Ann", ["Owner"]),
        ("Adresse IP;Nom;Pièce\n192.0.2.1;Sign;Foyer", []),
        ("IP-Adresse;Gateway;Bezeichnung;Raum\n192.0.2.1;192.0.2.254;Sign;Foyer", ["Gateway"]),
        ("IPアドレス,名前,部屋\n\uff11\uff19\uff12.0.2.1,Sign,Foyer", []),
    ],
)
def test_headings_as_people_write_them(text, unused):
    assert read(text.encode()) == [("192.0.2.1", "Sign", "Foyer")]
    assert read_sheet(text).unused == unused


def test_lines_and_ranges():
    text = "# hall\n192.0.2.9\n\n192.0.2.254 - 192.0.3.0\n192.0.2.4-5:4001,\n"
    assert [(row.number, row["address"]) for row in parse(text)] == [
        (2, "192.0.2.9"),
        (4, "192.0.2.254"),
        (4, "192.0.2.255"),
        (4, "192.0.3.0"),
        (5, "192.0.2.4:4001"),
        (5, "192.0.2.5:4001"),
    ]
    assert [row["name"] for row in parse("address,name\n10.0.0.1-2,Hall")] == ["Hall 1", "Hall 2"]


def test_a_doubtful_row_fails_alone():
    rows = parse("address,name\n10.0.0.1,Hall, left\n,Nobody\n10.0.0.9-3,x\n10.0.0.2,Fine")
    assert [row.problem for row in rows] == ["row_too_wide", "row_no_address", "row_bad_range", ""]


@pytest.mark.parametrize(
    ("content", "key"),
    [
        (b"", "list_is_empty"),
        (b"PK\x03\x04", "list_is_no_text"),
        (b"x" * 1_000_001, "list_too_long"),
        (b"10.0.0.0-10.255.255.255", "list_too_long"),
        (b"10.0.0.1,Lobby", "list_no_header"),
        (b"address,name,Name\n10.0.0.1,a,b", "list_column_twice"),
        (b'address,name\n10.0.0.1,"Hall\n10.0.0.2,x', "list_quotes"),
    ],
    ids=lambda each: each[:16],
)
def test_a_list_that_cannot_be_used_says_why(content, key):
    with pytest.raises(ServiceValidationError) as refusal:
        read(content)
    assert refusal.value.translation_key == key

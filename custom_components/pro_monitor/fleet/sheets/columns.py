"""Says which of a table's columns is which of ours, by its heading and by what it holds."""

import re
import unicodedata
from collections.abc import Sequence

from .cells import likeness_to_address, tidy
from .errors import ListError

ADDRESS = "address"
# Each column with the other headings that it goes by, the surer ones first. They are model-made.
COLUMNS = {
    ADDRESS: """
        ip ipaddress ipv4 ipv4address ipaddr networkaddress ipadresse
        adresseip direcciónip indirizzoip ipadres adresip endereçoip ipadress
        iposoite ipadresa ipcím ipadresi ip-адрес ip-адреса ipアドレス ip地址 ip位址
        ip주소 host hostname fqdn dnsname url serialport hôte nomdhôte
        rechnername hostnaam хост ホスト名 主机名 adresse dirección indirizzo adres
        endereço adress osoite adresa cím адрес アドレス 地址 주소
    """,
    "name": """
        displayname monitorname screenname devicename friendlyname assetname
        gerätename anzeigename bezeichnung nombre nom nome naam nazwa namn
        navn nimi název név ad isim имя название назва наименование 名前 名称 機器名
        设备名称 名稱 이름 display monitor screen device bildschirm gerät écran
        pantalla schermo scherm
    """,
    "area": """
        room roomname bereich raum zimmer área sala habitación pièce salle
        stanza ruimte kamer pomieszczenie pokój rum rom lokale huone místnost
        helyiség oda комната помещение кімната エリア 部屋 区域 房间 房間 방 구역 location
        standort ort emplacement lieu ubicación posizione ubicazione locatie
        lokalizacja localização local plats placering sijainti umístění konum
        расположение место 場所 設置場所 位置 위치 zone space place
    """,
    "floor": """
        storey level etage stockwerk geschoss stock étage niveau planta piso
        piano verdieping piętro andar våning etasje kerros patro emelet kat
        этаж поверх 階 フロア 楼层 樓層 층
    """,
    "labels": """
        label tags tag etiketten schlagworte étiquettes etiquetas etichette
        etykiety etiketter štítky címkék метки теги ラベル タグ 标签 標籤 라벨 태그
    """,
    "asset_tag": """
        asset assetid assetno assetnumber inventory inventoryno
        inventorynumber inventarnummer inventarnr anlagennummer ndinventaire
        numérodinventaire inventaire inventario númerodeinventario
        numerodiinventario inventarisnummer numerinwentarzowy nrinwentarzowy
        patrimônio inventarienummer инвентарныйномер 資産番号 管理番号 资产编号 資產編號 자산번호
    """,
    "model": """
        modelname modelno modelnumber modell modelo modèle modello malli
        модель モデル 型番 型号 型號 모델
    """,
    "monitor_id": "chainid",
    "unit_id": "",
    "community": "sdcpcommunity",
    "psk": "presharedkey sharedkey ipcontrolkey",
    "input_names": "inputs",
}
# These hold addresses too, but not the monitor's.
_OTHER_HOSTS = re.compile("gateway|passerelle|mask|dns|subnet|switch|server|router|proxy|player")
SAMPLE_ROWS = 200


def _folded(heading: str) -> str:
    text = unicodedata.normalize("NFKD", re.sub(r"\([^()]*\)", "", tidy(heading[:200]))).casefold()
    return "".join(filter(str.isalnum, text))


# For each heading: its column, and its rank among that column's headings.
_KNOWN = {
    _folded(heading): (column, rank)
    for column, others in COLUMNS.items()
    for rank, heading in enumerate((column, *others.split()))
}


def known(headings: Sequence[str]) -> set[str]:
    """Return the columns that a row would name if it were the header."""
    return {_KNOWN[each][0] for each in map(_folded, headings) if each in _KNOWN}


def _likeness(rows: Sequence[Sequence[str]], index: int) -> float:
    cells = [tidy("".join(row[index : index + 1]))[:300] for row in rows[:SAMPLE_ROWS]]
    return sum(map(likeness_to_address, cells)) / max(len(cells), 1)


def _address(folded: list[str], rows: Sequence[Sequence[str]], named: list[int]) -> int | None:
    """Of the columns that could be the address, the contents decide."""
    best = max(named, key=lambda index: _likeness(rows, index), default=None)
    if best is not None and _likeness(rows, best) > 1:
        return best
    others = [
        i for i, each in enumerate(folded) if each not in _KNOWN and not _OTHER_HOSTS.search(each)
    ]
    likeliest = max(others, key=lambda index: _likeness(rows, index), default=None)
    return likeliest if likeliest is not None and _likeness(rows, likeliest) > 1 else best


def choose(headings: Sequence[str], rows: Sequence[Sequence[str]], number: int) -> dict[str, int]:
    """Return where a table has each column. `number` is the header's row."""
    folded = [_folded(each) for each in headings]
    found: dict[str, list[int]] = {}
    for index in sorted(
        (i for i, each in enumerate(folded) if each in _KNOWN), key=lambda i: _KNOWN[folded[i]][1]
    ):
        found.setdefault(_KNOWN[folded[index]][0], []).append(index)
    address = _address(folded, rows, found.pop(ADDRESS, []))
    for column, places in found.items():
        if folded.count(folded[places[0]]) > 1:
            raise ListError("list_column_twice", row=str(number), column=column)
    chosen = {column: places[0] for column, places in found.items()}
    return chosen if address is None else {ADDRESS: address} | chosen

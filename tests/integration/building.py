"""A building with names in each language, and a judge of what a sentence did in it."""

import asyncio
from dataclasses import dataclass

from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import floor_registry as fr
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.helpers import until

# Each monitor's model, transport and area. The first three areas are on the ground floor.
MONITORS = {
    "lobby": ("gxd_l52h1", "sdcp", 0),
    "canteen": ("fwd_s42h1", "sdcp", 1),
    "theatre": ("lmd_2450md", "tcp", 2),
    "studio": ("pvm_2551md", "sdcp", 3),
    "preview": ("jvc_dt_v", "tcp", 3),
    "editor": ("pvm_20l2md", "tcp", 4),
}
# The monitors, the areas, the floors, and then a camera, a lamp and a television.
NAMES = {
    "en": "Lobby display|Canteen display|Theatre monitor|Studio monitor|Preview (2)"
    "|Editor\u2019s TV|Lobby|Canteen|Theatre|Studio|Edit suite|Ground floor|First floor"
    "|Camera|Lobby lamp|Lounge TV",
    "de": "Lobby-Display|Kantinendisplay|OP-Monitor|Studiomonitor|Vorschau (2)|Schnittplatzröhre"
    "|Lobby|Kantine|OP|Studio|Schnitt|Erdgeschoss|Obergeschoss|Kamera|Stehlampe|Loungefernseher",
    "es": "Pantalla del vestíbulo|Pantalla de la cafetería|Monitor del quirófano"
    "|Monitor del estudio|Previo (2)|Tele de montaje|Vestíbulo|Cafetería|Quirófano|Estudio|Montaje"
    "|Planta baja|Primera planta|Cámara|Lámpara de pie|Tele del salón",
    "fr": "Écran du hall|Écran de la cantine|Moniteur du bloc|Moniteur du studio|Aperçu (2)"
    "|Télé du monteur|Hall|Cantine|Bloc|Studio|Montage|Rez-de-chaussée|Premier étage|Caméra"
    "|Lampadaire|Télé du salon",
    "it": "Schermo atrio|Schermo mensa|Monitor sala operatoria|Monitor studio|Anteprima (2)"
    "|TV montaggio|Atrio|Mensa|Sala operatoria|Studio|Montaggio|Piano terra|Primo piano|Camera"
    "|Piantana|TV salotto",
    "ja": "ロビーのディスプレイ|食堂のディスプレイ|手術室のモニター|スタジオのモニター"
    "|プレビュー(2)|編集用テレビ|ロビー|食堂|手術室|スタジオ|編集室|1階|2階"
    "|カメラ|フロアランプ|居間のテレビ",
    "zh-CN": "大厅显示器|食堂显示器|手术室监视器|演播室监视器|预监(2)|剪辑电视"
    "|大厅|食堂|手术室|演播室|剪辑室|一楼|二楼|摄像机|落地灯|客厅电视",
}
LEVELS = ("contrast", "brightness", "backlight", "volume", "phase", "chroma", "sharpness")
WORDS = {True: "on", False: "off"}


async def converse(hass, text, language="en", context=None, conversation_id=None, **more):
    return await conversation.async_converse(
        hass, text, conversation_id, context or Context(), language, **more
    )


def speech(result):
    return result.response.speech.get("plain", {}).get("speech", "")


def _wanted(expected):
    """Return each monitor and feature of an expectation, with its value, or with + or -."""
    wanted = {}
    for part in expected.split("; "):
        names, _, change = part.partition(" ")
        if change and names != "?":
            key, _, value = change.partition("=")
            for name in names.split(","):
                wanted[name, key.rstrip("+-")] = value or key[-1]
    return wanted


@dataclass
class Building:
    hass: object
    language: str
    rigs: dict
    calls: dict

    @classmethod
    async def make(cls, hass, add, language):
        assert await async_setup_component(hass, "conversation", {})
        assert await async_setup_component(hass, "light", {})
        names = NAMES[language].split("|")
        camera, lamp, television = names[13:]
        floors = [fr.async_get(hass).async_create(each).floor_id for each in names[11:13]]
        areas = [
            ar.async_get(hass).async_create(each, floor_id=floors[index > 2]).id
            for index, each in enumerate(names[6:11])
        ]
        cameras = {"input_names": {f"option_a_{n}": f"{camera} {n}" for n in (1, 2)}}
        rigs = {}
        for title, (name, (model, transport, area)) in zip(names, MONITORS.items(), strict=False):
            options = cameras if name == "studio" else None
            rig = rigs[name] = await add(model, transport, title=title, options=options)
            dr.async_get(hass).async_update_device(rig.registered.id, area_id=areas[area])
        await rigs["theatre"].act("rename_memory", memory=1, name="SURGERY")
        hass.states.async_set(
            "light.lamp", "on", {"friendly_name": lamp, "supported_color_modes": ["brightness"]}
        )
        hass.states.async_set(
            "media_player.tv", "on", {"friendly_name": television, "supported_features": 2**22 - 1}
        )
        calls = {"tv": [], "lamp": async_mock_service(hass, "light", "turn_on")}
        hass.bus.async_listen(
            "call_service",
            lambda event: (
                "media_player.tv" in str(event.data["service_data"]) and calls["tv"].append(event)
            ),
        )
        building = cls(hass, language, rigs, calls)
        await building.tidy(rigs)
        return building

    async def tidy(self, names):
        """Bring monitors back to where every sentence finds them."""
        for name in names:
            coordinator = self.rigs[name].entry.runtime_data
            features = coordinator.monitor.features
            values = {"power": True, "input": features["input"].options[0]}
            values |= {"picture_mode": "standard", "mute": False, "mono": False}
            values |= {
                key: min(100, features[key].maximum) // 2 for key in LEVELS if key in features
            }
            for key, value in values.items():
                if key in features and coordinator.monitor.state.get(key) != value:
                    await coordinator.async_set(key, value)

    async def judge(self, text, expected):
        """Return "right", "missed" or "wrong", and what happened."""
        wanted = _wanted(expected)
        for (name, key), value in wanted.items():
            if (key, value) == ("power", "on"):
                await self.rigs[name].entry.runtime_data.async_set("power", False)
                await until(lambda name=name: self.rigs[name].state() == "off")
        before = {name: dict(rig.device.values) for name, rig in self.rigs.items()}
        for each in (*(rig.device.obeyed for rig in self.rigs.values()), *self.calls.values()):
            each.clear()
        answer = speech(await converse(self.hass, text, self.language))
        await asyncio.sleep(0.1)
        await self.hass.async_block_till_done()
        done = {}
        for name, rig in self.rigs.items():
            for key, value in rig.device.obeyed:
                level = key.removesuffix("_step")
                if wanted.get((name, level)) in ("+", "-"):
                    change = value if key != level else value - before[name][key]
                    done[name, level] = "+" if change > 0 else "-" if change else "0"
                elif key != "remote_control":
                    done[name, key] = WORDS[value] if isinstance(value, bool) else str(value)
        others = {name for name, calls in self.calls.items() if calls}
        await self.tidy({name for name, _ in done.keys() | wanted.keys()})
        if not (done.items() <= wanted.items() and others <= {expected}):
            return "wrong", f"{done or others}: {answer}"
        is_right = done == wanted and (expected not in self.calls or others)
        if expected.startswith("? "):
            is_right = expected[2:] in answer
        return ("right" if is_right else "missed"), answer

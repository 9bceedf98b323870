/** Lays out every monitor by floor and area. Home Assistant asks anew when a registry changes. */

import { customElement } from "lit/decorators.js";

import { type Area, DOMAIN, type Floor, type Hass } from "../hass";
import { type Texts, textsFor } from "../texts";
import { areaOf, listed } from "./monitors";

const COLUMNS = 4;

function section(cards: object[], columns = 1) {
  return { type: "grid", column_span: columns, cards };
}

/** An area with many monitors is wide, so that it is no tower beside its neighbours. */
function areaSection(name: string, icon: string | null, entities: string[]) {
  return section(
    [
      { type: "custom:pro-monitor-heading", name, icon: icon ?? undefined, entities },
      ...entities.map((entity) => ({ type: "custom:pro-monitor-card", entity })),
    ],
    Math.min(entities.length, COLUMNS),
  );
}

function floorSection(heading: string, icon?: string | null) {
  return section([{ type: "heading", heading, icon: icon ?? undefined }], COLUMNS);
}

/** Home Assistant waits for the other registries before it asks for a dashboard, but not for this. */
async function floorsOf(hass: Hass): Promise<Floor[]> {
  return hass.floors
    ? Object.values(hass.floors)
    : hass.callWS<Floor[]>({ type: "config/floor_registry/list" });
}

function layOut(hass: Hass, texts: Texts, allFloors: Floor[]): object[] {
  const placed = new Map<string, string[]>();
  const monitors = listed(hass);
  for (const monitor of monitors) {
    const area = areaOf(hass, monitor);
    const key = area in hass.areas ? area : "";
    placed.set(key, [...(placed.get(key) ?? []), monitor.player.entity_id]);
  }
  const areas = Object.values(hass.areas).filter((area) => placed.has(area.area_id));
  const draw = (area: Area) => areaSection(area.name, area.icon, placed.get(area.area_id) ?? []);

  const floors = allFloors.flatMap((floor) => {
    const here = areas.filter((area) => area.floor_id === floor.floor_id);
    return here.length ? [floorSection(floor.name, floor.icon), ...here.map(draw)] : [];
  });
  const rest = areas
    .filter((area) => !allFloors.some((floor) => floor.floor_id === area.floor_id))
    .map(draw);
  const loose = placed.get("");
  if (loose) {
    const name = texts.get(areas.length ? "dashboard_no_area" : "dashboard_title");
    rest.push(areaSection(name, null, loose));
  }
  const entities = monitors.map(({ player }) => player.entity_id);
  return [
    section([{ type: "custom:pro-monitor-attention", entities }], COLUMNS),
    ...floors,
    ...(floors.length && rest.length ? [floorSection(texts.get("dashboard_elsewhere"))] : []),
    ...rest,
  ];
}

function welcome(texts: Texts): object[] {
  const link = `[${texts.get("dashboard_add")}](/config/integrations/dashboard/add?domain=${DOMAIN})`;
  return [section([{ type: "markdown", content: `${texts.get("dashboard_empty")}\n\n${link}` }])];
}

@customElement("ll-strategy-dashboard-pro-monitor")
export class Strategy extends HTMLElement {
  static noEditor = true;

  static getCreateSuggestions() {
    return { title: "Pro Monitor", icon: "mdi:monitor" };
  }

  static async generate(_config: object, hass: Hass) {
    const [texts, floors] = await Promise.all([textsFor(hass), floorsOf(hass)]);
    const sections = listed(hass).length ? layOut(hass, texts, floors) : welcome(texts);
    const title = texts.get("dashboard_title");
    return {
      views: [{ title, path: "monitors", type: "sections", max_columns: COLUMNS, sections }],
    };
  }
}

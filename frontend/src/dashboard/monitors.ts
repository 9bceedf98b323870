/** Finds each monitor's entities. An entity's translation key is its feature's key. */

import { DOMAIN, type EntityEntry, type Hass, type State } from "../hass";
import type { Plan } from "../plan";
import type { Texts } from "../texts";

/** A media player's supported features. */
export const Can = { setVolume: 4, mute: 8, turnOn: 128, stepVolume: 1024 } as const;

export const LEVELS = [
  "contrast",
  "brightness",
  "backlight",
  "chroma",
  "phase",
  "sharpness",
  "aperture",
];

export interface Monitor {
  player: EntityEntry;
  /** Entity IDs by domain and key, such as `switch.tally`. */
  parts: Map<string, string>;
  /** The binary sensors, which say whether it needs attention. */
  flags: string[];
  /** The keys of its tally lamps. */
  lamps: string[];
  /** Every entity that its card shows. */
  shown: string[];
}

const SHOWN = new RegExp(
  [
    "^(media_player|remote|binary_sensor)\\.",
    "^switch\\.(tally.*|power|key_inhibit|remote_control)$",
    "^button\\.(power|nv_ram_save)$",
    "^select\\.(input|channel|control_mode)$",
    `^number\\.(volume|${LEVELS.join("|")})$`,
  ].join("|"),
);
const indexes = new WeakMap<object, Map<string, Monitor>>();

function describe(entries: EntityEntry[]): Monitor | undefined {
  const player = entries.find((entry) => entry.entity_id.startsWith("media_player."));
  const all = entries.map((entry): [string, string] => [
    `${entry.entity_id.split(".")[0]}.${entry.translation_key}`,
    entry.entity_id,
  ]);
  const parts = new Map(all.filter(([part]) => SHOWN.test(part)));
  const shown = [...parts.values()];
  return (
    player && {
      player,
      parts,
      shown,
      flags: shown.filter((id) => id.startsWith("binary_sensor.")),
      lamps: [...parts.keys()].flatMap((part) => /^switch\.(tally.*)/.exec(part)?.[1] ?? []).sort(),
    }
  );
}

/** Returns the monitors by their players' IDs. All cards share one pass over the registry. */
export function monitorsOf(hass: Hass): Map<string, Monitor> {
  let index = indexes.get(hass.entities);
  if (!index) {
    const devices = new Map<string, EntityEntry[]>();
    for (const entry of Object.values(hass.entities)) {
      if (entry.platform === DOMAIN && entry.device_id) {
        devices.set(entry.device_id, [...(devices.get(entry.device_id) ?? []), entry]);
      }
    }
    const monitors = [...devices.values()].flatMap((entries) => describe(entries) ?? []);
    index = new Map(monitors.map((monitor) => [monitor.player.entity_id, monitor]));
    indexes.set(hass.entities, index);
  }
  return index;
}

export function partOf(hass: Hass, monitor: Monitor, part: string): State | undefined {
  return hass.states[monitor.parts.get(part) ?? ""];
}

export function nameOf(hass: Hass, entityId: string): string {
  return hass.states[entityId]?.attributes.friendly_name ?? entityId;
}

export function can(player: State | undefined, feature: number): boolean {
  return Boolean((player?.attributes.supported_features ?? 0) & feature);
}

/** Returns those that a dashboard lays out, by name. */
export function listed(hass: Hass): Monitor[] {
  const order = new Intl.Collator(hass.language, { numeric: true });
  const name = (monitor: Monitor) => nameOf(hass, monitor.player.entity_id);
  return [...monitorsOf(hass).values()]
    .filter((monitor) => !monitor.player.hidden)
    .sort((a, b) => order.compare(name(a), name(b)));
}

/** A display whose silence may be standby has a player that is off, and is not connected. */
export function isAway(hass: Hass, monitor: Monitor): boolean {
  const player = hass.states[monitor.player.entity_id];
  const connected = partOf(hass, monitor, "binary_sensor.connected");
  return (
    player?.state === "unavailable" ||
    (player?.state === "off" && connected?.state !== "on" && Boolean(connected))
  );
}

export function planOf(hass: Hass, monitor: Monitor): Plan {
  return partOf(hass, monitor, "binary_sensor.plan_unmet")?.attributes ?? {};
}

export function areaOf(hass: Hass, { player }: Monitor): string {
  return player.area_id ?? hass.devices[player.device_id ?? ""]?.area_id ?? "";
}

/** Returns what is wrong with a monitor: `unreachable`, `plan_differs`, or its sensors' keys. */
export function troublesOf(hass: Hass, monitor: Monitor): string[] {
  const player = hass.states[monitor.player.entity_id];
  const connected = partOf(hass, monitor, "binary_sensor.connected");
  const { status } = planOf(hass, monitor);
  if (status === "paused") return [];
  if (isAway(hass, monitor)) {
    return [
      ...(connected?.state === "unknown" ? [] : ["unreachable"]),
      ...(status === "unmet" ? ["plan_unmet"] : []),
    ];
  }
  const flagged = monitor.flags.flatMap((id) => {
    const key = hass.entities[id]?.translation_key ?? "";
    const flag = hass.states[id];
    const isBad =
      key === "signal"
        ? flag?.state === "off" && player?.state !== "off"
        : flag?.state === "on" && flag.attributes.device_class === "problem";
    return isBad ? key : [];
  });
  return status === "differs" ? [...flagged, "plan_differs"] : flagged;
}

/** Returns the names of what is wrong, but for being unreachable, which the status says. */
export function troubleNames(texts: Texts, troubles: string[]): string[] {
  const own: Record<string, string> = { signal: "card_no_signal", plan_differs: "plan_differs" };
  return troubles
    .filter((key) => key !== "unreachable")
    .map((key) => (own[key] ? texts.get(own[key]) : texts.entity("binary_sensor", key)));
}

/** Works out a monitor's volume and picture levels from its entities. */

import { DOMAIN, type Hass, type State } from "../hass";
import type { Texts } from "../texts";
import type { Level } from "./controls";
import { Can, can, LEVELS, type Monitor, partOf } from "./monitors";

export type Run = (action: string, entity: string, data?: object) => Promise<boolean>;

function volume(
  player: State,
  number: State | undefined,
  label: string,
  run: Run,
): Level | undefined {
  const { entity_id: id, attributes } = player;
  if (can(player, Can.setVolume)) {
    const level = attributes.volume_level;
    return {
      label,
      value: level === undefined ? undefined : Math.round(level * 100),
      assumed: attributes.assumed_state,
      range: { min: 0, max: 100, step: 1 },
      set: (value) => run("media_player.volume_set", id, { volume_level: value / 100 }),
    };
  }
  const step = (by: number) => run(`media_player.volume_${by > 0 ? "up" : "down"}`, id);
  const known = number && fromNumber(number, label, run);
  return can(player, Can.stepVolume) ? { ...known, label, step, isRelative: true } : undefined;
}

function fromNumber(number: State, label: string, run: Run): Level {
  const { min = 0, max = 0, step = 1, range_documented, assumed_state } = number.attributes;
  const value = Number.isNaN(Number(number.state)) ? undefined : Number(number.state);
  const set = (to: number) => run("number.set_value", number.entity_id, { value: to });
  return {
    label,
    value,
    set,
    assumed: assumed_state,
    disabled: number.state === "unavailable",
    range: range_documented === false ? undefined : { min, max, step },
    step: (by) => value !== undefined && set(value + by * step),
  };
}

/** Returns them by key, the volume first. */
export function levelsOf(hass: Hass, monitor: Monitor, player: State, texts: Texts, run: Run) {
  const levels = new Map<string, Level>();
  const sound = volume(
    player,
    partOf(hass, monitor, "number.volume"),
    texts.entity("number", "volume"),
    run,
  );
  if (sound) {
    levels.set("volume", sound);
  }
  for (const key of LEVELS) {
    const label = texts.entity("number", key);
    const number = partOf(hass, monitor, `number.${key}`);
    const level = number && fromNumber(number, label, run);
    if (player.attributes.stepped_levels?.includes(key)) {
      const step = (amount: number) =>
        run(`${DOMAIN}.step`, player.entity_id, { level: key, amount });
      levels.set(key, { ...level, label, step, isRelative: true });
    } else if (level) {
      levels.set(key, level);
    }
  }
  return levels;
}

/** What a card says of a monitor's front panel, and of changes that the monitor has not saved. */

import {
  mdiContentSaveAlertOutline,
  mdiContentSaveOutline,
  mdiLock,
  mdiLockOpenVariantOutline,
  mdiLockQuestion,
} from "@mdi/js";
import { html, nothing } from "lit";

import type { State } from "../hass";
import type { Texts } from "../texts";
import { button, icon } from "./controls";
import type { Run } from "./levels";

type Find = (part: string) => State | undefined;

/** The control modes in which the keys on the display itself work. */
const UNLOCKED = ["main_and_remote", "main"];

/** The manuals call it key inhibit, control mode or remote mode. */
function lockOf(find: Find, run: Run) {
  const mode = find("select.control_mode");
  const lock = mode ?? find("switch.key_inhibit");
  // Where settings need saving, remote mode is what locks the panel.
  const entity = lock ?? (find("button.nv_ram_save") && find("switch.remote_control"));
  if (!entity || entity.state === "unavailable") return undefined;
  const isLocked = mode ? !UNLOCKED.includes(mode.state) : entity.state === "on";
  const set = (on: boolean) =>
    mode
      ? run("select.select_option", mode.entity_id, { option: on ? "remote" : UNLOCKED[0] })
      : run(`switch.turn_${on ? "on" : "off"}`, entity.entity_id);
  return { entity, isLocked: entity.state === "unknown" ? undefined : isLocked, set };
}

export function renderLock(find: Find, texts: Texts, run: Run) {
  const lock = lockOf(find, run);
  if (!lock) return nothing;
  const { entity, isLocked, set } = lock;
  const said = texts.get(
    isLocked === undefined ? "card_lock_unknown" : isLocked ? "card_locked" : "card_unlocked",
  );
  const isAssumed = entity.attributes.assumed_state && isLocked !== undefined;
  const choices = isLocked === undefined ? [true, false] : [!isLocked];
  return html`<div class="row lock">
    ${icon(isLocked === undefined ? mdiLockQuestion : isLocked ? mdiLock : mdiLockOpenVariantOutline)}
    <span class="said">${isAssumed ? texts.get("card_assumed_value", { value: said }) : said}</span>
    ${choices.map((on) =>
      button({ label: texts.get(on ? "card_lock" : "card_unlock"), press: () => set(on) }),
    )}
  </div>`;
}

/** The row is always there, with room for its warning, so that no control moves. */
export function renderUnsaved(find: Find, texts: Texts, run: Run) {
  const save = find("button.nv_ram_save");
  if (!save) return nothing;
  const isUnsaved = find("binary_sensor.unsaved_changes")?.state === "on";
  const [warning, why] = [texts.get("card_unsaved"), texts.get("card_unsaved_why")];
  return html`<div class="notice ${isUnsaved ? "unsaved" : ""}">
    ${icon(isUnsaved ? mdiContentSaveAlertOutline : mdiContentSaveOutline)}
    <span class="said">
      <span role="status">${isUnsaved ? warning : texts.get("card_saved")}</span>
      <small class=${isUnsaved ? "" : "unseen"}>${why}</small>
    </span>
    ${button({ label: texts.get("card_save"), press: () => run("button.press", save.entity_id) })}
  </div>`;
}

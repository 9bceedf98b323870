/** A monitor's menu keys, laid out as a remote. */

import { mdiChevronDown, mdiChevronLeft, mdiChevronRight, mdiChevronUp } from "@mdi/js";
import { html, nothing } from "lit";

import type { Texts } from "../texts";
import { button } from "./controls";

/** The keys that have a place in the cross, with their icons. */
const CROSS: Record<string, string | undefined> = {
  up: mdiChevronUp,
  left: mdiChevronLeft,
  enter: undefined,
  right: mdiChevronRight,
  down: mdiChevronDown,
};
const DIGITS = [..."123456789", "keypad_delete", "0", "keypad_enter"];

export function keypad(commands: string[], texts: Texts, send: (command: string) => unknown) {
  const key = (command: string) =>
    button({
      label: texts.get(`key_${command}`) || command,
      icon: CROSS[command],
      look: command in CROSS ? `${command} ${CROSS[command] ? "round" : ""}` : "",
      press: () => send(command),
    });
  // Two keys that both say Enter would be a riddle. The remote entity still has both.
  const shown = commands.filter((each) => each !== "keypad_enter" || !commands.includes("enter"));
  const digits = DIGITS.map((each) => (shown.includes(each) ? key(each) : html`<span></span>`));
  return html`<div class="keypad" role="group" aria-label=${texts.get("card_remote")}>
    <div class="cross">
      ${Object.keys(CROSS)
        .filter((command) => shown.includes(command))
        .map(key)}
    </div>
    ${shown.includes("1") ? html`<div class="digits">${digits}</div>` : nothing}
    <div class="row">
      ${shown.filter((each) => !(each in CROSS || DIGITS.includes(each))).map(key)}
    </div>
  </div>`;
}

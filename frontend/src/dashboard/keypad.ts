/** A monitor's menu keys, laid out as a remote. */

import { mdiChevronDown, mdiChevronLeft, mdiChevronRight, mdiChevronUp } from "@mdi/js";
import { html } from "lit";

import type { Texts } from "../texts";
import { button } from "./controls";

/** The keys that have a place in the cross, with their icons. The others follow it in rows. */
const CROSS: Record<string, string | undefined> = {
  up: mdiChevronUp,
  left: mdiChevronLeft,
  enter: undefined,
  right: mdiChevronRight,
  down: mdiChevronDown,
};

export function keypad(commands: string[], texts: Texts, send: (command: string) => unknown) {
  const key = (command: string) =>
    button({
      label: texts.get(`key_${command}`) || command,
      icon: CROSS[command],
      look: command in CROSS ? `${command} ${CROSS[command] ? "round" : ""}` : "",
      press: () => send(command),
    });
  return html`<div class="keypad" role="group" aria-label=${texts.get("card_remote")}>
    <div class="cross">
      ${Object.keys(CROSS)
        .filter((command) => commands.includes(command))
        .map(key)}
    </div>
    <div class="row">${commands.filter((command) => !(command in CROSS)).map(key)}</div>
  </div>`;
}

/** What a tap on a card's heading, or on one of its warnings, opens: the facts of the monitor. */

import { html, nothing } from "lit";

import type { Hass } from "../hass";
import type { Texts } from "../texts";

/** What is wrong with a monitor, in the user's language. */
export interface Troubles {
  /** Each setting with its value in the reference, and now. */
  drifted: [string, string, string][];
  failure: string | null;
  causes: string[];
}

export function renderAbout(
  hass: Hass,
  texts: Texts,
  deviceId: string,
  names: string[],
  troubles?: Troubles,
) {
  const device = hass.devices[deviceId];
  const facts = [
    ["column_model", device?.model],
    ["column_area", hass.areas[device?.area_id ?? ""]?.name],
    ["column_serial_number", device?.serial_number],
    ["column_firmware", device?.sw_version],
    ["dashboard_attention", names.join(", ")],
    ["card_unreachable", troubles?.failure],
    ["reason", troubles?.causes.join("; ")],
  ].filter(([, value]) => value);
  return html`<div class="about">
    <dl>
      ${facts.map(
        ([key, value]) =>
          html`<dt>${texts.get(key ?? "")}</dt>
            <dd>${value}</dd>`,
      )}
      ${troubles?.drifted.map(
        ([name, reference, now]) =>
          html`<dt>${name}</dt>
            <dd>${texts.get("card_drifted", { reference, now })}</dd>`,
      )}
    </dl>
    ${
      hass.user?.is_admin
        ? html`<a href="/config/devices/device/${deviceId}">${texts.get("open_device")}</a>`
        : nothing
    }
  </div>`;
}

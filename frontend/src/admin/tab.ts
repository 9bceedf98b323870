/** What the tabs of the admin page share. */

import { type CSSResultGroup, html, nothing } from "lit";
import { property } from "lit/decorators.js";

import type { Hass } from "../hass";
import type { Job } from "../outcome";
import { Screen } from "../screen";
import type { Texts } from "../texts";
import { styles } from "./styles";

export interface Monitor {
  device_id: string;
  entity_id: string;
  name: string;
  model: string;
  has_places: boolean;
  has_reference: boolean;
  /** The name of the stored backup that is its reference. */
  reference: string | null;
  entry_id: string;
  /** How many settings a backup would read, and how many it would take from our memory. */
  holds: { read: number; assumed: number };
  job: { kind: string; percent: number; cancelled: boolean } | null;
}

export interface Stored {
  /** The entry ID of the monitor that it was taken of. */
  owner: string | null;
  name: string;
  model: string;
  created: string | null;
  has_places: boolean;
  settings: number;
}

export interface Overview {
  monitors: Monitor[];
  backups: Stored[];
}

export const valueOf = (event: Event) => (event.target as HTMLInputElement).value;

export function byName<T extends { name: string }>(hass: Hass, items: T[]): T[] {
  const order = new Intl.Collator(hass.language, { numeric: true });
  return [...items].sort((a, b) => order.compare(a.name, b.name));
}

/** A table whose rows become blocks on a phone, so that no word has to be broken. */
export function lines(headings: string[], rows: string[][]) {
  return html`<table class="lines">
    <thead>
      <tr>
        ${headings.map((each) => html`<th scope="col">${each}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            ${row.map((cell, at) => html`<td data-heading=${headings[at] ?? ""}>${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

export abstract class Tab extends Screen {
  static override styles: CSSResultGroup = styles;

  @property({ attribute: false }) override texts!: Texts;
  @property({ attribute: false }) overview!: Overview;

  protected button(key: string, of: string, job: Job, disabled = false, look = "") {
    const label = this.texts.get(key);
    // One that is disabled while its job runs would lose the keyboard's focus.
    return html`<button
      class=${look}
      aria-label=${of ? `${label}: ${of}` : nothing}
      aria-disabled=${disabled || nothing}
      @click=${() => disabled || this.attempt(job)}
    >
      ${label}
    </button>`;
  }

  protected when(moment: string | null, timeZone?: string): string {
    const date = new Date(moment ?? "");
    const style = { dateStyle: "medium", timeStyle: "short", timeZone } as const;
    return isNaN(date.getTime()) ? "" : date.toLocaleString(this.hass.language, style);
  }
}

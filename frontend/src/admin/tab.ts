/** What the tabs of the admin page share. */

import { html, LitElement, nothing } from "lit";
import { property, state } from "lit/decorators.js";

import { explain, type Hass } from "../hass";
import type { Texts } from "../texts";
import { styles } from "./styles";

export interface Monitor {
  device_id: string;
  entity_id: string;
  name: string;
  model: string;
  has_places: boolean;
  has_reference: boolean;
  /** How many settings a backup would read, and how many it would take from our memory. */
  holds: { read: number; assumed: number };
  job: { kind: string; percent: number; cancelled: boolean } | null;
}

export interface Stored {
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

export abstract class Tab extends LitElement {
  static override styles = styles;

  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) texts!: Texts;
  @property({ attribute: false }) overview!: Overview;
  @state() protected failure = "";
  @state() private notice = "";

  /** Says that it is working, and then that it is done, or what the work returns, or why not. */
  protected async attempt(work: () => Promise<unknown>): Promise<void> {
    this.failure = "";
    this.notice = this.texts.get("card_working");
    try {
      const said = await work();
      this.notice = typeof said === "string" ? said : this.texts.get("card_done");
    } catch (error) {
      this.notice = "";
      this.failure = (await explain(this.hass, error)) || this.texts.get("card_failed");
    }
  }

  /** It stays in view, wherever on a long page the button was. */
  protected renderOutcome() {
    return html`<div class="outcome">
      ${this.failure ? html`<p role="alert">${this.failure}</p>` : nothing}
      <p role="status">${this.notice}</p>
    </div>`;
  }

  protected button(key: string, of: string, work: () => Promise<unknown>, disabled = false) {
    const label = this.texts.get(key);
    return html`<button
      aria-label=${of ? `${label}: ${of}` : nothing}
      ?disabled=${disabled}
      @click=${() => this.attempt(work)}
    >
      ${label}
    </button>`;
  }

  protected when(moment: string | null): string {
    const date = new Date(moment ?? "");
    const style = { dateStyle: "medium", timeStyle: "short" } as const;
    return isNaN(date.getTime()) ? "" : date.toLocaleString(this.hass.language, style);
  }
}

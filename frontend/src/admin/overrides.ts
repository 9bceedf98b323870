/** Takes over the screens of a room, a floor or the building, and releases them. */

import { html, nothing } from "lit";
import { customElement, query, state } from "lit/decorators.js";

import { areaOf, type Monitor, monitorsOf, nameOf, planOf } from "../dashboard/monitors";
import { DOMAIN, run } from "../hass";
import { sourceName, statusWords } from "../plan";
import { Tab, valueOf } from "./tab";

interface Place {
  name: string;
  target: object;
  monitors: Monitor[];
}

const MINUTES = [5, 15, 30, 60, 120, 240];

@customElement("pro-monitor-overrides")
export class Overrides extends Tab {
  /** The chosen place's target, as JSON. */
  @state() private chosen = "";
  @state() private isOpen = false;
  @query("#input") private inputField!: HTMLSelectElement;
  @query("#name") private nameField!: HTMLInputElement;
  @query("#minutes") private minutesField!: HTMLSelectElement;

  private get places(): Place[] {
    const { hass } = this;
    const all = [...monitorsOf(hass).values()];
    // Home Assistant leaves what is hidden out of an area or a floor.
    const within = (fits: (area: string) => boolean) =>
      all.filter((each) => !each.player.hidden && fits(areaOf(hass, each)));
    return [
      { name: this.texts.get("whole_building"), target: { entity_id: "all" }, monitors: all },
      ...Object.values(hass.floors).map(({ name, floor_id }) => ({
        name,
        target: { floor_id },
        monitors: within((area) => hass.areas[area]?.floor_id === floor_id),
      })),
      ...Object.values(hass.areas).map(({ name, area_id }) => ({
        name,
        target: { area_id },
        monitors: within((area) => area === area_id),
      })),
    ].filter((each) => each.monitors.length);
  }

  protected override render() {
    const { hass, texts } = this;
    const held = new Map<string, { title: string; monitors: Monitor[] }>();
    for (const monitor of monitorsOf(hass).values()) {
      for (const [name, title] of Object.entries(planOf(hass, monitor).overrides ?? {})) {
        const found = held.get(name) ?? { title: sourceName(texts, title), monitors: [] };
        held.set(name, found);
        found.monitors.push(monitor);
      }
    }
    const toggled = (event: Event) => (this.isOpen = (event.target as HTMLDetailsElement).open);
    return html`<section>
      <details @toggle=${toggled}>
        <summary>${texts.get("take_over_title")}</summary>
        ${this.isOpen ? this.renderForm() : nothing}
      </details>
      ${[...held].map(([name, { title, monitors }]) => this.renderHeld(name, title, monitors))}
      ${this.renderOutcome()}
    </section>`;
  }

  private renderForm() {
    const { hass, texts, places } = this;
    const place = places.find((each) => JSON.stringify(each.target) === this.chosen) ?? places[0];
    if (!place) return html`<p>${texts.get("no_monitors")}</p>`;
    const counts = new Map<string, number>();
    for (const { player } of place.monitors) {
      for (const source of hass.states[player.entity_id]?.attributes.source_list ?? []) {
        counts.set(source, (counts.get(source) ?? 0) + 1);
      }
    }
    const field = (key: string, control: unknown) =>
      html`<label class="grow"><span>${texts.get(key)}</span>${control}</label>`;
    const of = place.monitors.length;
    const minutes = new Intl.NumberFormat(hass.language, { style: "unit", unit: "minute" });
    return html`<div class="row fields">
      ${field(
        "where",
        html`<select @change=${(event: Event) => (this.chosen = valueOf(event))}>
          ${places.map(
            (each) =>
              html`<option value=${JSON.stringify(each.target)} ?selected=${each === place}>
                ${each.name}
              </option>`,
          )}
        </select>`,
      )}
      ${field(
        "column_input",
        html`<select id="input">
          ${[...counts]
            .sort((a, b) => b[1] - a[1])
            .map(
              ([name, count]) =>
                html`<option .value=${name}>
                  ${count < of ? texts.get("input_on_some", { name, count, of }) : name}
                </option>`,
            )}
        </select>`,
      )}
      ${field("name", html`<input id="name" type="text" maxlength="100" placeholder=${place.name} />`)}
      ${field(
        "duration",
        html`<select id="minutes">
          <option value="">${texts.get("until_released")}</option>
          ${MINUTES.map((each) => html`<option value=${each}>${minutes.format(each)}</option>`)}
        </select>`,
      )}
      ${this.button("take_over", "", () => this.takeOver(place))}
    </div>`;
  }

  private renderHeld(name: string, title: string, monitors: Monitor[]) {
    const { hass, texts } = this;
    const release = () => this.change("release", { entity_id: "all", name });
    const line = (monitor: Monitor) => {
      const plan = planOf(hass, monitor);
      const isCovered = plan.source !== name;
      const words =
        plan.status === "paused"
          ? texts.get("plan_paused")
          : isCovered
            ? texts.get("plan_covered")
            : statusWords(texts, plan);
      return html`<li>${nameOf(hass, monitor.player.entity_id)}<small>${words}</small></li>`;
    };
    const shows = monitors.filter((each) => {
      const { source, status = "" } = planOf(hass, each);
      return source === name && ["confirmed", "sent"].includes(status);
    });
    const words = { name: title, done: shows.length, count: monitors.length };
    return html`<div class="row held">
      <details class="grow">
        <summary>${texts.get("override_reach", words)}</summary>
        <ul>
          ${monitors.map(line)}
        </ul>
      </details>
      ${this.button("release", title, release)}
    </div>`;
  }

  private async takeOver(place: Place) {
    const input = this.inputField.value;
    const names = place.monitors
      .map(({ player }) => nameOf(this.hass, player.entity_id))
      .join(", ");
    if (!confirm(this.texts.get("confirm_take_over", { input, names }))) return undefined;
    const minutes = Number(this.minutesField.value);
    const name = this.nameField.value.trim() || place.name;
    const duration = minutes ? { duration: { minutes } } : {};
    return this.change("override", { ...place.target, name, power: true, input, ...duration });
  }

  private change(action: string, data: object) {
    const running = run(this.hass, `${DOMAIN}.${action}`, data);
    return running.finally(() => this.dispatchEvent(new Event("changed")));
  }
}

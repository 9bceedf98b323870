/** The tab that compares two monitors, two backups, or one of each. */

import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";

import { ask } from "../hass";
import { byName, lines, Tab, valueOf } from "./tab";

interface Side {
  name: string;
  group: string;
  /** How the command names it, as JSON. */
  value: string;
}

interface Comparison {
  names: string[];
  compared: number;
  lines: string[][];
}

const GROUPS = ["tab_monitors", "tab_backups"];

@customElement("pro-monitor-compare")
export class Compare extends Tab {
  @state() private chosen: string[] = [];
  @state() private comparison?: Comparison;

  private get sides(): Side[] {
    const { monitors, backups } = this.overview;
    const side = (group: string, name: string, of: object) => ({
      name,
      group,
      value: JSON.stringify(of),
    });
    return [
      ...byName(this.hass, monitors).map(({ name, device_id }) =>
        side("tab_monitors", name, { device_id }),
      ),
      ...[...backups].reverse().map(({ name }) => side("tab_backups", name, { backup: name })),
    ];
  }

  protected override render() {
    const { texts, sides, comparison } = this;
    const pair = [0, 1].flatMap(
      (at) => sides.find((each) => each.value === this.chosen[at]) ?? sides[at] ?? [],
    );
    if (pair.length < 2) return html`<section>${texts.get("nothing_to_compare")}</section>`;
    return html`<section>
        <p>${texts.get("compare_help")}</p>
        <div class="row">${pair.map((side, at) => this.renderChoice(sides, side, at))}</div>
        <div class="row">${this.button("tab_compare", "", () => this.compare(pair))}</div>
      </section>
      ${
        comparison
          ? html`<section>
              <h2>
                ${texts.get("compared", { count: comparison.lines.length, of: comparison.compared })}
              </h2>
              ${comparison.lines.length ? lines([texts.get("setting"), ...comparison.names], comparison.lines) : nothing}
            </section>`
          : nothing
      }
      ${this.renderOutcome()}`;
  }

  private renderChoice(sides: Side[], chosen: Side, at: number) {
    const choose = (event: Event) =>
      (this.chosen = Object.assign([...this.chosen], { [at]: valueOf(event) }));
    const option = (side: Side) =>
      html`<option value=${side.value} ?selected=${side === chosen}>${side.name}</option>`;
    return html`<label class="grow">
      <span>${this.texts.get(at ? "second" : "first")}</span>
      <select @change=${choose}>
        ${GROUPS.map(
          (group) =>
            html`<optgroup label=${this.texts.get(group)}>
              ${sides.filter((each) => each.group === group).map(option)}
            </optgroup>`,
        )}
      </select>
    </label>`;
  }

  private async compare(pair: Side[]) {
    this.comparison = undefined;
    const sides = pair.map((each) => JSON.parse(each.value) as object);
    const found = await ask<Comparison>(this.hass, "backups/compare", { sides });
    this.comparison = { ...found, names: pair.map((each) => each.name) };
    return [];
  }
}

/** An area's name, with power for all its monitors. */

import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";

import { DOMAIN } from "../hass";
import { button } from "./controls";
import { DashboardElement } from "./element";
import { Can, can } from "./monitors";
import { headingStyles, sharedStyles } from "./styles";

interface HeadingConfig {
  name: string;
  icon?: string;
  /** The media players that the power buttons reach. */
  entities: string[];
}

@customElement("pro-monitor-heading")
export class Heading extends DashboardElement<HeadingConfig> {
  static override styles = [sharedStyles, headingStyles];

  getGridOptions() {
    return { columns: "full", rows: "auto" };
  }

  protected watched(): string[] {
    return this.config.entities.filter((id) => can(this.hass.states[id], Can.turnOn));
  }

  protected override render() {
    const { name, icon } = this.config;
    const players = this.watched();
    const power = (to: string) =>
      button({
        label: this.texts.get(`dashboard_all_${to}`),
        press: () => this.run(`${DOMAIN}.apply`, players, { power: to === "on" }),
      });
    return html`<div class="line" role="group" aria-label=${name}>
        ${icon ? html`<ha-icon .icon=${icon}></ha-icon>` : nothing}
        <h3>${name}</h3>
        ${players.length ? ["on", "off"].map(power) : nothing}
      </div>
      ${this.renderOutcome()}`;
  }
}

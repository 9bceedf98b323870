/** The monitors that need attention, at the top of the dashboard. */

import { mdiAlertCircleOutline, mdiCheckCircleOutline } from "@mdi/js";
import { html, type PropertyValues } from "lit";
import { customElement } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";

import { icon } from "./controls";
import { DashboardElement } from "./element";
import { monitorsOf, troublesOf } from "./monitors";
import { attentionStyles, sharedStyles } from "./styles";

/** The list stays as it is for so long after a tap, as it would push every card down. */
const STILL_MS = 5000;
let tappedAt = -Infinity;
window.addEventListener("pointerdown", () => (tappedAt = performance.now()), { capture: true });

@customElement("pro-monitor-attention")
export class Attention extends DashboardElement<{ entities: string[] }> {
  static override styles = [sharedStyles, attentionStyles];

  private troubled: string[] = [];
  private timer?: number;

  getGridOptions() {
    return { columns: "full", rows: "auto" };
  }

  protected watched(): unknown[] {
    const wait = tappedAt + STILL_MS - performance.now();
    if (wait > 0 && this.hasUpdated) {
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.requestUpdate("hass", undefined), wait);
      return this.troubled;
    }
    const monitors = monitorsOf(this.hass);
    this.troubled = this.config.entities.filter((id) => {
      const monitor = monitors.get(id);
      return monitor && troublesOf(this.hass, monitor).length;
    });
    return this.troubled;
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    for (const card of this.renderRoot.querySelectorAll("pro-monitor-card")) {
      Object.assign(card, { hass: this.hass });
    }
    return super.shouldUpdate(changed);
  }

  protected override render() {
    const isCalm = !this.troubled.length;
    return html`<h2 class=${isCalm ? "calm" : ""} aria-live="polite">
        ${icon(isCalm ? mdiCheckCircleOutline : mdiAlertCircleOutline)}
        ${this.texts.get(isCalm ? "dashboard_calm" : "dashboard_attention")}
      </h2>
      <div class="cards">
        ${repeat(
          this.troubled,
          (entity) => entity,
          (entity) =>
            html`<pro-monitor-card
              .hass=${this.hass}
              .config=${guard([entity], () => ({ entity, compact: true }))}
            ></pro-monitor-card>`,
        )}
      </div>`;
  }
}

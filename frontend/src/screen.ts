/** What all our screens share: one way to run a job, and a keyboard focus that stays. */

import { html, LitElement, type PropertyValues } from "lit";
import { property } from "lit/decorators.js";

import type { Hass } from "./hass";
import "./outcome";
import type { Job, OutcomeElement } from "./outcome";
import type { Texts } from "./texts";

const CONTROLS = "button, input, select, summary, a";
const canFocus = (each: Element) =>
  each.checkVisibility({ visibilityProperty: true }) && !each.matches(":disabled");

export abstract class Screen extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  abstract texts: Texts;

  protected get outcome(): OutcomeElement | null {
    return this.renderRoot.querySelector<OutcomeElement>("pro-monitor-outcome");
  }

  /** Runs a job, and shows how it ends. Returns whether it is done for every monitor. */
  protected async attempt(job: Job): Promise<boolean> {
    return (await this.outcome?.attend(job)) ?? false;
  }

  protected renderOutcome() {
    return html`<pro-monitor-outcome
      .hass=${this.hass}
      .texts=${this.texts}
    ></pro-monitor-outcome>`;
  }

  /** A command may take its own control away. The focus then goes to the nearest that is left. */
  protected override update(changed: PropertyValues): void {
    const focused = this.shadowRoot?.activeElement;
    const controls = () => [...this.renderRoot.querySelectorAll<HTMLElement>(CONTROLS)];
    const index = focused?.matches(CONTROLS) ? controls().indexOf(focused as HTMLElement) : -1;
    super.update(changed);
    if (focused && index >= 0 && !canFocus(focused)) {
      const left = controls();
      const nearest = [...left.slice(0, index + 1).reverse(), ...left.slice(index + 1)];
      nearest.find(canFocus)?.focus({ preventScroll: true });
    }
  }
}

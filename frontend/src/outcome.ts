/** Shows how a job has ended, on every screen. It floats, so that it moves no control. */

import { css, html, LitElement, nothing } from "lit";
import { property, state } from "lit/decorators.js";

import { isAway, monitorsOf, planOf } from "./dashboard/monitors";
import { explain, type Hass, type Result } from "./hass";
import type { Texts } from "./texts";

/** A job returns its results, perhaps with words in place of "Done". Nothing means it was called off. */
export type Job = () => Promise<Result[] | { results: Result[]; said: string } | undefined>;

const DONE_MS = 2500;
/** A monitor that has missed one command shows as away within this, or else it is back. */
const GRACE_MS = 15_000;
const UNFOLDED = 3;
const SHOWN = "pro-monitor-outcome-shown";

export class OutcomeElement extends LitElement {
  static override styles = css`
    :host {
      display: contents;
    }
    .floating {
      position: fixed;
      z-index: 9;
      inset: auto 0 12px;
      box-sizing: border-box;
      width: fit-content;
      max-width: min(560px, 100vw - 24px);
      max-height: 45vh;
      margin: 0 auto;
      overflow: auto;
      color: var(--primary-text-color);
      overflow-wrap: break-word;
    }
    .floating:not(:empty) {
      padding: 10px 16px;
      border: 1px solid var(--divider-color);
      border-radius: 12px;
      background: var(--card-background-color);
      box-shadow: 0 2px 12px rgb(0 0 0 / 35%);
    }
    [role="status"] {
      pointer-events: none;
    }
    .floating[role="alert"] {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 8px;
      border-inline-start: 6px solid var(--error-color);
    }
    p {
      margin: 0;
    }
    summary,
    button {
      padding: 6px 0;
      cursor: pointer;
    }
    button {
      justify-self: end;
      padding: 8px 16px;
      border: 1px solid var(--divider-color);
      border-radius: 20px;
      background: none;
      color: inherit;
      font: inherit;
    }
  `;

  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) texts!: Texts;
  @state() private working = 0;
  @state() private said = "";
  @state() private results: Result[] = [];
  /** The results whose causes have been seen on their monitors, or have had time to show. */
  private seen = new Set<Result>();
  private timer?: number;

  /** Whether it shows something that depends on the monitors' states. */
  get isShowing(): boolean {
    return this.results.length > 0;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener(SHOWN, this.makeRoom);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener(SHOWN, this.makeRoom);
  }

  private makeRoom = () => {
    clearTimeout(this.timer);
    [this.said, this.results] = ["", []];
  };

  /** Runs a job, and returns whether it is done for all. Only then does it say so. */
  async attend(job: Job): Promise<boolean> {
    window.dispatchEvent(new Event(SHOWN));
    this.working++;
    const ended = await job().catch(async (error: unknown) => [await explain(this.hass, error)]);
    this.working--;
    if (!ended) return false;
    const { results, said } = Array.isArray(ended) ? { results: ended, said: "" } : ended;
    const isDone = results.every((each) => each.outcome === "done");
    if (!isDone) {
      window.dispatchEvent(new Event(SHOWN));
      [this.results, this.seen] = [results, new Set()];
      this.timer = window.setTimeout(() => {
        this.seen = new Set(results);
        this.requestUpdate();
      }, GRACE_MS);
    } else if (!this.isShowing) {
      this.makeRoom();
      this.said = said || this.texts.get("card_done");
      this.timer = window.setTimeout(this.makeRoom, DONE_MS * (said ? 3 : 1));
    }
    return isDone;
  }

  private isOver(result: Result): boolean {
    const { hass } = this;
    const monitor = monitorsOf(hass).get(result.entity_id ?? "");
    if (!monitor || !result.ends_with) return false;
    const lasts = {
      reachable: isAway(hass, monitor),
      on: hass.states[monitor.player.entity_id]?.state !== "on",
      released: Object.keys(planOf(hass, monitor).overrides ?? {}).length > 0,
    }[result.ends_with];
    if (lasts) this.seen.add(result);
    return !lasts && this.seen.has(result);
  }

  protected override willUpdate(): void {
    const short = this.results.filter((each) => each.outcome !== "done");
    if (short.length && short.filter((each) => this.isOver(each)).length === short.length) {
      this.results = [];
    }
  }

  protected override render() {
    const { texts, results } = this;
    const short = results.filter((each) => each.outcome !== "done");
    const status = short.length ? "" : this.working ? texts.get("card_working") : this.said;
    const folded = short.slice(UNFOLDED);
    const counts = { done: results.length - short.length, count: results.length };
    return html`<div class="floating" role="status">${status || nothing}</div>
      ${
        short.length
          ? html`<div class="floating" role="alert" tabindex="0">
              ${results.length > 1 ? html`<p>${texts.get("done_for", counts)}</p>` : nothing}
              ${short.slice(0, UNFOLDED).map((each) => this.renderResult(each))}
              ${
                folded.length
                  ? html`<details>
                      <summary>${texts.get("more_results", { count: folded.length })}</summary>
                      ${folded.map((each) => this.renderResult(each))}
                    </details>`
                  : nothing
              }
              <button @click=${this.makeRoom}>${texts.get("card_dismiss")}</button>
            </div>`
          : nothing
      }`;
  }

  private renderResult({ name, outcome, advice, reason }: Result) {
    const { texts } = this;
    const head = [name, texts.get(`result_${outcome}`)].filter(Boolean).join(": ");
    return html`<div>
      <p><b>${head}.</b> ${advice ?? texts.get(reason ? "advice_other" : "card_failed")}</p>
      ${
        reason
          ? html`<details>
              <summary>${texts.get("details")}</summary>
              ${reason}
            </details>`
          : nothing
      }
    </div>`;
  }
}

// The dashboard's bundle and the admin page's both hold it.
if (!customElements.get("pro-monitor-outcome")) {
  customElements.define("pro-monitor-outcome", OutcomeElement);
}

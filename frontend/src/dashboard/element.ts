/** What our cards share: texts, commands, and drawing only when something shown has changed. */

import { mdiClose } from "@mdi/js";
import { html, LitElement, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";

import { act, explain, type Hass } from "../hass";
import { loadedTexts, Texts, textsFor } from "../texts";
import { icon } from "./controls";

const DONE_MS = 1500;

export abstract class DashboardElement<Config> extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @state() protected config!: Config;
  @state() protected texts = new Texts();
  @state() protected refusal = "";
  /** How many of its commands are under way, and whether the last has just succeeded. */
  @state() private working = 0;
  @state() private isDone = false;
  private doneTimer?: number;
  private drawn: unknown[] = [];
  private language = "";

  /** Returns all that it shows of `hass`. */
  protected abstract watched(): unknown[];

  setConfig(config: Config): void {
    this.config = config;
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    if (!this.hass || !this.config) {
      return false;
    }
    this.followLanguage();
    const [before, now] = [this.drawn, this.watched()];
    this.drawn = now;
    return (
      [...changed.keys()].some((name) => name !== "hass") ||
      !this.hasUpdated ||
      before.length !== now.length ||
      before.some((each, index) => each !== now[index])
    );
  }

  private followLanguage(): void {
    if (this.language !== this.hass.language) {
      this.language = this.hass.language;
      this.texts = loadedTexts(this.hass) ?? this.texts;
      textsFor(this.hass).then(
        (texts) => (this.texts = texts),
        () => (this.language = ""), // the connection is down; the next change asks again
      );
    }
  }

  /** Runs an action, and shows that it is working, and then that it is done or why not. */
  protected async run(action: string, entity: string | string[], data = {}): Promise<boolean> {
    this.refusal = "";
    this.isDone = false;
    this.working++;
    try {
      await act(this.hass, action, { entity_id: entity, ...data });
      this.isDone = true;
      clearTimeout(this.doneTimer);
      this.doneTimer = window.setTimeout(() => (this.isDone = false), DONE_MS);
      return true;
    } catch (error) {
      this.refusal = (await explain(this.hass, error)) || this.texts.get("card_failed");
      return false;
    } finally {
      this.working--;
    }
  }

  protected renderProgress() {
    const key = this.working ? "card_working" : this.isDone && !this.refusal ? "card_done" : "";
    return html`<span class="progress" role="status">${key && this.texts.get(key)}</span>`;
  }

  protected renderRefusal() {
    if (!this.refusal) {
      return nothing;
    }
    return html`<div class="refusal">
      <span role="alert">${this.refusal}</span>
      <button
        class="round"
        aria-label=${this.texts.get("card_dismiss")}
        @click=${() => (this.refusal = "")}
      >
        ${icon(mdiClose)}
      </button>
    </div>`;
  }
}

/** What our cards share: texts, commands, and drawing only when something shown has changed. */

import type { PropertyValues } from "lit";
import { state } from "lit/decorators.js";

import { isLoaded, run } from "../hass";
import { Screen } from "../screen";
import { loadedTexts, Texts, textsFor } from "../texts";

export abstract class DashboardElement<Config> extends Screen {
  @state() protected config!: Config;
  @state() texts = new Texts();
  private drawn: unknown[] = [];
  private language = "";

  /** Returns all that it shows of `hass`. */
  protected abstract watched(): unknown[];

  setConfig(config: Config): void {
    this.config = config;
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    if (!isLoaded(this.hass) || !this.config) {
      return false;
    }
    this.followLanguage();
    if (this.outcome?.isShowing) {
      this.outcome.hass = this.hass;
    }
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
      // It looks the language up anew, as that may change while the texts load.
      const takeTexts = () => (this.texts = loadedTexts(this.hass) ?? this.texts);
      takeTexts();
      textsFor(this.hass).then(
        takeTexts,
        () => (this.language = ""), // the connection is down; the next change asks again
      );
    }
  }

  /** Runs an action, and shows how it ends. */
  protected run(action: string, entity: string | string[], data = {}): Promise<boolean> {
    const { outcome } = this;
    if (outcome) outcome.hass = this.hass;
    return this.attempt(() => run(this.hass, action, { entity_id: entity, ...data }));
  }
}

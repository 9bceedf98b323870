/** The card of one monitor, or of a group. */

import {
  mdiAlarmLight,
  mdiAlertCircleOutline,
  mdiMonitor,
  mdiMonitorMultiple,
  mdiMonitorOff,
  mdiPower,
  mdiPowerStandby,
  mdiRemote,
  mdiSleep,
  mdiTuneVariant,
  mdiVolumeOff,
} from "@mdi/js";
import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";

import { ask, DOMAIN, type Hass, type State } from "../hass";
import { canResume, planWords, statusWords } from "../plan";
import { pageTexts } from "../texts";
import { renderAbout, type Troubles } from "./about";
import { button, icon, type Level, levelRow } from "./controls";
import { DashboardElement } from "./element";
import { keypad } from "./keypad";
import { levelsOf } from "./levels";
import {
  Can,
  can,
  isAway,
  listed,
  type Monitor,
  monitorsOf,
  nameOf,
  partOf,
  planOf,
  troubleNames,
  troublesOf,
} from "./monitors";
import { renderLock, renderUnsaved } from "./panel";
import { cardStyles, sharedStyles } from "./styles";

export interface CardConfig {
  entity: string;
  name?: string;
  /** Shows only its heading, its power and what is wrong. */
  compact?: boolean;
}

/** A monitor with more inputs than this, as some have 99 channels, also gets a list. */
const MOST_BUTTONS = 16;
const FIRST_LEVELS = 3;
const AT_WORK = ["starting", "busy", "stopping"];

@customElement("pro-monitor-card")
export class MonitorCard extends DashboardElement<CardConfig> {
  static override styles = [sharedStyles, cardStyles];

  @state() private open: { remote?: boolean; levels?: boolean; about?: boolean } = {};
  @state() private troubles?: Troubles;
  /** What sliders have been moved to, until the monitor has taken or refused it. */
  @state() private moved: Record<string, number | undefined> = {};
  @state() private wantedSource?: string;

  static getStubConfig(hass: Hass): CardConfig {
    return { entity: listed(hass)[0]?.player.entity_id ?? "" };
  }

  static async getConfigForm() {
    const texts = await pageTexts();
    const filter = { integration: DOMAIN, domain: "media_player" };
    return {
      schema: [
        { name: "entity", required: true, selector: { entity: { filter } } },
        { name: "name", selector: { text: {} } },
        { name: "compact", selector: { boolean: {} } },
      ],
      computeLabel: ({ name }: { name: string }) => texts.get(`card_option_${name}`),
    };
  }

  getCardSize(): number {
    return this.config.compact ? 2 : 6;
  }

  getGridOptions() {
    return { columns: 12, min_columns: 9, rows: "auto" };
  }

  private get monitor(): Monitor | undefined {
    return monitorsOf(this.hass).get(this.config.entity);
  }

  private get isAway(): boolean {
    return !this.monitor || isAway(this.hass, this.monitor);
  }

  protected watched(): unknown[] {
    return this.monitor?.shown.map((id) => this.hass.states[id]) ?? [];
  }

  protected override render() {
    const { monitor, texts, config } = this;
    const player = this.hass.states[config.entity];
    if (!monitor || !player) {
      const key = config.entity ? "card_not_a_monitor" : "card_choose";
      return html`<ha-card><p>${texts.get(key, { entity: config.entity })}</p></ha-card>`;
    }
    const name = config.name || nameOf(this.hass, config.entity);
    const troubles = troublesOf(this.hass, monitor);
    const lit = monitor.lamps.filter((key) => this.entity(`switch.${key}`)?.state === "on");
    const mood = this.isAway ? "away" : troubles.length ? "troubled" : player.state;
    return html`<ha-card class=${[mood, ...lit].join(" ")} role="group" aria-label=${name}>
      <div class="head">
        <button class="title" aria-expanded=${Boolean(this.open.about)} @click=${this.toggleAbout}>
          <span class="badge">${icon(this.picture())}</span>
          <span class="words">
            <span class="name">${name}</span>
            <span class="status" aria-live="polite"
              >${this.renderTroubles(troubles)}${this.status(player)}</span
            >
          </span>
        </button>
        ${this.renderPower(player)}
      </div>
      ${this.open.about ? renderAbout(this.hass, texts, monitor.player.device_id ?? "", troubleNames(texts, troubles), this.troubles) : nothing}
      ${config.compact || this.isAway ? nothing : this.renderControls(monitor, player)}
      ${this.renderPlan(monitor)}${this.renderOutcome()}
    </ha-card>`;
  }

  private entity = (part: string): State | undefined =>
    this.monitor && partOf(this.hass, this.monitor, part);

  /** Returns an input's name in the user's language. The select has its key in the same place. */
  private sourceName(player: State, source: string): string {
    const key = this.entity("select.input") ? "input" : "channel";
    const index = player.attributes.source_list?.indexOf(source) ?? -1;
    const option = this.entity(`select.${key}`)?.attributes.options?.[index];
    return (option && option !== source && this.texts.option(key, option)) || source;
  }

  private picture(): string {
    if (this.isAway) {
      return mdiMonitorOff;
    }
    return this.entity("binary_sensor.connected") ? mdiMonitor : mdiMonitorMultiple;
  }

  private status(player: State): string {
    const { texts } = this;
    const connected = this.entity("binary_sensor.connected");
    const activity = connected?.attributes.activity ?? "";
    if (this.isAway) {
      return texts.get(connected?.state === "unknown" ? "card_connecting" : "card_unreachable");
    }
    if (AT_WORK.includes(activity)) {
      return texts.get(`card_${activity}`);
    }
    const marked = (value: string, isAssumed?: boolean) =>
      isAssumed ? texts.get("card_assumed_value", { value }) : value;
    if (player.state === "off") {
      return marked(
        texts.get("card_standby"),
        this.entity("switch.power")?.attributes.assumed_state,
      );
    }
    const { source, assumed_state } = player.attributes;
    const hasSignal = this.entity("binary_sensor.signal")?.state === "on";
    const onlySends = this.entity("binary_sensor.connected")?.attributes.only_sends;
    return [
      source
        ? marked(this.sourceName(player, source), assumed_state)
        : texts.get("card_input_unknown"),
      hasSignal && texts.get("card_signal"),
      onlySends && texts.get("card_only_sends"),
    ]
      .filter(Boolean)
      .join(" · ");
  }

  private async toggleAbout(): Promise<void> {
    this.open = { ...this.open, about: !this.open.about };
    this.troubles = undefined;
    if (this.open.about) {
      const asked = ask<Troubles>(this.hass, "troubles", {
        device_id: this.monitor?.player.device_id,
      });
      this.troubles = await asked.catch(() => undefined); // the rest is still worth showing
    }
  }

  private renderPower(player: State) {
    const label = this.texts.entity("switch", "power");
    const key = this.entity("button.power");
    if (!can(player, Can.turnOn)) {
      const press = () => key && this.run("button.press", key.entity_id);
      return key ? button({ label, icon: mdiPower, look: "round", press }) : nothing;
    }
    // The player's own action skips a monitor that is silent. Ours tries it, and says why it failed.
    const turn = (to: string) => () =>
      this.run(`${DOMAIN}.apply`, player.entity_id, { power: to === "on" });
    const isRead =
      ["on", "off"].includes(player.state) &&
      !this.entity("switch.power")?.attributes.assumed_state;
    if (isRead) {
      const pressed = player.state === "on";
      const press = turn(pressed ? "off" : "on");
      return button({ label, icon: mdiPowerStandby, look: "round", pressed, press });
    }
    // Nobody knows which of the two is needed. One that is silent may only be asleep.
    return [...(this.isAway ? [] : [["off", mdiSleep] as const]), ["on", mdiPower] as const].map(
      ([to, path]) =>
        button({
          label: this.texts.get(`card_turn_${to}`),
          icon: path,
          look: "round",
          press: turn(to),
        }),
    );
  }

  /** They stand in the status, whose room is fixed. A tap on it tells all. */
  private renderTroubles(troubles: string[]) {
    const [first, ...more] = troubleNames(this.texts, troubles);
    const words = more.length ? `${first} +${more.length}` : first;
    return first
      ? html`<span class="trouble">${icon(mdiAlertCircleOutline)}${words}</span> `
      : nothing;
  }

  /** Its button keeps its room while it is hidden, so that nothing moves when it appears. */
  private renderPlan(monitor: Monitor) {
    const { texts } = this;
    const plan = planOf(this.hass, monitor);
    const words = planWords(this.hass, texts, plan);
    const press = () => this.run(`${DOMAIN}.resume`, monitor.player.entity_id);
    const look = canResume(plan) ? "" : "unseen";
    return words
      ? html`<div class="plan">
          <span class="said">${words}<small>${statusWords(texts, plan)}</small></span>
          ${button({ label: texts.get("plan_resume"), look, press })}
        </div>`
      : nothing;
  }

  private renderControls(monitor: Monitor, player: State) {
    if (player.state === "off" && !this.entity("switch.power")?.attributes.assumed_state) {
      return this.renderInputs(player);
    }
    const levels = [...levelsOf(this.hass, monitor, player, this.texts, this.run.bind(this))];
    const shown = this.open.levels ? levels : levels.slice(0, FIRST_LEVELS);
    const remote = this.entity("remote.menu_keys");
    const send = (command: string) =>
      remote && this.run("remote.send_command", remote.entity_id, { command });
    return html`${this.renderInputs(player)}
      ${
        shown.length
          ? html`<div class="levels">
              ${shown.map(([key, level]) => this.renderLevel(key, level))}
            </div>`
          : nothing
      }
      <div class="row tools">
        ${monitor.lamps.map((key) => this.renderLamp(key))}${this.renderMute(player)}
        <span class="gap"></span>
        ${levels.length > FIRST_LEVELS ? this.renderOpener("levels", mdiTuneVariant) : nothing}
        ${remote ? this.renderOpener("remote", mdiRemote) : nothing}
      </div>
      ${renderUnsaved(this.entity, this.texts, this.run.bind(this))}
      ${renderLock(this.entity, this.texts, this.run.bind(this))}
      ${this.open.remote ? keypad(remote?.attributes.commands ?? [], this.texts, send) : nothing}`;
  }

  private renderInputs(player: State) {
    const { source, source_list: sources = [], assumed_state: isAssumed } = player.attributes;
    const label = this.texts.entity("select", "input");
    const isLong = sources.length > MOST_BUTTONS;
    const one = (name: string) =>
      button({
        label: this.sourceName(player, name),
        pressed: name === source,
        look: name === this.wantedSource ? "wanted" : isAssumed ? "assumed" : "",
        note: name === source && isAssumed ? this.texts.get("card_assumed") : undefined,
        press: () => this.select(player, name),
      });
    return html`<div class="row inputs" role="group" aria-label=${label}>
      ${sources.slice(0, isLong ? MOST_BUTTONS / 2 : undefined).map(one)}
      ${
        isLong
          ? html`<select
              aria-label=${label}
              @change=${(event: Event) => this.select(player, (event.target as HTMLSelectElement).value)}
            >
              <option disabled .selected=${live(!source)}>${label}</option>
              ${sources.map(
                (name) =>
                  html`<option .value=${name} .selected=${live(name === source)}>
                    ${this.sourceName(player, name)}
                  </option>`,
              )}
            </select>`
          : nothing
      }
    </div>`;
  }

  /** Someone who taps an input of a monitor in standby wants to see it. */
  private async select(player: State, source: string): Promise<void> {
    this.wantedSource = source;
    const key = this.entity("select.channel") ? "channel" : "input";
    const power = player.state === "off" ? { power: true } : {};
    await this.run(`${DOMAIN}.apply`, player.entity_id, { settings: { ...power, [key]: source } });
    if (this.wantedSource === source) {
      this.wantedSource = undefined;
    }
  }

  private renderLevel(key: string, level: Level) {
    const drag = (value?: number) => void (this.moved = { ...this.moved, [key]: value });
    const set = async (value: number) => {
      drag(value);
      await level.set?.(value);
      if (this.moved[key] === value) {
        drag(undefined);
      }
    };
    return levelRow({ ...level, value: this.moved[key] ?? level.value, drag, set }, this.texts);
  }

  private renderLamp(key: string) {
    const lamp = this.entity(`switch.${key}`);
    if (!lamp) {
      return nothing;
    }
    const isOn = { on: true, off: false }[lamp.state];
    return button({
      ...this.toggle(this.texts.entity("switch", key), isOn, lamp, key),
      icon: mdiAlarmLight,
      disabled: lamp.state === "unavailable",
      press: () => this.run(`switch.turn_${isOn ? "off" : "on"}`, lamp.entity_id),
    });
  }

  private renderMute(player: State) {
    if (!can(player, Can.mute)) {
      return nothing;
    }
    const isOn = player.attributes.is_volume_muted;
    return button({
      ...this.toggle(this.texts.entity("switch", "mute"), isOn, player),
      icon: mdiVolumeOff,
      press: () =>
        this.run("media_player.volume_mute", player.entity_id, { is_volume_muted: !isOn }),
    });
  }

  /** Returns how a switch looks. One whose state is not known does not pass for off. */
  private toggle(label: string, isOn: boolean | undefined, entity: State, look = "") {
    if (isOn === undefined) {
      const note = this.texts.get("card_unknown");
      return { label, pressed: "mixed" as const, look, note };
    }
    const note = entity.attributes.assumed_state ? this.texts.get("card_assumed") : undefined;
    return { label, pressed: isOn, look: `${look} ${note ? "assumed" : ""}`, note };
  }

  private renderOpener(what: "remote" | "levels", path: string) {
    return button({
      label: this.texts.get(`card_${what}`),
      icon: path,
      look: "round",
      expanded: Boolean(this.open[what]),
      press: () => (this.open = { ...this.open, [what]: !this.open[what] }),
    });
  }
}

/** The tab that backs up, restores, downloads and uploads. */

import { html, nothing } from "lit";
import { customElement, query, state } from "lit/decorators.js";

import { act, ask, DOMAIN } from "../hass";
import { base64Of, downloadJson } from "./files";
import { byName, lines, type Monitor, type Stored, Tab, valueOf } from "./tab";

interface Report {
  title: string;
  lines: { outcome: string; cells: string[] }[];
}

interface Outcome {
  reason: string | null;
}

const ALL = "all";
const OUTCOMES = [
  "failed",
  "would_change",
  "restored",
  "sent",
  "unchecked",
  "skipped",
  "unchanged",
];
const FOLDED = ["skipped", "unchanged", "unchecked"];

@customElement("pro-monitor-stored")
export class Backups extends Tab {
  @state() private chosen?: string;
  @state() private allPlaces = false;
  @state() private report?: Report;
  @query("#name") private nameField!: HTMLInputElement;
  @query("#file") private fileField!: HTMLInputElement;
  @query("#report") private reportSection?: HTMLElement;

  private get monitors(): Monitor[] {
    return byName(this.hass, this.overview.monitors);
  }

  /** The one that is chosen, or all. */
  private get targets(): Monitor[] {
    const { monitors, chosen } = this;
    const one = monitors.filter((each) => each.device_id === chosen);
    return chosen === ALL ? monitors : one.length ? one : monitors.slice(0, 1);
  }

  private get visits(): boolean {
    return this.allPlaces && this.targets.some((each) => each.has_places);
  }

  protected override render() {
    const { texts, overview, targets } = this;
    return html`
      <section>${targets.length ? this.renderForm(targets) : texts.get("no_monitors")}</section>
      ${this.report ? this.renderReport(this.report) : nothing}
      <section>
        <div class="row">
          <h2 class="grow">${texts.get("stored")}</h2>
          <button @click=${() => this.fileField.click()}>${texts.get("upload")}</button>
          <input id="file" type="file" hidden @change=${this.upload} />
        </div>
        ${overview.backups.length ? nothing : texts.get("none_stored")}
        <ul>
          ${[...overview.backups].reverse().map((each) => this.renderStored(each, targets))}
        </ul>
      </section>
      ${this.renderOutcome()}
    `;
  }

  private renderForm(targets: Monitor[]) {
    const { texts, monitors, chosen } = this;
    const tick = (event: Event) => (this.allPlaces = (event.target as HTMLInputElement).checked);
    const sum = (kind: "read" | "assumed") => targets.reduce((n, each) => n + each.holds[kind], 0);
    const holds = { read: sum("read"), assumed: sum("assumed") };
    const stop = () => this.setReference({});
    return html`
      <div class="row">
        <label class="grow">
          <span>${texts.get("monitor")}</span>
          <select @change=${(event: Event) => (this.chosen = valueOf(event))}>
            ${monitors.map(
              ({ device_id, name }) =>
                html`<option value=${device_id} ?selected=${device_id === chosen}>${name}</option>`,
            )}
            ${monitors.length > 1 ? html`<option value=${ALL}>${texts.get("all_monitors")}</option>` : nothing}
          </select>
        </label>
        <label class="grow">
          <span>${texts.get("name")}</span>
          <input id="name" type="text" maxlength="200" placeholder=${this.usualName(targets)} />
        </label>
      </div>
      ${
        holds.read + holds.assumed
          ? html`<p>${texts.get("holds", holds)}</p>`
          : html`<p class="warning">${texts.get("holds_nothing")}</p>`
      }
      <div class="row">
        <div class="grow">
          <label ?hidden=${!targets.some((each) => each.has_places)}>
            <input type="checkbox" .checked=${this.allPlaces} @change=${tick} />
            ${texts.get("all_places")}
          </label>
        </div>
        ${targets.some((each) => each.has_reference) ? this.button("drop_reference", "", stop) : nothing}
        <button
          class="main"
          ?disabled=${targets.some((each) => each.job)}
          @click=${() => this.attempt(() => this.backUp(targets))}
        >
          ${texts.get("back_up")}
        </button>
      </div>
      ${this.visits ? html`<p class="warning">${texts.get("visiting")}</p>` : nothing}
    `;
  }

  private renderStored(stored: Stored, targets: Monitor[]) {
    const { texts } = this;
    const { name } = stored;
    const facts = [
      stored.model,
      this.when(stored.created),
      texts.get(stored.settings ? "settings_count" : "no_settings", { count: stored.settings }),
      stored.has_places ? texts.get("all_places") : "",
    ];
    const one = targets.length === 1 && !targets[0]?.job ? targets[0] : undefined;
    const fetched = () => act(this.hass, `${DOMAIN}.get_backup`, { name }, true);
    return html`<li>
      <div class="grow">${name}<small>${facts.filter(Boolean).join(" · ")}</small></div>
      <div class="row">
        ${this.button("download", name, async () => downloadJson(name, await fetched()))}
        ${this.button("check", name, () => this.restore(stored, one, true), !one)}
        ${this.button("restore", name, () => this.restore(stored, one, false), !one)}
        ${this.button("set_reference", name, () => this.setReference({ name }), !targets.length)}
        ${this.button("delete", name, async () =>
          confirm(texts.get("confirm_delete", { backup: name }))
            ? act(this.hass, `${DOMAIN}.delete_backup`, { name })
            : "",
        )}
      </div>
    </li>`;
  }

  private renderReport(report: Report) {
    const { texts } = this;
    const headings = ["setting", "value", "reason"].map((key) => texts.get(key));
    return html`<section id="report">
      <h2>${report.title}</h2>
      ${OUTCOMES.map((outcome) => {
        const rows = report.lines.filter((line) => line.outcome === outcome);
        return rows.length
          ? html`<details ?open=${!FOLDED.includes(outcome)}>
              <summary>${texts.get(`outcome_${outcome}`)}: ${rows.length}</summary>
              ${lines(
                headings,
                rows.map((line) => line.cells),
              )}
            </details>`
          : nothing;
      })}
    </section>`;
  }

  private usualName(targets: Monitor[]): string {
    const now = new Date().toLocaleString("sv");
    return targets.length === 1 ? `${targets[0]?.name} ${now}` : now;
  }

  /** Runs an action on the chosen monitors, and says for how many it worked. */
  private async onAll(action: string, data: object): Promise<string> {
    const entity_id = this.targets.map((each) => each.entity_id);
    const { monitors } = await act<{ monitors: Outcome[] }>(
      this.hass,
      `${DOMAIN}.${action}`,
      { entity_id, ...data },
      true,
    );
    const reasons = monitors.flatMap((each) => each.reason ?? []);
    this.failure = reasons.slice(0, 5).join(" ");
    const words = { done: monitors.length - reasons.length, count: monitors.length };
    return this.texts.get(monitors.length > 1 ? "done_for" : "card_done", words);
  }

  private async backUp(targets: Monitor[]): Promise<string> {
    const name = this.nameField.value.trim() || this.usualName(targets);
    const data = { name, all_places: this.visits };
    const [first, ...others] = targets;
    if (!first || others.length) return this.onAll("backup", data);
    const isEmpty = !(first.holds.read + first.holds.assumed);
    await act(this.hass, `${DOMAIN}.backup`, { entity_id: first.entity_id, ...data });
    this.nameField.value = "";
    return this.texts.get(isEmpty ? "saved_empty" : "saved", { name });
  }

  private setReference(data: object): Promise<string> {
    return this.onAll("set_reference", data);
  }

  private async restore(stored: Stored, monitor: Monitor | undefined, dry_run: boolean) {
    const { texts } = this;
    const names = { backup: stored.name, monitor: monitor?.name ?? "" };
    const warning = stored.has_places ? `\n\n${texts.get("visiting")}` : "";
    if (!dry_run && !confirm(texts.get("confirm_restore", names) + warning)) return "";
    this.report = undefined;
    const fields = { device_id: monitor?.device_id, backup: stored.name, all_places: this.visits };
    this.report = {
      lines: await ask(this.hass, "backups/restore", { ...fields, dry_run }),
      title: texts.get(dry_run ? "report_check" : "report_restore", names),
    };
    await this.updateComplete;
    this.reportSection?.scrollIntoView({ block: "nearest" });
    return undefined;
  }

  private upload() {
    const file = this.fileField.files?.[0];
    if (!file) return;
    return this.attempt(async () => {
      const content = await base64Of(file).finally(() => (this.fileField.value = ""));
      const name = file.name.replace(/(.)\.\w+$/, "$1");
      return this.texts.get("saved", await ask(this.hass, "backups/upload", { name, content }));
    });
  }
}

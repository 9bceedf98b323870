/** The tab that backs up, restores, downloads and uploads. */

import { html, nothing } from "lit";
import { customElement, query, state } from "lit/decorators.js";

import { act, ask, DOMAIN, type Result, run } from "../hass";
import { base64Of, downloadJson } from "./files";
import { byName, lines, type Monitor, type Stored, Tab, valueOf } from "./tab";

interface Report {
  title: string;
  lines: { outcome: string; cells: string[] }[];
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

const namesOf = (monitors: Monitor[]) => monitors.map((each) => each.name).join(", ");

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
    const stop = () => this.setReference(targets.filter((each) => each.has_reference));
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
        ${this.button(
          "back_up",
          "",
          () => this.backUp(targets),
          targets.some((each) => each.job),
          "main",
        )}
      </div>
      ${this.visits ? html`<p class="warning">${texts.get("visiting")}</p>` : nothing}
    `;
  }

  private renderStored(stored: Stored, targets: Monitor[]) {
    const { texts } = this;
    const { name } = stored;
    const owner = this.monitors.find((each) => each.entry_id === stored.owner);
    const referring = this.monitors.filter((each) => each.reference === name);
    const facts = [
      owner?.name,
      stored.model,
      this.when(stored.created),
      texts.get(stored.settings ? "settings_count" : "no_settings", { count: stored.settings }),
      stored.has_places ? texts.get("all_places") : "",
    ];
    // Until the user chooses a monitor, a backup is for its own.
    const aims = this.chosen || !owner ? targets : [owner];
    const one = aims.length === 1 && !aims[0]?.job ? aims[0] : undefined;
    const isForOthers = aims.some((each) => each !== owner);
    const download = async () => {
      downloadJson(name, await act(this.hass, `${DOMAIN}.get_backup`, { name }, true));
      return [];
    };
    const remove = async () => {
      if (!confirm(texts.get("confirm_delete", { backup: name }))) return undefined;
      await act(this.hass, `${DOMAIN}.delete_backup`, { name });
      return [];
    };
    return html`<li>
      <div class="grow">
        ${name}<small>${facts.filter(Boolean).join(" · ")}</small>
        ${referring.length ? html`<b>${texts.get("reference_of", { names: namesOf(referring) })}</b>` : nothing}
      </div>
      <div class="row">
        ${this.button("download", name, download)}
        ${this.button("check", name, () => this.restore(stored, one, true), !one)}
        ${this.button("restore", name, () => this.restore(stored, one, false), !one)}
        ${this.button("set_reference", name, () => this.setReference(owner ? [owner] : aims, stored), !aims.length)}
        ${owner && isForOthers ? this.button("use_for_chosen", name, () => this.setReference(aims, stored)) : nothing}
        ${this.button("delete", name, remove)}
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

  private async backUp(targets: Monitor[]) {
    const name = this.nameField.value.trim() || this.usualName(targets);
    const entity_id = targets.map((each) => each.entity_id);
    const results = await run(this.hass, `${DOMAIN}.backup`, {
      entity_id,
      name,
      all_places: this.visits,
    });
    if (results.every((each) => each.outcome !== "failed")) this.nameField.value = "";
    return { results, said: targets.length === 1 ? this.texts.get("saved", { name }) : "" };
  }

  /** Without a backup, it stops watching. It asks first, unless just a backup's own monitor is meant. */
  private async setReference(monitors: Monitor[], stored?: Stored) {
    const words = { backup: stored?.name ?? "", names: namesOf(monitors) };
    const question = this.texts.get(stored ? "confirm_reference" : "confirm_drop_reference", words);
    const isPlain = monitors.length === 1 && (!stored || stored.owner === monitors[0]?.entry_id);
    if (!isPlain && !confirm(question)) return undefined;
    const entity_id = monitors.map((each) => each.entity_id);
    return run(this.hass, `${DOMAIN}.set_reference`, { entity_id, name: stored?.name });
  }

  private async restore(stored: Stored, monitor: Monitor | undefined, dry_run: boolean) {
    const { texts } = this;
    const names = { backup: stored.name, monitor: monitor?.name ?? "" };
    const warning = stored.has_places ? `\n\n${texts.get("visiting")}` : "";
    if (!dry_run && !confirm(texts.get("confirm_restore", names) + warning)) return undefined;
    this.report = undefined;
    const fields = { device_id: monitor?.device_id, backup: stored.name, all_places: this.visits };
    const { results, lines } = await ask<{ results: Result[]; lines: Report["lines"] }>(
      this.hass,
      "backups/restore",
      { ...fields, dry_run },
    );
    const title = texts.get(dry_run ? "report_check" : "report_restore", names);
    this.report = lines.length ? { lines, title } : undefined;
    await this.updateComplete;
    this.reportSection?.scrollIntoView({ block: "nearest" });
    return results;
  }

  private upload() {
    const file = this.fileField.files?.[0];
    if (!file) return;
    return this.attempt(async () => {
      const content = await base64Of(file).finally(() => (this.fileField.value = ""));
      const name = file.name.replace(/(.)\.\w+$/, "$1");
      const stored = await ask<{ name: string }>(this.hass, "backups/upload", { name, content });
      return { results: [], said: this.texts.get("saved", stored) };
    });
  }
}

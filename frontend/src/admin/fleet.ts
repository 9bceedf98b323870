/** The table of all monitors. */

import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";

import { troubleNames } from "../dashboard/monitors";
import { act, DOMAIN, run } from "../hass";
import { canResume, type Plan, planWords, statusWords } from "../plan";
import "./overrides";
import { downloadJson, downloadReport } from "./files";
import { Tab, valueOf } from "./tab";

/** A line of the action `report`. */
interface Line extends Record<string, string | number | boolean | string[] | Plan | null> {
  plan: Plan | null;
  input_key: string | null;
  name: string;
  entity_id: string | null;
  device_id: string | null;
  status: string;
  attention: string[];
  assumed: string[];
  unknown: string[];
}

/** A phone shows the first three. A row that is open shows the rest, and the details. */
const COLUMNS = [
  "name",
  "status",
  "area",
  "plan",
  "input",
  "model",
  "availability",
  "operating_hours",
  "temperature",
  "last_backup",
];
const DETAILS = ["floor", "labels", "asset_tag", "address", "serial_number", "firmware", "drift"];
const UNITS: Record<string, string> = {
  availability: "%",
  operating_hours: "h",
  temperature: "°C",
};
const STATUS_TEXTS = ["connecting", "unreachable", "standby", "starting", "stopping", "busy"];
const PAGE = 100;
const REFRESH_MS = 5000;

@customElement("pro-monitor-fleet")
export class Fleet extends Tab {
  @state() private all?: Line[];
  @state() private search = "";
  /** Until a heading is chosen, those that need attention come first. */
  @state() private order?: { column: string; sign: number };
  @state() private count = PAGE;
  @state() private open?: string | null;
  private timer?: number;

  private get isAdmin(): boolean {
    return this.hass.user?.is_admin ?? false;
  }

  private get columns(): string[] {
    return COLUMNS.filter((each) => this.isAdmin || each !== "last_backup");
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.timer);
  }

  private async refresh(): Promise<void> {
    clearTimeout(this.timer);
    if (!document.hidden || !this.all) {
      const asked = act<{ monitors: Line[] }>(this.hass, `${DOMAIN}.report`, {}, true);
      // While the connection is down, Home Assistant says so itself.
      this.all = (await asked.catch(() => undefined))?.monitors ?? this.all;
    }
    if (this.isConnected) this.timer = window.setTimeout(() => void this.refresh(), REFRESH_MS);
  }

  private text(line: Line, column: string): string {
    const { texts } = this;
    const value = line[column];
    if (value === null) return line.unknown.includes(column) ? texts.get("card_unknown") : "";
    if (Array.isArray(value)) return value.join(", ");
    if (column === "plan") return planWords(this.hass, texts, line.plan ?? {});
    let text = typeof value === "string" ? value : "";
    if (column === "status") {
      text = texts.get(STATUS_TEXTS.includes(text) ? `card_${text}` : `status_${text}`);
    } else if (column === "input") {
      text = this.inputName(line, text);
    } else if (column === "last_backup") {
      text = this.when(text);
    } else if (typeof value === "boolean") {
      text = texts.get(value ? "yes" : "no");
    } else if (typeof value === "number") {
      text = `${value.toLocaleString(this.hass.language)}\u00a0${UNITS[column]}`;
    }
    return line.assumed.includes(column) ? texts.get("card_assumed_value", { value: text }) : text;
  }

  private inputName(line: Line, name: string): string {
    const option = line.input_key ?? "";
    return this.texts.option("input", option) || this.texts.option("channel", option) || name;
  }

  private troubles(line: Line): string[] {
    return troubleNames(this.texts, line.attention);
  }

  private found(): Line[] {
    const { order, hass } = this;
    const words = this.search.toLowerCase().split(/\s+/).filter(Boolean);
    const fits = (line: Line) => {
      const cells = [...COLUMNS, ...DETAILS].map((column) => this.text(line, column));
      const text = [...cells, ...this.troubles(line)].join(" ").toLowerCase();
      return words.every((word) => text.includes(word));
    };
    const collator = new Intl.Collator(hass.language, { numeric: true });
    const compare = (a: Line, b: Line) => {
      if (!order) return Number(!a.attention.length) - Number(!b.attention.length);
      const [x, y] = [a, b].map((line) =>
        order.column === "plan"
          ? this.text(line, "plan") || null
          : (line[order.column] as string | number | null),
      );
      if (x === null || y === null) return Number(x === null) - Number(y === null);
      const isNumber = typeof x === "number";
      return order.sign * (isNumber ? x - Number(y) : collator.compare(String(x), String(y)));
    };
    return (this.all ?? [])
      .filter((line) => !words.length || fits(line))
      .sort((a, b) => compare(a, b) || collator.compare(a.name, b.name));
  }

  protected override render() {
    const { texts, all, search, order, count, open } = this;
    if (!all) return html`<p role="status">${texts.get("card_working")}</p>`;
    const card = this.renderRoot.querySelector("pro-monitor-card");
    if (card) Object.assign(card, { hass: this.hass });
    const troubled = all.filter((line) => line.attention.length).length;
    const overrides = html`<pro-monitor-overrides
      .hass=${this.hass}
      .texts=${texts}
      .overview=${this.overview}
      @changed=${this.refresh}
    ></pro-monitor-overrides>`;
    const add = html`<a href="/config/integrations/dashboard/add?domain=${DOMAIN}"
      >${texts.get("dashboard_add")}</a
    >`;
    return html`${this.isAdmin ? overrides : nothing}
      <section>
        <div class="row">
          <input
            class="grow"
            type="search"
            aria-label=${texts.get("search")}
            placeholder=${texts.get("search")}
            @input=${(event: Event) => (this.search = valueOf(event))}
          />
          ${this.button("download_csv", "", () => downloadReport(this.hass))}
          ${this.isAdmin ? add : nothing}
        </div>
        <p>${texts.get("fleet_summary", { count: all.length, troubled })}</p>
        ${guard([all, texts, search, order, count, open], () => this.renderTable())}
      </section>
      ${this.renderOutcome()}`;
  }

  private renderTable() {
    const found = this.found();
    if (!found.length) {
      return html`<p>${this.texts.get(this.all?.length ? "nothing_found" : "no_monitors")}</p>`;
    }
    const more = () => (this.count += PAGE);
    return html`<table class="fleet">
        <thead>
          <tr>
            ${this.columns.map((column) => this.renderHeading(column))}
          </tr>
        </thead>
        <tbody>
          ${repeat(
            found.slice(0, this.count),
            (line) => line.device_id ?? line.name,
            (line) => this.renderLine(line),
          )}
        </tbody>
      </table>
      ${found.length > this.count ? html`<button @click=${more}>${this.texts.get("show_more")}</button>` : nothing}`;
  }

  private renderHeading(column: string) {
    const sign = this.order?.column === column ? this.order.sign : 0;
    const sort = () => (this.order = sign < 0 ? undefined : { column, sign: sign ? -1 : 1 });
    return html`<th
      scope="col"
      aria-sort=${sign ? (sign > 0 ? "ascending" : "descending") : nothing}
    >
      <button class="plain" @click=${sort}>${this.texts.get(`column_${column}`)}</button>
    </th>`;
  }

  private renderLine(line: Line) {
    const isOpen = this.open === line.device_id;
    const toggle = () => (this.open = isOpen ? undefined : line.device_id);
    return html`<tr class=${line.attention.length ? "troubled" : ""}>
        <th scope="row">
          <button class="plain" aria-expanded=${isOpen} @click=${toggle}>${line.name}</button>
        </th>
        <td>
          ${this.text(line, "status")}
          ${this.troubles(line).map((each) => html`<small>${each}</small>`)}
        </td>
        ${this.columns.slice(2).map((column) => html`<td>${this.text(line, column)}${column === "plan" ? this.renderPlanStatus(line) : nothing}</td>`)}
      </tr>
      ${
        isOpen
          ? html`<tr class="opened">
              <td colspan=${this.columns.length}>${this.renderOpened(line)}</td>
            </tr>`
          : nothing
      }`;
  }

  private renderPlanStatus({ plan, name, entity_id }: Line) {
    const resume = () =>
      run(this.hass, `${DOMAIN}.resume`, { entity_id }).finally(() => void this.refresh());
    return html`<small>${statusWords(this.texts, plan ?? {})}</small>
      ${canResume(plan ?? {}) ? this.button("plan_resume", name, resume) : nothing}`;
  }

  private renderOpened(line: Line) {
    const { hass, texts } = this;
    const { entity_id, device_id, name } = line;
    const identify = Object.values(hass.entities).find(
      (each) => each.device_id === device_id && each.translation_key === "identify",
    );
    const record = async () => {
      downloadJson(name, await act(hass, `${DOMAIN}.verify`, { entity_id }, true));
      return [];
    };
    const facts = [...COLUMNS.slice(3), ...DETAILS].filter((column) => this.text(line, column));
    const isLoaded = this.overview.monitors.some((each) => each.device_id === device_id);
    return html`<div class="details">
      ${
        isLoaded && entity_id
          ? html`<pro-monitor-card
              .hass=${hass}
              .config=${guard([entity_id], () => ({ entity: entity_id }))}
            ></pro-monitor-card>`
          : nothing
      }
      <div>
        <dl>
          ${facts.map(
            (column) =>
              html`<dt>${texts.get(`column_${column}`)}</dt>
                <dd>${this.text(line, column)}</dd>`,
          )}
        </dl>
        <div class="row">
          ${this.isAdmin ? html`<a href="/config/devices/device/${device_id}">${texts.get("open_device")}</a>` : nothing}
          ${identify && this.isAdmin ? this.button("identify", name, () => run(hass, "button.press", { entity_id: identify.entity_id })) : nothing}
          ${isLoaded ? this.button("record_answers", name, record) : nothing}
        </div>
      </div>
    </div>`;
  }
}

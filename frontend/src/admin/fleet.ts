/** The table of all monitors. */

import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";

import { act, DOMAIN } from "../hass";
import { download, downloadJson } from "./files";
import { Tab, valueOf } from "./tab";

/** A line of the action `report`. */
interface Line extends Record<string, string | number | boolean | string[] | null> {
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
  "model",
  "input",
  "availability",
  "operating_hours",
  "temperature",
  "last_backup",
];
const DETAILS = ["address", "serial_number", "firmware", "drift"];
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
    let text = String(value);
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
    const option = String(line.input_key);
    return this.texts.option("input", option) || this.texts.option("channel", option) || name;
  }

  private troubles(line: Line): string[] {
    return line.attention
      .filter((key) => key !== "unreachable")
      .map((key) =>
        key === "signal"
          ? this.texts.get("card_no_signal")
          : this.texts.entity("binary_sensor", key),
      );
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
      const [x, y] = [a[order.column], b[order.column]];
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
    return html`<section>
        <div class="row">
          <input
            class="grow"
            type="search"
            aria-label=${texts.get("search")}
            placeholder=${texts.get("search")}
            @input=${(event: Event) => (this.search = valueOf(event))}
          />
          ${this.button("download_csv", "", () => this.downloadCsv())}
          <a href="/config/integrations/dashboard/add?domain=${DOMAIN}"
            >${texts.get("dashboard_add")}</a
          >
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
            ${COLUMNS.map((column) => this.renderHeading(column))}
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
        ${COLUMNS.slice(2).map((column) => html`<td>${this.text(line, column)}</td>`)}
      </tr>
      ${
        isOpen
          ? html`<tr class="opened">
              <td colspan=${COLUMNS.length}>${this.renderOpened(line)}</td>
            </tr>`
          : nothing
      }`;
  }

  private renderOpened(line: Line) {
    const { hass, texts } = this;
    const { entity_id, device_id, name } = line;
    const identify = Object.values(hass.entities).find(
      (each) => each.device_id === device_id && each.translation_key === "identify",
    );
    const record = async () =>
      downloadJson(name, await act(hass, `${DOMAIN}.verify`, { entity_id }, true));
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
          <a href="/config/devices/device/${device_id}">${texts.get("open_device")}</a>
          ${identify ? this.button("identify", name, () => this.identify(identify.entity_id)) : nothing}
          ${isLoaded ? this.button("record_answers", name, record) : nothing}
        </div>
      </div>
    </div>`;
  }

  private async identify(entity_id: string): Promise<string | undefined> {
    // Home Assistant would pass over the button without a word.
    if (this.hass.states[entity_id]?.state === "unavailable") return this.texts.get("identify_off");
    return act(this.hass, "button.press", { entity_id });
  }

  private async downloadCsv(): Promise<void> {
    const { csv } = await act<{ csv: string }>(
      this.hass,
      `${DOMAIN}.report`,
      { format: "csv" },
      true,
    );
    // Without the mark at its start, Excel would not take it for UTF-8.
    download("monitors.csv", `\ufeff${csv}`, "text/csv");
  }
}

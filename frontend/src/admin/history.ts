/** The figures of a period, by monitor and by area. */

import { css, html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";

import { act, ask, DOMAIN } from "../hass";
import { downloadReport } from "./files";
import { type Period, plusDays, preset, PRESETS } from "./periods";
import { styles } from "./styles";
import { lines, Tab, valueOf } from "./tab";
import { type Figures, hoursOf, KINDS, PATTERNS, swatch, timeline } from "./timeline";

interface Line extends Figures {
  name: string;
  entity_id: string | null;
  area: string | null;
  needs_recorder?: string[];
}

interface Outage {
  began: string;
  ended: string | null;
  cause: string;
  count: number;
}

interface Days {
  times: number[];
  monitors: Record<string, Figures[]>;
}

const COLUMNS = [
  "hours_on",
  "hours_unreachable",
  "outages",
  "hours_planned",
  "hours_as_planned",
] as const;
const PAGE = 100;
const lost = (each: Figures) => Math.max(each.hours_unreachable, hoursOf(each, "not_as_planned"));

@customElement("pro-monitor-history")
export class History extends Tab {
  static override styles = [
    styles,
    css`
      .patterns {
        position: absolute;
        width: 0;
        height: 0;
      }
      .timeline {
        display: block;
        width: 340px;
        max-width: 100%;
      }
      .on {
        fill: var(--accent);
      }
      .off {
        fill: none;
        stroke: var(--secondary-text-color);
        stroke-width: 0.6;
      }
      .unreachable {
        fill: url(#unreachable);
      }
      .unreachable,
      #unreachable path {
        stroke: var(--error-color);
      }
      .not_as_planned {
        fill: url(#not_as_planned);
      }
      #not_as_planned circle {
        fill: var(--primary-text-color);
      }
      .legend span {
        display: flex;
        gap: 4px;
        align-items: center;
      }
      .figures :is(th, td):last-child:not(.figure) {
        padding-inline-start: min(2vw, 24px);
      }
      .figure {
        text-align: end;
        font-variant-numeric: tabular-nums;
      }
      tbody th button {
        min-height: 32px;
      }
      @media screen and (max-width: 1100px) {
        .timeline {
          width: 248px;
        }
      }
      @media screen and (max-width: 700px) {
        .figures > thead {
          display: none;
        }
        .figures > tbody > tr {
          display: grid;
          padding: 8px 0;
        }
        .figures .figure {
          display: flex;
          justify-content: space-between;
          padding-block: 0;
        }
        .figures .figure::before {
          content: attr(data-heading);
          color: var(--secondary-text-color);
        }
      }
      @media print {
        :host {
          --primary-text-color: #000;
          --secondary-text-color: #444;
          --card-background-color: #fff;
        }
        .fields,
        .more,
        pro-monitor-outcome {
          display: none;
        }
        section {
          display: block;
          padding: 0;
          border: none;
          font-size: 11px;
        }
        .timeline {
          width: 186px;
        }
        tr {
          break-inside: avoid;
        }
      }
    `,
  ];

  @state() private choice = "last_month";
  @state() private period?: Period;
  @state() private all?: Line[];
  @state() private days: Days = { times: [], monitors: {} };
  @state() private count = PAGE;
  @state() private open?: { line: Line; outages: Outage[] };

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => this.choose(this.choice));
  }

  private choose(choice: string): void {
    this.choice = choice;
    if (PRESETS.includes(choice)) this.show(preset(choice, this.hass.config.time_zone));
  }

  /** An answer for a period that has been left meanwhile is dropped. */
  private show(period: Period): void {
    [this.period, this.all, this.open] = [period, undefined, undefined];
    this.days = { times: [], monitors: {} };
    if (period.end <= period.start) return;
    void this.attempt(async () => {
      const report = await act<{ monitors: Line[] }>(this.hass, `${DOMAIN}.report`, period, true);
      if (period === this.period) this.all = report.monitors;
      await this.draw(PAGE);
      return undefined;
    });
  }

  private async draw(count: number): Promise<undefined> {
    const { period } = this;
    this.count = count;
    const shown = (this.all ?? []).slice(0, count).flatMap((each) => each.entity_id ?? []);
    const missing = shown.filter((each) => !this.days.monitors[each]);
    while (missing.length && period === this.period) {
      const asked = { ...period, entity_ids: missing.splice(0, PAGE) };
      const { times, monitors } = await ask<Days>(this.hass, "history/days", asked);
      if (period === this.period) {
        this.days = { times, monitors: { ...this.days.monitors, ...monitors } };
      }
    }
  }

  protected override render() {
    const { texts, period, all, days, count, open } = this;
    const isBackwards = period && period.end <= period.start;
    return html`<section>
        ${this.renderFields()}
        ${isBackwards ? html`<p role="alert">${texts.get("period_backwards")}</p>` : nothing}
        ${guard([all, days, count, open, texts], () => this.renderMonitors())}
      </section>
      ${guard([all, texts], () => this.renderAreas())} ${this.renderOutcome()}`;
  }

  private renderFields() {
    const { texts, period, choice } = this;
    const day = (key: string, value: string, change: (day: string) => Period) => {
      const changed = (event: Event) => {
        if (/^2\d{3}-/.test(valueOf(event))) this.show(change(valueOf(event)));
      };
      return html`<label class="grow">
        <span>${texts.get(key)}</span><input type="date" .value=${value} @change=${changed} />
      </label>`;
    };
    const print = async () => {
      await this.draw(Infinity);
      await this.updateComplete;
      window.print();
      return undefined;
    };
    return html`<div class="row fields">
      <label class="grow">
        <span>${texts.get("period")}</span>
        <select @change=${(event: Event) => this.choose(valueOf(event))}>
          ${[...PRESETS, "dates"].map(
            (each) =>
              html`<option value=${each} ?selected=${each === choice}>
                ${texts.get(`period_${each}`)}
              </option>`,
          )}
        </select>
      </label>
      ${
        period && choice === "dates"
          ? [
              day("period_first", period.start, (start) => ({ ...period, start })),
              day("period_last", plusDays(period.end, -1), (last) => ({
                ...period,
                end: plusDays(last, 1),
              })),
            ]
          : nothing
      }
      ${this.button("download_csv", "", () => downloadReport(this.hass, period), !this.all)}
      ${this.button("print", "", print, !this.all)}
    </div>`;
  }

  private figure(figures: Figures, column: (typeof COLUMNS)[number]): string {
    const digits = column === "outages" ? 0 : 1;
    const style = { minimumFractionDigits: digits, maximumFractionDigits: digits };
    const mark = column === "hours_on" && figures.hours_on_assumed ? "≈" : "";
    return mark + figures[column].toLocaleString(this.hass.language, style);
  }

  private renderTable(first: string, rows: unknown, last?: string) {
    const { texts } = this;
    return html`<table class="figures">
      <thead>
        <tr>
          <th scope="col">${texts.get(first)}</th>
          ${COLUMNS.map(
            (each) => html`<th scope="col" class="figure">${texts.get(`column_${each}`)}</th>`,
          )}
          ${last ? html`<th scope="col">${texts.get(last)}</th>` : nothing}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>`;
  }

  private renderCells(figures: Figures) {
    return COLUMNS.map(
      (each) =>
        html`<td class="figure" data-heading=${this.texts.get(`column_${each}`)}>
          ${this.figure(figures, each)}
        </td>`,
    );
  }

  private renderMonitors() {
    const { texts, all, period, count, hass } = this;
    if (!all || !period) return nothing;
    if (!all.length) return html`<p>${texts.get("no_monitors")}</p>`;
    if (all[0]?.needs_recorder) return html`<p class="warning">${texts.get("needs_recorder")}</p>`;
    const dates = new Intl.DateTimeFormat(hass.language, { dateStyle: "long", timeZone: "UTC" });
    const range = dates.formatRange(new Date(period.start), new Date(plusDays(period.end, -1)));
    const more = () => this.attempt(() => this.draw(count + PAGE));
    return html`${PATTERNS}
      <h2>${texts.get("by_monitor")}: ${range}</h2>
      <p class="row legend">
        ${KINDS.map((kind) => html`<span>${swatch(kind)}${texts.get(`time_${kind}`)}</span>`)}
      </p>
      <small>${texts.get("history_hint")}</small>
      ${this.renderTable(
        "column_name",
        all.slice(0, count).map((line) => this.renderLine(line)),
        "by_day",
      )}
      ${all.length > count ? html`<button class="more" @click=${more}>${texts.get("show_more")}</button>` : nothing}`;
  }

  private renderLine(line: Line) {
    const { texts, days, hass, period } = this;
    const outages = this.open?.line === line ? this.open.outages : undefined;
    const toggle = async () => {
      const asked = { ...period, entity_ids: line.entity_id ? [line.entity_id] : [] };
      this.open = outages
        ? undefined
        : { line, outages: await ask<Outage[]>(hass, "history/outages", asked) };
      return undefined;
    };
    const label = KINDS.map(
      (kind) => `${texts.get(`time_${kind}`)}: ${Math.round(hoursOf(line, kind))} h`,
    ).join(", ");
    return html`<tr>
        <th scope="row">
          <button class="plain" aria-expanded=${!!outages} @click=${() => this.attempt(toggle)}>
            ${line.name}
          </button>
        </th>
        ${this.renderCells(line)}
        <td>${timeline(days.monitors[line.entity_id ?? ""] ?? [], days.times, label)}</td>
      </tr>
      ${
        outages
          ? html`<tr>
              <td colspan=${COLUMNS.length + 2}>${this.renderOutages(outages)}</td>
            </tr>`
          : nothing
      }`;
  }

  private renderOutages(outages: Outage[]) {
    const { texts, hass } = this;
    if (!outages.length) return html`<p>${texts.get("no_outages")}</p>`;
    const when = (moment: string) => this.when(moment, hass.config.time_zone);
    return lines(
      ["began", "ended", "cause"].map((each) => texts.get(`outage_${each}`)),
      outages.map(({ began, ended, cause, count }) => [
        when(began),
        ended ? when(ended) : texts.get("outage_goes_on"),
        count > 1 ? texts.get("outage_joined", { cause, count }) : cause,
      ]),
    );
  }

  private renderAreas() {
    const { texts, all } = this;
    if (!all?.length || all[0]?.needs_recorder) return nothing;
    const areas = new Map<string | null, Figures>();
    for (const line of all) {
      const sums = areas.get(line.area);
      areas.set(line.area, sums ?? { ...line });
      for (const each of [...COLUMNS, "hours_on_assumed"] as const) {
        if (sums) sums[each] += line[each];
      }
    }
    const rows = [...areas]
      .sort(([, a], [, b]) => lost(b) - lost(a) || b.outages - a.outages)
      .map(
        ([name, sums]) =>
          html`<tr>
            <th scope="row">${name ?? texts.get("without_area")}</th>
            ${this.renderCells(sums)}
          </tr>`,
      );
    return html`<section>
      <h2>${texts.get("by_area")}</h2>
      ${this.renderTable("column_area", rows)}
    </section>`;
  }
}

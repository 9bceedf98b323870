/** The report of a restore or of a dry run. */

import { html, nothing, type TemplateResult } from "lit";

import type { Texts } from "../texts";

export interface Report {
  settings: Record<
    string,
    { outcome: string; value: string | number | boolean; reason: string | null }
  >;
}

const ORDER = ["failed", "would_change", "restored", "sent", "unchecked", "skipped", "unchanged"];
const FOLDED = ["skipped", "unchanged", "unchecked"];

export function renderReport(report: Report, texts: Texts): TemplateResult[] {
  return ORDER.map((outcome) => {
    const lines = Object.entries(report.settings).filter(([, line]) => line.outcome === outcome);
    return html`${
      lines.length
        ? html`<details ?open=${!FOLDED.includes(outcome)}>
            <summary>${texts.get(`outcome_${outcome}`)}: ${lines.length}</summary>
            <table>
              <tr>
                ${["setting", "value", "reason"].map((key) => html`<th>${texts.get(key)}</th>`)}
              </tr>
              ${lines.map(
                ([key, { value, reason }]) =>
                  html`<tr>
                    <td>${key}</td>
                    <td>${String(value)}</td>
                    <td>${reason}</td>
                  </tr>`,
              )}
            </table>
          </details>`
        : nothing
    }`;
  });
}

/** A picture of one monitor's time. Each kind of time has its own pattern, not just a colour. */

import { html, svg } from "lit";

export interface Figures {
  hours_on: number;
  hours_on_assumed: number;
  hours_off: number;
  hours_unreachable: number;
  outages: number;
  hours_planned: number;
  hours_as_planned: number;
}

export const KINDS = ["on", "off", "unreachable", "not_as_planned"] as const;
const WIDTH = 248;
const HEIGHT = 24;
/** What was not as planned hangs below the rest, as it is on or off too. */
const BELOW = 12;
/** An hour in a month can still be seen. */
const THINNEST = 2;

export function hoursOf(figures: Figures, kind: (typeof KINDS)[number]): number {
  const missed = figures.hours_planned - figures.hours_as_planned;
  return kind === "not_as_planned" ? missed : figures[`hours_${kind}`];
}

export const PATTERNS = html`<svg class="patterns" aria-hidden="true">
  <pattern id="unreachable" width="4" height="4" patternUnits="userSpaceOnUse">
    <path d="M-1 1l2-2M0 4l4-4M3 5l2-2" />
  </pattern>
  <pattern id="not_as_planned" width="3" height="3" patternUnits="userSpaceOnUse">
    <circle cx="1.5" cy="1.5" r="0.9" />
  </pattern>
</svg>`;

export const swatch = (kind: string) =>
  html`<svg width="16" height="16" aria-hidden="true">
    <path class=${kind} d="M1 1h14v14H1z" />
  </svg>`;

/** `times` are the ends of the parts, in seconds. */
export function timeline(parts: Figures[], times: number[], label: string) {
  const width = WIDTH / Math.max(parts.length, 1);
  const paths = KINDS.map(() => "");
  parts.forEach((figures, index) => {
    const hours = ((times[index + 1] ?? 0) - (times[index] ?? 0)) / 3600;
    let bottom = HEIGHT + 1;
    KINDS.forEach((kind, at) => {
      const isBelow = kind === "not_as_planned";
      const counted = hoursOf(figures, kind);
      if (counted < 0.05) return;
      const exact = (counted / hours) * (isBelow ? BELOW : HEIGHT);
      const height = at > 1 ? Math.max(exact, THINNEST) : exact;
      const top = isBelow ? HEIGHT + 3 : Math.max((bottom -= height), 0);
      paths[at] += `M${index * width + 1} ${top}h${width - 2}v${height}h${2 - width}z`;
    });
  });
  return html`<svg
    class="timeline"
    role="img"
    aria-label=${label}
    viewBox="0 0 ${WIDTH} ${HEIGHT + BELOW + 4}"
  >
    ${KINDS.map((kind, at) => svg`<path class=${kind} d=${paths[at] ?? ""} />`)}
  </svg>`;
}

/** Says in words what is in force on a monitor, and until when. */

import type { Hass } from "./hass";
import type { Texts } from "./texts";

/** The attributes of the sensor Plan unmet, which a line of the table has too. */
export interface Plan {
  status?: string;
  source?: string | null;
  source_name?: string | null;
  overrides?: Record<string, string>;
  until?: string | null;
  wanted?: Record<string, string | number | boolean>;
  input_name?: string | null;
}

const PLATFORMS = ["number", "select", "switch"];
/** What "Back to schedule" can mend. */
const RESUMABLE = ["overruled", "differs", "unmet"];

export const canResume = (plan: Plan) => RESUMABLE.includes(plan.status ?? "");

function valueWords(texts: Texts, plan: Plan, key: string, value: unknown): string {
  if (key === "power") return texts.get(value ? "plan_on" : "plan_off");
  if (key === "input" || key === "channel") return plan.input_name ?? "";
  const name = PLATFORMS.map((each) => texts.entity(each, key)).find(Boolean) ?? key;
  const shown = typeof value === "boolean" ? texts.get(value ? "on" : "off") : String(value);
  return `${name} ${texts.option(key, shown) || shown}`;
}

function moment(until: string, language: string, timeZone?: string): string {
  const [date, now] = [new Date(until), new Date()];
  const day = (each: Date) => each.toLocaleDateString(language, { timeZone });
  const days = (date.getTime() - now.getTime()) / 86_400_000;
  const which: Intl.DateTimeFormatOptions =
    day(date) === day(now)
      ? {}
      : days < 6
        ? { weekday: "short" }
        : { day: "numeric", month: "short" };
  const time = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" } as const;
  return date.toLocaleString(language, { ...which, ...time, timeZone });
}

/** Such as "Reception hours: on, HDMI 2, until 18:00". The time is the house's. */
export function planWords(hass: Hass, texts: Texts, plan: Plan): string {
  if (plan.status === "paused") return texts.get("plan_paused");
  if (!plan.source || plan.status === "none") return "";
  const rank = (key: string) => ["channel", "input", "power"].indexOf(key);
  const parts = Object.entries(plan.wanted ?? {})
    .sort(([a], [b]) => rank(b) - rank(a))
    .map(([key, value]) => valueWords(texts, plan, key, value));
  if (plan.until) {
    const time = moment(plan.until, hass.language, hass.config.time_zone);
    parts.push(texts.get("plan_until", { time }));
  }
  const name =
    plan.source === "plan" ? texts.get("card_plan") : sourceName(texts, plan.source_name);
  return `${name}: ${parts.join(", ")}`;
}

/** An override that was given no name has the action's. */
export const sourceName = (texts: Texts, name?: string | null) =>
  name === "override" ? texts.get("override") : (name ?? "");

/** Says how far the monitor is from it. */
export function statusWords(texts: Texts, plan: Plan): string {
  return ["none", "paused"].includes(plan.status ?? "none") ? "" : texts.get(`plan_${plan.status}`);
}

/** Periods, as days in the house's time zone. A day is written as 2026-11-01. */

/** It includes its start, and not its end. */
export interface Period {
  start: string;
  end: string;
}

export const PRESETS = ["last_week", "last_month", "this_month"];

const dayOf = (date: Date) => date.toISOString().slice(0, 10);

export function plusDays(day: string, days: number): string {
  const date = new Date(day);
  date.setUTCDate(date.getUTCDate() + days);
  return dayOf(date);
}

/** A week begins on Monday. */
export function preset(name: string, timeZone: string): Period {
  const parts = new Intl.DateTimeFormat("en-US", { timeZone }).format(new Date()).split("/");
  const [month = 1, day = 1, year = 1970] = parts.map(Number);
  const today = new Date(Date.UTC(year, month - 1, day));
  const first = (months: number) => dayOf(new Date(Date.UTC(year, month - 1 + months)));
  const monday = plusDays(dayOf(today), -((today.getUTCDay() + 6) % 7));
  if (name === "last_week") return { start: plusDays(monday, -7), end: monday };
  return name === "last_month"
    ? { start: first(-1), end: first(0) }
    : { start: first(0), end: first(1) };
}

/** Moves files between the browser and the user's own files. */

import { act, DOMAIN, type Hass } from "../hass";
import type { Period } from "./periods";

// One more than the integration takes, so that it is the one to say why a file is refused.
const MOST_BYTES = 1_000_001;

export async function base64Of(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

function download(name: string, text: string, type: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function downloadJson(name: string, data: unknown): void {
  download(`${name}.json`, `${JSON.stringify(data, null, 2)}\n`, "application/json");
}

export async function downloadReport(hass: Hass, period?: Period): Promise<[]> {
  const asked = { format: "csv", ...period };
  const { csv } = await act<{ csv: string }>(hass, `${DOMAIN}.report`, asked, true);
  // Without the mark at its start, Excel would not take it for UTF-8.
  download(`monitors${period ? `-${period.start}` : ""}.csv`, `\ufeff${csv}`, "text/csv");
  return [];
}

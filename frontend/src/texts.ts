/** Our texts in the user's language, from the integration's own translations. */

import { DOMAIN, type Hass } from "./hass";

type Words = Record<string, string | number>;

export class Texts {
  constructor(private readonly resources: Record<string, string> = {}) {}

  get(key: string, words: Words = {}): string {
    return this.fill(`common.${key}`, words);
  }

  /** Returns the name of a feature's entity. */
  entity(domain: string, key: string): string {
    return this.fill(`entity.${domain}.${key}.name`, {});
  }

  /** Returns the name of a select's option. One that the user has named has none. */
  option(key: string, option: string): string {
    return this.fill(`entity.select.${key}.state.${option}`, {});
  }

  private fill(key: string, words: Words): string {
    const text = this.resources[`component.${DOMAIN}.${key}`] ?? "";
    return text.replace(/\{(\w+)\}/g, (_, name: string) => String(words[name] ?? ""));
  }
}

const RETRY_MS = 200;
const loading = new Map<string, Promise<Texts>>();
const loaded = new Map<string, Texts>();

async function load(hass: Hass, language: string): Promise<Texts> {
  const parts = await Promise.all(
    ["common", "entity"].map((category) =>
      hass.callWS<{ resources: Record<string, string> }>({
        type: "frontend/get_translations",
        language,
        category,
        integration: [DOMAIN],
      }),
    ),
  );
  return new Texts(Object.fromEntries(parts.flatMap((part) => Object.entries(part.resources))));
}

/** Asks once for each language, however many cards there are. */
export function textsFor(hass: Hass): Promise<Texts> {
  const { language } = hass;
  let texts = loading.get(language);
  if (!texts) {
    texts = load(hass, language);
    loading.set(language, texts);
    texts.then(
      (found) => loaded.set(language, found),
      () => loading.delete(language),
    );
  }
  return texts;
}

/** Returns them if they are here already, so that a card is drawn once. */
export function loadedTexts(hass: Hass): Texts | undefined {
  return loaded.get(hass.language);
}

/** For code that Home Assistant hands no `hass`. It waits for the page to connect. */
export async function pageTexts(): Promise<Texts> {
  for (;;) {
    const hass = document.querySelector<HTMLElement & { hass?: Hass }>("home-assistant")?.hass;
    if (hass?.connection) {
      return textsFor(hass);
    }
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

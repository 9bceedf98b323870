/** Lists the card in the card picker, and the strategy under Add dashboard. */

import type { Hass } from "../hass";
import { pageTexts } from "../texts";
import "./attention";
import "./card";
import "./heading";
import { monitorsOf } from "./monitors";
import "./strategy";

interface Listing {
  type: string;
  name: string;
  description: string;
  preview?: boolean;
  strategyType?: string;
  getEntitySuggestion?: (hass: Hass, entity: string) => object | null;
}

declare global {
  interface Window {
    customCards?: Listing[];
    customStrategies?: Listing[];
  }
}

const named = { name: "Pro Monitor", description: "" };
const card: Listing = {
  ...named,
  type: "pro-monitor-card",
  preview: true,
  getEntitySuggestion: (hass, entity) =>
    monitorsOf(hass).has(entity) ? { config: { type: "custom:pro-monitor-card", entity } } : null,
};
const strategy: Listing = { ...named, type: "pro-monitor", strategyType: "dashboard" };
(window.customCards ??= []).push(card);
(window.customStrategies ??= []).push(strategy);

void pageTexts().then((texts) => {
  card.description = texts.get("card_description");
  strategy.description = texts.get("dashboard_description");
});

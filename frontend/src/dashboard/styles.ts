/** Every colour comes from the theme. */

import { css } from "lit";

export const sharedStyles = css`
  :host {
    display: block;
    color: var(--primary-text-color);
    --tint: var(--primary-color);
    --soft: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
  }
  svg {
    width: 20px;
    height: 20px;
    flex: none;
    fill: currentColor;
  }
  button,
  select {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    box-sizing: border-box;
    min-height: 40px;
    max-width: 100%;
    padding: 0 12px;
    border: 1.5px solid transparent;
    border-radius: 12px;
    background: var(--soft);
    color: inherit;
    font: inherit;
    font-weight: 500;
    cursor: pointer;
    overflow-wrap: anywhere;
    -webkit-tap-highlight-color: transparent;
  }
  option {
    background: var(--card-background-color);
  }
  button:hover:enabled {
    border-color: var(--divider-color);
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
  }
  :disabled {
    opacity: 0.4;
    cursor: default;
  }
  button.round {
    flex: none;
    width: 40px;
    padding: 0;
    border-radius: 50%;
  }
  button[aria-pressed="true"],
  button[aria-expanded="true"] {
    background: color-mix(in srgb, var(--tint) 22%, transparent);
    color: color-mix(in srgb, var(--tint) 40%, var(--primary-text-color));
  }
  button[aria-pressed="mixed"]::after {
    content: "?" / "";
    color: var(--secondary-text-color);
  }
`;

export const cardStyles = css`
  ha-card {
    display: flex;
    flex-direction: column;
    gap: 12px;
    padding: 12px;
    --mood: var(--secondary-text-color);
  }
  ha-card.on {
    --mood: var(--primary-color);
  }
  ha-card.troubled {
    --mood: var(--warning-color);
  }
  ha-card.away {
    --mood: var(--error-color);
  }
  ha-card[class*="tally"] {
    border-color: var(--lamp);
    box-shadow: 0 0 0 1px var(--lamp);
  }
  [class*="tally"] {
    --lamp: var(--success-color);
  }
  .tally_red {
    --lamp: var(--error-color);
  }
  p {
    margin: 0;
  }
  .head,
  .row,
  .stepper {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .row {
    flex-wrap: wrap;
  }
  .gap,
  .inputs > * {
    flex: auto;
  }
  .inputs::after {
    content: "";
    flex: 100;
    margin-inline-start: -6px;
  }
  button.title {
    flex: 1;
    justify-content: start;
    gap: 12px;
    min-width: 0;
    padding: 0;
    border: none;
    background: none;
    color: inherit;
    text-align: start;
  }
  .badge {
    display: grid;
    flex: none;
    place-items: center;
    width: 44px;
    height: 44px;
    border-radius: 50%;
    background: color-mix(in srgb, var(--mood) 18%, transparent);
    color: var(--mood);
  }
  .badge svg {
    width: 24px;
    height: 24px;
  }
  .words {
    display: grid;
    line-height: 1.35;
  }
  .name {
    font-size: 1.1em;
  }
  .status,
  .label {
    color: var(--secondary-text-color);
    font-weight: 400;
  }
  .head {
    min-height: 60px;
  }
  .trouble {
    margin-inline-end: 4px;
    color: var(--primary-text-color);
    font-weight: 500;
  }
  .trouble svg {
    width: 16px;
    height: 16px;
    margin-inline-end: 3px;
    vertical-align: -3px;
  }
  .unsaved {
    background: color-mix(in srgb, var(--warning-color) 18%, transparent);
  }
  .trouble svg,
  .unsaved > svg {
    color: var(--warning-color);
  }
  .notice {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 6px 6px 6px 12px;
    border-radius: 12px;
  }
  .plan {
    display: flex;
    align-items: center;
    gap: 8px;
    padding-top: 8px;
    border-top: 1px solid var(--divider-color);
    overflow-wrap: break-word;
  }
  .plan small {
    color: var(--secondary-text-color);
  }
  .plan button {
    max-width: 45%;
    overflow-wrap: normal;
  }
  .unseen {
    visibility: hidden;
  }
  .said {
    min-width: 0;
    flex: 1;
  }
  .notice button,
  .lock button,
  .entry button {
    flex: none;
  }
  small {
    display: block;
  }
  .lock {
    color: var(--secondary-text-color);
  }
  .lock button {
    min-height: 32px;
    color: var(--primary-text-color);
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 4px 12px;
    margin: 0 0 8px;
  }
  dt {
    color: var(--secondary-text-color);
  }
  dd {
    min-width: 0;
    margin: 0;
    overflow-wrap: break-word;
  }
  a {
    color: inherit;
  }
  button.assumed[aria-pressed="true"] {
    border: 1.5px dashed var(--tint);
  }
  button.wanted {
    border-color: var(--tint);
  }
  button[class*="tally"] {
    --tint: var(--lamp);
  }
  .levels {
    display: grid;
    grid-template-columns: auto 1fr minmax(2.4em, auto);
    gap: 2px 12px;
  }
  .level {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
  }
  .value {
    text-align: end;
    font-variant-numeric: tabular-nums;
  }
  .stepper {
    justify-content: end;
  }
  .entry {
    display: flex;
    justify-content: end;
    gap: 6px;
    padding: 2px 0;
  }
  .entry input {
    box-sizing: border-box;
    width: 6.5em;
    padding: 0 8px;
    border: 1px solid var(--divider-color);
    border-radius: 12px;
    background: none;
    color: inherit;
    font: inherit;
  }
  .entry button {
    min-height: 32px;
  }
  input[type="range"] {
    --edge: calc(9px + var(--filled) * (100% - 18px));
    appearance: none;
    touch-action: pan-y;
    width: 100%;
    height: 36px;
    margin: 0;
    border-radius: 8px;
    background: linear-gradient(to right, var(--tint) var(--edge), var(--soft) 0) center / 100% 6px
      no-repeat;
    cursor: pointer;
  }
  input::-webkit-slider-thumb {
    appearance: none;
    width: 18px;
    height: 18px;
    border-radius: 50%;
    background: var(--tint);
  }
  input::-moz-range-thumb {
    width: 18px;
    height: 18px;
    border: none;
    border-radius: 50%;
    background: var(--tint);
  }
  .keypad {
    display: grid;
    gap: 12px;
    padding-top: 12px;
    border-top: 1px solid var(--divider-color);
  }
  .keypad .row {
    justify-content: center;
  }
  .cross {
    display: grid;
    grid-template-areas: ". up ." "left enter right" ". down .";
    place-content: center;
    place-items: center;
    gap: 6px;
  }
  .digits {
    display: grid;
    grid-template-columns: repeat(3, 64px);
    justify-content: center;
    gap: 6px;
  }
  .up {
    grid-area: up;
  }
  .left {
    grid-area: left;
  }
  .enter {
    grid-area: enter;
  }
  .right {
    grid-area: right;
  }
  .down {
    grid-area: down;
  }
`;

export const headingStyles = css`
  .line {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 36px;
    padding-inline-start: 4px;
    color: var(--secondary-text-color);
    --mdc-icon-size: 18px;
  }
  h3 {
    flex: 1;
    margin: 0;
    font: inherit;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .line button {
    min-height: 32px;
    border-radius: 16px;
    color: var(--primary-text-color);
    font-size: 0.9em;
  }
`;

export const attentionStyles = css`
  h2 {
    display: flex;
    align-items: center;
    gap: 8px;
    margin: 0;
    padding: 4px;
    font: inherit;
    min-height: 24px;
    font-size: 1.15em;
  }
  h2 svg {
    color: var(--warning-color);
  }
  h2.calm {
    color: var(--secondary-text-color);
    font-size: 1em;
  }
  h2.calm svg {
    color: var(--success-color);
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr));
    align-items: start;
    gap: 8px;
  }
  pro-monitor-card {
    margin-top: 8px;
  }
`;

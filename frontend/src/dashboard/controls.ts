/** Small controls, made of the browser's own so that keyboards and screen readers know them. */

import { mdiMinus, mdiPlus } from "@mdi/js";
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";

import type { Texts } from "../texts";

export function icon(path: string) {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;
}

export interface Button {
  label: string;
  press: () => unknown;
  icon?: string;
  /** Its classes. With `round`, it shows only its icon. */
  look?: string;
  /** `mixed` is for a state that is not known. */
  pressed?: boolean | "mixed";
  expanded?: boolean;
  disabled?: boolean;
  /** Said after the label, such as "assumed". */
  note?: string;
}

export function button(spec: Button) {
  const isRound = spec.look?.includes("round");
  return html`<button
    class=${spec.look ?? ""}
    aria-label=${isRound ? spec.label : nothing}
    aria-pressed=${spec.pressed ?? nothing}
    aria-expanded=${spec.expanded ?? nothing}
    aria-description=${spec.note ?? nothing}
    title=${spec.note ?? (isRound ? spec.label : nothing)}
    ?disabled=${spec.disabled}
    @click=${spec.press}
  >
    ${spec.icon ? icon(spec.icon) : nothing}${isRound ? nothing : html`<span>${spec.label}</span>`}
  </button>`;
}

export interface Level {
  label: string;
  value?: number;
  assumed?: boolean;
  disabled?: boolean;
  /** A level whose ends nobody knows has steps in place of a slider. */
  range?: { min: number; max: number; step: number };
  drag?: (value?: number) => void;
  set?: (value: number) => unknown;
  step?: (direction: 1 | -1) => unknown;
  /** Whether the monitor itself can step it, so that its value need not be known. */
  isRelative?: boolean;
}

const valueOf = (event: Event) => (event.target as HTMLInputElement).valueAsNumber;

/** The sliders on which the present touch has turned out to be a scroll. */
const scrolled = new WeakSet<EventTarget>();

function slider(level: Level, value: number, range: NonNullable<Level["range"]>, spoken: string) {
  // A browser moves the slider as a finger lands, and says only later that the page took the touch.
  const begin = (event: Event) => scrolled.delete(event.target!);
  const cancel = (event: Event) => {
    scrolled.add(event.target!);
    level.drag?.();
  };
  const use = (to: Level["set"]) => (event: Event) => {
    if (!scrolled.has(event.target!)) return to?.(valueOf(event));
    (event.target as HTMLInputElement).value = String(value);
    return undefined;
  };
  return html`<input
    type="range"
    style=${`--filled: ${(value - range.min) / (range.max - range.min)}`}
    aria-label=${level.label}
    aria-valuetext=${spoken}
    min=${range.min}
    max=${range.max}
    step=${range.step}
    .value=${live(String(value))}
    ?disabled=${level.disabled}
    @pointerdown=${begin}
    @keydown=${begin}
    @pointercancel=${cancel}
    @input=${use(level.drag)}
    @change=${use(level.set)}
  />`;
}

/** A slider would have to stand somewhere, and the first key would send a value from there. */
function entry(level: Level, texts: Texts) {
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const field = (event.target as HTMLFormElement).querySelector("input");
    if (field) level.set?.(field.valueAsNumber);
  };
  const { range } = level;
  return html`<form class="entry" @submit=${submit}>
    <input
      type="number"
      required
      aria-label=${level.label}
      placeholder=${range ? `${range.min}–${range.max}` : ""}
      min=${range?.min ?? nothing}
      max=${range?.max ?? nothing}
      step=${range?.step ?? 1}
      ?disabled=${level.disabled}
    />
    <button aria-label="${texts.get("card_set")}: ${level.label}" ?disabled=${level.disabled}>
      ${texts.get("card_set")}
    </button>
  </form>`;
}

function control(level: Level, texts: Texts, spoken: string) {
  if (level.value === undefined) {
    return level.isRelative ? stepper(level, texts) : entry(level, texts);
  }
  return level.range ? slider(level, level.value, level.range, spoken) : stepper(level, texts);
}

function stepper(level: Level, texts: Texts) {
  const step = (direction: 1 | -1, key: string, path: string) =>
    button({
      label: texts.get(key, { name: level.label }),
      icon: path,
      look: "round",
      disabled: level.disabled,
      press: () => level.step?.(direction),
    });
  return html`<span class="stepper">
    ${step(-1, "card_lower", mdiMinus)}${step(1, "card_raise", mdiPlus)}
  </span>`;
}

export function levelRow(level: Level, texts: Texts) {
  const { value } = level;
  let [written, spoken] = ["?", texts.get("card_unknown")];
  if (value !== undefined) {
    written = level.assumed ? `≈${value}` : String(value);
    spoken = level.assumed ? texts.get("card_assumed_value", { value }) : written;
  }
  return html`<div class="level" role="group" aria-label=${level.label}>
    <span class="label" aria-hidden="true">${level.label}</span>
    ${control(level, texts, spoken)}
    <span class="value" role="img" aria-label=${spoken} title=${spoken}>${written}</span>
  </div>`;
}

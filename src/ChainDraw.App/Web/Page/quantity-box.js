/** @import { Field } from "./types.js" */
import { button, element } from "./dom.js";
import { converted, isBare, joined, split, usualUnit } from "./quantity.js";
import { inInches } from "./state.js";
import { say } from "./words.js";

/** @type {Map<string, string>} The unit chosen for a field that is still blank, and so cannot hold it. */
const unitsOfBlanks = new Map();

/** @param {string} symbol */
export function unitName(symbol) {
  return ["rpm", "pitches"].includes(symbol) ? say(symbol) : symbol;
}

/**
 * A number and its unit. Another unit converts a settled value, but is taken as meant for a number just typed or in error.
 * @param {Field} field
 * @param {string} id
 * @param {string} value
 * @param {(text: string) => void} store
 * @param {HTMLElement} note Says which of the two happened, and offers the other.
 */
export function quantityBox(field, id, value, store, note) {
  const blankKey = `${id} ${inInches()}`;
  // Conversions start from this, so that going there and back rounds nothing.
  let given = value ? split(field, value) : { text: "", unit: unitsOfBlanks.get(blankKey) ?? usualUnit(field) };
  let isJustTyped = false;
  const input = element("input", { id, type: "text", spellcheck: "false" });
  const options = field.units.map((symbol) => new Option(unitName(symbol), symbol));
  const unit = element("select", { id: `${id}-unit`, class: "unit", "aria-label": say("unit-of", field.label) }, ...options);
  [input.value, unit.value, unit.hidden] = [given.text, given.unit, !isBare(given.text)];

  function keep() {
    unitsOfBlanks.set(blankKey, unit.value);
    store(input.value.trim() && joined(input.value.trim(), unit.value));
  }

  /**
   * @param {typeof given} before
   * @param {boolean} converts
   */
  function changeUnit(before, converts) {
    const [number, conversion] = [before.text, converted(field, before.text, before.unit, unit.value)];
    /** @type {(text: string, symbol?: string) => string} */
    const shown = (text, symbol = unit.value) => joined(text, unitName(symbol));
    input.value = converts ? conversion : number;
    given = converts ? before : { text: number, unit: unit.value };
    document.querySelectorAll(".unit-note").forEach((other) => other.replaceChildren());
    if (conversion !== number) {
      const done = converts ? say("unit-converted", shown(number, before.unit)) : say("unit-meant", shown(number));
      const offer = converts ? say("unit-keep", shown(number)) : say("unit-convert", shown(number, before.unit));
      note.append(done, " ", button(`${id}-other`, offer, () => {
        isJustTyped = false;
        changeUnit(before, !converts);
        document.getElementById(`${id}-other`)?.focus();
      }, { class: "link" }));
    }
    keep();
  }

  input.addEventListener("input", () => {
    [given, isJustTyped] = [{ text: input.value.trim(), unit: unit.value }, true];
    // A unit that is typed wins, so the list must not seem to say otherwise.
    unit.hidden = !isBare(given.text);
    note.replaceChildren();
    keep();
  });
  unit.addEventListener("input", () => {
    if (input.getAttribute("aria-invalid") === "true" && input.value.trim() === given.text) isJustTyped = true;
    changeUnit(given, !isJustTyped);
  });
  /** @param {FocusEvent} event */
  const settle = ({ relatedTarget }) => { isJustTyped &&= relatedTarget === input || relatedTarget === unit; };
  input.addEventListener("blur", settle);
  unit.addEventListener("blur", settle);
  return [input, unit];
}

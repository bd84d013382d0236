/** @import { Field, Values } from "./types.js" */
import { element, onlyIf } from "./dom.js";
import { quantityBox, unitName } from "./quantity-box.js";
import { split } from "./quantity.js";
import { searchList } from "./search-list.js";
import { explained, say } from "./words.js";

/**
 * One labelled control, with its unit and its line of help.
 * @param {Field} field
 * @param {string} path The name by which the server's errors know it.
 * @param {Values} values
 * @param {(path: string) => void} onChange
 */
export function fieldControl(field, path, values, onChange) {
  const id = `field-${path.replace(/\W+/g, "-")}`;
  /** @param {string} text */
  const store = (text) => {
    if (text === "") delete values[field.key];
    else values[field.key] = text;
    onChange(path);
  };
  const note = element("p", { id: `${id}-note`, class: "unit-note", "aria-live": "polite" });
  const [value, hasUnits] = [values[field.key] ?? "", field.units.length > 1];
  const parts = hasUnits ? quantityBox(field, id, value, store, note) : controlsOf(field, id, value, store);
  parts[0].setAttribute("aria-describedby", `${id}-error ${id}-help`);
  const isTick = parts[0].matches("[type=checkbox]");
  return explained(element("div", { class: isTick ? "field tick" : "field", "data-field": path },
    element("label", { for: id }, field.label),
    element("div", { class: "control" }, ...parts),
    ...onlyIf(hasUnits, () => note),
    element("p", { id: `${id}-help`, hidden: "" }, field.help ?? "")), field.label, field.help);
}

/**
 * @param {Field} field
 * @param {string} id
 * @param {string} value
 * @param {(text: string) => void} store
 * @returns {HTMLElement[]} The input first.
 */
function controlsOf(field, id, value, store) {
  if (field.key === "application") return searchList(id, field, value, store);
  if (field.kind === "choice") return [choice(id, field.key === "role" ? field.choices : orBlank(field.choices), value, store)];
  // Left blank, the duty decides, so "no" must be a choice too.
  if (field.key.endsWith("hardened")) {
    return [choice(id, orBlank([{ value: "true", label: say("yes") }, { value: "false", label: say("no") }]), value, store)];
  }
  if (field.kind === "flag") {
    const tick = element("input", { id, type: "checkbox" });
    tick.checked = value === "true";
    tick.addEventListener("input", () => store(tick.checked ? "true" : ""));
    return [tick];
  }
  const input = element("input", { id, type: field.kind === "date" ? "date" : "text", spellcheck: "false" });
  input.value = split(field, value).text;
  if (field.key.endsWith("part")) input.placeholder = say("such-as", "60B19");
  input.addEventListener("input", () => store(input.value.trim()));
  const suggestions = field.choices.map((one) => new Option(one.value));
  if (suggestions.length > 0) input.setAttribute("list", `${id}-list`);
  return [
    input,
    ...field.units.map((symbol) => element("span", { class: "unit" }, unitName(symbol))),
    ...onlyIf(suggestions.length, () => element("datalist", { id: `${id}-list` }, ...suggestions)),
  ];
}

/** @param {Field["choices"]} choices */
function orBlank(choices) {
  return [{ value: "", label: say("automatic") }, ...choices];
}

/**
 * @param {string} id
 * @param {Field["choices"]} choices
 * @param {string} value
 * @param {(text: string) => void} store
 */
function choice(id, choices, value, store) {
  const select = element("select", { id }, ...choices.map((one) => new Option(one.label, one.value, false, one.value === value)));
  select.addEventListener("input", () => store(select.value));
  return select;
}

/** @import { Choice } from "./types.js" */
import { element } from "./dom.js";

/** @type {Map<string, boolean>} The sections that are open, which stay so when the form is built again. */
const unfolded = new Map();

/** @param {...HTMLElement} controls */
export function grid(...controls) {
  return element("div", { class: "fields" }, ...controls);
}

/**
 * @param {string} title
 * @param {...HTMLElement} content
 */
export function section(title, ...content) {
  return element("fieldset", {}, element("legend", {}, title), ...content);
}

/**
 * A section that opens on a click. While it is shut, a dot tells that something in it is set.
 * @param {string} name
 * @param {string} title
 * @param {...HTMLElement} content
 */
export function folded(name, title, ...content) {
  const summary = element("summary", { id: `fold-${name}` }, title);
  const details = element("details", { id: `group-${name}` }, summary, ...content);
  // Near the foot of the form it would open out of sight. It is not open until the click has been handled.
  summary.addEventListener("click", () => requestAnimationFrame(() => {
    if (details.open) details.scrollIntoView({ block: "nearest" });
  }));
  const mark = () => details.classList.toggle("set", [...details.querySelectorAll("input, select:not(.unit), img")].some(isSet));
  details.open = unfolded.get(name) ?? false;
  details.addEventListener("toggle", () => unfolded.set(name, details.open));
  details.addEventListener("input", mark);
  mark();
  return details;
}

/** @param {string} name */
export function unfold(name) {
  unfolded.set(name, true);
}

/** @param {Element} control */
function isSet(control) {
  if (control instanceof HTMLInputElement) return control.type === "checkbox" ? control.checked : control.value !== "";
  return !(control instanceof HTMLSelectElement) || control.value !== "";
}

/**
 * A row of radio buttons that looks like one switch.
 * @param {string} name
 * @param {string} title
 * @param {Choice[]} choices
 * @param {string} value
 * @param {(value: string) => void} onChoose
 */
export function switcher(name, title, choices, value, onChoose) {
  const labels = choices.map((choice) => {
    const radio = element("input", { type: "radio", name, id: `${name}-${choice.value.replace(/\W/g, "-")}` });
    radio.checked = choice.value === value;
    radio.addEventListener("change", () => onChoose(choice.value));
    return element("label", {}, radio, choice.label);
  });
  return element("div", { class: "switch", role: "radiogroup", "aria-label": title }, ...labels);
}

/** @param {...HTMLElement} buttons */
export function actions(...buttons) {
  return element("div", { class: "actions" }, ...buttons);
}

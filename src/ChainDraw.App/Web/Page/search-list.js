/** @import { Choice, Field } from "./types.js" */
import { element } from "./dom.js";
import { matching } from "./matching.js";
import { say } from "./words.js";

/**
 * A box that narrows a list of descriptions as words are typed, and stores the key of the one that is taken.
 * @param {string} id
 * @param {Field} field
 * @param {string} value
 * @param {(key: string) => void} store
 */
export function searchList(id, field, value, store) {
  const choices = [...field.choices].sort((a, b) => a.label.localeCompare(b.label));
  const list = element("ul", { id: `${id}-list`, role: "listbox", "aria-label": field.label, tabindex: "-1", hidden: "" });
  const input = element("input", {
    id, type: "text", role: "combobox", placeholder: say("search"), spellcheck: "false",
    "aria-controls": list.id, "aria-autocomplete": "list", "aria-expanded": "false",
  });
  let taken = choices.find((choice) => choice.value === value) ?? { value, label: value };
  /** @type {Choice[]} */
  let found = [];
  let isExact = true;
  /** @type {HTMLElement[]} */
  let options = [];
  let active = 0;
  input.value = taken.label;

  /** @param {string} search */
  function open(search) {
    ({ found, isExact } = matching(choices, search));
    options = found.map((choice, index) => {
      const option = element("li", { id: `${id}-option-${index}`, role: "option" }, choice.label, element("small", {}, choice.note ?? ""));
      option.addEventListener("click", () => take(choice));
      return option;
    });
    const remark = element("li", { role: "option", "aria-disabled": "true" }, say(found.length > 0 ? "nearest" : "no-match"));
    list.replaceChildren(...(isExact ? [] : [remark]), ...options);
    list.hidden = false;
    list.scrollTop = 0;
    input.setAttribute("aria-expanded", "true");
    // What is only near is never taken unless it is pointed at.
    moveTo(isExact ? Math.max(0, found.indexOf(taken)) : -1);
  }

  /** @param {number} index */
  function moveTo(index) {
    active = Math.max(isExact ? 0 : -1, Math.min(index, found.length - 1));
    options.forEach((option, place) => option.setAttribute("aria-selected", String(place === active)));
    input.setAttribute("aria-activedescendant", options[active]?.id ?? "");
    options[active]?.scrollIntoView({ block: "nearest" });
  }

  /** @param {Choice} choice */
  function take(choice) {
    list.hidden = true;
    input.setAttribute("aria-expanded", "false");
    input.removeAttribute("aria-activedescendant");
    input.value = choice.label;
    if (choice.value !== taken.value) store(choice.value);
    taken = choice;
  }

  /** Words that leave one choice mean it. Any others go to the server, which refuses them rather than have them lost. */
  function leave() {
    const text = input.value.trim();
    if (text === taken.label) take(taken);
    else take(text && isExact && found.length === 1 ? found[0] : { value: text, label: text });
  }

  input.addEventListener("input", () => open(input.value));
  input.addEventListener("click", () => {
    if (!list.hidden) return;
    input.select();
    open("");
  });
  input.addEventListener("blur", leave);
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) open("");
    else if (step) moveTo(active + step);
    else if (event.key === "Enter" && !list.hidden && active >= 0) take(found[active]);
    else if (event.key === "Enter") leave();
    else if (event.key === "Escape") take(taken);
    else return;
    event.preventDefault();
  });
  // The box keeps the keyboard while an option is clicked.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  return [input, list];
}

/** @import { Warning } from "./types.js" */
import { Refusal } from "./api.js";
import { byId, element } from "./dom.js";
import { description, say } from "./words.js";

/** @type {Record<string, string[] | undefined>} */
const STAND_INS = { "power": ["driver.torque", "driven.torque", "pull"], "driven.speed": ["ratio"] };

/** @param {unknown} error Nothing clears the last one. */
export function showProblem(error) {
  const refusal = error instanceof Refusal ? error : undefined;
  // A request that reaches nobody is all that throws a TypeError; before the first answer there are no phrases.
  const offline = description.phrases.offline ? say("offline") : String(error);
  const message = error === undefined ? "" : refusal?.message ?? offline;
  Object.assign(byId("problem"), { textContent: message, hidden: !message });

  const fields = [...document.querySelectorAll("[data-field]")];
  const named = fields.filter((field) => refusal?.fields.some((key) => standsFor(field, key)));
  // What is only missing is pointed out, but is no error yet.
  const missing = named.filter((field) => refusal?.isOfInput && inputOf(field)?.value === "");
  byId("problem").classList.toggle("grave", missing.length === 0 || missing.length < named.length);
  const wrong = named.filter((field) => !missing.includes(field));
  const isToldInForm = wrong.length > 0 && wrong.length === refusal?.fields.length && wrong.every(isAtHand);
  byId("problem").classList.toggle("told", isToldInForm);
  document.querySelectorAll(".error").forEach((line) => line.remove());
  for (const field of fields) {
    const isWrong = wrong.includes(field);
    field.classList.toggle("wanted", missing.includes(field));
    if (isWrong) showBeside(field, lineFor(field, refusal));
    inputOf(field)?.setAttribute("aria-invalid", String(isWrong));
  }
  named.forEach(reveal);
}

/** @param {Element} field On a narrow screen the folded sections and the wheels come after the results, and may be far away. */
function isAtHand(field) {
  return field.contains(document.activeElement) || !field.closest("details, [data-field=wheel]");
}

/**
 * After its field and not in it, so that it can take the form's whole width.
 * @param {Element} field
 * @param {string} text
 */
function showBeside(field, text) {
  const input = inputOf(field);
  if (input) field.after(element("p", { id: `${input.id}-error`, class: "error" }, text));
  else field.querySelector("legend")?.after(element("p", { class: "error" }, text));
}

/**
 * A missing power is the torque's fault where that is what the form asks for, and a missing speed the ratio's.
 * @param {Element} field
 * @param {string} key
 */
function standsFor(field, key) {
  const path = field.getAttribute("data-field") ?? "";
  const isOnForm = document.querySelector(`[data-field="${CSS.escape(key)}"]`) !== null;
  return isOnForm ? path === key : STAND_INS[key]?.includes(path);
}

/**
 * @param {Element} field
 * @returns {HTMLInputElement | null}
 */
function inputOf(field) {
  return field.querySelector(":scope > .control > :first-child");
}

/**
 * @param {Element} field
 * @param {Refusal | undefined} refusal Its message has a line for each of its fields.
 */
function lineFor(field, refusal) {
  return refusal?.message.split("\n")[refusal.fields.findIndex((key) => standsFor(field, key))] ?? "";
}

/** @param {Element} field */
function reveal(field) {
  for (let fold = field.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) fold.open = true;
}

/**
 * @param {Warning[]} warnings
 * @param {string[]} notes What was made of the user's words, which is no fault.
 */
export function showWarnings(warnings, notes = []) {
  const items = warnings.map(({ text, grave }) => element("li", { class: grave ? "notice grave" : "notice warning" }, text));
  items.push(...notes.map((text) => element("li", { class: "notice" }, text)));
  byId("warnings").replaceChildren(...items);
  byId("warnings").hidden = items.length === 0;
}

let tasks = 0;

/**
 * Marks the results as busy until this work, and any other, is done.
 * @param {() => Promise<void>} work
 */
export async function whileBusy(work) {
  tasks++;
  byId("results").setAttribute("aria-busy", "true");
  try {
    await work();
  } finally {
    byId("results").setAttribute("aria-busy", String(--tasks > 0));
  }
}

/**
 * Runs a command, and shows why if it fails.
 * @param {() => Promise<void>} work
 */
export function attempt(work) {
  return whileBusy(() => work().catch((error) => {
    showProblem(error);
    byId("problem").scrollIntoView({ block: "nearest" });
  }));
}

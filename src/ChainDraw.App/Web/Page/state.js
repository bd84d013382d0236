/** @import { State, Values } from "./types.js" */
import { LANGUAGES, recall, usualLanguage } from "./preferences.js";

/**
 * The browser's history is the list of undo steps, so Back and Undo are one thing.
 * @typedef {"typed" | "changed" | "looked"} Change Text in a field; something that the form must be built again for; neither.
 */

/** @type {State} */
export const state = fromAddress();

/** @type {(change: Change) => void} */
let listener = () => {};
/** The field whose keystrokes make up the newest step. */
let typingIn = "";
let newestStep = currentStep();
let stepUnderDialog = 0;
let isReturning = false;

/** @param {(change: Change) => void} onChange */
export function watch(onChange) {
  listener = onChange;
  addEventListener("popstate", () => {
    if (isForDialog()) return;
    Object.assign(state, fromAddress());
    typingIn = "";
    listener("changed");
  });
  history.replaceState({ step: currentStep() }, "", address());
}

/**
 * Makes one step that can be undone.
 * @param {() => void} change
 * @param {Change} kind
 */
export function edit(change, kind = "changed") {
  change();
  typingIn = "";
  addStep();
  listener(kind);
}

/**
 * Records what has been typed. A run of keystrokes in one field is one step.
 * @param {string} field
 */
export function typed(field) {
  if (field === typingIn) history.replaceState(history.state, "", address());
  else addStep();
  typingIn = field;
  listener("typed");
}

/**
 * Changes the view of the drive, which is no step.
 * @param {Partial<State>} view
 * @param {Change} kind
 */
export function look(view, kind = "looked") {
  Object.assign(state, view);
  history.replaceState(history.state, "", address());
  listener(kind);
}

/** @param {HTMLDialogElement} dialog While it is open, Back closes it and undoes nothing. */
export function openDialog(dialog) {
  stepUnderDialog = currentStep();
  // From the first step, Back would leave the page.
  if (stepUnderDialog === 0 && !history.state?.isSpare) {
    history.pushState({ step: 0, isSpare: true }, "", address());
    newestStep = 0;
  }
  dialog.showModal();
}

/** Closes any dialog, and returns to the step that it stood over. True when that is all that a move in the history meant. */
function isForDialog() {
  const dialog = document.querySelector("dialog");
  if (isReturning) {
    isReturning = false;
    return true;
  }
  if (!dialog?.open) return false;
  dialog.close();
  // An address that was typed has no step, and is obeyed.
  if (!history.state) return false;
  isReturning = stepUnderDialog !== currentStep();
  if (isReturning) history.go(stepUnderDialog - currentStep());
  return true;
}

export function steps() {
  return { canUndo: currentStep() > 0, canRedo: currentStep() < newestStep };
}

export function language() {
  return LANGUAGES.includes(state.values.language) ? state.values.language : usualLanguage();
}

export function inInches() {
  return state.values.units === "in";
}

/** @returns {Values} */
export function presentation() {
  return { language: language(), units: state.values.units ?? "mm" };
}

/**
 * A drive in place of the present one. It keeps the page's language unless it has its own.
 * @param {{ wheel?: unknown } | Values} drive Flat fields, and a list of wheels.
 * @param {string} spoken
 */
export function driveState(drive, spoken = language()) {
  const wheels = Array.isArray(drive.wheel) ? drive.wheel.map(textsOf) : [];
  return { values: { language: spoken, ...textsOf(drive) }, wheels, hold: "", compared: [], pick: 0, tab: "", sheet: "" };
}

/** @returns {number} */
function currentStep() {
  return history.state?.step ?? 0;
}

function addStep() {
  if (address() === location.hash) return;
  newestStep = currentStep() + 1;
  history.pushState({ step: newestStep }, "", address());
}

function address() {
  const { mode, hold, tab, sheet } = state;
  const parts = {
    drive: JSON.stringify({ ...state.values, wheel: state.wheels }),
    sprocket: Object.keys(state.sprocket).length > 0 ? JSON.stringify(state.sprocket) : "",
    compare: state.compared.join(";"),
    mode, hold, tab, sheet,
  };
  return `#${new URLSearchParams(Object.entries(parts).filter(([, value]) => value !== ""))}`;
}

/** @returns {State} */
function fromAddress() {
  const parts = new URLSearchParams(location.hash.slice(1));
  const mode = parts.get("mode");
  const pick = Math.floor(Number(parts.get("pick")));
  return {
    ...driveState(parsed(parts.get("drive")) ?? { units: recall("units") || "mm" }, usualLanguage()),
    mode: mode === "sprocket" || mode === "list" ? mode : "drive",
    sprocket: textsOf(parsed(parts.get("sprocket"))),
    hold: parts.get("hold") ?? "",
    compared: parts.get("compare")?.split(";") ?? [],
    pick: pick > 1 ? pick : 0,
    tab: parts.get("tab") ?? "",
    sheet: parts.get("sheet") ?? "",
  };
}

/** @param {string | null} json */
function parsed(json) {
  try {
    return JSON.parse(json ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {unknown} source
 * @returns {Values}
 */
export function textsOf(source) {
  return Object.fromEntries(Object.entries(source ?? {}).filter(([, value]) => typeof value === "string"));
}

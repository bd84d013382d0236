/** @import { State, Values } from "./types.js" */
import { addressOf, fromAddress, stateOf } from "./address.js";
import { LANGUAGES, usualLanguage } from "./preferences.js";

/**
 * Each edit and each change of view is a step in the browser's history. Back goes one step, and Undo to before the last edit.
 * From an open row of a list, Back goes to the list and keeps the row's edits.
 * @typedef {"typed" | "changed" | "looked"} Change Text in a field; something that the form must be built again for; neither.
 * @typedef {object} Entry What the history holds beside the address.
 * @property {number} step
 * @property {number} lastEdit The step that the latest edit made; 0 before any.
 * @property {number} [beforeRow] The last step at which no row was open.
 * @property {boolean} [isSpare]
 * @property {Pick<State, "list" | "row" | "edits">} [ofList] These are of no use in a link, which has no file.
 */

/** @type {State} A reload loses the list's file, so an open row becomes a drive of its own. */
export const state = { ...fromAddress(), ...entry().ofList, row: null };

/** @type {(change: Change) => void} */
let listener = () => {};
/** The field whose keystrokes make up the newest step. */
let typingIn = "";
let shown = entry();
let recorded = structuredClone(state);
/** @type {State[]} As it was before each edit was taken back, the latest last. */
let undone = [];
/** @type {State | undefined} */
let justUndone;
let isReturning = false;
let isUndoing = false;

/** @param {(change: Change) => void} onChange */
export function watch(onChange) {
  listener = onChange;
  addEventListener("popstate", () => {
    if (isForDialog()) return;
    if (isBackFromRow()) leaveRow();
    else arrive();
    isUndoing = false;
  });
  record("replaceState");
}

function isBackFromRow() {
  const { step, beforeRow = step } = shown;
  // The browser forgets its oldest steps, and an address that was typed has none.
  const isInReach = history.state && step - beforeRow < history.length;
  return state.row && !isUndoing && isInReach && entry().step < step && entry().step >= beforeRow;
}

/** Goes on back to the list, where all that was done to the row becomes one edit. */
function leaveRow() {
  const stepsLeft = entry().step - (shown.beforeRow ?? 0);
  if (stepsLeft > 0) return history.go(-stepsLeft);
  const [edits, spoken] = [state.edits, state.values.language];
  Object.assign(state, fromAddress(), structuredClone(entry().ofList));
  [shown, recorded, justUndone, undone] = [entry(), structuredClone(state), undefined, []];
  edit(() => Object.assign(state, { mode: "list", edits, values: { ...state.values, language: spoken } }));
}

function arrive() {
  const [left, editsGained] = [recorded, entry().lastEdit - shown.lastEdit];
  // An address that was typed has no step, and takes nothing back.
  justUndone = editsGained < 0 && history.state ? left : undefined;
  if (justUndone) undone.push(justUndone);
  else if (editsGained > 0) undone.pop();
  Object.assign(state, fromAddress(), structuredClone(entry().ofList));
  [shown, recorded, typingIn] = [entry(), structuredClone(state), ""];
  listener("changed");
}

/**
 * Makes one step that can be undone.
 * @param {() => void} change
 * @param {Change} kind
 */
export function edit(change, kind = "changed") {
  change();
  keepRow();
  if (addStep(true)) undone = [];
  listener(kind);
}

/**
 * Records what has been typed. A run of keystrokes in one field is one step.
 * @param {string} field
 */
export function typed(field) {
  keepRow();
  if (field === typingIn) record("replaceState");
  else if (addStep(true)) [typingIn, undone] = [field, []];
  listener("typed");
}

/**
 * Changes the view: a step for Back, but nothing to undo.
 * @param {Partial<State>} view
 * @param {Change} kind
 */
export function look(view, kind = "looked") {
  Object.assign(state, view);
  addStep(false);
  listener(kind);
}

/** @param {Partial<State>} same Another way to say what the present step says. */
export function restate(same) {
  Object.assign(state, same);
  record("replaceState");
  listener("looked");
}

export function undo() {
  isUndoing = shown.lastEdit > 0;
  if (isUndoing) history.go(shown.lastEdit - 1 - shown.step);
}

/** As a new step, since a look at another tab has dropped the steps ahead. */
export function redo() {
  Object.assign(state, undone.pop());
  addStep(true);
  listener("changed");
}

export function steps() {
  return { canUndo: shown.lastEdit > 0, canRedo: undone.length > 0, justUndone };
}

/** @param {HTMLDialogElement} dialog While it is open, Back closes it and undoes nothing. */
export function openDialog(dialog) {
  // From the first step, Back would leave the page.
  if (shown.step === 0 && !shown.isSpare) record("pushState", { isSpare: true });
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
  isReturning = shown.step !== entry().step;
  if (isReturning) history.go(shown.step - entry().step);
  else shown = entry();
  return true;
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
 * A drive of the user's own in place of the present one. It keeps the page's language unless it has its own.
 * @param {{ wheel?: unknown } | Values} drive Flat fields, and a list of wheels.
 */
export function driveState(drive) {
  return { ...stateOf(drive, language()), row: null };
}

/**
 * @param {import("./types.js").Given} drive
 * @returns {import("./types.js").Given} A copy, without the language, which is the page's.
 */
export function givenOf({ values, wheels, hold }) {
  const copy = structuredClone({ values, wheels, hold });
  delete copy.values.language;
  return copy;
}

/** Whatever changes the drive of an open row goes into its list. */
function keepRow() {
  if (!state.row || JSON.stringify(givenOf(state)) === JSON.stringify(givenOf(recorded))) return;
  state.edits[state.row.number] = givenOf(state);
}

/** @returns {Entry} */
function entry() {
  return { step: 0, lastEdit: 0, ...history.state };
}

/**
 * @param {boolean} isEdit
 * @returns {boolean} False when nothing has changed.
 */
function addStep(isEdit) {
  typingIn = "";
  if (JSON.stringify(state) === JSON.stringify(recorded)) return false;
  const step = shown.step + 1;
  const beforeRow = recorded.row ? shown.beforeRow : shown.step;
  record("pushState", { step, beforeRow, lastEdit: isEdit ? step : shown.lastEdit, isSpare: false });
  justUndone = undefined;
  return true;
}

/**
 * @param {"pushState" | "replaceState"} how
 * @param {Partial<Entry>} changes
 */
function record(how, changes = {}) {
  recorded = structuredClone(state);
  const { list, row, edits } = recorded;
  shown = { ...shown, ...changes, ofList: { list, row, edits } };
  history[how](shown, "", addressOf(state));
}

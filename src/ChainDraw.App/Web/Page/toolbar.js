/** @import { State } from "./types.js" */
import { Refusal } from "./api.js";
import { holdCurrent } from "./design.js";
import { button, byId, element, refill } from "./dom.js";
import { isBlank, newDrive, openDrive, saveDrive } from "./drive-mode.js";
import { takeLogo } from "./letterhead.js";
import { LIST_FORMATS, takeList } from "./list-mode.js";
import { attempt } from "./notices.js";
import { rowClosed } from "./open-row.js";
import { keepParts } from "./part-units.js";
import { remember } from "./preferences.js";
import { followSystem } from "./quantity.js";
import { openSprocket, saveSprocket } from "./sprocket-mode.js";
import { edit, look, presentation, redo, state, steps, undo } from "./state.js";
import { description, driveField, explained, say } from "./words.js";

/** @type {State["mode"][]} */
const MODES = ["drive", "sprocket", "list"];

export function showToolbar() {
  refill(byId("modes"), ...MODES.map((mode) => {
    const enter = () => look({ ...(mode === "drive" ? {} : rowClosed()), mode, tab: "" }, "changed");
    return button(`mode-${mode}`, say(`mode-${mode}`), enter, { "aria-pressed": String(mode === state.mode) });
  }));
  refill(byId("presentation"), setting("units"), setting("language"));
  byId("save").toggleAttribute("disabled", state.mode === "list");
  byId("new").toggleAttribute("disabled", state.mode === "list");
}

export function showSteps() {
  byId("undo").toggleAttribute("disabled", !steps().canUndo);
  byId("redo").toggleAttribute("disabled", !steps().canRedo);
}

/** @param {string} key */
function setting(key) {
  const { label, help, choices } = driveField(key);
  const options = choices.map((choice) => new Option(choice.label, choice.value, false, choice.value === presentation()[key]));
  const select = element("select", { id: `field-${key}`, "aria-label": label, title: label }, ...options);
  select.addEventListener("input", () => edit(() => {
    remember(key, select.value);
    if (key === "units") keepChoices(select.value);
    state.values[key] = select.value;
    if (key === "units") convertAll();
  }));
  return explained(select, label, help);
}

/** @param {string} units */
function keepChoices(units) {
  // Converted values are rounded, which could bring another drive to the top.
  if (state.mode === "drive") holdCurrent();
  if (!isBlank()) keepParts(state.values, units);
  if (Object.keys(state.sprocket).length > 0) keepParts(state.sprocket, units);
}

function convertAll() {
  followSystem(description.fields, state.values);
  followSystem(description.sprocket_fields, state.sprocket);
  state.wheels.forEach((wheel) => followSystem(description.wheel_fields, wheel));
}

/**
 * Takes a file that is opened or dropped for what its name says that it is.
 * @param {File} file
 */
async function take(file) {
  const format = file.name.toLowerCase().split(".").pop() ?? "";
  if (format === "json" && await openSprocket(file)) return;
  if (LIST_FORMATS.includes(format)) takeList(file, format);
  else if (["toml", "json"].includes(format)) await openDrive(file, format);
  else if (file.type.startsWith("image/")) await takeLogo(file);
  else throw new Refusal(say("unknown-file", file.name));
}

/** @param {() => void} download */
export function wireToolbar(download) {
  const picker = /** @type {HTMLInputElement} */ (byId("file-to-open"));
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    if (file) attempt(() => take(file).finally(() => { picker.value = ""; }));
  });
  Object.entries({
    new: () => (state.mode === "drive" ? newDrive() : edit(() => { state.sprocket = {}; })),
    open: () => picker.click(),
    save: () => (state.mode === "drive" ? attempt(saveDrive) : saveSprocket()),
    undo,
    redo,
    download,
  }).forEach(([id, action]) => byId(id).addEventListener("click", action));

  addEventListener("keydown", (event) => {
    // A text box has an undo of its own.
    const isInText = event.target instanceof HTMLInputElement && event.target.type === "text";
    const command = { z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key.toLowerCase()];
    if (!command || !(event.ctrlKey || event.metaKey) || isInText) return;
    event.preventDefault();
    byId(command).click();
  });
  wireDropping();
}

function wireDropping() {
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    document.body.classList.remove("dropping");
    if (!file) return;
    event.preventDefault();
    attempt(() => take(file));
  });
}

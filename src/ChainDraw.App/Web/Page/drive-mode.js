/** @import { Design, Mode, Values } from "./types.js" */
import { ask, checkSize, chosen, driveBody, post, Refusal, saveAs } from "./api.js";
import { showCalculation } from "./calculation.js";
import { showComparison } from "./compare.js";
import { currentDrive, fetchDesign, holdName } from "./design.js";
import { button, byId, element, onlyIf, refill } from "./dom.js";
import { showDownloads } from "./downloads.js";
import { driveForm } from "./drive-form.js";
import { driveView, lastView } from "./drive-view.js";
import { showWarnings } from "./notices.js";
import { exampleButtons, offerResult, showPanel, showTabs, showWelcome } from "./panel.js";
import { keptPartsChip } from "./part-units.js";
import { followLanguage, followSystem } from "./quantity.js";
import { rankingView } from "./ranking.js";
import { showDatasheet, showSheets } from "./sheets.js";
import { driveState, edit, presentation, restate, state } from "./state.js";
import { toConfirmView } from "./to-confirm.js";
import { description, say } from "./words.js";

/** @type {Record<string, Values>} */
const EXAMPLES = {
  conveyor: {
    "driver.torque": "320 N·m", "driver.speed": "56", "ratio": "2", "centre_distance": "800 mm",
    "application": "conveyor-belt-bulk", "driver.bore": "40 mm", "driven.bore": "55 mm",
  },
  fan: {
    "power": "26 kW", "driver.speed": "1750", "driven.speed": "800", "centre_distance": "700 mm",
    "application": "fan", "driver.bore": "38 mm", "driven.bore": "50 mm",
  },
};

const why = element("p", { id: "why" });

/** @type {Mode} */
export const driveMode = { form: driveForm, show, download };

/** @param {AbortSignal} signal */
async function show(signal) {
  if (isBlank()) return welcome();
  if (state.pick > 0) return holdPick(signal);
  const design = await fetchDesign(signal);
  const { drive } = design;
  const tabs = drive ? ["drive", "calculation", "compare", "sheets", "datasheet"] : ["drive"];
  const tab = showTabs(tabs, { compare: state.compared.length });
  showChoice(design);
  showWarnings(drive?.warnings ?? [], drive?.notes);
  offerResult(drive !== undefined);

  if (tab === "calculation") return showCalculation(signal);
  if (tab === "compare") return showComparison(design, signal);
  if (tab === "datasheet") return showDatasheet(signal);
  if (tab === "sheets" && drive) return showSheets(drive, signal);
  why.textContent = design.why;
  const toConfirm = toConfirmView(design.rows.find((row) => row.chosen)?.to_confirm ?? []);
  // While the held drive is impossible its last picture stays, dimmed, so that a wheel can be dragged back.
  showPanel(drive ? "drive" : "impossible", ...(drive ? [driveView(drive.picture)] : lastView()), toConfirm, why, rankingView(design));
}

/** True until something of the duty is given; the title block alone is nothing to work on. */
export function isBlank() {
  const dutyFields = description.fields.filter((field) => !["title", "presentation"].includes(field.group));
  return state.wheels.length === 0 && dutyFields.every((field) => !state.values[field.key]);
}

function welcome() {
  showWelcome("drive", ...exampleButtons(EXAMPLES, (values) => {
    Object.assign(state.values, values);
    followSystem(description.fields, state.values);
  }));
}

/**
 * A link of the first release names its drive by its place in the ranking.
 * @param {AbortSignal} signal
 */
async function holdPick(signal) {
  const { rows } = await fetchDesign(signal);
  restate({ hold: rows.find((row) => row.place === state.pick)?.hold ?? "", pick: 0 });
}

/**
 * Names the drive on show, and says so when the one that is held has left the ranking or cannot be built.
 * @param {Design} design
 */
function showChoice({ rows, impossible }) {
  const release = () => edit(() => { state.hold = ""; }, "looked");
  const [current, best] = [rows.find((row) => row.chosen), rows.find((row) => row.place === 1)];
  refill(byId("headline"),
    element("strong", {}, holdName(current?.hold ?? "")),
    ...onlyIf(state.hold, () => button("release", say("held"), release, { class: "chip", title: say("held-help") })),
    ...keptPartsChip(state.values));

  const name = holdName(state.hold);
  const message = impossible ? say("held-impossible", name, impossible) : say("held-unranked", name);
  const notice = byId("held");
  notice.hidden = !impossible && current?.place !== null;
  notice.classList.toggle("grave", impossible !== null);
  refill(notice, element("p", {}, message), button("take-best", best ? say("take-best", holdName(best.hold)) : say("let-go"), release));
}

function download() {
  const drive = currentDrive();
  if (drive) showDownloads({ ...drive, prefix: `${drive.stem}-`, route: "draw", body: driveBody(), query: chosen() });
}

export async function saveDrive() {
  const response = await post("save", driveBody(), chosen());
  const served = decodeURIComponent(response.headers.get("Content-Disposition")?.split("''")[1] ?? "");
  const stem = currentDrive()?.stem;
  saveAs(await response.blob(), stem ? `${stem}.toml` : served);
}

/**
 * @param {File} file
 * @param {string} format
 */
export async function openDrive(file, format) {
  checkSize(file, description.limits.drive_mb);
  const drive = await ask("open", file, { format }).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
    // The fault is in the file, not in a field of the form; and a fault of its syntax would mean nothing here.
    const isUnreadable = [`file.${format}`, "wheel"].includes(error.fields[0]);
    throw new Refusal(isUnreadable ? say("not-a-drive", file.name) : say("in-file", file.name, error.message));
  });
  showDrive(drive);
}

/** @param {Values} drive From a file. */
function showDrive(drive) {
  edit(() => {
    Object.assign(state, driveState(drive), { mode: "drive" });
    followLanguage(description.fields, state.values);
    state.wheels.forEach((wheel) => followLanguage(description.wheel_fields, wheel));
  });
}

export function newDrive() {
  edit(() => Object.assign(state, driveState(presentation())));
}

/** @import { RowResult } from "./list-row.js" */
/** @import { Mode } from "./types.js" */
import { bytesOf, checkSize, post, Refusal, saveAs, withLetterhead } from "./api.js";
import { button, byId, element, onlyIf } from "./dom.js";
import { dxfControls, dxfSettings } from "./downloads.js";
import { letterhead } from "./letterhead.js";
import { rowOf } from "./list-row.js";
import { showWarnings } from "./notices.js";
import { rowClosed } from "./open-row.js";
import { offerResult, showPanel, showTabs, showWelcome } from "./panel.js";
import { recall } from "./preferences.js";
import { grid, section } from "./sections.js";
import { edit, language, look, state } from "./state.js";
import { card, prose, scrolling } from "./tables.js";
import { description, say } from "./words.js";

/**
 * The lines in which the server tells of a list as it goes.
 * @typedef {{ columns: string[], warnings: string[], notes: string[] }} Reading
 * @typedef {{ count?: number, reading?: Reading, done?: RowResult, zip?: string, closing?: string }} Line
 * @typedef {{ asked: string, view: HTMLElement[], warnings: string[], zip: Blob }} FinishedRun
 */

export const LIST_FORMATS = ["csv", "tsv", "xlsx", "xlsm", "xls"];

/** @type {Map<string, { file: File, format: string }>} Every list that was opened, since Back may return to any. */
const lists = new Map();
/** @type {FinishedRun | undefined} */
let finished;

/** @type {Mode} */
export const listMode = { form, show, download };

/**
 * @param {File} file
 * @param {string} format
 */
export function takeList(file, format) {
  checkSize(file, description.limits.list_mb);
  const key = `${file.name} ${file.size} ${file.lastModified}`;
  lists.set(key, { file, format });
  finished = undefined;
  // Changes to the rows of one file would be wrong for another.
  edit(() => Object.assign(state, rowClosed(), { mode: "list", list: key, edits: key === state.list ? state.edits : {} }));
}

export function listName() {
  return lists.get(state.list)?.file.name;
}

function form() {
  const { list_mb: megabytes, list_rows: rows } = description.limits;
  return [
    section(say("mode-list"),
      element("div", { class: "drop" },
        element("p", {}, listName() ?? say("drop")),
        button("choose-list", say("choose-list"), () => byId("file-to-open").click()),
        element("p", { class: "hint" }, say("list-limits", megabytes, rows)))),
    section(say("files-dxf"), grid(...dxfControls("list-", () => look({})))),
    letterhead(),
  ];
}

/** @param {AbortSignal} signal */
async function show(signal) {
  const list = lists.get(state.list);
  if (!list) return showWelcome("list", button("sample-list", say("sample-list"), saveSample));
  showTabs(["rows"]);
  const asked = JSON.stringify([state.list, state.edits, language(), dxfSettings(), recall("company"), recall("logo")]);
  if (finished?.asked !== asked) {
    offerResult(false);
    showPanel("list");
    finished = { asked, ...await run(list.file, list.format, signal) };
  }
  showWarnings(finished.warnings.map((text) => ({ text, grave: false })));
  showPanel("list", ...finished.view);
  offerResult(true);
}

/**
 * Sends the list, and shows each row as it is done.
 * @param {File} file
 * @param {string} format
 * @param {AbortSignal} signal
 */
async function run(file, format, signal) {
  const query = { ...dxfSettings(), format, name: file.name, progress: "1" };
  const response = await post("list", withLetterhead(file, editsPart()), query, signal);
  const progress = element("progress", { id: "progress", value: "0", "aria-labelledby": "tally" });
  const tally = element("p", { id: "tally" });
  const rows = element("tbody");
  const headings = ["row", "name", "result", "remarks"].map((key) => element("th", { scope: "col" }, say(`list-${key}`)));
  const table = element("table", { id: "rows" }, element("thead", {}, element("tr", {}, ...headings)), rows);
  const top = element("div", { class: "progress" }, tally, progress);
  /** @type {HTMLElement[]} */
  const view = [top, scrolling(say("tab-rows"), table)];
  showPanel("list", ...view);

  const pieces = [];
  /** @type {string[]} */
  let warnings = [];
  for await (const line of linesOf(response)) {
    signal.throwIfAborted();
    if (line.reading) {
      [progress.max, warnings] = [line.count ?? 0, line.reading.warnings];
      view.push(readingOf(line.reading));
    }
    if (line.done) rows.append(rowOf(line.done));
    if (line.zip) pieces.push(new Blob([bytesOf(line.zip)]));
    progress.value = rows.children.length;
    tally.textContent = line.closing ?? say("progress", progress.value, progress.max);
    if (line.closing) {
      top.append(button("list-zip", say("zip"), download, { class: "primary" }));
      return { view, warnings, zip: new Blob(pieces, { type: "application/zip" }) };
    }
  }
  throw new Refusal(say("offline"));
}

/** @returns {Record<string, string>} The server keeps nothing, so the changed rows go with the file each time. */
function editsPart() {
  const edits = Object.entries(state.edits).map(([row, { values, wheels, hold }]) =>
    ({ row: Number(row), hold: hold || null, drive: { ...values, wheel: wheels } }));
  return edits.length > 0 ? { edits: JSON.stringify(edits) } : {};
}

/**
 * @param {Response} response
 * @returns {AsyncGenerator<Line>}
 */
async function* linesOf(response) {
  const reader = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const lines = (rest + part.value).split("\n");
    rest = lines.pop() ?? "";
    yield* lines.map((line) => JSON.parse(line));
  }
}

/** @param {Reading} reading */
function readingOf({ columns, notes }) {
  const made = card(say("reading"), element("p", { class: "hint" }, columns.join("; ")), ...onlyIf(notes.length, () => prose(notes)));
  made.id = "reading";
  return made;
}

function download() {
  if (finished) saveAs(finished.zip, `${listName()?.replace(/\.\w+$/, "")}.zip`);
}

/** A list to start from, whose headings are in the page's language. */
function saveSample() {
  const byteOrderMark = "\uFEFF";
  const text = ["sample-headings", "sample-row-1", "sample-row-2"].map((key) => `${say(key)}\r\n`).join("");
  saveAs(new Blob([byteOrderMark, text], { type: "text/csv" }), `${say("sample-name")}.csv`);
}

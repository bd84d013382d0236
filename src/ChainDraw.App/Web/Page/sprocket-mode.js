/** @import { Field, Mode, Sprocket, Values } from "./types.js" */
import { textsOf } from "./address.js";
import { ask, checkSize, Refusal, saveAs, withLetterhead } from "./api.js";
import { byId, element } from "./dom.js";
import { showDownloads } from "./downloads.js";
import { fieldControl } from "./fields.js";
import { letterhead } from "./letterhead.js";
import { showWarnings } from "./notices.js";
import { rowClosed } from "./open-row.js";
import { exampleButtons, offerResult, showPanel, showTabs, showWelcome } from "./panel.js";
import { keepParts, keptPartsChip } from "./part-units.js";
import { upright, wheelArt } from "./picture.js";
import { folded, grid, section } from "./sections.js";
import { sheetView } from "./sheets.js";
import { edit, presentation, state, typed } from "./state.js";
import { tableCard } from "./tables.js";
import { Viewer } from "./viewer.js";
import { description, say } from "./words.js";

const SECTIONS = {
  teeth: ["chain", "teeth", "part"],
  bore: ["bore", "hub", "keyway", "material"],
  bolts: ["bolt_circle", "holes", "hole_diameter"],
};

/** @type {Record<string, Values>} */
const EXAMPLES = {
  hub: { chain: "12B-1", teeth: "19", bore: "35 mm" },
  plate: { chain: "428", teeth: "42", bore: "58 mm", bolt_circle: "90 mm", holes: "4", hole_diameter: "10.5 mm" },
};

const viewer = new Viewer("part", [16, 36]);
/** @type {Sprocket | undefined} */
let sprocket;

/** @type {Mode} */
export const sprocketMode = { form, show, download };

function body() {
  return JSON.stringify({ ...state.sprocket, ...presentation() });
}

function form() {
  const fields = description.sprocket_fields;
  /** @param {Field[]} some */
  const controls = (some) => grid(...some.map((field) => fieldControl(field, field.key, state.sprocket, typed)));
  const placed = Object.values(SECTIONS).flat();
  const rest = fields.filter((field) => !placed.includes(field.key) && !["title", "presentation"].includes(field.group));
  return [
    ...Object.entries(SECTIONS).map(([name, keys]) =>
      section(say(`section-${name}`), controls(keys.flatMap((key) => fields.filter((field) => field.key === key))))),
    folded("sprocket", say("section-more"), controls(rest)),
    folded("title", say("title"), controls(fields.filter((field) => field.group === "title"))),
    letterhead(),
  ];
}

/** @param {AbortSignal} signal */
async function show(signal) {
  if (Object.keys(state.sprocket).length === 0) return welcome();
  const missing = state.sprocket.part ? [] : ["chain", "teeth"].filter((key) => !state.sprocket[key]);
  if (missing.length > 0) throw new Refusal(say("name-the-sprocket"), missing, true);

  /** @type {Sprocket} */
  const answer = await ask("sprocket-preview", withLetterhead(body()), {}, signal);
  sprocket = answer;
  byId("headline").replaceChildren(element("strong", {}, answer.part), ...keptPartsChip(state.sprocket));
  showWarnings(answer.warnings);
  offerResult(true);
  if (showTabs(["part", "sheet"]) === "sheet") return showPanel("sheets", sheetView(answer.part, answer.sheet));
  const reach = Math.max(answer.outlines.outside_mm / 2, answer.radius_mm);
  viewer.show(answer.part, upright(wheelArt(answer.outlines, answer.radius_mm, 0)), [-reach, -reach, reach, reach]);
  showPanel("part", viewer.frame, tableCard(answer.table, description.sprocket_fields.map((field) => field.help)));
}

function welcome() {
  showWelcome("sprocket", ...exampleButtons(EXAMPLES, (values) => { state.sprocket = { ...values }; }));
}

export function saveSprocket() {
  const text = JSON.stringify({ sprocket: { part_units: presentation().units, ...state.sprocket } }, null, 2);
  saveAs(new Blob([text], { type: "application/json" }), `${sprocket?.stem ?? "sprocket"}.json`);
}

/**
 * @param {File} file
 * @returns {Promise<boolean>} False when it is not a saved sprocket, and so may be a drive.
 */
export async function openSprocket(file) {
  checkSize(file, description.limits.drive_mb);
  const saved = await new Response(file).json().catch(() => null);
  if (!saved?.sprocket) return false;
  edit(() => {
    Object.assign(state, rowClosed(), { mode: "sprocket", tab: "", sprocket: textsOf(saved.sprocket) });
    keepParts(state.sprocket, presentation().units);
  });
  return true;
}

function download() {
  if (!sprocket) return;
  const { stem, files } = sprocket;
  // Its files are named after the part already.
  const prefix = state.sprocket.name ? `${stem}-` : "";
  showDownloads({ route: "sprocket", body: body(), query: {}, stem, prefix, files, sheets: [] });
}

/** @import { Sheet, Values } from "./types.js" */
import { post, saveAs, withLetterhead } from "./api.js";
import { button, byId, element } from "./dom.js";
import { attempt } from "./notices.js";
import { recall, remember } from "./preferences.js";
import { openDialog } from "./state.js";
import { description, say } from "./words.js";

/**
 * @typedef {object} Offer The files of a drive or a sprocket, and how to ask for them.
 * @property {string} route
 * @property {string} body
 * @property {Values} query
 * @property {string} stem The ZIP's name.
 * @property {string} prefix What a single file's name begins with.
 * @property {string[]} files
 * @property {Sheet[]} sheets
 */

const SETTINGS = { cad: ["any", "autocad"], cut_format: ["r2000", "r12"] };

/** @type {[string, RegExp][]} Each kind of file, by the first pattern that its name matches. */
const KINDS = [["pdf", /\.pdf$/], ["dxf", /^(?!cut-).*\.dxf$/], ["cut", /^cut-/], ["step", /\.step$/], ["other", /./]];

/** @returns {Values} The forms of DXF that the user has chosen, as part of a query. */
export function dxfSettings() {
  const chosen = Object.entries(SETTINGS).map(([name, choices]) => [name, choices.find((choice) => choice === recall(name))]);
  return Object.fromEntries(chosen.filter(([, choice]) => choice));
}

/**
 * @param {string} prefix Keeps the ids apart where the page has these twice.
 * @param {() => void} onChange
 */
export function dxfControls(prefix, onChange = () => {}) {
  return Object.entries(SETTINGS).map(([name, choices]) => {
    const taken = recall(name) || description.defaults[name];
    const options = choices.map((choice) => new Option(say(`${name}-${choice}`), choice, false, choice === taken));
    const select = element("select", { id: prefix + name }, ...options);
    select.addEventListener("input", () => {
      remember(name, select.value);
      onChange();
    });
    const label = element("label", { for: select.id }, say(name));
    return element("div", { class: "field wide" }, label, element("div", { class: "control" }, select));
  });
}

/** @param {Offer} offer */
export function showDownloads(offer) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("downloads"));
  const groups = KINDS.flatMap(([kind]) => {
    const files = offer.files.filter((file) => KINDS.find(([, pattern]) => pattern.test(file))?.[0] === kind);
    const buttons = files.map((file) => button(`file-${file}`, titleOf(file, offer.sheets), () => download(offer, file), { title: file }));
    return files.length > 0 ? [element("h3", {}, say(`files-${kind}`)), element("div", { class: "actions" }, ...buttons)] : [];
  });
  dialog.replaceChildren(
    element("div", { class: "top" },
      element("h2", { id: "downloads-title" }, offer.stem),
      button("zip", say("zip"), () => download(offer), { class: "primary", autofocus: "" }),
      button("close", "×", () => dialog.close(), { class: "quiet", "aria-label": say("close") })),
    element("div", { class: "files" }, ...groups),
    element("div", { class: "settings" }, ...dxfControls("")));
  openDialog(dialog);
}

/**
 * @param {string} file
 * @param {Sheet[]} sheets
 */
function titleOf(file, sheets) {
  const stem = file.replace(/\.\w+$/, "").replace(/^cut-/, "sprocket-");
  const known = say(`file-${file}`);
  return known === `file-${file}` ? sheets.find((sheet) => sheet.name === stem)?.title ?? file : known;
}

/**
 * @param {Offer} offer
 * @param {string} [file] All of them, as a ZIP, when left out.
 */
function download({ route, body, query, stem, prefix }, file) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("downloads"));
  attempt(async () => {
    try {
      const response = await post(route, withLetterhead(body), { ...query, ...dxfSettings(), ...(file ? { file } : {}) });
      saveAs(await response.blob(), file ? prefix + file : `${stem}.zip`);
      if (!file) dialog.close();
    } catch (error) {
      // The reason is shown on the page, behind the dialog.
      dialog.close();
      throw error;
    }
  });
}

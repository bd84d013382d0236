/** @import { Calculation, Design, Table } from "./types.js" */
import { ask, driveBody, Refusal } from "./api.js";
import { holdName } from "./design.js";
import { button, element, onlyIf } from "./dom.js";
import { showPanel } from "./panel.js";
import { DriveArt } from "./picture.js";
import { edit, look, state } from "./state.js";
import { prose, scrolling } from "./tables.js";
import { toConfirmCell } from "./to-confirm.js";
import { description, explained, say } from "./words.js";

/**
 * @typedef {{ hold: string, calculation?: Calculation, refusal?: string }} Candidate
 * @typedef {{ label: string, term: string, value: string }} Fact
 */

const TABLES = ["rating", "loads", "fastenings", "chain", "wheels", "geometry"];

let showsEqualRows = false;

/**
 * The ticked drives side by side. With fewer than two ticked, the chosen drive and the best other one fill in.
 * @param {Design} design
 * @param {AbortSignal} signal
 */
export async function showComparison(design, signal) {
  const chosenHold = design.rows.find((row) => row.chosen)?.hold;
  const usual = [...state.compared, ...(chosenHold ? [chosenHold] : []), ...design.rows.map((row) => row.hold)];
  const holds = [...new Set(usual)].slice(0, Math.max(2, state.compared.length));
  const candidates = await Promise.all(holds.map((hold) => candidate(hold, signal)));

  const equalRows = element("input", { id: "equal-rows", type: "checkbox" });
  equalRows.checked = showsEqualRows;
  equalRows.addEventListener("change", () => {
    showsEqualRows = equalRows.checked;
    look({});
  });
  const corner = element("td", {}, element("label", {}, equalRows, say("equal-rows")));
  const headings = candidates.map(({ hold }, index) => element("th", { scope: "col" }, heading(hold, index, hold === chosenHold)));
  const head = element("thead", {}, element("tr", {}, corner, ...headings));
  const table = element("table", { id: "comparison", class: "facts" }, head, summary(candidates), ...TABLES.flatMap((key) => {
    const tables = candidates.map((one) => one.calculation?.tables[key]);
    const rows = rowsOf(tables.map(factsOf), showsEqualRows);
    const title = element("th", { scope: "rowgroup", colspan: String(candidates.length + 1) }, tables.find(Boolean)?.title ?? "");
    return rows.length > 0 ? [element("tbody", {}, element("tr", {}, title), ...rows)] : [];
  }));
  showPanel("compare", scrolling(say("tab-compare"), table));
}

/**
 * A drive that the duty no longer allows keeps its column, with the reason.
 * @param {string} hold
 * @param {AbortSignal} signal
 * @returns {Promise<Candidate>}
 */
async function candidate(hold, signal) {
  try {
    return { hold, calculation: await ask("calculation", driveBody(), { hold }, signal) };
  } catch (error) {
    if (error instanceof Refusal) return { hold, refusal: error.message };
    throw error;
  }
}

/**
 * @param {string} hold
 * @param {number} index
 * @param {boolean} isChosen
 */
function heading(hold, index, isChosen) {
  const choose = () => edit(() => { state.hold = hold; }, "looked");
  const drop = () => look({ compared: state.compared.filter((other) => other !== hold) });
  return element("div", { class: "actions" },
    element("span", {}, holdName(hold)),
    button(`choose-${index}`, say(isChosen ? "chosen" : "take"), choose, { "aria-pressed": String(isChosen) }),
    ...(state.compared.includes(hold) ? [button(`drop-${index}`, "×", drop, { "aria-label": say("remove"), class: "quiet" })] : []));
}

/**
 * All to one scale, so that the larger drive looks it.
 * @param {Candidate[]} candidates
 */
function picturesOf(candidates) {
  const boxes = candidates.flatMap((one) => (one.calculation ? [one.calculation.picture.box] : []));
  const width = 1.15 * Math.max(...boxes.map(([left, , right]) => right - left));
  const height = 1.05 * Math.max(...boxes.map(([, bottom, , top]) => top - bottom));
  return candidates.map(({ calculation }) => {
    if (!calculation) return [];
    const [left, bottom, right, top] = calculation.picture.box;
    const { svg } = new DriveArt(calculation.picture);
    svg.setAttribute("viewBox", `${(left + right - width) / 2} ${-(top + bottom + height) / 2} ${width} ${height}`);
    return [svg];
  });
}

/**
 * What a buyer must know of a drive shows even where it holds for them all.
 * @param {Candidate[]} candidates
 */
function summary(candidates) {
  const figures = candidates.map((one) => one.calculation?.figures.map(plainFact) ?? []);
  const pictures = picturesOf(candidates).map((picture) => element("td", {}, ...picture));
  const warnings = candidates.map((one) => one.calculation?.warnings ?? [one.refusal ?? ""]);
  const cells = warnings.map((texts) => (texts.length > 0 ? element("td", { class: "warned" }, prose(texts)) : element("td", {}, "–")));
  const toConfirm = candidates.map((one) => one.calculation?.to_confirm ?? []);
  const hint = onlyIf(state.compared.length < 2, () => element("p", { class: "hint" }, say("compare-help")));
  const remarks = candidates.map((one) => (one.calculation ? [plainFact(one.calculation.remarks)] : []));
  /** @type {(key: string, lists: unknown[][], content: HTMLElement[]) => HTMLElement[]} */
  const rowOf = (key, lists, content) => onlyIf(showsEqualRows || lists.flat().length > 0, () =>
    element("tr", { id: `compared-${key}` }, element("th", { scope: "row" }, say(key)), ...content));
  return element("tbody", {},
    element("tr", {}, element("td", {}, ...hint), ...pictures),
    ...rowOf("warnings", warnings, cells),
    ...rowsOf(remarks, showsEqualRows || remarks.flat().some((fact) => fact.value !== "–")),
    ...rowOf("to-confirm", toConfirm, toConfirm.map(toConfirmCell)),
    ...rowsOf(figures, showsEqualRows));
}

/** @param {string[]} row */
function plainFact([label, value]) {
  return { label, term: label, value };
}

/**
 * One fact for each cell, so that a table with a column to a wheel can be compared too.
 * @param {Table | undefined} table
 * @returns {Fact[]}
 */
function factsOf(table) {
  if (!table?.has_header) return table?.rows.map(plainFact) ?? [];
  const [[, ...columns], ...rows] = table.rows;
  return rows.flatMap(([term, ...values]) => values.map((value, index) => ({ label: `${term}, ${columns[index]}`, term, value })));
}

/**
 * @param {Fact[][]} facts Those of each candidate.
 * @param {boolean} withEqual
 */
function rowsOf(facts, withEqual) {
  const distinct = new Map(facts.flat().map((fact) => [fact.label, fact.term]));
  return [...distinct].flatMap(([label, term]) => {
    const values = facts.map((own) => own.find((fact) => fact.label === label)?.value ?? "–");
    const differs = new Set(values).size > 1;
    const cells = values.map((value) => element("td", {}, value));
    const name = element("th", { scope: "row", title: description.glossary[term] ?? "" }, label);
    return differs || withEqual ? [explained(element("tr", differs ? { class: "differs" } : {}, name, ...cells), term)] : [];
  });
}

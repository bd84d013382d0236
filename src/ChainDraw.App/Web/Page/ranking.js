/** @import { Design, Row } from "./types.js" */
import { holdName } from "./design.js";
import { button, element, refill } from "./dom.js";
import { edit, look, state } from "./state.js";
import { description, explained, say } from "./words.js";

const MOST_COMPARED = 3;
const BLANK = "–";

/** Where the table is too wide, these columns give way, one after another. The calculation has them all. */
const EXPENDABLE = ["kind", "lubrication", "links", "size", "remarks", "stock", "centres", "driven-speed", "confirm", "warnings", "mass"];

/** @typedef {{ key: string, label: string, help?: string, text: (row: Row) => string }} Column */

const table = element("table", { id: "ranking" });
const frame = element("div", { id: "ranked", class: "scroll" }, table);
let order = { key: "place", sense: 1 };

new ResizeObserver(() => requestAnimationFrame(fitColumns)).observe(frame);

function fitColumns() {
  /** @type {(key: string, isHidden: boolean) => void} */
  const hide = (key, isHidden) => table.querySelectorAll(`.${key}`).forEach((cell) => cell.toggleAttribute("hidden", isHidden));
  EXPENDABLE.forEach((key) => hide(key, false));
  EXPENDABLE.forEach((key) => hide(key, frame.scrollWidth > frame.clientWidth));
}

/**
 * The ranked drives: a click chooses one, a heading sorts them, and a tick adds one to the comparison.
 * @param {Design} design
 */
export function rankingView(design) {
  const figures = design.columns.map((column, index) => ({ ...column, text: (/** @type {Row} */ row) => row.cells[index] }));
  /** @type {Column[]} */
  const columns = [
    { key: "place", label: say("place"), help: say("place-help"), text: (row) => String(row.place ?? BLANK) },
    ...figures.filter((column) => design.rows.some((row) => column.text(row) !== BLANK)),
    { key: "warnings", label: say("warnings"), help: say("warnings-help"), text: (row) => String(row.warnings) },
    { key: "confirm", label: say("to-confirm"), help: say("to-confirm-help"), text: confirmText },
  ];
  const sorter = columns.find((column) => column.key === order.key) ?? columns[0];
  const rows = [...design.rows].sort((a, b) => order.sense * compare(sorter.text(a), sorter.text(b)));
  const compareHeading = explained(element("th", { scope: "col" }, say("tab-compare")), say("tab-compare"), say("compare-help"));
  table.setAttribute("aria-label", say("ranking"));
  refill(table,
    element("thead", {}, element("tr", {}, ...columns.map((column) => heading(column, design)), compareHeading)),
    element("tbody", {}, ...rows.map((row) => line(row, columns))));
  fitColumns();
  return frame;
}

/** @param {Row} row */
function confirmText({ to_confirm: items }) {
  return items.some((item) => item.risk) ? `${items.length} ⚠` : String(items.length);
}

/**
 * By the figure with which a cell begins, since a column has one unit; part names and words go by their spelling.
 * @param {string} a
 * @param {string} b
 */
function compare(a, b) {
  const [first, second] = [a, b].map((text) => Number(text.match(/^\d+([.,]\d+)?(?= |$)/)?.[0].replace(",", ".")));
  return first - second || a.localeCompare(b, document.documentElement.lang, { numeric: true });
}

/**
 * @param {Column} column
 * @param {Design} design
 */
function heading({ key, label, help = description.glossary[label] }, design) {
  const sort = () => {
    order = { key, sense: order.key === key ? -order.sense : 1 };
    rankingView(design);
    frame.scrollTop = 0;
  };
  const cell = element("th", { scope: "col", class: key }, button(`sort-${key}`, label, sort, { title: help ?? label }));
  if (order.key === key) cell.setAttribute("aria-sort", order.sense > 0 ? "ascending" : "descending");
  return explained(cell, label, help);
}

/**
 * @param {Row} row
 * @param {Column[]} columns
 */
function line(row, columns) {
  const id = row.place ?? "held";
  const name = holdName(row.hold);
  const radio = element("input", { type: "radio", name: "pick", id: `pick-${id}`, "aria-label": say("choose", name) });
  radio.checked = row.chosen;
  const cells = columns.map((column) => element("td", { class: column.key }, column.text(row)));
  cells[0].prepend(radio);
  // Where the remarks lose their column, the style sheet sets them under the teeth.
  const remarks = columns.find((column) => column.key === "remarks")?.text(row) ?? BLANK;
  if (remarks !== BLANK) cells.find((cell) => cell.className === "teeth")?.setAttribute("data-remarks", remarks);
  const [warnings, confirm] = cells.slice(-2);
  warnings.classList.toggle("warned", row.warnings > 0);
  confirm.classList.toggle("warned", row.to_confirm.some((item) => item.risk));
  confirm.title = row.to_confirm.map((item) => item.text).join("\n");
  const made = element("tr", {}, ...cells, element("td", { class: "compare" }, compareTick(row, `compare-${id}`, name)));
  // The arrow keys click a radio button too.
  made.addEventListener("click", (event) => {
    if (event.target instanceof Element && event.target.closest(".compare")) return;
    radio.checked = true;
    edit(() => { state.hold = row.hold; }, "looked");
  });
  return made;
}

/**
 * @param {Row} row
 * @param {string} id
 * @param {string} name
 */
function compareTick(row, id, name) {
  const tick = element("input", { type: "checkbox", id, "aria-label": say("compare", name) });
  tick.checked = state.compared.includes(row.hold);
  tick.addEventListener("change", () => {
    const others = state.compared.filter((hold) => hold !== row.hold);
    // One more than there is room for pushes out the oldest.
    look({ compared: tick.checked ? [...others, row.hold].slice(-MOST_COMPARED) : others });
  });
  return element("label", {}, tick);
}

/** @import { Table } from "./types.js" */
import { element, onlyIf } from "./dom.js";
import { description } from "./words.js";

/**
 * @param {string} title
 * @param {...Node} content
 */
export function card(title, ...content) {
  return element("section", { class: "card" }, element("h2", {}, title), ...content);
}

/** @param {string[]} paragraphs */
export function prose(paragraphs) {
  return element("ul", { class: "prose" }, ...paragraphs.map((text) => element("li", {}, text)));
}

/**
 * A row's heading, with its term's line of help under it.
 * @param {string} label
 * @param {(string | null)[]} known
 */
function termHeading(label, known) {
  const help = description.glossary[label];
  return element("th", { scope: "row" }, label, ...onlyIf(help && !known.includes(help), () => element("small", {}, help)));
}

/**
 * A box that scrolls sideways where its table is too wide, and can be reached by keyboard to do so.
 * @param {string} title
 * @param {HTMLElement} table
 */
export function scrolling(title, table) {
  return element("div", { class: "scroll", role: "group", tabindex: "0", "aria-label": title }, table);
}

/**
 * @param {Table} table One of the datasheet's.
 * @param {(string | null)[]} known Lines of help that the form beside it has, and that tell what to type.
 */
export function tableCard({ title, rows, has_header: hasHeader, is_prose: isProse }, known = []) {
  if (isProse) return card(title, prose(rows.flat()));
  const headings = rows[0].map((text) => (text ? element("th", { scope: "col" }, text) : element("td")));
  const lines = rows.slice(hasHeader ? 1 : 0).map(([label, ...cells]) =>
    element("tr", {}, termHeading(label, known), ...cells.map((cell) => element("td", {}, cell))));
  return card(title, scrolling(title, element("table", { class: "facts" },
    ...onlyIf(hasHeader, () => element("thead", {}, element("tr", {}, ...headings))),
    element("tbody", {}, ...lines))));
}

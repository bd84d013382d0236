/** @import { ToConfirm } from "./types.js" */
import { element, onlyIf, refill } from "./dom.js";
import { say } from "./words.js";

const fold = element("details", { id: "to-confirm" });

/** @param {ToConfirm[]} items */
function toConfirmList(items) {
  return element("ul", { class: "prose" }, ...items.map(({ text, risk }) => element("li", risk ? { class: "risk" } : {}, text)));
}

/**
 * What may decide between drives is in view; what holds for most of them is folded away.
 * @param {ToConfirm[]} items
 */
export function toConfirmCell(items) {
  const [risks, others] = [items.filter((item) => item.risk), items.filter((item) => !item.risk)];
  const summary = element("summary", {}, say("other-points", others.length));
  return element("td", {},
    ...onlyIf(items.length === 0, () => "–"),
    ...onlyIf(risks.length, () => toConfirmList(risks)),
    ...onlyIf(others.length, () => element("details", {}, summary, toConfirmList(others))));
}

/**
 * One line with the weightiest item, which opens to show them all.
 * @param {ToConfirm[]} items
 */
export function toConfirmView(items) {
  const [first] = items;
  fold.hidden = !first;
  const title = element("strong", {}, `${say("to-confirm")} (${items.length})`);
  const summary = element("summary", { id: "fold-to-confirm" }, title, " ", element("span", {}, first?.text ?? ""));
  summary.classList.toggle("risk", first?.risk === true);
  refill(fold, summary, toConfirmList(items));
  return fold;
}

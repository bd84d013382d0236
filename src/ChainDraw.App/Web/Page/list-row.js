/** @import { Values } from "./types.js" */
import { button, element, onlyIf } from "./dom.js";
import { driveOfRow, openRow } from "./open-row.js";
import { actions } from "./sections.js";
import { edit, state } from "./state.js";
import { driveField, say } from "./words.js";

/**
 * @typedef {{ row: number, name: string, status: string, result: string, remarks: string[], fields?: Values,
 *             machines?: string[] }} RowResult
 */

/** A name this short, such as TC-01, is kept on one line. */
const LONGEST_TAG = 14;

/**
 * One drive of a list, with the ways to change or mend it.
 * @param {RowResult} done
 */
export function rowOf({ row, name, status, result, remarks, fields, machines = [] }) {
  const opener = onlyIf(fields, () => button(`row-${row}`, status === "failed" ? say("mend-row") : result,
    () => openRow(row, fields ?? {}), { class: "link", title: say("open-row") }));
  const notes = [
    ...remarks.map((remark) => element("p", {}, remark)),
    ...onlyIf(fields && machines.length, () => actions(...machines.map((machine) => machineButton(row, fields ?? {}, machine)))),
    ...onlyIf(state.edits[row], () => changedNote(row)),
  ];
  return element("tr", { class: status },
    element("td", {}, String(row)),
    element("td", name.length <= LONGEST_TAG ? { class: "tag" } : {}, name),
    element("td", { class: "result" }, ...onlyIf(status === "failed" || !fields, () => `${result} `), ...opener),
    element("td", {}, ...(notes.length > 0 ? notes : ["–"])));
}

/**
 * @param {number} row
 * @param {Values} fields
 * @param {string} machine An application's key.
 */
function machineButton(row, fields, machine) {
  const label = driveField("application").choices.find((choice) => choice.value === machine)?.label ?? machine;
  return button(`row-${row}-${machine}`, label, () => edit(() => {
    state.edits[row] = driveOfRow(row, fields);
    state.edits[row].values.application = machine;
  }, "looked"));
}

/** @param {number} row */
function changedNote(row) {
  const revert = () => edit(() => { delete state.edits[row]; }, "looked");
  const link = button(`revert-${row}`, say("revert-row"), revert, { class: "link" });
  return element("p", { class: "changed" }, say("row-changed"), " · ", link);
}

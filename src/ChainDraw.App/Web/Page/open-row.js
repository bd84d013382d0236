/** @import { State, Values } from "./types.js" */
import { stateOf } from "./address.js";
import { button, byId, element, refill } from "./dom.js";
import { followLanguage } from "./quantity.js";
import { givenOf, language, look, state } from "./state.js";
import { description, say } from "./words.js";

/**
 * A row of the list as a drive for the form.
 * @param {number} number
 * @param {Values} fields As the server read them from the file.
 */
export function driveOfRow(number, fields) {
  if (state.edits[number]) return givenOf(state.edits[number]);
  const drive = givenOf({ values: fields, wheels: [], hold: "" });
  followLanguage(description.fields, drive.values);
  return drive;
}

/**
 * Puts a row in the form, and the user's own drive aside until the row is left.
 * @param {number} number
 * @param {Values} fields
 */
export function openRow(number, fields) {
  look({ ...inForm(driveOfRow(number, fields)), mode: "drive", row: { number, aside: givenOf(state) } }, "changed");
}

/** @returns {Partial<State>} What gives the form back to the user's own drive. */
export function rowClosed() {
  return state.row ? { ...inForm(state.row.aside), row: null } : {};
}

/** @param {import("./types.js").Given} drive */
function inForm({ values, wheels, hold }) {
  return { ...stateOf({ ...values, wheel: wheels }, language()), hold };
}

/** @param {string | undefined} fileName That of the list, while the page still has it. */
export function showOpenRow(fileName) {
  const notice = byId("open-row");
  notice.hidden = !state.row || !fileName;
  refill(notice,
    element("p", {}, say("row-open", state.row?.number ?? "", fileName ?? "")),
    button("to-list", say("to-list"), () => look({ ...rowClosed(), mode: "list" }, "changed")));
}

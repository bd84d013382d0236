/** @import { Field, Given, State, Values } from "./types.js" */
import { holdName } from "./design.js";
import { button, byId, element, refill } from "./dom.js";
import { unitName } from "./quantity-box.js";
import { joined, split } from "./quantity.js";
import { givenOf, redo, state, steps } from "./state.js";
import { description, say } from "./words.js";

const MOST_NAMED = 4;

/** Says what Back or Undo has just taken back, since the field may be out of sight. */
export function showUndone() {
  const { justUndone } = steps();
  const changes = justUndone ? changesSince(justUndone) : [];
  const more = changes.length > MOST_NAMED ? [say("undone-more", changes.length - MOST_NAMED)] : [];
  const text = say("undone", [...changes.slice(0, MOST_NAMED), ...more].join(" · "));
  byId("undone").hidden = changes.length === 0;
  refill(byId("undone"), element("p", {}, text), button("redo-undone", say("redo"), redo));
}

/** @param {State} before */
function changesSince(before) {
  if (before.list !== state.list) return [say("undone-list")];
  // While a row is open, the user's own drive stands aside.
  const [was, is] = [before, state].map((each) => givenOf(each.row?.aside ?? each));
  const [spoken, speaks] = [before, state].map((each) => ({ language: each.values.language }));
  return [
    ...ofFields(description.fields, spoken, speaks),
    ...ofDrive(was, is),
    ...ofFields(description.sprocket_fields, before.sprocket, state.sprocket),
    ...Object.keys({ ...before.edits, ...state.edits }).flatMap((number) => ofRow(Number(number), before)),
  ];
}

/**
 * @param {number} number
 * @param {State} before
 */
function ofRow(number, before) {
  const [was, is] = [before, state].map((each) => (each.row?.number === number ? givenOf(each) : each.edits[number]));
  const changes = was && is ? ofDrive(was, is) : [say(is ? "row-changed" : "row-as-filed")];
  return changes.map((change) => `${say("list-row")} ${number}, ${change}`);
}

/**
 * @param {Given} was
 * @param {Given} is
 */
function ofDrive(was, is) {
  const [held, holds] = [was, is].map(({ hold }) => holdName(hold) || say("automatic"));
  const ofWheels = was.wheels.length === is.wheels.length
    ? is.wheels.flatMap((wheel, index) => ofFields(description.wheel_fields, was.wheels[index], wheel, `${say("nth-wheel", index + 1)}, `))
    : [say("undone-change", say("wheel"), was.wheels.length || "–", is.wheels.length || "–")];
  return [
    ...ofFields(description.fields, was.values, is.values),
    ...ofWheels,
    ...(was.hold === is.hold ? [] : [say("undone-change", say("list-result"), held, holds)]),
  ];
}

/**
 * @param {Field[]} fields
 * @param {Values} was
 * @param {Values} is
 */
function ofFields(fields, was, is, prefix = "") {
  const changed = fields.filter(({ key }) => was[key] !== is[key]);
  // New units convert many values, and are the cause of them all.
  changed.sort((a, b) => Number(b.key === "units") - Number(a.key === "units"));
  return changed.map((field) =>
    say("undone-change", prefix + field.full_label, worded(field, was[field.key]), worded(field, is[field.key])));
}

/**
 * @param {Field} field
 * @param {string | undefined} value
 */
function worded(field, value) {
  if (field.kind === "flag" && value) return say(value === "true" ? "yes" : "no");
  if (!value) return say("blank");
  const { text, unit } = split(field, value);
  return field.choices.find((choice) => choice.value === value)?.label || (unit ? joined(text, unitName(unit)) : text);
}

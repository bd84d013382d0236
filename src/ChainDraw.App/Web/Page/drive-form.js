/** @import { Field, Values } from "./types.js" */
import { effort, reduction } from "./alternatives.js";
import { currentDrive, yieldTo } from "./design.js";
import { button, element, onlyIf } from "./dom.js";
import { fieldControl } from "./fields.js";
import { letterhead } from "./letterhead.js";
import { attempt } from "./notices.js";
import { actions, folded, grid, section } from "./sections.js";
import { edit, state, typed } from "./state.js";
import { addTensioner, addWheel, backToPair, isPairOnly, removeTensioner } from "./wheels.js";
import { description, driveField, say } from "./words.js";

/** The fields that stand at the top of the form, or behind a button, and so in no folded group. */
const PLACED = /^(name|tensioner|drive[rn]\.(speed|torque|bore))$/;

/** Builds the drive's form from the server's table of fields. */
export function driveForm() {
  const isList = state.wheels.length > 0;
  const hasIdler = Object.keys(state.values).some((key) => key === "tensioner" || key.startsWith("idler."));
  const groups = isList ? [] : [...(hasIdler ? ["idler"] : []), "driver", "driven"];
  return [
    grid(control(driveField("name"))),
    ...(isList ? listDuty() : pairDuty()),
    ...[...groups, "selection", "layout", "service", "title"].map(fold),
    letterhead(),
  ];
}

/** @param {string} group */
function fold(group) {
  // This is where a field for the hours a day would be looked for.
  const hint = onlyIf(group === "service", () => element("p", { id: "no-hours", class: "hint" }, say("no-hours")));
  return folded(group, say(group), ...hint, grid(...controlsOf(group)));
}

/**
 * @param {Field} field
 * @param {Values} values
 * @param {string} prefix
 */
function control(field, values = state.values, prefix = "") {
  return fieldControl(field, prefix + field.key, values, (path) => {
    yieldTo(path);
    typed(path);
  });
}

/**
 * Outside its group, a sprocket's field must say which sprocket it is of.
 * @param {string} key
 */
function named(key) {
  return control({ ...driveField(key), label: driveField(key).full_label });
}

/** @param {string} group */
function controlsOf(group) {
  /** @param {string} key A list of wheels replaces a pair's fields, unless a file gives both and one must be cleared. */
  const isReplaced = (key) => state.wheels.length > 0 && isPairOnly(key) && !state.values[key];
  const fields = description.fields.filter((field) => field.group === group && !PLACED.test(field.key) && !isReplaced(field.key));
  return fields.map((field) => control(field));
}

function pairDuty() {
  const tensioner = state.values.tensioner === "true"
    ? button("tensioner", say("remove-tensioner"), removeTensioner)
    : button("tensioner", say("add-tensioner"), () => attempt(addTensioner), { "data-needs-drive": "" });
  return [
    section(say("duty"),
      effort.control(currentDrive),
      grid(...effort.shown().map(named), named("driver.speed")),
      reduction.control(currentDrive),
      grid(...reduction.shown().map(named), ...["centre_distance", "application", "driver.bore", "driven.bore"].map(named))),
    actions(tensioner, addWheelButton()),
  ];
}

function listDuty() {
  const wheels = section(say("wheels"), ...state.wheels.map(wheelCard));
  wheels.setAttribute("data-field", "wheel");
  const given = ["power", "pull"].filter((key) => state.values[key]);
  const isOnWheels = state.wheels.some((wheel) => wheel.torque);
  const efforts = given.length > 0 || isOnWheels ? given : ["power"];
  return [
    section(say("duty"), grid(...[...efforts, "application"].map(named))),
    actions(addWheelButton(), button("to-pair", say("to-pair"), backToPair)),
    wheels,
  ];
}

function addWheelButton() {
  return button("add-wheel", say("add-wheel"), () => attempt(addWheel), { "data-needs-drive": "" });
}

/**
 * @param {Values} wheel
 * @param {number} index
 */
function wheelCard(wheel, index) {
  const ofRole = { driver: ["speed", "bore"], driven: ["bore"] }[wheel.role] ?? [];
  const given = ["power", "torque", "diameter", "slide"].filter((key) => wheel[key]);
  const upFront = ["name", "role", "x", "y", "side", "teeth", ...ofRole, ...given];
  /** @param {boolean} isUpFront */
  const controls = (isUpFront) => grid(...description.wheel_fields
    .filter((field) => upFront.includes(field.key) === isUpFront)
    .map((field) => control(field, wheel, `wheel[${index + 1}].`)));
  const moveEarlier = () => edit(() => state.wheels.splice(index - 1, 0, ...state.wheels.splice(index, 1)));
  const remove = () => edit(() => state.wheels.splice(index, 1));

  const card = section(say("nth-wheel", index + 1), controls(true), folded(`wheel-${index}`, say("more"), controls(false)), actions(
    ...onlyIf(index > 0, () => button(`earlier-${index}`, say("earlier"), moveEarlier)),
    ...onlyIf(state.wheels.length > 2, () => button(`remove-${index}`, say("remove"), remove))));
  card.classList.add("card");
  return card;
}

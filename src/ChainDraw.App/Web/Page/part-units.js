/** @import { Values } from "./types.js" */
import { button, onlyIf } from "./dom.js";
import { edit, presentation } from "./state.js";
import { say } from "./words.js";

/**
 * Before the page changes its units: reading inches is no reason to buy other chain, stock or steel.
 * @param {Values} values
 * @param {string} units The new ones.
 */
export function keepParts(values, units) {
  values.part_units ??= presentation().units;
  if (values.part_units === units) delete values.part_units;
}

/**
 * Says that the parts are not in the page's units, and lets them follow at a click.
 * @param {Values} values
 */
export function keptPartsChip(values) {
  const release = () => edit(() => { delete values.part_units; });
  return onlyIf(values.part_units && values.part_units !== presentation().units, () =>
    button("kept-parts", say(`parts-${values.part_units}`), release, { class: "chip", title: say("parts-help") }));
}

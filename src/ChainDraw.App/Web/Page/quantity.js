/** @import { Field, Scale, Values } from "./types.js" */
import { inInches, language } from "./state.js";

const NUMBER = /(^-)?(?:(?:(\d+)[ -])?(\d+)\/(\d+)|(\d*[.,]?\d+))/g;
const HEXAGON = /\s*(hex\w*|a\/?f|six pans|esagonale|sextavado)$/i;
/** A diameter's sign, or a symbol as in "C = 700", may lead a number. */
const WORDS = /^(?![øφ]|dia|\w\d?\s*=)\p{Letter}/iu;
const INCH_UNITS = ["in", "ft", "hp", "lbf·ft", "lbf·in", "lbf", "°F"];
const PITCHES = "pitches";

/** The rest are sizes that parts are bought by: a 38 mm shaft stays one on an inch drawing. */
const FOLLOW_THE_SYSTEM = ["power", "torque", "pull", "centre_distance", "max_diameter", "max_width", "ambient", "x", "y"];

let pitchMm = NaN;

/** @param {number} mm The pitch of the chain on show, by which a distance in pitches is converted. */
export function setPitch(mm) {
  pitchMm = mm;
}

/** @param {Field} field */
export function usualUnit(field) {
  return field.units[inInches() && field.units.length > 1 ? 1 : 0];
}

/**
 * Parts a stored value into what is typed and the unit beside it. A bare number is in the field's first unit.
 * @param {Field} field
 * @param {string} value
 */
export function split(field, value) {
  const hexagon = value.match(HEXAGON)?.[0] ?? "";
  const size = value.slice(0, value.length - hexagon.length);
  const unit = field.units.find((symbol) => size.endsWith(` ${symbol}`));
  return { text: unit ? size.slice(0, -unit.length - 1) + hexagon : value, unit: unit ?? field.units[0] };
}

/** @param {string} text True unless the user has typed a unit too, or words such as M6, which take none. */
export function isBare(text) {
  return !WORDS.test(text.trim()) && /(^|[\d.,½¼¾⅛⅜⅝⅞])$/.test(text.trim().replace(HEXAGON, ""));
}

/**
 * @param {string} text
 * @param {string} unit
 */
export function joined(text, unit) {
  const hexagon = text.match(HEXAGON)?.[0].trim();
  return isBare(text) ? [text.replace(HEXAGON, ""), unit, hexagon].filter(Boolean).join(" ") : text;
}

/**
 * Every number of a text, such as 600-700 or 1-1/2, in another unit.
 * @param {Field} field
 * @param {string} text
 * @param {string} from
 * @param {string} to
 */
export function converted(field, text, from, to) {
  const [source, target] = [scaleOf(field, from), scaleOf(field, to)];
  if (from === to || Number.isNaN(source.factor * target.factor)) return text;
  return ungrouped(text, from).replace(NUMBER, (_, minus, whole, over, under, decimal) => {
    const size = decimal ? Number(decimal.replace(",", ".")) : Number(whole ?? 0) + over / under;
    return spelt(((minus ? -size : size) - source.zero) * source.factor / target.factor + target.zero);
  });
}

/**
 * A value in the field's base unit, as the user would have typed it.
 * @param {Field} field
 * @param {number} base
 */
export function valueOf(field, base) {
  const unit = usualUnit(field);
  return unit ? `${spelt(base / scaleOf(field, unit).factor)} ${unit}` : spelt(base);
}

/**
 * Converts the values that are not yet in the page's system of units, and gives every bare one its unit.
 * @param {Field[]} fields
 * @param {Values} values
 */
export function followSystem(fields, values) {
  for (const field of fields.filter(({ key, units }) => values[key] && units.length > 1)) {
    const { text, unit } = split(field, values[field.key]);
    const follows = FOLLOW_THE_SYSTEM.includes(field.key.replace(/.*\./, "")) && unit !== PITCHES && isBare(text);
    const target = follows && INCH_UNITS.includes(unit) !== inInches() ? usualUnit(field) : unit;
    values[field.key] = joined(converted(field, text, unit, target), target);
  }
}

/**
 * Gives the numbers of a file or a list, which the server spells with points, the decimal mark of their drive's language.
 * @param {Field[]} fields
 * @param {Values} values
 */
export function followLanguage(fields, values) {
  if (language() === "en") return;
  // Three decimals after a comma could be read as thousands.
  for (const { key } of fields.filter((field) => field.kind === "number" && values[field.key] && !/\.\d{3}\b/.test(values[field.key]))) {
    values[key] = values[key].replace(/(?<=\d)\.(?=\d)/g, ",");
  }
}

/** @param {number} value To five figures, and never with three decimals, which could be read as thousands. */
export function spelt(value) {
  const rounded = String(Number(value.toPrecision(Math.abs(value) < 1e4 ? 5 : 7)));
  const digits = /^-?[1-9]\d{0,2}\.\d{3}$/.test(rounded) ? value.toFixed(4) : rounded;
  return language() === "en" ? digits : digits.replace(".", ",");
}

/**
 * @param {Field} field
 * @param {string} unit
 * @returns {Scale}
 */
function scaleOf(field, unit) {
  return unit === PITCHES ? { factor: pitchMm, zero: 0 } : field.scales[field.units.indexOf(unit)];
}

/**
 * Without the marks that part thousands in the page's language. Inches are too few for that.
 * @param {string} text
 * @param {string} unit
 */
function ungrouped(text, unit) {
  const thousands = language() === "en" ? /\b([1-9]\d{0,2})[, ](\d{3})(?![\d/])/g : /\b([1-9]\d{0,2})[. ](\d{3})(?![\d/])/g;
  return unit === "in" ? text : text.replace(thousands, "$1$2");
}

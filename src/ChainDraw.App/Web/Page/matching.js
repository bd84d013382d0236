/** @import { Choice } from "./types.js" */

/** A shorter word is too often one letter from another. */
const SHORTEST_MISSPELT = 5;
const SHORTEST_TELLING = 4;

/** @param {string} text Without case or accents. */
function wordsOf(text) {
  return text.normalize("NFD").replace(/\p{Mark}/gu, "").toLowerCase().match(/[\p{Letter}\d]+/gu) ?? [];
}

/**
 * True when a letter added, dropped or changed, or two swapped, turn one word into the other.
 * @param {string} a
 * @param {string} b
 */
function isSlip(a, b) {
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  if (at < 0) return b.length - a.length <= 1;
  const [restA, restB] = [a.slice(at + 1), b.slice(at + 1)];
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restA.slice(1) === restB.slice(1);
  return at > 0 && (restA === restB || restA === b.slice(at) || a.slice(at) === restB || isSwap);
}

/**
 * @param {string} word
 * @param {string[]} known
 */
function isNear(word, known) {
  return known.some((other) => word === other || word === `${other}s` || (word.length >= SHORTEST_MISSPELT && isSlip(word, other)));
}

/**
 * The choices that have every word, perhaps half typed; failing that, those that come nearest.
 * @param {Choice[]} choices
 * @param {string} search
 */
export function matching(choices, search) {
  const words = wordsOf(search);
  const entries = choices.map((choice) => ({
    choice,
    all: wordsOf([choice.label, choice.value, ...choice.names ?? [], ...choice.kinds ?? []].join(" ")),
    kinds: wordsOf(choice.kinds?.join(" ") ?? ""),
  }));
  const whole = entries.filter(({ all }) => words.every((word) => all.some((other) => other.startsWith(word))));
  if (whole.length > 0) return { found: whole.map(({ choice }) => choice), isExact: true };

  // The kind of machine counts double: a roller conveyor is nearer to a belt conveyor than to a roller mill.
  const scores = entries.map(({ all, kinds }) =>
    2 * words.filter((word) => isNear(word, kinds)).length
    + words.filter((word) => word.length >= SHORTEST_TELLING && !isNear(word, kinds) && isNear(word, all)).length);
  const best = Math.max(1, ...scores);
  return { found: choices.filter((_, index) => scores[index] === best), isExact: false };
}

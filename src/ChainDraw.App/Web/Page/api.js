/** @import { Values } from "./types.js" */
import { element } from "./dom.js";
import { recall } from "./preferences.js";
import { language, state } from "./state.js";
import { say } from "./words.js";

const WRONG_INPUT = 400;
const BUSY = 503;

/** Why something was not done, in the page's language, with the fields at fault. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {string[]} fields
   * @param {boolean} isOfInput True when the fields are wrong or missing, and not merely beyond any chain.
   */
  constructor(message, fields = [], isOfInput = false) {
    super(message);
    this.fields = fields;
    this.isOfInput = isOfInput;
  }
}

/** @param {{ values: Values, wheels: Values[] }} drive */
export function driveBody({ values, wheels } = state) {
  return JSON.stringify({ ...values, language: language(), wheel: wheels });
}

/** @returns {Values} The part of a query that names the chosen drive. */
export function chosen() {
  return state.hold ? { hold: state.hold } : {};
}

/**
 * Adds the company's name and logo, for the routes that draw sheets.
 * @param {string | Blob} body
 * @param {Values} parts Any others that the route takes.
 */
export function withLetterhead(body, parts = {}) {
  const [company, logo] = [recall("company"), recall("logo")];
  if (!company && !logo && Object.keys(parts).length === 0) return body;
  const form = new FormData();
  form.append("body", new Blob([body]));
  Object.entries(parts).forEach(([name, text]) => form.append(name, text));
  if (company) form.append("company", company);
  if (logo) form.append("logo", new Blob([bytesOf(logo.split(",")[1])]));
  return form;
}

/** @param {string} base64 */
export function bytesOf(base64) {
  return Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
}

/**
 * @param {string} route
 * @param {BodyInit} body
 * @param {Values} query
 * @param {AbortSignal} [signal]
 */
export async function post(route, body, query, signal) {
  const parameters = new URLSearchParams({ ...query, language: language(), quiet: "1" });
  const response = await fetch(`/api/${route}?${parameters}`, { method: "POST", body, signal });
  if (!response.headers.get("Content-Type")?.includes("problem")) return response;
  const problem = await response.json();
  throw new Refusal(problem.status === BUSY ? say("busy") : problem.detail, problem.fields, problem.status === WRONG_INPUT);
}

/**
 * Throws once the signal has been given, so that a late answer can never replace a newer one.
 * @param {string} route
 * @param {BodyInit} body
 * @param {Values} query
 * @param {AbortSignal} [signal]
 */
export async function ask(route, body, query, signal) {
  const answer = await (await post(route, body, query, signal)).json();
  signal?.throwIfAborted();
  return answer;
}

/**
 * Refuses a file before any of it is sent.
 * @param {File} file
 * @param {number} megabytes
 */
export function checkSize(file, megabytes) {
  if (file.size > megabytes * 2 ** 20) throw new Refusal(say("too-large", file.name, megabytes));
}

/**
 * @param {Blob} blob
 * @param {string} name
 */
export function saveAs(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

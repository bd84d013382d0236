/** @import { State, Values } from "./types.js" */
import { recall, usualLanguage } from "./preferences.js";

/**
 * A drive in place of the present one.
 * @param {{ wheel?: unknown } | Values} drive Flat fields, and a list of wheels.
 * @param {string} spoken Its language, unless it has its own.
 */
export function stateOf(drive, spoken) {
  const wheels = Array.isArray(drive.wheel) ? drive.wheel.map(textsOf) : [];
  return { values: { language: spoken, ...textsOf(drive) }, wheels, hold: "", compared: [], pick: 0, tab: "", sheet: "" };
}

/** @param {State} state */
export function addressOf(state) {
  const { mode, hold, tab, sheet } = state;
  const parts = {
    drive: JSON.stringify({ ...state.values, wheel: state.wheels }),
    sprocket: Object.keys(state.sprocket).length > 0 ? JSON.stringify(state.sprocket) : "",
    compare: state.compared.join(";"),
    mode, hold, tab, sheet,
  };
  return `#${new URLSearchParams(Object.entries(parts).filter(([, value]) => value !== ""))}`;
}

/** @returns {State} */
export function fromAddress() {
  const parts = new URLSearchParams(location.hash.slice(1));
  const mode = parts.get("mode");
  const pick = Math.floor(Number(parts.get("pick")));
  return {
    ...stateOf(parsed(parts.get("drive")) ?? { units: recall("units") || "mm" }, usualLanguage()),
    mode: mode === "sprocket" || mode === "list" ? mode : "drive",
    sprocket: textsOf(parsed(parts.get("sprocket"))),
    hold: parts.get("hold") ?? "",
    compared: parts.get("compare")?.split(";") ?? [],
    pick: pick > 1 ? pick : 0,
    tab: parts.get("tab") ?? "",
    sheet: parts.get("sheet") ?? "",
    list: "", row: null, edits: {},
  };
}

/** @param {string | null} json */
function parsed(json) {
  try {
    return JSON.parse(json ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {unknown} source
 * @returns {Values}
 */
export function textsOf(source) {
  return Object.fromEntries(Object.entries(source ?? {}).filter(([, value]) => typeof value === "string"));
}

/**
 * What the user has set. The address holds it all, but for what belongs to a list.
 * @typedef {Record<string, string>} Values A drive's, a wheel's or a lone sprocket's fields, as they are typed.
 * @typedef {{ values: Values, wheels: Values[], hold: string }} Given All that the user has set of one drive.
 * @typedef {object} State
 * @property {"drive" | "sprocket" | "list"} mode
 * @property {Values} values
 * @property {Values[]} wheels Empty for a pair of sprockets.
 * @property {Values} sprocket
 * @property {string} hold The chain and teeth that the user chose; empty while the page follows the ranking.
 * @property {string[]} compared Holds.
 * @property {number} pick A place in the ranking, from a link of the first release; 0 once it has become a hold.
 * @property {string} tab
 * @property {string} sheet
 * @property {string} list Tells the open list's file from any other.
 * @property {Record<number, Given>} edits The list's rows that were changed on the page, by their numbers.
 * @property {{ number: number, aside: Given } | null} row The one that is in the form, and the drive that it displaced.
 */

/**
 * One of the page's three uses.
 * @typedef {object} Mode
 * @property {() => HTMLElement[]} form
 * @property {(signal: AbortSignal) => Promise<void>} show
 * @property {() => void} download
 */

/**
 * The answer of /api/form.
 * @typedef {{ value: string, label: string, note?: string, names?: string[], kinds?: string[] }} Choice
 * @typedef {{ factor: number, zero: number }} Scale
 * @typedef {{ key: string, label: string, full_label: string, help: string | null, kind: string, group: string,
 *             units: string[], scales: Scale[], choices: Choice[] }} Field
 * @typedef {{ fields: Field[], wheel_fields: Field[], sprocket_fields: Field[], phrases: Values, glossary: Values,
 *             limits: Record<string, number>, defaults: Values }} FormDescription
 */

/**
 * A drive's picture, in millimetres with Y upward.
 * @typedef {[number, number]} Point
 * @typedef {[number, number, number, number]} Box Least X and Y, then greatest.
 * @typedef {{ outside_mm: number, body: string, web: string, hub: string, seat: string, holes: string }} Outlines
 * @typedef {{ name: string, label: string, role: string, side: string, teeth: number | null, x_mm: number, y_mm: number,
 *             radius_mm: number, reach_mm: number, speed: string | null, speed_rpm: number | null, torque_n_m: number | null,
 *             sense: number, turn_deg: number, slide_deg: number | null, outlines: Outlines }} Wheel
 * @typedef {{ pitch_mm: number, direction: number, pin_radius_mm: number, plates: string[], pins: Point[] }} Chain
 * @typedef {{ box: Box, centres: string | null, chain: Chain, wheels: Wheel[] }} Picture
 */

/**
 * The answers of /api/design, /api/idler, /api/calculation and /api/sprocket-preview.
 * @typedef {{ text: string, grave: boolean }} Warning
 * @typedef {{ text: string, risk: boolean }} ToConfirm
 * @typedef {{ name: string, title: string }} Sheet
 * @typedef {{ hold: string, place: number | null, chosen: boolean, warnings: number, to_confirm: ToConfirm[], cells: string[] }} Row
 * @typedef {{ warnings: Warning[], notes: string[], sheets: Sheet[], files: string[], stem: string, power_kw: number | null,
 *             pull_n: number | null, picture: Picture }} Drive
 * @typedef {{ columns: { key: string, label: string }[], rows: Row[], why: string | null, impossible: string | null,
 *             drive?: Drive }} Design
 * @typedef {{ name: string, side: string, x_mm: number, y_mm: number, teeth: number | null, diameter_mm: number | null,
 *             slide_deg: number | null }} Place
 * @typedef {{ title: string, has_header: boolean, is_prose: boolean, rows: string[][] }} Table
 * @typedef {{ figures: string[][], remarks: string[], why: string[], warnings: string[], to_confirm: ToConfirm[],
 *             tables: Record<string, Table | undefined>, capacity: string | null, shaft_loads: string | null,
 *             picture: Picture }} Calculation
 * @typedef {{ part: string, stem: string, files: string[], warnings: Warning[], radius_mm: number, outlines: Outlines,
 *             table: Table, sheet: string }} Sprocket
 */
export {};

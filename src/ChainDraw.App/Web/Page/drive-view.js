/** @import { Picture, Point, Wheel } from "./types.js" */
/** @import { Marker } from "./viewer.js" */
import { element } from "./dom.js";
import { clearestOnCentreLine, distanceText, labelBeside, labelOver } from "./labels.js";
import { pinsRound } from "./loop.js";
import { DriveArt, onScreen } from "./picture.js";
import { state } from "./state.js";
import { ARROWS, onDrag, Viewer } from "./viewer.js";
import { moveWheel } from "./wheels.js";
import { driveField, say } from "./words.js";

/** More labels than this would bury the drive. */
const MOST_LABELLED = 8;
/** A dragged wheel this near another's line falls into it. */
const SNAP_PIXELS = 5;

/** @type {Record<string, Point>} The room for labels: above and below a level drive, and beside an upright one. */
const MARGINS = { level: [36, 46], upright: [110, 14] };

const viewer = new Viewer("drawing", MARGINS.level);

/**
 * The drive fitted to its frame, with labels that can be read and a handle on each wheel that can be moved.
 * @param {Picture} picture
 */
export function driveView(picture) {
  const art = new DriveArt(picture);
  const wheels = picture.wheels.map((wheel) => ({ ...wheel }));
  const [left, bottom, right, top] = picture.box;
  const isUpright = top - bottom > 1.5 * (right - left);
  const centres = element("span", { class: isUpright ? "label centres left" : "label centres" }, picture.centres ?? "");
  // An idler takes the chain across the line of centres, where a figure would hide it and seem to end at the idler.
  const isCaptioned = wheels.some((wheel) => wheel.role === "idler");
  let { pins } = picture.chain;
  /** @type {() => Point} An upright drive is too narrow to hold its label. */
  const placeOfCentres = () => (isUpright ? [left, -(bottom + top) / 2] : clearestOnCentreLine(wheels, pins));

  /** @type {(index: number, x: number, y: number) => void} */
  const follow = (index, x, y) => {
    Object.assign(wheels[index], { x_mm: x, y_mm: y });
    pins = pinsRound(wheels, index, picture.chain.direction, picture.chain.pitch_mm) ?? pins;
    art.place(wheels);
    art.lay(pins);
    centres.textContent = picture.centres && distanceText(wheels);
    viewer.placeMarkers();
  };

  // A pair is measured from its driver, which therefore stays put.
  const movable = [...wheels.keys()].filter((index) => state.wheels.length > 0 || wheels[index].role !== "driver");
  const labelled = wheels.length <= MOST_LABELLED ? wheels : wheels.filter((wheel) => wheel.role === "driver");
  viewer.margin = isUpright ? MARGINS.upright : MARGINS.level;
  viewer.show(String(wheels.length), art.svg, onScreen(picture.box), [
    ...labelled.map((wheel) => (isUpright ? labelBeside(wheel, wheels) : labelOver(wheel, wheels))),
    ...(picture.centres && !isCaptioned ? [{ node: centres, at: placeOfCentres }] : []),
    ...movable.map((index) => handle(wheels, index, picture.chain.pitch_mm, follow)),
  ]);
  if (picture.centres && isCaptioned) viewer.frame.append(captionOf(centres));
  return viewer.frame;
}

/** @param {HTMLElement} centres */
function captionOf(centres) {
  centres.className = "";
  return element("p", { class: "caption" }, driveField("centre_distance").label, " ", centres);
}

/** The picture as it was last drawn or dragged, if that is still on the page. */
export function lastView() {
  return viewer.frame.isConnected ? [viewer.frame] : [];
}

/**
 * @param {Wheel[]} wheels
 * @param {number} index
 * @param {number} pitch
 * @param {(index: number, x: number, y: number) => void} follow
 * @returns {Marker}
 */
function handle(wheels, index, pitch, follow) {
  const wheel = wheels[index];
  const node = element("button", { id: `handle-${index}`, class: "handle", type: "button", title: say("drag", wheel.label) });
  /** @type {(axis: "x_mm" | "y_mm", place: number) => number} */
  const snapped = (axis, place) =>
    wheels.find((other) => other !== wheel && Math.abs(other[axis] - place) * viewer.scale < SNAP_PIXELS)?.[axis] ?? Math.round(place);

  let [startX, startY] = [0, 0];
  node.addEventListener("pointerdown", () => { [startX, startY] = [wheel.x_mm, wheel.y_mm]; });
  onDrag(node,
    (_, [dx, dy]) => follow(index, snapped("x_mm", startX + dx / viewer.scale), snapped("y_mm", startY - dy / viewer.scale)),
    () => moveWheel(wheels, index));
  node.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    // A pair's centres go in whole links, so a shorter step would spring back.
    const usualStep = state.wheels.length > 0 ? 10 : pitch;
    const step = event.shiftKey ? 1 : usualStep;
    follow(index, wheel.x_mm + arrow[0] * step, wheel.y_mm - arrow[1] * step);
    moveWheel(wheels, index);
  });
  return { node, at: () => [wheel.x_mm, -wheel.y_mm] };
}

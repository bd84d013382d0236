/** @import { Change } from "./state.js" */
import { byId, refill } from "./dom.js";
import { driveMode } from "./drive-mode.js";
import { listMode, listName } from "./list-mode.js";
import { showProblem, showWarnings, whileBusy } from "./notices.js";
import { showOpenRow } from "./open-row.js";
import { offerResult, showPanel } from "./panel.js";
import { sprocketMode } from "./sprocket-mode.js";
import { language, state, watch } from "./state.js";
import { showSteps, showToolbar, wireToolbar } from "./toolbar.js";
import { showUndone } from "./undone.js";
import { loadLanguage, resetHelp } from "./words.js";

const TYPING_PAUSE_MS = 150;
const MODES = { drive: driveMode, sprocket: sprocketMode, list: listMode };

let latest = new AbortController();
let isFormStale = true;
let shownMode = "";

/**
 * Brings the page up to date with the state. Any earlier update is dropped first, with its requests.
 * @param {Change} change
 */
function update(change) {
  latest.abort();
  const { signal } = (latest = new AbortController());
  isFormStale ||= change === "changed";
  showSteps();
  whileBusy(async () => {
    try {
      await render(change === "typed" ? TYPING_PAUSE_MS : 0, signal);
      if (!signal.aborted) settle(undefined);
    } catch (error) {
      if (!signal.aborted) settle(error);
    }
  });
}

/**
 * @param {number} pause
 * @param {AbortSignal} signal
 */
async function render(pause, signal) {
  if (await loadLanguage(language(), signal) || isFormStale) {
    isFormStale = false;
    showToolbar();
    refill(byId("form"), ...MODES[state.mode].form());
  }
  showUndone();
  showOpenRow(listName());
  if (shownMode !== state.mode) {
    shownMode = state.mode;
    showProblem(undefined);
    resetHelp();
    clearResult();
    showPanel("");
  }
  await new Promise((resume) => setTimeout(resume, pause));
  signal.throwIfAborted();
  await MODES[state.mode].show(signal);
  if (byId("panel").dataset.view === "welcome") clearResult();
}

function clearResult() {
  byId("held").hidden = byId("bar").hidden = true;
  showWarnings([]);
  offerResult(false);
}

/**
 * After a refusal the last result stays in view, dimmed. Only the picture still works, so that a wheel can be dragged back.
 * @param {unknown} error
 */
function settle(error) {
  const panel = byId("panel");
  const isStale = error !== undefined && panel.dataset.view !== "welcome";
  showProblem(error);
  if (error !== undefined) {
    byId("held").hidden = true;
    showWarnings([]);
    offerResult(false);
  }
  byId("results").classList.toggle("stale", isStale);
  [...panel.children].forEach((part) => part.toggleAttribute("inert", isStale && part.id !== "drawing"));
  document.title = [state.mode === "drive" && state.values.name, "ChainDraw"].filter(Boolean).join(" – ");
}

byId("form").addEventListener("submit", (event) => event.preventDefault());
wireToolbar(() => MODES[state.mode].download());
watch(update);
update("changed");

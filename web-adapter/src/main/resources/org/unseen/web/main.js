import { run, showAnswer, withdraw } from "./answer.js";
import { byId } from "./dom.js";
import { save } from "./downloads.js";
import { complete, showFiles } from "./files.js";
import { showPlan } from "./plan.js";
import { showFailure, showReading } from "./reading.js";
import * as server from "./server.js";
import { offerSources } from "./sources.js";
import { keep, onChange, state } from "./state.js";

const check = byId("check", HTMLElement);
const answer = byId("answer", HTMLElement);

/** @type {Promise<server.Inspection | undefined>} */
let reading = Promise.resolve(undefined);
/** @type {server.Held[]} */
let shownFiles = [];

/** @param {boolean} planning */
function showTask(planning) {
  state.planning = planning;
  keep();
  byId("planning", HTMLElement).hidden = !planning;
  byId("estimating", HTMLElement).hidden = planning;
  byId("to-plan", HTMLElement).setAttribute("aria-pressed", String(planning));
  byId("to-estimate", HTMLElement).setAttribute("aria-pressed", String(!planning));
}

/** Brings the whole page into line with the study. A reply about an earlier study is dropped. */
async function refresh() {
  const { study } = state;
  withdraw();
  showTask(state.planning);
  void showFiles();
  byId("glance", HTMLElement).hidden = !complete();
  // The reading of other files must not stay in sight, and an old question must not be answered.
  check.hidden = answer.hidden =
    !complete() ||
    (!state.runs.some((each) => each.study.files === study.files) && study.files !== shownFiles);
  byId("questions", HTMLElement).inert = true;
  check.setAttribute("aria-busy", "true");
  /** @type {unknown} */
  let failure;
  reading = complete()
    ? server.inspect(study).catch((error) => void (failure = error))
    : Promise.resolve(undefined);
  const found = await reading;
  if (study !== state.study) {
    return;
  }
  check.hidden = answer.hidden = !complete();
  shownFiles = study.files;
  byId("questions", HTMLElement).inert = false;
  if (found) {
    showReading(found);
  } else if (failure) {
    showFailure(failure);
  }
  showPlan(found);
  const shown = showAnswer(found);
  check.removeAttribute("aria-busy");
  await shown;
}

// A click may come hard on a change, and waits for what that has set going.
byId("estimate", HTMLElement).addEventListener("click", async () => {
  const { study } = state;
  const found = await reading;
  if (found && !found.refused && study === state.study && !answer.hasAttribute("aria-busy")) {
    await run(found);
  }
});
byId("save", HTMLElement).addEventListener("click", () => void save());
byId("to-plan", HTMLElement).addEventListener("click", () => showTask(true));
byId("to-estimate", HTMLElement).addEventListener("click", () => showTask(false));
byId("version", HTMLElement).textContent = `Unseen ${server.setup.version}`;
offerSources();
onChange(() => void refresh());
void refresh();

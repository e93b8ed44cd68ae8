import { byId, say } from "./dom.js";
import { showDownloads } from "./downloads.js";
import { glance, glanceAt } from "./glance.js";
import { Follower } from "./job.js";
import { described } from "./options.js";
import { collapse, expanded } from "./panels.js";
import { hideReport, showReport } from "./report.js";
import { MOST_RUNS, showRuns } from "./runs.js";
import * as server from "./server.js";
import { identity, keep, state } from "./state.js";

/** @typedef {import("./state.js").Run} Run */

const STATUS = "answer-status";
const section = byId("answer", HTMLElement);
const estimate = byId("estimate", HTMLButtonElement);
const follower = new Follower("answer");

// Replies can overtake each other, so only those of the latest request are shown.
let latest = 0;

/** Withdraws the answer, as it no longer belongs to the data and options on the page. */
export function withdraw() {
  latest++;
  follower.drop();
  hideReport();
  glance("Reading the data…");
  showDownloads(undefined, []);
  section.removeAttribute("aria-busy");
  // A run that was cut short by a change leaves no trace.
  state.runs = state.runs.filter(
    (run) => run.result || identity(run.study) === identity(state.study),
  );
  showRuns();
}

/**
 * Shows the answer for the study on the page. The first for some files comes unasked, and each
 * later one when the user has made all the changes that are wanted.
 * @param {server.Inspection | undefined} found
 */
export async function showAnswer(found) {
  const { study, runs } = state;
  const readable = found !== undefined && !found.refused;
  const same = runs.find((run) => identity(run.study) === identity(study));
  /** @param {server.Study} one */
  const files = (one) => JSON.stringify([one.files, one.saved]);
  byId("save", HTMLButtonElement).disabled = !readable;
  estimate.hidden = !readable;
  if (!readable) {
    // An option of the analysis that was refused is far from the place where the refusal stands.
    const why = expanded("change") && !found?.asking ? found?.questions[0]?.text : undefined;
    glance("There is no answer until the reading is settled.");
    say(STATUS, why ? new Error(why) : "There is no answer until the reading above is settled.");
  } else if (same && (same.result?.state ?? "done") === "done") {
    await present(async () => same);
  } else if (
    runs.some((run) => files(run.study) === files(study) && run.result?.state !== "failed") ||
    same
  ) {
    say(STATUS, "These choices have not been run yet.");
    glance("These choices have not been run yet.", "Estimate", () => estimate.click());
  } else {
    await run(found);
  }
}

/**
 * Runs the analysis.
 * @param {server.Inspection} found
 */
export async function run(found) {
  const { study } = state;
  const settings = described(found).map(({ words }) => words);
  await present(async (wanted) => {
    const job = await server.start("estimate", study);
    const earlier = state.runs.find((each) => identity(each.study) === identity(study));
    const number = earlier?.number ?? 1 + Math.max(0, ...state.runs.map((each) => each.number));
    const started = { number, job, study, settings, compared: true };
    if (wanted()) {
      state.runs = [...state.runs.filter((each) => each !== earlier), started].slice(-MOST_RUNS);
      keep();
    } else {
      server.cancel(job);
    }
    return started;
  });
}

/** @param {(wanted: () => boolean) => Promise<Run>} find */
async function present(find) {
  const own = ++latest;
  const wanted = () => own === latest;
  if (document.activeElement === estimate) {
    collapse("change");
    byId("answer-title", HTMLElement).focus();
  }
  estimate.hidden = true;
  section.setAttribute("aria-busy", "true");
  say(STATUS, "Working…");
  glance("Working on the answer…", "See the progress");
  let done = false;
  try {
    const found = await find(wanted);
    const result = wanted() ? await follower.follow(found.job) : undefined;
    if (result) {
      found.result = result;
      keep();
      showRuns();
      done = result.state === "done";
    }
    const tables = done ? await showReport(`job/${found.job}/view`) : [];
    if (done && wanted()) {
      showDownloads(found, tables);
      glanceAt(found.result?.groups ?? []);
      say(STATUS, `This is the answer of run ${found.number}.`);
    }
  } catch (error) {
    if (wanted()) {
      say(STATUS, error);
    }
  }
  if (wanted()) {
    estimate.hidden = done;
    if (!done) {
      glance("There is no answer.", "See why");
    }
    section.removeAttribute("aria-busy");
  }
}

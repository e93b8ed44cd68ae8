import { byId, make, offer, onSubmit, say } from "./dom.js";
import { commandLine, figureCard, link } from "./export.js";
import { Follower } from "./job.js";
import { share } from "./options.js";
import { POPULATIONS } from "./populations.js";
import * as server from "./server.js";
import { identity, keep, remembered, state } from "./state.js";

/** @typedef {import("./populations.js").Guess} Guess */

const STATUS = "plan-status";
const PILOT = "pilot";
/** @type {Record<string, Guess>} */
const PRECISION = {
  aim: {
    label: "Wanted error (%)",
    start: 10,
    least: 0.1,
    most: 99,
    help: "As a share of the true value, bias included",
  },
  runs: {
    label: "Simulated data sets",
    start: 400,
    least: 2,
    whole: true,
    help: "At each step; fewer are quicker, and less exact",
  },
};
/** @type {Record<string, Guess>} */
const COVERAGE = {
  coverage: {
    label: "Wanted coverage (%)",
    start: 99,
    least: 1,
    most: 99.999,
    help: "The share of individuals whose species is in the sample",
  },
};
const source = remembered(byId("plan-source", HTMLSelectElement));
const fields = byId("plan-fields", HTMLElement);
const result = byId("plan-result", HTMLElement);
const follower = new Follower("plan");

/** @type {server.Inspection | undefined} */
let pilot;
let followed = "";

/**
 * Offers a plan from the data on the page, if they could be read, or from guesses.
 * @param {server.Inspection | undefined} found
 */
export function showPlan(found) {
  pilot = found?.refused ? undefined : found;
  const names = state.study.files.map(({ name }) => name).join(", ");
  /** @type {[string, string][]} */
  const own = pilot ? [[PILOT, `The pilot in ${names}`]] : [];
  offer(source, [
    ...own,
    ...Object.entries(POPULATIONS).map(
      ([id, { title }]) => /** @type {[string, string]} */ ([id, title]),
    ),
  ]);
  const wanted = state.drafts[source.id] ?? PILOT;
  source.value = wanted === PILOT && !pilot ? source.value : wanted;
  showForm();
  void present();
}

function showForm() {
  const population = POPULATIONS[source.value];
  // Where the design's own options hold a coverage, that is what its plans aim at.
  const species = !population && pilot?.fields.some(({ name }) => name === "coverages");
  const boxes = Object.entries({ ...population?.guesses, ...(species ? COVERAGE : PRECISION) }).map(
    number,
  );
  if (!population && pilot && pilot.groups.length > 1) {
    const group = make("select", { id: "plan-group", name: "group" });
    offer(
      group,
      pilot.groups.map((name) => [name, name]),
    );
    remembered(group).selectedIndex = Math.max(0, group.selectedIndex);
    boxes.unshift(make("label", {}, "Group of the pilot", group));
  }
  fields.replaceChildren(...boxes);
}

/**
 * @param {[string, Guess]} entry
 * @returns {HTMLElement}
 */
function number([name, { label, start, least, most, whole, help = "" }]) {
  const id = `plan-${source.value}-${name}`;
  const limits = { min: `${least}`, ...(most && { max: `${most}` }), step: whole ? "1" : "any" };
  const input = make("input", {
    id,
    name,
    type: "number",
    ...(start !== undefined && { required: "", value: `${start}` }),
    ...limits,
  });
  input.setAttribute("aria-describedby", `${id}-help`);
  return make(
    "div",
    {},
    make("label", { for: id }, label),
    remembered(input),
    make("p", { id: `${id}-help`, class: "help" }, help),
  );
}

/** @returns {server.Study} */
function request() {
  const entered = [...new FormData(byId("plan-form", HTMLFormElement))];
  const given = Object.fromEntries(entered.map(([name, value]) => [name, String(value)]));
  const population = POPULATIONS[source.value];
  /** @type {Record<string, string>} */
  const aim = given.coverage
    ? { coverage: share(given.coverage) }
    : { cv: share(given.aim ?? ""), runs: given.runs ?? "" };
  if (population) {
    return { files: [], options: { ...population.options(given), ...aim }, saved: "" };
  }
  const analysing = (pilot?.fields ?? []).filter(
    ({ group }) => !["study", "rows", "reading", "truncation"].includes(group),
  );
  const reading = Object.entries(state.study.options).filter(
    ([name]) => !analysing.some((field) => field.name === name),
  );
  const group = given.group && { "like-group": given.group };
  return {
    files: state.study.files,
    options: { ...Object.fromEntries(reading), ...group, ...aim },
    saved: "",
  };
}

/** Shows the last plan, for as long as the form is the one that asked for it. */
async function present() {
  const job = state.plan?.asked === identity(request()) ? state.plan.job : "";
  if (job === followed) {
    return;
  }
  followed = job;
  follower.drop();
  result.replaceChildren();
  say(STATUS, job && "Working…");
  try {
    const now = job ? await follower.follow(job) : undefined;
    if (now?.state === "done") {
      say(STATUS, "The plan is ready.");
      result.append(
        make("p", { id: "plan-reason", class: "verdict" }, now.reason ?? ""),
        ...now.figures.flatMap((figure) => [
          figureCard(job, figure),
          make("p", { class: "help" }, figure.caption),
        ]),
        make(
          "p",
          {},
          link(job, "plan.csv", "The plan as CSV"),
          link(job, "plan.json", "The plan as JSON"),
        ),
        ...commandLine("plan-command", now.command),
      );
    }
  } catch (error) {
    say(STATUS, error);
  }
}

source.addEventListener("change", showForm);
byId("plan-form", HTMLElement).addEventListener("change", () => void present());
onSubmit("plan-form", async () => {
  const asked = request();
  try {
    follower.drop();
    state.plan = { job: await server.start("plan", asked), asked: identity(asked) };
    keep();
    await present();
  } catch (error) {
    say(STATUS, error);
  }
});

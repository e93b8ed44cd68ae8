import { button, byId, counted, fill, make, tick } from "./dom.js";
import { downloadTable } from "./export.js";
import { change, identity, keep, state } from "./state.js";

/** @typedef {import("./state.js").Run} Run */

export const MOST_RUNS = 20;
const comparison = byId("comparison", HTMLElement);

/**
 * Returns the names of a run's files, and says which version of a file it was that has changed.
 * @param {Run} run
 */
function names(run) {
  const all = state.runs.flatMap(({ study }) => study.files);
  const labels = run.study.files.map(({ name, sha256 }) => {
    const versions = [
      ...new Set(all.filter((file) => file.name === name).map((file) => file.sha256)),
    ];
    return versions.length > 1 ? `${name} (version ${versions.indexOf(sha256) + 1})` : name;
  });
  return labels.join(", ");
}

/** Lists the runs that gave an answer, and sets those that are ticked side by side. */
export function showRuns() {
  const runs = state.runs
    .filter((run) => run.result?.state === "done")
    .sort((a, b) => a.number - b.number);
  const compared = runs.filter((run) => run.compared);
  byId("to-runs", HTMLElement).textContent = `Compare runs (${runs.length})`;
  fill(byId("run-list", HTMLElement), runs.map(entry));
  comparison.replaceChildren(table(compared));
  comparison.hidden = byId("save-comparison", HTMLElement).hidden = compared.length === 0;
}

/** @param {Run} run */
function entry(run) {
  const box = tick(
    { id: `compare-${run.number}`, ...(run.compared && { checked: "" }) },
    make("b", {}, `Run ${run.number}`),
    ` ${[names(run), ...run.settings].join("; ")}`,
  );
  box.addEventListener("change", () => {
    run.compared = !run.compared;
    keep();
    showRuns();
  });
  const current = identity(run.study) === identity(state.study);
  const back = button(() => {
    state.opening = null;
    state.notices = [];
    byId("answer-title", HTMLElement).focus();
    change(run.study);
  }, `Go back to run ${run.number}`);
  return make("li", {}, box, ...(current ? [] : [back]));
}

/** @param {Run[]} runs */
function table(runs) {
  /** @type {(title: string, cell: (run: Run) => string[], look?: string) => HTMLElement[]} */
  const row = (title, cell, look = "") => {
    const cells = runs.map((run) => make("td", { class: look }, cell(run).join("\n")));
    return cells.some((each) => each.textContent)
      ? [make("tr", {}, make("th", { scope: "row" }, title), ...cells)]
      : [];
  };
  const groups = new Set(runs.flatMap((run) => run.result?.groups?.map(({ name }) => name) ?? []));
  const rows = [...groups].flatMap((name) => {
    /** @param {Run} run */
    const group = (run) => run.result?.groups?.find((each) => each.name === name);
    const most = Math.max(1, ...runs.map((run) => group(run)?.answers.length ?? 0));
    const answers = Array.from({ length: most }, (_, k) => {
      /** @type {(part: keyof import("./server.js").Answer) => (run: Run) => string[]} */
      const of = (part) => (run) => [group(run)?.answers[k]?.[part] ?? ""];
      return [
        ...row("Caution", of("caution"), "doubted"),
        ...row("Quantity", of("quantity")),
        ...row("Estimate", of("value"), "amount"),
        ...row("Interval", of("interval")),
        ...row("Method", of("method")),
      ];
    });
    const heading = make(
      "th",
      { colspan: `${runs.length + 1}`, scope: "rowgroup" },
      name || "All the data",
    );
    return make(
      "tbody",
      {},
      ...(groups.size > 1 ? [make("tr", { class: "heading" }, heading)] : []),
      ...answers.flat(),
      ...row("Warnings", (run) => [
        group(run)?.warnings ? counted(group(run)?.warnings ?? 0, "warning") : "",
      ]),
    );
  });
  return make(
    "table",
    {},
    make(
      "thead",
      {},
      make(
        "tr",
        {},
        make("td", {}),
        ...runs.map((run) => make("th", { scope: "col" }, `Run ${run.number}`)),
      ),
    ),
    make(
      "tbody",
      {},
      ...row("Data", (run) => [names(run)]),
      ...row("Choices", (run) => (run.settings.length > 0 ? run.settings : ["None"])),
      ...row("Not shown here", ({ result }) => [
        result?.moreGroups ? counted(result.moreGroups, "more group") : "",
      ]),
    ),
    ...rows,
  );
}

byId("save-comparison", HTMLElement).addEventListener("click", () => {
  const shown = comparison.querySelector("table");
  void (shown && downloadTable("runs.csv", shown));
});

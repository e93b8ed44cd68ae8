import { button, byId, make, say } from "./dom.js";
import { commandLine, download, downloadTable, figureCard, link } from "./export.js";
import * as server from "./server.js";
import { state } from "./state.js";

/**
 * Offers the report of a run, its figures and its tables; or nothing, while there is no run.
 * @param {import("./state.js").Run | undefined} run
 * @param {import("./report.js").Titled[]} tables
 */
export function showDownloads(run, tables) {
  const panel = byId("downloads", HTMLElement);
  if (!run?.result) {
    panel.replaceChildren(make("p", {}, "There is nothing to download until there is an answer."));
    return;
  }
  const { job, result, study } = run;
  const rows = tables.map(({ title, table }, index) => {
    const name = `table-${index + 1}.csv`;
    const columns = [...(table.rows[0]?.cells ?? [])]
      .map((cell) => cell.textContent)
      .filter(Boolean);
    return make(
      "li",
      {},
      button(() => downloadTable(name, table), name),
      make(
        "span",
        {},
        make("b", {}, title),
        " ",
        make("span", { class: "help" }, columns.join(", ")),
      ),
    );
  });
  const typed = study.files.filter((file) => file.typed).map(({ name }) => name);
  panel.replaceChildren(
    make(
      "p",
      {},
      link(job, "report.html", "The report"),
      link(job, "results.csv", "All results as CSV"),
      link(job, "results.json", "All results as JSON"),
      make(
        "a",
        { href: `job/${job}/view`, target: "_blank", class: "button" },
        "Open the report to print it",
      ),
    ),
    make("h3", {}, "Figures"),
    make("div", { id: "figures" }, ...result.figures.map((figure) => figureCard(job, figure))),
    make("h3", {}, "Tables"),
    make(
      "p",
      { class: "help" },
      "These are rounded as in the report. “All results” keeps every digit.",
    ),
    make("ul", { id: "tables" }, ...rows),
    ...commandLine("command", result.command),
    ...typed.map((name) =>
      make(
        "p",
        { class: "help" },
        `${name} is only on this page. Save the analysis to take it along.`,
      ),
    ),
  );
}

/** Saves the study as one file. */
export async function save() {
  const { study } = state;
  try {
    const stem = study.files.find(({ use }) => use === "data")?.name.replace(/\.\w+$/, "");
    const name = `${stem}${server.setup.extension}`;
    download(name, await server.save(study));
    /** @type {(typed: boolean, words: string) => string} */
    const about = (typed, words) => {
      const names = study.files.filter((file) => file.typed === typed).map((file) => file.name);
      return names.length > 0 ? ` ${words} ${names.join(", ")}.` : "";
    };
    say(
      "answer-status",
      `Saved as ${name}.${about(false, "Keep it in the folder of")}${about(true, "It holds the data of")}`,
    );
  } catch (error) {
    say("answer-status", error);
  }
}

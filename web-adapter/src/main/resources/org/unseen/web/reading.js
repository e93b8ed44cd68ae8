import { button, byId, fill, make } from "./dom.js";
import { showFields } from "./fields.js";
import { showFilter } from "./filter.js";
import { showHistogram } from "./histogram.js";
import { add, described, remove } from "./options.js";
import { expand } from "./panels.js";
import { change } from "./state.js";
import { showTable } from "./table.js";

/** @typedef {import("./server.js").Inspection} Inspection */

const title = byId("check-title", HTMLElement);

/**
 * Shows how the data were read, and the options that suit them.
 * @param {Inspection} found
 */
export function showReading(found) {
  byId("summary", HTMLElement).replaceChildren(
    ...(found.refused
      ? [found.asking ? "Unseen needs an answer from you." : "These data cannot be read yet."]
      : [
          "Read as ",
          make("b", { id: "design" }, found.design),
          `. ${found.layout} `,
          make("b", {}, found.summary),
        ]),
  );
  byId("questions", HTMLElement).replaceChildren(
    ...found.changes.map((text) => make("p", { class: "question" }, text)),
    ...found.questions.map(ask),
  );
  byId("questions", HTMLElement).classList.toggle("brief", !found.asking);
  byId("notes", HTMLElement).replaceChildren(...found.notes.map((note) => make("li", {}, note)));
  showTable(found);
  showFilter(found.columns);
  showHistogram(found.histogram);
  showFields(found.fields);
  showSettings(found);
  // What mends a refusal must be in sight.
  const named = found.fields.find(
    ({ name, group }) => group === "reading" && found.mentioned.includes(name),
  );
  if (found.refused && named) {
    expand("choose-reading");
  } else if (found.refused && found.mentioned.some((name) => name === "by" || name === "where")) {
    expand("choose-rows");
  }
}

/**
 * Shows why the server could not look at the data at all.
 * @param {unknown} error
 */
export function showFailure(error) {
  const text = error instanceof Error ? error.message : String(error);
  byId("summary", HTMLElement).textContent = "These data cannot be read yet.";
  byId("questions", HTMLElement).replaceChildren(make("p", { class: "question" }, text));
  byId("table", HTMLElement).hidden = true;
  byId("notes", HTMLElement).replaceChildren();
  showSettings({ fields: [], columns: [] });
}

/** @param {import("./server.js").Question} question */
function ask({ text, remedies }) {
  const choices = remedies.map(({ label, settings }) =>
    button(() => {
      title.focus();
      add(settings);
    }, label),
  );
  return make("div", { class: "question" }, make("p", {}, text), ...choices);
}

/**
 * Lists every option that is set, so that none is out of sight and each can be taken back.
 * @param {Pick<Inspection, "fields" | "columns">} found
 */
function showSettings(found) {
  const chips = described(found).map((setting) => {
    const undo = button(() => {
      title.focus({ preventScroll: true });
      remove(setting);
    }, "×");
    undo.setAttribute("aria-label", `Take back ${setting.words}`);
    return make("li", {}, make("span", {}, setting.words), undo);
  });
  const all = button(() => {
    title.focus({ preventScroll: true });
    change({ options: {} });
  }, "Take back all");
  fill(byId("settings", HTMLElement), chips.length > 1 ? [...chips, make("li", {}, all)] : chips);
}

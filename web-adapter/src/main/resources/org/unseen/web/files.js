import { arrangements } from "./arrange.js";
import { button, byId, fill, make, offer } from "./dom.js";
import { set } from "./options.js";
import * as server from "./server.js";
import { change, state } from "./state.js";

/** @typedef {server.Held} Held */

/** @type {[server.Use, string][]} */
const USES = [
  ["data", "The data, or one list"],
  ["traps", "The traps"],
  ["join", "A table to join"],
  ["habitat", "The habitat"],
];
const sources = byId("sources", HTMLDetailsElement);

/** Tells whether every file has its use, so that the study can be read. */
export const complete = () =>
  state.opening === null &&
  state.study.files.length > 0 &&
  state.study.files.every(({ use }) => use !== "");

/** @param {Partial<server.Study>} parts */
function settle(parts) {
  state.planning = false;
  change(parts);
  sources.open = state.opening !== null || state.study.files.length === 0;
  byId("bring-title", HTMLElement).focus();
}

/**
 * Starts again, with some files or none.
 * @param {Held[]} files
 * @param {Record<string, string>} options
 */
export function begin(files, options = {}) {
  state.opening = null;
  state.notices = [];
  settle({ files, options, saved: "" });
}

/**
 * Takes some files beside those that are there. One with the name of another takes its place.
 * @param {server.Upload[]} uploads
 */
export async function take(uploads) {
  const twice = uploads.find(
    ({ name }, k) => uploads.findIndex((other) => other.name === name) < k,
  );
  const saved = uploads.filter(({ name }) => name.endsWith(server.setup.extension));
  if (twice || saved.length > 1) {
    throw new Error(
      twice
        ? `Two files are called ${twice.name}. Rename one.`
        : "Open one saved analysis at a time.",
    );
  }
  const files = [...state.study.files];
  for (const upload of uploads.filter((each) => !saved.includes(each))) {
    const earlier = files.find(({ name }) => name === upload.name);
    const use = earlier?.use ?? (/\.(geo)?json$/i.test(upload.name) ? "habitat" : "");
    files.splice(earlier ? files.indexOf(earlier) : files.length, 1, { ...upload, use });
  }
  const opening = saved[0] ?? state.opening;
  return opening ? reopen(opening, files) : settle({ files: alone(files) });
}

/**
 * Returns the files, in which a table with no other beside it is the data.
 * @param {Held[]} files
 * @returns {Held[]}
 */
function alone(files) {
  const tables = files.filter(({ use }) => use !== "habitat");
  return files.map((file) =>
    tables.length === 1 && tables[0] === file ? { ...file, use: "data" } : file,
  );
}

/**
 * @param {server.Upload} saved
 * @param {Held[]} held
 */
async function reopen(saved, held) {
  const { missing, files, options, warnings } = await server.open(saved.id, held);
  if (missing.length > 0) {
    state.opening = saved;
    state.notices = [`${saved.name} needs its data. Bring ${missing.join(", ")}.`];
    settle({ files: held });
  } else {
    state.opening = null;
    state.notices = warnings;
    settle({ files, options, saved: saved.id });
  }
}

/**
 * @param {Held} file
 * @param {number} index
 */
function row(file, index) {
  const { files } = state.study;
  const menu = make("select", { id: `use-${index}`, "aria-label": `Use of ${file.name}` });
  offer(menu, file.use === "" ? [["", "Choose its use…"], ...USES] : USES);
  menu.value = file.use;
  menu.addEventListener("change", () => {
    /** @type {Held["use"]} */
    const use = USES.find(([value]) => value === menu.value)?.[0] ?? "";
    const all = files.map((each) => (each === file ? { ...file, use } : each));
    // Several files of data can only be lists.
    const lists = all.filter((each) => each.use === "data").length > 1;
    change({ files: all, options: { ...(lists && { design: "lists" }), ...state.study.options } });
  });
  const remove = button(() => {
    const rest = alone(files.filter((each) => each !== file));
    return rest.some(
      ({ id, use }) => use === "data" && files.some((old) => old.id === id && old.use === use),
    )
      ? settle({ files: rest })
      : begin(rest);
  }, "Remove");
  remove.setAttribute("aria-label", `Remove ${file.name}`);
  return make(
    "li",
    {},
    make("b", {}, file.name),
    ...(files.length > 1 ? [menu] : []),
    ...sheetMenu(file),
    remove,
  );
}

/**
 * Returns a menu of sheets, if a file is a workbook with several and holds all the data.
 * @param {Held} file
 */
function sheetMenu(file) {
  const { files, options } = state.study;
  if (file.sheets.length < 2 || files.some((each) => (each.use === "data") !== (each === file))) {
    return [];
  }
  const menu = make("select", { id: "sheet" });
  offer(menu, [
    ["", "Automatic"],
    ...file.sheets.map((name) => /** @type {[string, string]} */ ([name, name])),
  ]);
  menu.value = options.sheet ?? "";
  menu.addEventListener("change", () => set({ sheet: menu.value }));
  return [make("label", { for: menu.id }, "Sheet"), menu];
}

/** Lists the files, and asks how they belong together while that is open. */
export async function showFiles() {
  const { study, opening } = state;
  const box = byId("arrangement", HTMLElement);
  fill(byId("files", HTMLElement), opening ? [] : study.files.map(row));
  byId("sources-title", HTMLElement).hidden = study.files.length === 0 || opening !== null;
  box.replaceChildren(
    ...state.notices.map((notice) => make("p", { class: "question", role: "alert" }, notice)),
  );
  if (opening) {
    box.append(button(() => begin([]), "Start again without it"));
  }
  if (opening || study.files.length === 0 || complete()) {
    return;
  }
  const hint = make("p", { class: "help" }, "Unseen is trying the ways in which they could…");
  const text = make("p", { role: "alert" }, "How do these files belong together?");
  const question = make("div", { class: "question", "aria-busy": "true" }, text, hint);
  box.append(question);
  for await (const { label, files, options } of arrangements(study)) {
    if (study !== state.study) {
      return;
    }
    hint.before(button(() => begin(files, options), label));
  }
  hint.textContent = question.querySelector("button")
    ? "Or say with each file's menu what it is for."
    : "No way that was tried gives a study. Say with each file's menu what it is for, to see why.";
  question.removeAttribute("aria-busy");
}

sources.open = !complete();

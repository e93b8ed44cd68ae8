import { button, byId, make, onSubmit, say } from "./dom.js";
import { begin, take } from "./files.js";
import * as server from "./server.js";
import { keep, remembered, state } from "./state.js";

const STATUS = "bring-status";
const chooser = byId("file", HTMLInputElement);
const cells = remembered(byId("cells", HTMLTextAreaElement));
const totals = ["marked", "caught", "recaptured"].map((id) =>
  remembered(byId(id, HTMLInputElement)),
);

/**
 * Sends some files to the server, and hands them on.
 * @param {File[] | Promise<File[]>} source
 * @param {boolean} typed whether they were made on the page
 * @param {(uploads: server.Upload[]) => void | Promise<void>} next
 */
async function bring(source, typed, next) {
  const section = byId("bring", HTMLElement);
  section.setAttribute("aria-busy", "true");
  try {
    const uploads = [];
    for (const file of await source) {
      say(STATUS, `Reading ${file.name}…`);
      uploads.push(await server.upload(file, typed));
    }
    await next(uploads);
    say(STATUS, "");
  } catch (error) {
    say(STATUS, error);
  }
  section.removeAttribute("aria-busy");
}

/** @param {string} text */
function paste(text) {
  let name = "pasted.tsv";
  for (let k = 2; state.study.files.some((file) => file.name === name); k++) {
    name = `pasted-${k}.tsv`;
  }
  void bring([new File([text], name)], true, (uploads) => {
    cells.value = "";
    delete state.drafts[cells.id];
    keep();
    return take(uploads);
  });
}

/** @param {server.Example} example */
function card({ title, summary, files, templates }) {
  const fetchAll = () =>
    Promise.all(
      files.map(async (name) => new File([await server.fetched(`example/${name}`)], name)),
    );
  const open = () =>
    void bring(fetchAll(), true, (uploads) =>
      begin(uploads.map((upload, k) => ({ ...upload, use: k === 0 ? "data" : "traps" }))),
    );
  const links = templates.map((name, k) =>
    make(
      "a",
      {
        href: `template/${name}`,
        download: name,
        ...(k === 0 && { "aria-label": `Template: ${title}` }),
      },
      k === 0 ? "Template" : "Template of traps",
    ),
  );
  return make(
    "li",
    {},
    button(open, make("b", {}, title), make("span", { class: "help" }, summary)),
    make("div", { class: "links" }, ...links),
  );
}

/** Sets up each way to bring data. */
export function offerSources() {
  chooser.addEventListener("change", () => {
    const files = [...(chooser.files ?? [])];
    // The same file can then be chosen again, after it was mended.
    chooser.value = "";
    void (files.length > 0 && bring(files, false, take));
  });
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    addEventListener(type, (event) => {
      if (event.dataTransfer?.types.includes("Files")) {
        event.preventDefault();
        document.body.classList.toggle("over", type === "dragover");
        void (type === "drop" && bring([...event.dataTransfer.files], false, take));
      }
    });
  }
  addEventListener("paste", ({ clipboardData, target }) => {
    const typing = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (clipboardData && !typing && !state.planning) {
      // A spreadsheet copies a picture of its cells too, so text comes first.
      const text = clipboardData.getData("text/plain");
      if (text.trim().includes("\n") && /[\t,;]/.test(text)) {
        paste(text);
      } else if (clipboardData.files.length > 0) {
        void bring([...clipboardData.files], false, take);
      }
    }
  });
  onSubmit("paste", () => paste(cells.value));
  onSubmit("totals", () => {
    const rows = [totals.map(({ id }) => id), totals.map(({ valueAsNumber }) => valueAsNumber)];
    void bring([new File([`${rows.join("\n")}\n`], "totals.csv")], true, (uploads) =>
      begin(uploads.map((upload) => ({ ...upload, use: "data" }))),
    );
  });
  byId("examples", HTMLElement).append(...server.setup.examples.map(card));
}

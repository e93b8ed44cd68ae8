import { estimate, withdraw } from "./answer.js";
import { button, byId, make, say } from "./dom.js";
import { OptionForm } from "./fields.js";
import { showHistogram } from "./histogram.js";
import * as server from "./server.js";
import { showTable } from "./table.js";

const STATUS = "choose-status";
const setup = await server.setup();
const options = new OptionForm(setup.fields, (option, file) => void choose(option, file));
const submit = byId("estimate", HTMLButtonElement);
const check = byId("check", HTMLElement);

/** @type {Map<string, string>} */
const stated = new Map();
let data = { id: "", name: "" };
// Replies can overtake each other, so only that to the latest request is shown.
let latest = 0;

function form() {
  const values = options.values();
  if (stated.size > 0) {
    values.set("role", [...stated].map((pair) => pair.join("=")).join(","));
  }
  return values;
}

/**
 * @param {string} column
 * @param {string} role
 */
function state(column, role) {
  if (role === "") {
    stated.delete(column);
  } else {
    stated.set(column, role);
  }
  void inspect();
}

/** @param {[string, string][]} settings */
function apply(settings) {
  for (const [name, value] of settings) {
    if (name === "role") {
      for (const [, column, role] of value.matchAll(/(.+?)=([a-z]+)(?:,|$)/g)) {
        stated.set(String(column), String(role));
      }
    } else {
      const earlier = name === "where" ? options.values().get(name) : undefined;
      options.set(name, earlier ? `${earlier},${value}` : value);
    }
  }
  byId("check-title", HTMLElement).focus();
  void inspect();
}

async function inspect() {
  const own = ++latest;
  withdraw();
  check.setAttribute("aria-busy", "true");
  try {
    const found = await server.inspect(data.id, form());
    if (own === latest) {
      show(found);
    }
  } catch (error) {
    if (own === latest) {
      const text = error instanceof Error ? error.message : String(error);
      byId("questions", HTMLElement).replaceChildren(make("p", { class: "question" }, text));
      submit.disabled = true;
    }
  }
  if (own === latest) {
    check.removeAttribute("aria-busy");
  }
}

/** @param {server.Inspection} found */
function show(found) {
  const designs = setup.fields.find((field) => field.name === "design")?.choices ?? [];
  const design = designs.find((choice) => choice.value === found.design);
  byId("summary", HTMLElement).replaceChildren(
    make("b", {}, data.name),
    ...(design
      ? [" has the design ", make("b", { id: "design" }, design.value), `: ${design.help}. `]
      : [" needs an answer from you before it can be read."]),
    found.summary,
  );
  byId("notes", HTMLElement).replaceChildren(...found.notes.map((note) => make("li", {}, note)));
  showTable(found, { roles: setup.roles, stated, state, apply });
  options.feature(
    found.design,
    found.questions.flatMap((question) => question.fields),
  );
  showHistogram(found, form().get("truncate") ?? "", (distance) => {
    options.set("truncate", distance);
    void inspect();
  });
  submit.disabled = found.refused;
}

/**
 * @param {string} name
 * @param {Blob | Promise<Blob>} source
 */
async function upload(name, source) {
  const content = await source;
  if (content.size > setup.largest) {
    throw new Error(`${name} is larger than the limit of ${setup.largest / 1e6} MB.`);
  }
  return (await server.upload(name, content)).id;
}

/**
 * @param {string} option
 * @param {File | undefined} file
 */
async function choose(option, file) {
  check.setAttribute("aria-busy", "true");
  try {
    options.attach(option, file ? await upload(file.name, file) : "", file?.name ?? "");
    say(STATUS, "");
  } catch (error) {
    say(STATUS, error);
  }
  await inspect();
}

/**
 * @param {string} name
 * @param {Blob | Promise<Blob>} source
 * @param {string} [traps] the example's table of traps
 */
async function open(name, source, traps = "") {
  const own = ++latest;
  withdraw();
  check.hidden = true;
  say(STATUS, `Reading ${name}…`);
  try {
    const id = await upload(name, source);
    const trapsId = traps && (await upload(traps, server.example(traps)));
    if (own === latest) {
      data = { id, name };
      stated.clear();
      options.reset();
      options.attach("traps", trapsId, traps);
      await inspect();
      say(STATUS, "");
      check.hidden = false;
      byId("check-title", HTMLElement).focus();
    }
  } catch (error) {
    say(STATUS, error);
  }
}

/** @param {FileList | null | undefined} files */
function openFile(files) {
  if (files && files.length > 1) {
    const others = "Lists can be the sheets of one workbook, and traps are chosen in the next step.";
    say(STATUS, new Error(`Choose one file. ${others}`));
  } else if (files?.[0]) {
    void open(files[0].name, files[0]);
  }
}

const chooser = byId("file", HTMLInputElement);
chooser.addEventListener("change", () => {
  openFile(chooser.files);
  // The same file can then be chosen again, after it was mended.
  chooser.value = "";
});
for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  addEventListener(type, (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      byId("drop", HTMLElement).classList.toggle("over", type === "dragover");
      openFile(type === "drop" ? event.dataTransfer.files : null);
    }
  });
}
byId("use-cells", HTMLButtonElement).addEventListener("click", () => {
  void open("pasted.tsv", new Blob([byId("cells", HTMLTextAreaElement).value]));
});
byId("examples", HTMLElement).append(
  ...setup.examples.map(({ file, traps, title, summary }) =>
    button(
      () => void open(file, server.example(file), traps),
      make("b", {}, title),
      make("span", { class: "help" }, summary),
    ),
  ),
);
byId("options", HTMLFormElement).addEventListener("change", () => void inspect());
byId("options", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  void estimate(data.id, form());
});
byId("version", HTMLElement).textContent = `Unseen ${setup.version}`;

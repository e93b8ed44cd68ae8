import { button, make } from "./dom.js";

// A figure is 500 pixels wide, so this gives about 300 dots per inch across a page.
const PNG_SCALE = 4;
const KEEP_MILLISECONDS = 60_000;

/**
 * Has the browser save a file.
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}

/**
 * Saves a table as CSV. Numbers lose the commas between thousands, which many spreadsheets would
 * take for decimal marks, and text that one would run as a formula gets an apostrophe.
 * @param {string} name
 * @param {HTMLTableElement} table
 */
export function downloadTable(name, table) {
  /** @param {HTMLTableCellElement} cell */
  const field = (cell) => {
    const shown = (cell.textContent ?? "").trim();
    const amount =
      cell.classList.contains("amount") || getComputedStyle(cell).textAlign.endsWith("right");
    const number = amount && /^-?(\d[\d,.]*(e[-+]\d+)?)?$/.test(shown);
    const text = number ? shown.replace(/,|^-$/g, "") : shown.replace(/^[=+@-]/, "'$&");
    return [
      /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text,
      ...Array(cell.colSpan - 1).fill(""),
    ];
  };
  const lines = [...table.rows].map((row) => `${[...row.cells].flatMap(field).join(",")}\n`);
  // Without the byte-order mark, Excel would not take the file for UTF-8.
  download(name, new Blob(["\uFEFF", ...lines], { type: "text/csv" }));
}

/**
 * @param {string} name
 * @param {string} address that of the SVG
 */
async function downloadPng(name, address) {
  const image = make("img", { src: address });
  await image.decode();
  const canvas = make("canvas", {});
  canvas.width = PNG_SCALE * image.naturalWidth;
  canvas.height = PNG_SCALE * image.naturalHeight;
  const pen = canvas.getContext("2d");
  if (pen) {
    pen.fillStyle = "#fff";
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.drawImage(image, 0, 0, canvas.width, canvas.height);
    canvas.toBlob((png) => png && download(name, png));
  }
}

/**
 * Returns a link to one file of a job.
 * @param {string} job
 * @param {string} file
 * @param {string} label
 */
export const link = (job, file, label) =>
  make("a", { href: `job/${job}/${file}`, download: file, class: "button" }, label);

/**
 * Returns a figure with the means to download it.
 * @param {string} job
 * @param {import("./server.js").Figure} figure
 */
export function figureCard(job, { name, title, caption }) {
  const src = `job/${job}/${name}.svg`;
  const svg = link(job, `${name}.svg`, "SVG");
  const png = button(() => void downloadPng(`${name}.png`, src), "PNG");
  svg.setAttribute("aria-label", `SVG of ${title}`);
  png.setAttribute("aria-label", `PNG of ${title}`);
  return make(
    "figure",
    {},
    make("img", { src, alt: caption, loading: "lazy" }),
    make("figcaption", {}, make("span", {}, title, make("small", {}, name)), svg, png),
  );
}

/**
 * Returns the command that gives the same result, if there is one, with a button that copies it.
 * @param {string} id
 * @param {string} command
 */
export function commandLine(id, command) {
  const input = make("input", { id, type: "text", readonly: "", value: command });
  const status = make("span", { role: "status", class: "help" });
  const copy = button(() => {
    input.select();
    navigator.clipboard.writeText(command).then(
      () => (status.textContent = "The command was copied."),
      () => (status.textContent = "The command is selected: press Ctrl-C to copy it."),
    );
  }, "Copy the command");
  const label = make("label", { for: id }, "The command that gives the same result");
  return command === "" ? [] : [make("div", { class: "command" }, label, input, copy, status)];
}

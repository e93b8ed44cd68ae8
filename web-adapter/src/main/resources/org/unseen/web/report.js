import { byId } from "./dom.js";

/** @typedef {{title: string, table: HTMLTableElement}} Titled */

// The report is made for paper. These rules name no class of it, and leave its figures white.
const STYLE = `html { overflow-y: hidden; }
body { padding-inline: 0 !important; }
@media screen and (prefers-color-scheme: dark) {
  html { color-scheme: dark; }
  body { color: #e4e9ed !important; background: #1c2329 !important; }
  body :not(svg, svg *, img) { color: inherit !important; background-color: transparent !important; }
  body :is(th, td, h2) { border-color: #4a555e !important; }
  svg, img { background: #fff; border-radius: 4px; }
}`;
const frame = byId("report", HTMLIFrameElement);
const sizes = new ResizeObserver(() => requestAnimationFrame(fit));

// The frame is as tall as the report, so that the page has one scroll bar.
function fit() {
  const inner = frame.contentDocument?.documentElement;
  if (inner && !frame.hidden) {
    frame.style.height = `${Math.ceil(inner.getBoundingClientRect().height) + 2}px`;
  }
}

export function hideReport() {
  frame.hidden = true;
  frame.onload = null;
}

/**
 * Shows a report, and returns its tables, each with the headings that it stands under.
 * @param {string} address
 * @returns {Promise<Titled[]>}
 */
export function showReport(address) {
  return new Promise((resolve) => {
    frame.onload = () => {
      const inner = frame.contentDocument;
      if (inner) {
        inner.head.append(Object.assign(inner.createElement("style"), { textContent: STYLE }));
        frame.hidden = false;
        fit();
        sizes.disconnect();
        sizes.observe(inner.body);
        resolve(tables(inner));
      }
    };
    // Setting the source would add a step to the history of the page.
    frame.contentWindow?.location.replace(new URL(address, location.href));
  });
}

/** @param {Document} report */
function tables(report) {
  /** @type {Titled[]} */
  const found = [];
  /** @type {string[]} */
  let above = [];
  for (const element of report.querySelectorAll("h2, h3, .caption, table")) {
    if (element.localName === "table") {
      const table = /** @type {HTMLTableElement} */ (element);
      found.push({ title: above.filter(Boolean).join(": "), table });
      above = above.slice(0, 2);
    } else {
      const depth = ["h2", "h3", element.localName].indexOf(element.localName);
      above = above.slice(0, depth);
      above[depth] = element.textContent ?? "";
    }
  }
  return found;
}

addEventListener("resize", fit);

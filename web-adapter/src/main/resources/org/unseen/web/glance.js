import { button, byId, counted, fill, make } from "./dom.js";

const line = byId("glance", HTMLElement);

function goToAnswer() {
  byId("answer-title", HTMLElement).focus();
  byId("answer", HTMLElement).scrollIntoView();
}

/**
 * Says at the top of the page where the answer stands, which may be a screen further down.
 * @param {string | Node} words
 * @param {string} label that of a button, if there is to be one
 */
export function glance(words, label = "", action = goToAnswer) {
  const act = Object.assign(button(action, label), { id: "glance-button" });
  fill(line, [make("span", {}, words), ...(label ? [act] : [])]);
}

/**
 * Gives the answer there, unless more must be read with it than a line can hold.
 * @param {import("./server.js").Group[]} groups
 */
export function glanceAt([group, ...others]) {
  const [answer, ...rivals] = group?.answers ?? [];
  if (!group || !answer || answer.caution || others.length + rivals.length > 0) {
    glance(
      answer?.caution && !others[0] ? "The answer comes with a caution." : "The answer is ready.",
      "Read the answer",
    );
    return;
  }
  glance(
    make("span", {}, `${answer.quantity}: `, make("b", {}, answer.value), `. ${answer.interval}.`),
    group.warnings
      ? `Read the answer and its ${counted(group.warnings, "warning")}`
      : "Read the answer",
  );
}

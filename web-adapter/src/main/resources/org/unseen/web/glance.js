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
  if (!group || !answer || others.length + rivals.length > 0) {
    glance("The answer is ready.", "Read the answer");
  } else if (answer.caution || group.warnings > 0) {
    const what = answer.caution ? "a caution" : counted(group.warnings, "warning");
    glance(`The answer comes with ${what}.`, "Read the answer");
  } else {
    const value = make("b", {}, answer.value);
    glance(
      make("span", {}, `${answer.quantity}: `, value, `. ${answer.interval}.`),
      "Read the answer",
    );
  }
}

import { byId, say } from "./dom.js";
import * as server from "./server.js";

const POLL_MILLISECONDS = 150;

/** Follows one job at a time, with a line of status, a bar and a button that cancels it. */
export class Follower {
  #status;
  #bar;
  #cancel;
  #job = "";

  /** @param {string} prefix how the ids of those three begin */
  constructor(prefix) {
    this.#status = `${prefix}-status`;
    this.#bar = byId(`${prefix}-progress`, HTMLProgressElement);
    this.#cancel = byId(`${prefix}-cancel`, HTMLButtonElement);
    this.#cancel.addEventListener("click", () => server.cancel(this.#job));
    addEventListener("pagehide", () => this.#job && server.leave(this.#job));
  }

  /** Cancels any job, whose result is no longer wanted. */
  drop() {
    if (this.#job) {
      server.cancel(this.#job);
    }
    this.#track("");
  }

  /**
   * Returns how a job ended, or nothing if it was dropped. It says why if there is no result.
   * @param {string} job
   */
  async follow(job) {
    this.#track(job);
    try {
      let now = await server.standing(job);
      while (now.state === "running" && this.#job === job) {
        this.#progress(now);
        await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
        now = await server.standing(job);
      }
      if (this.#job !== job) {
        return undefined;
      }
      if (now.state !== "done") {
        say(
          this.#status,
          now.state === "failed" ? new Error(now.words) : "Cancelled, so there is no result.",
        );
      }
      return now;
    } finally {
      if (this.#job === job) {
        this.#track("");
      }
    }
  }

  /** @param {string} job */
  #track(job) {
    this.#job = job;
    this.#bar.hidden = this.#cancel.hidden = job === "";
  }

  /** @param {server.Standing} now */
  #progress({ share, words }) {
    if (share < 0 || share >= 1) {
      this.#bar.removeAttribute("value");
    } else {
      this.#bar.value = share;
    }
    const line = words === "" ? "Working…" : `Working on the ${words}…`;
    if (byId(this.#status, HTMLElement).textContent !== line) {
      say(this.#status, line);
    }
  }
}

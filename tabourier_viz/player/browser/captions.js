// The panels of words, as the browser's own text: it wraps, can be selected, and has the host's size.

import { element, unbroken } from "../dom.js";

/** @import { Frame, Layout } from "./feed.js" */

const MOST_RUN_ON = 4; // paragraphs: more would make a wall of text

/** @param {string[]} telling */
export function paragraphs(telling) {
  return telling.map((text) => element("p", {}, `${unbroken(text)} `));
}

export class Captions {
  constructor() {
    this.method = element("span", { class: "tv-method" });
    this.title = element("p", { "data-panel": "title" });
    this.status = element("p", { "data-panel": "status" });
    this.head = element("div", { class: "tv-head" }, this.title, this.method, this.status);
    this.code = element("ol", { "data-panel": "code" });
    // A screen reader has the narration instead, with whole labels.
    this.words = element("div", { "data-panel": "words", "aria-hidden": true });
    this.legend = element("ul", { "data-panel": "legend", class: "tv-legend" });
    /** @type {string[][]} */
    this.tellings = [];
    this.items = "";
  }

  /** @param {Layout} layout */
  build({ captions, code, method }) {
    for (const part of [this.title, this.status, this.code, this.words, this.legend]) {
      part.hidden = !captions.includes(part.dataset.panel ?? "");
    }
    this.head.hidden = this.title.hidden && this.status.hidden;
    this.method.textContent = method;
    this.code.replaceChildren(
      ...code.map(([depth, text]) => element("li", { style: `--depth: ${depth}` }, text)),
    );
  }

  /** @param {Frame} frame */
  show({ title, status, lit, legend, pieces, tellings }) {
    this.title.textContent = title;
    this.status.replaceChildren(
      ...status.map(([text, was]) =>
        was
          ? element("span", { class: "tv-changed" }, text, element("i", {}, ` (${was})`))
          : element("span", {}, text),
      ),
    );
    for (const [at, line] of [...this.code.children].entries()) {
      line.ariaCurrent = lit.includes(at) ? "step" : null;
    }
    const items = legend.map((number) => pieces[number]).join("");
    if (items !== this.items) this.legend.innerHTML = items;
    this.items = items;
    this.tellings = tellings;
  }

  /** Show the fullest telling that there is room for: a line for each part, or else run on. */
  fit() {
    const { words, head, title } = this;
    head.classList.remove("tv-tight");
    const overflows = (/** @type {Element} */ part) =>
      part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1;
    for (const telling of this.tellings) {
      words.replaceChildren(...paragraphs(telling));
      words.classList.remove("tv-run-on");
      if (!overflows(words)) break;
      words.classList.add("tv-run-on");
      if (telling.length <= MOST_RUN_ON && !overflows(words)) break;
    }
    head.classList.toggle("tv-tight", overflows(title) || overflows(head));
  }
}

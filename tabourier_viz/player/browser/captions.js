// The panels of words, as the browser's own text: it wraps, can be selected, and has the host's size.

import { element, unbroken } from "../dom.js";
import { patch } from "./patch.js";
import { fitting } from "./wrapping.js";

/** @import { Frame, Layout } from "./feed.js" */

/** @param {string[]} explanation */
export function paragraphs(explanation) {
  return explanation.map((text) => element("p", {}, unbroken(text)));
}

/**
 * Measures text as `part` would set it.
 * @param {HTMLElement} part
 * @returns {import("./wrapping.js").Measure}
 */
function ruler(part) {
  const { fontSize, fontFamily } = getComputedStyle(part);
  const [plain, bold] = [400, 700].map((weight) => {
    const pen = /** @type {CanvasRenderingContext2D} */ (
      document.createElement("canvas").getContext("2d")
    );
    pen.font = `${weight} ${fontSize} ${fontFamily}`;
    return pen;
  });
  const known = new Map();
  return (text, isBold) => {
    const key = `${isBold}${text}`;
    if (!known.has(key)) known.set(key, (isBold ? bold : plain).measureText(text).width);
    return known.get(key);
  };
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
    this.explanations = [];
    /** @type {string[]} */
    this.items = [];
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
  show({ title, status, lit, legend, pieces, explanations }) {
    this.title.textContent = title;
    this.status.replaceChildren(
      ...status.map(([text, was]) =>
        was
          ? element("span", { class: "tv-changed" }, text, element("i", {}, ` (${was})`))
          : element("span", {}, text),
      ),
    );
    for (const [at, line] of [...this.code.children].entries()) {
      line.classList.toggle("tv-lit", lit.includes(at));
    }
    const items = legend.map((number) => pieces[number]);
    patch(this.legend, this.items, items);
    this.items = items;
    this.explanations = explanations.map((explanation) => explanation.map(unbroken));
    this.write();
  }

  /**
   * Measure a frame's words ahead of need. The ruler remembers their widths.
   * @param {Frame} frame
   */
  prepare({ explanations }) {
    const forms = explanations.map((explanation) => explanation.map(unbroken));
    if (this.space) fitting(forms, this.space, this.space.ofWords);
  }

  /** Measure the space for the words, which stays the same from step to step. */
  measure() {
    const { words, head } = this;
    const { lineHeight, paddingLeft, paddingTop } = getComputedStyle(words);
    const [line, across, down] = [lineHeight, paddingLeft, paddingTop].map(Number.parseFloat);
    this.space = {
      width: Math.max(1, words.clientWidth - 2 * across) * 0.99,
      lines: Math.floor((words.clientHeight - down) / line),
      ofWords: ruler(words),
      head: head.clientWidth,
      ofHead: ruler(head),
    };
    this.write();
  }

  write() {
    const { space, title, status } = this;
    if (!space) return;
    this.words.replaceChildren(...paragraphs(fitting(this.explanations, space, space.ofWords)));
    // The factors are player.css's sizes. The title counts only where it shares the status's line.
    const gaps = space.ofHead("m", false) * (status.children.length + 2.5);
    const sharesLine = this.head.parentElement?.dataset.shape === "wide";
    const needed =
      (sharesLine ? 1.13 * space.ofHead(title.textContent ?? "", true) : 0) +
      0.93 * space.ofHead(status.textContent ?? "", false);
    this.head.classList.toggle("tv-tight", needed + gaps > space.head);
  }
}

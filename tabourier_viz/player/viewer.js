// A picture with its words: it fits the width, follows the host's theme and names what is pointed
// at. A subclass sets `words`, fills `root`, and answers keys in `onKey`.

import { element, hostIsDark, unbroken, watchHostTheme } from "./dom.js";
import { Picture } from "./picture.js";

const NARROW = 620;
const PATIENCE_MS = 1500;

export class Viewer {
  constructor(container) {
    this.theme = "auto";
    this.lifetime = new AbortController();
    this.picture = new Picture();
    this.heading = element("p", { class: "tv-heading" });
    this.sentences = element("div");
    this.narration = element(
      "div",
      { class: "tv-narration", role: "status", "aria-live": "polite" },
      this.heading,
      this.sentences,
    );
    this.legend = element("ul", { class: "tv-legend" });
    this.note = element("span", { class: "tv-note" });
    this.root = element("div", {
      class: "tabourier-player",
      role: "group",
      tabindex: 0,
      "data-lm-suppress-shortcuts": true,
      onkeydown: (event) => {
        if (event.ctrlKey || event.metaKey || event.altKey) return;
        // Whatever the key, a notebook must not take it as a shortcut: "d d" would delete the cell.
        event.stopPropagation();
        this.onKey(event);
      },
    });
    for (const type of ["pointermove", "pointerdown"]) {
      this.picture.svg.addEventListener(type, (event) => this.point(this.picture.locate(event)));
    }
    this.picture.svg.addEventListener("pointerleave", (event) => {
      if (event.pointerType === "mouse") this.point(null);
    });
    container.append(this.root);
    this.resizes = new ResizeObserver(() => requestAnimationFrame(() => this.fit()));
    this.resizes.observe(this.root);
    watchHostTheme(() => this.paint(), this.lifetime.signal);
  }

  draw(layout, frame) {
    if (layout !== this.picture.layout) this.showLegend(layout.legend);
    this.picture.show(layout, frame);
    this.heading.textContent = frame.title;
    this.sentences.replaceChildren(
      ...frame.sentences.map((text) => element("p", {}, unbroken(text))),
    );
    this.point(this.pointed);
  }

  wait(waiting) {
    clearTimeout(this.patience);
    this.root.setAttribute("aria-busy", waiting);
    if (waiting) this.patience = setTimeout(() => this.say(this.words.waiting), PATIENCE_MS);
  }

  showLegend(entries) {
    this.legend.replaceChildren(
      ...entries.map(([text, sample]) => {
        const svg = element("svg", { viewBox: "0 0 36 18", "aria-hidden": true });
        svg.innerHTML = sample;
        return element("li", {}, svg, text);
      }),
    );
  }

  say(text) {
    this.note.textContent = this.note.title = text ?? this.words.keys;
  }

  point(target) {
    const { layout } = this.picture;
    if (!layout || target?.x >= layout.rows.length || target?.y >= layout.columns.length)
      target = null;
    this.pointed = target;
    this.picture.light(target ? [target] : [], "tv-pointed");
    if (!target) return this.say();
    const names = [layout.rows[target.x], layout.columns[target.y]].filter(
      (name) => name !== undefined,
    );
    const value = layout.values[target.x]?.[target.y] ?? this.words.forbidden;
    this.say(names.length === 2 ? `v(${names.join(", ")}) = ${value}` : names[0]);
  }

  paint() {
    this.root.dataset.theme = this.theme !== "auto" ? this.theme : hostIsDark() ? "dark" : "light";
  }

  fit() {
    const narrow = this.root.clientWidth > 0 && this.root.clientWidth < NARROW;
    if (narrow === this.picture.stacked) return;
    this.root.classList.toggle("tv-narrow", narrow);
    this.narration.tabIndex = narrow ? 0 : -1;
    this.picture.arrange(narrow);
  }

  destroy() {
    clearTimeout(this.patience);
    this.resizes.disconnect();
    this.lifetime.abort();
  }
}

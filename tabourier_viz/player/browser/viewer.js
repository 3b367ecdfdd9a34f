// Shows pictures with their words. It fits the space that it is given, follows the host's theme and
// names what is pointed at. A subclass sets `words`, fills `root`, and answers keys in `onKey`.

import { element, hostIsDark, watchHostTheme } from "../dom.js";
import { Captions, paragraphs } from "./captions.js";
import { Pictures } from "./pictures.js";
import { hasSpaceForCode, sizeFor } from "./sizing.js";

/** @import { Frame, Layout, Target } from "./feed.js" */

const PATIENCE_MS = 1500;
const PAINTED_MS = 20;

export class Viewer {
  theme = "auto";
  isHalf = false;
  /** @type {Record<string, string>} */
  words = {};
  /** @type {Target | null} */
  pointed = null;
  /** @type {{code?: boolean, legend?: boolean}} What the user has opened or closed. */
  unfolded = {};
  patience = 0;
  preparing = 0;

  /** @param {HTMLElement} container */
  constructor(container) {
    this.lifetime = new AbortController();
    this.picture = new Pictures();
    this.captions = new Captions();
    this.note = element("span", { class: "tv-note" });
    this.middle = element(
      "div",
      { class: "tv-middle" },
      this.picture.root,
      this.captions.code,
      this.note,
    );
    this.heading = element("p", { class: "tv-heading" });
    this.sentences = element("div");
    this.narration = element(
      "div",
      { class: "tv-narration", role: "status", "aria-live": "polite" },
      this.heading,
      this.sentences,
    );
    this.toggles = { code: this.foldButton("code"), legend: this.foldButton("legend") };
    this.root = element("div", {
      class: "tabourier-player",
      role: "group",
      tabindex: 0,
      "data-lm-suppress-shortcuts": true,
      onkeydown: (/** @type {KeyboardEvent} */ event) => {
        if (event.ctrlKey || event.metaKey || event.altKey) return;
        // Whatever the key, a notebook must not take it as a shortcut: "d d" would delete the cell.
        event.stopPropagation();
        this.onKey(event);
      },
    });
    const { root } = this.picture;
    root.addEventListener("pointermove", (event) => this.point(this.picture.locate(event)));
    root.addEventListener("pointerdown", (event) => this.point(this.picture.locate(event)));
    root.addEventListener("pointerleave", (event) => {
      if (event.pointerType === "mouse") this.point(null);
    });
    container.append(this.root);
    const { signal } = this.lifetime;
    const refit = () => requestAnimationFrame(() => this.fit());
    this.resizes = new ResizeObserver(refit);
    this.resizes.observe(this.root);
    addEventListener("resize", refit, { signal });
    document.addEventListener("fullscreenchange", refit, { signal });
    watchHostTheme(() => this.paint(), signal);
  }

  /** @param {"code" | "legend"} name */
  foldButton(name) {
    const onclick = () => {
      this.unfolded[name] = !this.root.classList.contains(`tv-with-${name}`);
      this.fit();
    };
    return element("button", { type: "button", "data-action": name, onclick });
  }

  /** @param {KeyboardEvent} _event */
  onKey(_event) {}

  /**
   * @param {Layout} layout
   * @param {Frame} frame
   */
  draw(layout, frame) {
    const isNew = layout !== this.picture.layout;
    clearTimeout(this.preparing);
    if (isNew) this.captions.build(layout);
    this.picture.show(layout, frame);
    this.captions.show(frame);
    this.heading.textContent = frame.title;
    this.sentences.replaceChildren(...paragraphs(frame.sentences));
    this.point(this.pointed);
    if (isNew) this.fit();
  }

  /**
   * Get ready for the frame that is likely to come next, once this one has been painted.
   * @param {Frame | undefined} frame It has the layout that is on show.
   */
  expect(frame) {
    if (!frame) return;
    this.preparing = setTimeout(() => {
      this.picture.prepare(frame);
      this.captions.prepare(frame);
    }, PAINTED_MS);
  }

  /** @param {boolean} waiting */
  wait(waiting) {
    clearTimeout(this.patience);
    this.root.setAttribute("aria-busy", String(waiting));
    if (waiting) this.patience = setTimeout(() => this.say(this.words.waiting), PATIENCE_MS);
  }

  say(text = "") {
    this.note.textContent = text;
  }

  /** @param {Target | null} target */
  point(target) {
    const { rows = [], columns = [], values = [], symbol = "v" } = this.picture.layout ?? {};
    const { x = -1, y = -1 } = target ?? {};
    this.pointed = x < rows.length && y < columns.length ? target : null;
    this.picture.light(this.pointed ? [this.pointed] : [], "tv-pointed");
    if (!this.pointed) return this.say();
    if (x < 0 || y < 0) return this.say(rows[x] ?? columns[y]);
    this.say(`${symbol}(${rows[x]}, ${columns[y]}) = ${values[x][y] ?? this.words.forbidden}`);
  }

  paint() {
    this.root.dataset.theme = this.theme !== "auto" ? this.theme : hostIsDark() ? "dark" : "light";
  }

  fit() {
    const { root, isHalf } = this;
    const { layout } = this.picture;
    const width = root.offsetWidth;
    if (!width || !layout) return;
    const ownsWindow = root.matches("body > main > *, :fullscreen, :fullscreen *");
    const { shape, scale, height } = sizeFor({
      width,
      windowHeight: innerHeight,
      ownsWindow,
      isHalf,
    });
    root.dataset.shape = shape;
    root.classList.toggle("tv-lecture", layout.isLecture);
    root.style.setProperty("--scale", String(scale));
    root.style.setProperty("--height", `${Object.keys(layout.pictures).length ? height : 0}px`);

    const units = Object.keys(layout.pictures).length ? layout.width : 0;
    const codeFits = shape === "wide" && hasSpaceForCode(width, scale, units);
    const legendFits = shape !== "half" && !root.matches(".tv-desk");
    for (const [name, fits] of /** @type {const} */ ([
      ["code", codeFits],
      ["legend", legendFits],
    ])) {
      const isOpen = layout.captions.includes(name) && (this.unfolded[name] ?? fits);
      root.classList.toggle(`tv-with-${name}`, isOpen);
      this.toggles[name].hidden = !layout.captions.includes(name);
      this.toggles[name].textContent = this.words[name];
      this.toggles[name].ariaExpanded = String(isOpen);
    }
    root.classList.toggle("tv-crowded", !codeFits);
    this.captions.measure();
    // On a phone a wide picture scrolls. It starts on its middle, where most of the drawing is.
    for (const { root: frame } of this.picture.pictures.values()) {
      const hidden = frame.scrollWidth - frame.clientWidth;
      frame.scrollLeft ||= hidden / 2;
      if (hidden) frame.tabIndex = 0;
      else frame.removeAttribute("tabindex");
    }
  }

  destroy() {
    clearTimeout(this.patience);
    clearTimeout(this.preparing);
    this.picture.stop();
    this.resizes.disconnect();
    this.lifetime.abort();
  }
}

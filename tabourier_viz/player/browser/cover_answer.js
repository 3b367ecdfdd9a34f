// The control for a cover: its lines are the answer, and its circles and ticks are the working.
// See answers.js for what a control does, and cover.js for the rule.

import { element, fill } from "../dom.js";
import { firstFault, isRow, marksText, nextMove, readMarks, reasonsFor } from "./cover.js";
import { Pencil } from "./pencil.js";

/** @import { Finding, Marks } from "./cover.js" */
/** @import { PictureLayout, Target } from "./feed.js" */

/** @typedef {{key: string, label: string}} Option */
/** @typedef {{options: Option[], zeros: Option[], row_names: string[]}} Field */
/** @typedef {keyof Marks} Tool */

/** @type {Tool[]} */
const TOOLS = ["circles", "ticks", "lines"];
const RULES = ["circle", "tick", "trace", "draw"]; // as the question's hints give them

export class CoverAnswer {
  /** @type {Marks} */
  marks = readMarks("");
  /** @type {Tool} */
  tool = "lines";
  /** @type {{finding: Finding, about: string} | null} The last hint, and the marks that it saw. */
  hinted = null;
  /** The answer that was last checked, if it was wrong. */
  tried = "";
  /** @type {Target[]} */
  targets = [];

  /**
   * @param {Field} field
   * @param {() => void} changed
   * @param {Record<string, string>} words
   */
  constructor({ options, zeros, row_names }, changed, words) {
    this.changed = changed;
    this.rowNames = row_names;
    this.say = (/** @type {string} */ name, values = {}) => fill(words[`cover.${name}`], values);
    this.labels = Object.fromEntries([...options, ...zeros].map(({ key, label }) => [key, label]));
    this.lines = options.map(({ key }) => key);
    this.table = {
      rows: this.lines.filter(isRow),
      columns: this.lines.filter((key) => !isRow(key)),
      zeros: zeros.map(({ key }) => key),
    };
    this.boxes = element("div", { class: "tv-options", role: "group" });
    this.inWords = element("output", { class: "tv-spoken" });
    const onclick = () => this.change({ ...this.marks, ticks: [] });
    this.rubber = element("button", { type: "button", onclick }, this.say("rub_out"));
    const tools = element("div", { class: "tv-options" }, this.toolChooser(), this.rubber);
    this.root = element("div", { class: "tv-cover" }, tools, this.boxes, this.inWords);
    this.take(this.tool);
  }

  toolChooser() {
    // No other quiz in the same notebook may share the name.
    const name = `tv-${Math.random().toString(36).slice(2)}`;
    const labels = TOOLS.map((tool) => {
      const input = element("input", { type: "radio", name, onchange: () => this.take(tool) });
      input.checked = tool === this.tool;
      return element("label", {}, input, this.say(tool));
    });
    const group = { class: "tv-tools", role: "radiogroup", "aria-label": this.say("marks") };
    return element("div", group, ...labels);
  }

  /**
   * Offer a checkbox for each mark of this sort.
   * @param {Tool} tool
   */
  take(tool) {
    this.tool = tool;
    const chips = (tool === "circles" ? this.table.zeros : this.lines).map((key) => {
      const onchange = () => this.toggle(tool, key);
      const input = element("input", { type: "checkbox", value: key, onchange });
      return element("label", { class: "tv-chip" }, input, element("span", {}, this.labels[key]));
    });
    this.boxes.replaceChildren(...chips);
    this.boxes.setAttribute("aria-label", this.say(tool));
    this.root.dataset.tool = tool;
    this.show();
  }

  get value() {
    return marksText(this.marks);
  }

  set value(text) {
    this.marks = readMarks(text);
    this.hinted = null;
    this.show();
  }

  /**
   * An adjustment spoils no circle of a maximum set, so the next round starts with them.
   * @param {string} earlier The answer to the cover before.
   */
  keepCircles(earlier) {
    this.marks.circles = readMarks(earlier).circles.filter((it) => this.table.zeros.includes(it));
    this.show();
    return this.marks.circles.length > 0;
  }

  /** The row from which each column was ticked. */
  get origins() {
    const reasons = [...reasonsFor(this.table, this.marks.circles, this.marks.ticks)];
    return new Map(reasons.flatMap(([key, row]) => (row && isRow(row) ? [[key, row]] : [])));
  }

  show() {
    const { marks, labels, origins } = this;
    for (const input of this.boxes.querySelectorAll("input")) {
      input.checked = marks[this.tool].includes(input.value);
    }
    const withOrigin = (/** @type {string} */ key) => {
      const row = origins.get(key);
      return row ? `${labels[key]} ${this.say("from")} ${labels[row]}` : labels[key];
    };
    const none = this.say("none");
    this.inWords.textContent = this.say("in_words", {
      circles: this.named(marks.circles) || none,
      ticks: marks.ticks.map(withOrigin).join(", ") || none,
      lines: this.named(marks.lines) || none,
    });
  }

  /** @param {string | string[]} keys */
  named(keys) {
    return [keys]
      .flat()
      .map((key) => this.labels[key])
      .join(", ");
  }

  /** @param {Marks} marks */
  change(marks) {
    this.marks = { ...marks, lines: this.lines.filter((key) => marks.lines.includes(key)) };
    this.show();
    this.changed();
  }

  /**
   * @param {Tool} tool
   * @param {string} key
   */
  toggle(tool, key) {
    const made = this.marks[tool];
    const keys = made.includes(key) ? made.filter((it) => it !== key) : [...made, key];
    this.change({ ...this.marks, [tool]: keys });
  }

  /**
   * A 0 takes a circle. A name takes a line, or a tick while ticks are being made.
   * @param {Target} click
   */
  pick({ x, y }) {
    const key = (x === undefined ? "" : `x${x}`) + (y === undefined ? "" : `y${y}`);
    if (this.table.zeros.includes(key)) this.toggle("circles", key);
    else if (this.lines.includes(key)) this.toggle(this.tool === "ticks" ? "ticks" : "lines", key);
    else return false;
    return true;
  }

  objection() {
    const lines = this.marks.lines.join(" ");
    if (!lines) return this.say("no_lines");
    return lines === readMarks(this.tried).lines.join(" ") ? this.say("same_lines") : null;
  }

  /** If the student has not acted on the last hint, this one does so first. */
  takeHint() {
    const { hinted } = this;
    if (hinted?.about === this.value && hinted.finding.mended) this.change(hinted.finding.mended);
    this.hinted = { finding: nextMove(this.table, this.marks), about: this.value };
  }

  /**
   * The hint that was last taken, with its part of the rule; or else the fault in the working.
   * @param {string[]} rules The question's hints.
   * @param {string} tried The answer that was last checked, if it was wrong.
   * @param {boolean} isOpen
   * @returns {{rule?: string, move?: string, fault?: string}}
   */
  remarks(rules, tried, isOpen) {
    this.tried = tried;
    if (!isOpen) this.hinted = null;
    if (this.hinted) {
      const { finding } = this.hinted;
      const offer = finding.mended ? ` ${this.say("or_press")}` : "";
      return { rule: rules[RULES.indexOf(finding.rule)], move: this.told(finding) + offer };
    }
    const fault = firstFault(this.table, readMarks(tried));
    return { fault: fault && this.told(fault) };
  }

  /** @param {Finding} finding */
  told({ name, values }) {
    const filled = Object.entries(values).map(([field, value]) => [
      field,
      typeof value === "number" ? value : this.named(value),
    ]);
    return this.say(name, Object.fromEntries(filled));
  }

  /** The cells of the path that is being spoken of, until the circles change. */
  get path() {
    const about = readMarks(this.hinted?.about ?? this.tried);
    if (about.circles.join() !== this.marks.circles.join()) return undefined;
    return (this.hinted?.finding ?? firstFault(this.table, about))?.cells;
  }

  /**
   * Once the question is settled, the picture has its own lines, and the working stays.
   * @param {PictureLayout} picture
   * @param {boolean} isOpen
   */
  shapes(picture, isOpen) {
    const pencil = new Pencil(picture, this.table.rows.length);
    const { marks, path } = this;
    const tickBox = (/** @type {string} */ key) =>
      pencil.tickBox(key, () => this.toggle("ticks", key));
    const rowName = (/** @type {string} */ row) => this.rowNames[this.table.rows.indexOf(row)];
    return [
      ...(isOpen ? marks.lines.map((key) => pencil.line(key)) : []),
      ...(isOpen ? this.lines.map(tickBox) : []),
      ...(path ? [pencil.path(path)] : []),
      ...marks.circles.map((cell) => pencil.circle(cell)),
      ...marks.ticks.map((key) => pencil.tick(key)),
      ...[...this.origins].map(([column, row]) => pencil.origin(column, rowName(row))),
    ];
  }
}

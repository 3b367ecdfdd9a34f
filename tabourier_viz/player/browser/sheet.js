// Fields to type in. Over the picture's table they are unseen until one has the focus or a fault.
// A place is a row and a column: -1 is the labels, -2 the buttons that remove, and one past the
// end the button that adds.

import { element, fill } from "../dom.js";

/**
 * @typedef {object} Draft
 * @property {string[]} rows
 * @property {string[]} columns
 * @property {string[][]} cells
 * @property {[number, number, string][]} faults
 * @property {[number, number]} limits The most rows and columns.
 * @property {boolean} isArcs The rows are a network's arcs, and the columns cannot be changed.
 */

/** @type {Record<string, [number, number]>} */
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

export class Sheet {
  /** @type {Map<string, HTMLElement>} */
  parts = new Map();
  shape = "";

  /**
   * @param {(...change: (string | number)[]) => void} edit
   * @param {() => void} leave
   * @param {(cell: {x: number, y: number} | null) => void} point
   */
  constructor(edit, leave, point) {
    this.point = point;
    this.edit = edit;
    this.leave = leave;
    this.root = element("div", { class: "tv-sheet", role: "group" });
  }

  /**
   * @param {Draft} draft
   * @param {Record<string, string>} words
   */
  show(draft, words) {
    const shape = [draft.rows.length, draft.columns.length, draft.isArcs].join();
    if (shape !== this.shape) this.build(draft, words);
    this.shape = shape;
    for (const [place, field] of this.parts) {
      if (!(field instanceof HTMLInputElement)) continue;
      const [x, y] = place.split(",").map(Number);
      const text = x < 0 ? draft.columns[y] : y < 0 ? draft.rows[x] : draft.cells[x][y];
      // What is still being typed, or is on its way to the kernel, is not overwritten.
      if (text !== field.dataset.known && field.value === (field.dataset.sent ?? "")) {
        field.value = field.dataset.sent = text;
      }
      field.dataset.known = text;
      field.title = draft.faults.find(([row, column]) => row === x && column === y)?.[2] ?? "";
      field.setAttribute("aria-invalid", String(Boolean(field.title)));
    }
  }

  /**
   * @param {Draft} draft
   * @param {Record<string, string>} words
   */
  build({ rows, columns, limits, isArcs }, words) {
    const focused = [...this.parts].find(([, part]) => part.matches(":focus"))?.[0];
    this.parts.clear();
    this.root.replaceChildren();
    this.root.style.setProperty("--rows", String(rows.length));
    this.root.style.setProperty("--columns", String(columns.length));
    this.root.classList.toggle("tv-arcs", isArcs);
    for (const [y, name] of columns.entries()) {
      const number = y + 1;
      if (isArcs) this.put(-1, y, element("b", {}, name));
      else this.field(-1, y, fill(words.column_label, { number }));
      if (isArcs || columns.length < 2) continue;
      this.button(-2, y, fill(words.remove_column, { number }), "remove_column", y);
    }
    if (columns.length < limits[1]) this.button(-1, columns.length, words.add_column, "add_column");
    for (const x of rows.keys()) {
      const number = x + 1;
      const remove = fill(words.remove_row, { number });
      if (rows.length > 1) this.button(x, isArcs ? -1 : -2, remove, "remove_row", x);
      if (!isArcs) this.field(x, -1, fill(words.row_label, { number }));
      for (const y of columns.keys()) {
        this.field(x, y, fill(words.cell, { row: number, column: y + 1 }));
      }
    }
    if (rows.length < limits[0]) this.button(rows.length, -1, words.add_row, "add_row");
    if (focused) (this.parts.get(focused) ?? this.parts.get("0,0"))?.focus({ preventScroll: true });
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {HTMLElement} part
   */
  put(x, y, part) {
    part.style.gridArea = `${x + 3} / ${y + 3}`;
    part.addEventListener("keydown", (event) => this.onKey(event, x, y));
    // Only the row and the column in use offer their ×, so that no stray click removes one.
    part.addEventListener("focus", () => {
      for (const [place, other] of this.parts) {
        other.classList.toggle("tv-offered", place === `${x},-2` || place === `-2,${y}`);
      }
    });
    part.classList.toggle("tv-remover", x === -2 || y === -2);
    this.parts.set(`${x},${y}`, part);
    this.root.append(part);
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {string} name
   */
  field(x, y, name) {
    const field = element("input", { "aria-label": name, autocomplete: "off", spellcheck: false });
    if (x < 0 || y < 0) field.tabIndex = -1; // so that Tab goes from a row's end to the next cell
    field.addEventListener("focus", () => field.select());
    field.addEventListener("click", () => field.value === field.dataset.sent && field.select());
    field.addEventListener("pointerenter", () => this.point(x < 0 || y < 0 ? null : { x, y }));
    field.addEventListener("pointerleave", () => this.point(null));
    field.addEventListener("blur", () => this.commit(field, x, y));
    this.put(x, y, field);
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {string} name
   * @param {(string | number)[]} change
   */
  button(x, y, name, ...change) {
    const onclick = (/** @type {MouseEvent} */ { detail }) =>
      (detail < 2 || change.length < 2) && this.edit(...change);
    const attributes = { type: "button", "aria-label": name, title: name, tabindex: -1, onclick };
    this.put(x, y, element("button", attributes, change.length > 1 ? "×" : "+"));
  }

  /**
   * @param {HTMLInputElement} field
   * @param {number} x
   * @param {number} y
   */
  commit(field, x, y) {
    if (field.value === field.dataset.sent || this.parts.get(`${x},${y}`) !== field) return;
    field.dataset.sent = field.value;
    this.edit("type", x, y, field.value);
  }

  /**
   * @param {KeyboardEvent} event
   * @param {number} x
   * @param {number} y
   */
  onKey(event, x, y) {
    const field = event.target instanceof HTMLInputElement ? event.target : null;
    const [down, across] = MOVES[event.key] ?? [0, 0];
    if (field && event.key === "Enter") {
      this.commit(field, x, y);
      const below = this.parts.get(`${x + 1},${y}`);
      if (below instanceof HTMLInputElement) below.focus();
      else field.select();
    } else if (event.key === "Escape") {
      if (field) field.value = field.dataset.sent ?? "";
      this.leave();
    } else if (down || (across && (!field || isAtItsEnd(field, across)))) {
      this.parts.get(`${x + down},${y + across}`)?.focus();
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /**
   * Lay the fields on the cells of a picture.
   * @param {SVGSVGElement} svg
   * @param {[number, number, number, number]} cell The first one's box, in the picture's units.
   * @param {HTMLElement} within
   */
  cover(svg, [left, top, width, height], within) {
    const toScreen = svg.getScreenCTM();
    if (!toScreen) return;
    const corner = new DOMPoint(left, top).matrixTransform(toScreen);
    const around = within.getBoundingClientRect();
    const pixels = {
      left: corner.x - around.left,
      top: corner.y - around.top,
      wide: width * toScreen.a,
      tall: height * toScreen.d,
      labels: (left - svg.viewBox.baseVal.x) * toScreen.a,
    };
    for (const [name, length] of Object.entries(pixels)) {
      this.root.style.setProperty(`--${name}`, `${length}px`);
    }
  }
}

/**
 * An arrow leaves a field that is wholly selected, or whose caret can go no further.
 * @param {HTMLInputElement} field
 * @param {number} across
 */
function isAtItsEnd({ selectionStart, selectionEnd, value }, across) {
  return across < 0 ? selectionStart === 0 : selectionEnd === value.length;
}

// A student's circles, ticks and lines, as shapes to lay under the numbers of the table.

import { element } from "../dom.js";
import { isRow } from "./cover.js";

/** @import { PictureLayout } from "./feed.js" */

const LETTER_WIDTH = 0.62; // ems, on the generous side

/**
 * @param {string} key
 * @returns {number[]} A cell's row and column, or the position of a row or a column.
 */
function positions(key) {
  return key.split(/[xy]/).slice(1).map(Number);
}

export class Pencil {
  /**
   * @param {PictureLayout} layout The table's, which keeps margins on its right and below.
   * @param {number} side
   */
  constructor({ box, grid = box }, side) {
    this.left = grid[0];
    this.top = grid[1];
    this.wide = grid[2];
    this.tall = grid[3];
    this.right = this.left + side * this.wide;
    this.bottom = this.top + side * this.tall;
    // Below the cells come a tick and two lines of names.
    const below = box[1] + box[3] - this.bottom;
    this.em = Math.min(this.tall * 0.62, this.wide * 0.62, below / 3.9);
  }

  /** @param {string} cell */
  centre(cell) {
    const [x, y] = positions(cell);
    return [this.left + (y + 0.5) * this.wide, this.top + (x + 0.5) * this.tall];
  }

  /**
   * @param {number[]} centre
   * @param {number} width
   * @param {number} height
   * @param {object} attributes
   */
  rectangle([across, down], width, height, attributes) {
    const corner = { x: across - width / 2, y: down - height / 2 };
    return element("rect", { ...corner, width, height, ...attributes });
  }

  /** @param {string} cell */
  circle(cell) {
    const size = Math.min(this.wide, this.tall) * 0.84;
    const attributes = { rx: size / 2, class: "tv-circle", "data-key": cell };
    return this.rectangle(this.centre(cell), size, size, attributes);
  }

  /**
   * A band, since a thin line would read as minus signs.
   * @param {string} line
   */
  line(line) {
    const { left, top, right, bottom, wide, tall } = this;
    const [at] = positions(line);
    const attributes = { class: "tv-band", "data-key": line };
    if (isRow(line)) {
      const middle = [(left + right) / 2, top + (at + 0.5) * tall];
      return this.rectangle(middle, right - left + 6, tall * 0.6, attributes);
    }
    const middle = [left + (at + 0.5) * wide, (top + bottom) / 2];
    return this.rectangle(middle, wide * 0.6, bottom - top + 6, attributes);
  }

  /** @param {string[]} cells */
  path(cells) {
    const points = cells.flatMap((cell) => this.centre(cell));
    return element("path", { d: `M${points.join(" ")}`, class: "tv-path" });
  }

  /** @param {string} line */
  tickPlace(line) {
    const [at] = positions(line);
    if (isRow(line)) return [this.right + 1.1 * this.em, this.top + (at + 0.5) * this.tall];
    return [this.left + (at + 0.5) * this.wide, this.bottom + 0.95 * this.em];
  }

  /**
   * The box in which to click for a tick. It takes a click from a little way off.
   * @param {string} line
   * @param {() => void} onclick
   */
  tickBox(line, onclick) {
    const [place, { em }] = [this.tickPlace(line), this];
    const [width, height] = isRow(line) ? [2 * em, this.tall] : [this.wide, 1.8 * em];
    return element(
      "g",
      { class: "tv-tick-box", "data-key": line, onclick },
      this.rectangle(place, width, height, {}),
      this.rectangle(place, 1.2 * em, 1.2 * em, { rx: 2 }),
    );
  }

  /** @param {string} line */
  tick(line) {
    const [[x, y], reach] = [this.tickPlace(line), this.em * 0.36];
    const points = [x - reach, y, x - reach / 4, y + reach, x + reach, y - reach];
    return element("path", { d: `M${points.join(" ")}`, class: "tv-tick", "data-key": line });
  }

  /**
   * The name of the row from which a column was ticked. Long names take turns on two lines.
   * @param {string} column
   * @param {string} name
   */
  origin(column, name) {
    const [[at], [x, y]] = [positions(column), this.tickPlace(column)];
    const ems = name.length * LETTER_WIDTH;
    const isLong = ems * this.em > this.wide;
    const tier = isLong ? at % 2 : 0;
    const size = Math.min(this.em, (1.9 * this.wide) / ems);
    const text = document.createElementNS("http://www.w3.org/2000/svg", "text");
    text.setAttribute("x", String(x));
    text.setAttribute("y", String(y + (1.65 + 1.05 * tier) * this.em));
    text.setAttribute("font-size", String(size));
    text.classList.add("tv-origin");
    text.textContent = name;
    return text;
  }
}

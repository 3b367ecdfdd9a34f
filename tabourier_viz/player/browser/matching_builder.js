// "Try it" on a table: a cell that is chosen enters the matching or the plan, or leaves it.

import { clamp } from "../dom.js";
import { Builder } from "./builder.js";

/** @import { Send, Setting } from "./builder.js" */
/** @import { Frame, Target } from "./feed.js" */

/** @type {Record<string, [number, number]>} */
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

export class MatchingBuilder extends Builder {
  cursor = { x: 0, y: 0 };
  action = "check";

  /**
   * @param {HTMLElement} container
   * @param {Setting} setting
   * @param {Send} send
   */
  constructor(container, setting, send) {
    super(container, setting, send);
    this.main = this.button("main", () => this.ask({ action: this.action }));
    this.actions.append(this.main, this.button("clear"));
  }

  /** @param {Frame & {action: string}} frame */
  show(frame) {
    super.show(frame);
    this.action = frame.action;
    this.main.textContent = this.words[frame.action];
    this.picture.light([this.cursor], "tv-cursor");
  }

  /** @param {Target | null} target */
  pick(target) {
    if (target?.x === undefined || target.y === undefined) return;
    this.cursor = { x: target.x, y: target.y };
    this.ask({ action: "cell", ...this.cursor });
  }

  /** @param {string} key */
  press(key) {
    if (key in MOVES) this.move(MOVES[key]);
    else if ([" ", "Enter"].includes(key)) this.pick(this.cursor);
    else return false;
    return true;
  }

  /** @param {[number, number]} step */
  move([down, across]) {
    const { rows, columns } = this.layout;
    this.cursor = {
      x: clamp(this.cursor.x + down, 0, rows.length - 1),
      y: clamp(this.cursor.y + across, 0, columns.length - 1),
    };
    this.showCursor();
  }

  showCursor() {
    this.picture.light([this.cursor], "tv-cursor");
    this.point(this.cursor);
  }
}

// One SVG of a picture. A picture has two: the one on show, and a spare in which the browser styles
// and lays out the next frame while it is idle. That is most of the cost of a step.

import { element } from "../dom.js";
import { Motion } from "./motion.js";
import { patch } from "./patch.js";

/** @import { PictureLayout } from "./feed.js" */
/** @typedef {{backdrop: string, pieces: string[]}} Markup */

export class Layer {
  /**
   * @param {string} name
   * @param {PictureLayout} layout
   */
  constructor(name, layout) {
    this.name = name;
    this.under = element("g");
    this.over = element("g");
    this.pointer = element("g");
    const attributes = { class: "tv-layer", viewBox: layout.box.join(" "), "aria-hidden": true };
    this.svg = element("svg", attributes, this.under, this.over, this.pointer);
    this.motion = new Motion(this.svg);
    /** @type {Markup} */
    this.markup = { backdrop: "", pieces: [] };
  }

  /** @param {Markup} markup */
  holds({ backdrop, pieces }) {
    const own = this.markup;
    return (
      backdrop === own.backdrop &&
      pieces.length === own.pieces.length &&
      pieces.every((piece, at) => piece === own.pieces[at])
    );
  }

  /** @param {Markup} markup */
  fill(markup) {
    if (markup.backdrop !== this.markup.backdrop) this.under.innerHTML = markup.backdrop;
    patch(this.over, this.markup.pieces, markup.pieces);
    this.markup = markup;
  }

  /** No style of a shape depends on these attributes, so changing them restyles only the SVG. */
  reveal() {
    this.svg.classList.add("tv-picture");
    this.svg.setAttribute("role", "img");
    this.svg.setAttribute("data-panel", this.name);
    this.svg.removeAttribute("aria-hidden");
  }

  conceal() {
    this.svg.classList.remove("tv-picture");
    for (const name of ["role", "data-panel", "aria-label"]) this.svg.removeAttribute(name);
    this.svg.setAttribute("aria-hidden", "true");
  }
}

// The pictures on show.

import { element } from "../dom.js";
import { Layer } from "./layer.js";
import { cued, lags } from "./motion.js";
import { outlines, targetAt } from "./pointing.js";

/** @import { Frame, Layout, PictureLayout, Places, Target } from "./feed.js" */

class Picture {
  /**
   * @param {string} name
   * @param {PictureLayout} layout
   */
  constructor(name, layout) {
    this.layout = layout;
    this.shown = new Layer(name, layout);
    this.spare = new Layer(name, layout);
    this.pencilled = element("g");
    this.shown.reveal();
    this.root = element("div", {}, this.shown.svg, this.spare.svg);
    this.root.style.setProperty("--units", String(layout.box[2]));
    // In pixels: at a size in percent, all its text would be laid out again at every step.
    this.resizes = new ResizeObserver(([{ contentRect }]) => {
      for (const { svg } of [this.shown, this.spare]) {
        svg.style.setProperty("--across", `${contentRect.width}px`);
        svg.style.setProperty("--down", `${contentRect.height}px`);
      }
    });
    this.resizes.observe(this.root);
    /** @type {Places} */
    this.places = {};
  }

  get svg() {
    return this.shown.svg;
  }

  get motion() {
    return this.shown.motion;
  }

  /**
   * @param {Frame["pictures"][string]} picture
   * @param {string[]} stock
   */
  markupOf({ under, over }, stock) {
    const backdrop = under === null ? this.layout.backdrop : stock[under];
    return { backdrop, pieces: over.map((number) => stock[number]) };
  }

  /**
   * Draw a frame in the spare, with its vertices where they will start to glide.
   * @param {Frame["pictures"][string]} picture
   * @param {string[]} stock
   */
  prepare(picture, stock) {
    const places = JSON.parse(stock[picture.places]);
    this.spare.fill(this.markupOf(picture, stock));
    this.spare.motion.displace(places, lags(places, this.places, 1));
  }

  swap() {
    [this.shown, this.spare] = [this.spare, this.shown];
    this.spare.conceal();
    this.shown.reveal();
    this.shown.pointer.append(...this.spare.pointer.children);
  }

  /**
   * @param {Frame["pictures"][string]} picture
   * @param {string[]} stock
   * @param {boolean} moves
   * @returns {() => number} Sets the vertices gliding, and says for how long.
   */
  show(picture, stock, moves) {
    // A step ends any glide. If it took the glide over, quick steps would never let one finish.
    const earlier = this.places;
    this.motion.stop();
    this.wasTraced = cued(this.svg, "trace").length > 0;
    this.oldChain = (this.wasTraced ? cued(this.svg, "flip") : []).map(
      (group) => /** @type {SVGGraphicsElement} */ (group.cloneNode(true)),
    );
    const markup = this.markupOf(picture, stock);
    if (this.spare.holds(markup)) this.swap();
    else this.shown.fill(markup);
    this.places = JSON.parse(stock[picture.places]);
    return () => this.motion.glide(this.places, moves ? earlier : this.places);
  }

  /** @param {number} after */
  followChain(after) {
    const isTraced = cued(this.svg, "trace").length > 0;
    if (isTraced && !this.wasTraced) this.motion.trace(after);
    else if (!isTraced && this.wasTraced && !after) this.motion.flip(this.oldChain ?? []);
  }
}

export class Pictures {
  constructor() {
    this.root = element("div", { class: "tv-pictures" });
    /** @type {Map<string, Picture>} */
    this.pictures = new Map();
    /** @type {Layout | undefined} */
    this.layout = undefined;
  }

  /**
   * @param {Layout} layout
   * @param {Frame} frame
   */
  show(layout, frame) {
    const isNew = layout !== this.layout;
    if (isNew) this.build(layout);
    const moves = !isNew && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    const glides = [...this.pictures].map(([name, picture]) =>
      picture.show(frame.pictures[name], frame.pieces, moves),
    );
    const after = Math.max(0, ...glides.map((glide) => glide()));
    if (moves) for (const picture of this.pictures.values()) picture.followChain(after);
    for (const { svg } of this.pictures.values()) svg.setAttribute("aria-label", frame.title);
  }

  /** @param {Frame} frame */
  prepare({ pictures, pieces }) {
    for (const [name, picture] of this.pictures) picture.prepare(pictures[name], pieces);
    this.root.getBoundingClientRect(); // the browser would put off styling and laying out
  }

  /** @param {Layout} layout */
  build(layout) {
    this.stop();
    this.layout = layout;
    const entries = Object.entries(layout.pictures);
    this.pictures = new Map(entries.map(([name, own]) => [name, new Picture(name, own)]));
    this.root.replaceChildren(...[...this.pictures.values()].map(({ root }) => root));
    this.root.style.setProperty("--tall", String(entries.length ? layout.height : 0));
  }

  stop() {
    for (const { motion, resizes } of this.pictures.values()) {
      motion.stop();
      resizes.disconnect();
    }
  }

  /**
   * What a pointer is on. A vertex that is gliding is where it is seen.
   * @param {MouseEvent} event
   * @returns {Target | null}
   */
  locate({ target, clientX, clientY }) {
    const picture = [...this.pictures.values()].find(({ svg }) =>
      svg.contains(/** @type {Node} */ (target)),
    );
    if (!picture || !this.layout) return null;
    const toUnits = picture.svg.getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toUnits);
    return targetAt([x, y], picture.layout, picture.motion.onScreen(picture.places), this.layout);
  }

  /**
   * Lay the user's own marks under a picture's numbers, in place of the last.
   * @param {string} name
   * @param {(layout: PictureLayout) => Element[]} shapes
   */
  drawOn(name, shapes) {
    const picture = this.pictures.get(name);
    if (!picture) return;
    picture.pencilled.replaceChildren(...shapes(picture.layout));
    picture.shown.over.before(picture.pencilled);
  }

  /**
   * Outline `targets` in every picture, in place of those that had this class.
   * @param {Target[]} targets
   * @param {string} className
   */
  light(targets, className) {
    const { layout } = this;
    if (!layout) return;
    for (const old of this.root.querySelectorAll(`.${className}`)) old.remove();
    for (const { layout: own, places, shown } of this.pictures.values()) {
      for (const shape of targets.flatMap((target) => outlines(target, own, places, layout))) {
        const tag = "d" in shape ? "path" : "rect";
        shown.pointer.append(element(tag, { ...shape, class: className }));
      }
    }
  }
}

// Only what changes is replaced, so a step is quick and nothing flickers.

/** @typedef {{pieces: string[], elements: Element[]}} Parsed An element for each piece. */

/**
 * Keeps a parent's children equal to a list of pieces, each the markup of one element.
 * Styling and laying out text is most of a step's cost, so an element that stays is not touched.
 * The markup comes from the project's own renderer, which escapes every label.
 */
export class Patcher {
  /** @param {Element} parent */
  constructor(parent) {
    this.parent = parent;
    /** @type {Parsed} */
    this.shown = { pieces: [], elements: [] };
    /** @type {Parsed | null} */
    this.prepared = null;
  }

  /**
   * Do the part of `show` that changes nothing on screen.
   * @param {string[]} pieces
   * @returns {Parsed}
   */
  prepare(pieces) {
    if (this.prepared && areEqual(this.prepared.pieces, pieces)) return this.prepared;
    const places = new Map(this.shown.pieces.map((piece, place) => [piece, place]));
    let last = -1;
    const kept = pieces.map((piece) => {
      const place = places.get(piece) ?? -1;
      if (place <= last) return null;
      last = place;
      return this.shown.elements[place];
    });
    const holder = /** @type {Element} */ (this.parent.cloneNode());
    holder.innerHTML = pieces.filter((_, at) => !kept[at]).join("");
    const fresh = [...holder.children].reverse();
    const elements = kept.map((child) => child ?? /** @type {Element} */ (fresh.pop()));
    this.prepared = { pieces, elements };
    return this.prepared;
  }

  /** @param {string[]} pieces */
  show(pieces) {
    this.shown = this.prepare(pieces);
    this.prepared = null;
    keeping(this.parent, ...this.shown.elements);
  }
}

/**
 * @param {string[]} some
 * @param {string[]} others
 */
function areEqual(some, others) {
  return some.length === others.length && some.every((piece, at) => piece === others[at]);
}

/**
 * As `replaceChildren`, but a child that stays is not moved, so it keeps the focus.
 * @param {Element} parent
 * @param {Element[]} children
 */
export function keeping(parent, ...children) {
  const staying = new Set(children);
  for (const old of [...parent.children]) if (!staying.has(old)) old.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

// Only what changes is replaced, so a step is quick and nothing flickers.

/**
 * Turn a parent whose children are `old` into `pieces`, each the markup of one element.
 * Laying out text is most of a step's cost, so an element that stays is not touched.
 * The markup comes from the project's own renderer, which escapes every label.
 * @param {Element} parent
 * @param {string[]} old
 * @param {string[]} pieces
 */
export function patch(parent, old, pieces) {
  const children = [...parent.children];
  const places = new Map(old.map((piece, place) => [piece, place]));
  let last = -1;
  const kept = pieces.map((piece) => {
    const place = places.get(piece) ?? -1;
    if (place <= last) return null;
    last = place;
    return children[place];
  });
  const staying = new Set(kept);
  for (const child of children) if (!staying.has(child)) child.remove();
  const fresh = /** @type {Element} */ (parent.cloneNode());
  fresh.innerHTML = pieces.filter((_, at) => !kept[at]).join("");
  /** @type {Node | null} */
  let next = null;
  for (const child of kept.reverse()) {
    next = child ?? parent.insertBefore(/** @type {Node} */ (fresh.lastChild), next);
  }
}

/**
 * As `replaceChildren`, but a child that stays is not moved, so it keeps the focus.
 * @param {Element} parent
 * @param {Element[]} children
 */
export function keeping(parent, ...children) {
  for (const old of [...parent.children]) if (!children.includes(old)) old.remove();
  for (const [at, child] of children.entries()) {
    if (parent.children[at] !== child) parent.insertBefore(child, parent.children[at] ?? null);
  }
}

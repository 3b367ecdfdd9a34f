// The step and the view as a page's address holds them, as in "#step=12&view=flow".

/**
 * @typedef {object} Addresses
 * @property {number[]} numbers The step number of each frame, in order.
 * @property {string[]} views
 * @property {string} view The view that the page opens on, which the address leaves out.
 */

/**
 * A step that the page lacks leads to the frame before it, and nonsense to the first.
 * @param {string} hash
 * @param {Addresses} page
 */
export function placeAt(hash, { numbers, views, view }) {
  const fields = new URLSearchParams(hash.slice(1));
  const index = numbers.findLastIndex((number) => number <= Number(fields.get("step")));
  return { index: Math.max(0, index), view: views.find((at) => at === fields.get("view")) ?? view };
}

/**
 * @param {{index: number, view: string}} place
 * @param {Addresses} page
 */
export function addressOf({ index, view }, page) {
  return `#step=${page.numbers[index]}${view === page.view ? "" : `&view=${view}`}`;
}

import assert from "node:assert/strict";
import { test } from "node:test";
import { addressOf, placeAt } from "../../tabourier_viz/player/browser/address.js";

const PAGE = { numbers: [1, 13, 23], views: ["graph", "flow"], view: "graph" };

test("an address leads back to its place", () => {
  for (const index of PAGE.numbers.keys()) {
    for (const view of PAGE.views) {
      assert.deepEqual(placeAt(addressOf({ index, view }, PAGE), PAGE), { index, view });
    }
  }
  assert.equal(addressOf({ index: 1, view: "graph" }, PAGE), "#step=13");
});

test("a step that the page lacks leads to the one before, and nonsense to the first", () => {
  assert.deepEqual(placeAt("#step=22&view=nope", PAGE), { index: 1, view: "graph" });
  assert.equal(placeAt("#step=nonsense", PAGE).index, 0);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { following, lags } from "../../tabourier_viz/player/browser/motion.js";

const NOW = { x0: [0, 10], y0: [100, 50], y1: [100, 90] };
const EARLIER = { x0: [0, 70], y0: [140, 10], y1: [100, 90] };

function applied([a, b, c, d, e, f], [x, y]) {
  return [a * x + c * y + e, b * x + d * y + f].map((value) => Math.round(value * 1e6) / 1e6 + 0);
}

test("only the vertices that were elsewhere lag", () => {
  assert.deepEqual(lags({ ...NOW, y2: [5, 5] }, EARLIER, 0.5), { x0: [0, 30], y0: [20, -20] });
});

test("an edge starts out between the old places of its ends", () => {
  const matrix = following(["x0", "y0"], 0, NOW, lags(NOW, EARLIER, 1));
  for (const key of ["x0", "y0"]) assert.deepEqual(applied(matrix, NOW[key]), EARLIER[key]);
});

test("a vertex and a value keep their form", () => {
  const lag = lags(NOW, EARLIER, 1);
  assert.deepEqual(following(["x0"], 0, NOW, lag), [1, 0, 0, 1, 0, 60]);
  assert.deepEqual(following(["x0", "y1"], 0.25, NOW, lag), [1, 0, 0, 1, 0, 45]);
});

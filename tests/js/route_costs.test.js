import assert from "node:assert/strict";
import { test } from "node:test";
import { verdictByCost, workedSum } from "../../tabourier_viz/player/browser/route_costs.js";

test("a sum is exact, and is written as the picture writes numbers", () => {
  assert.equal(workedSum(["-3"], "."), "−3");
  assert.equal(workedSum(["1", "5", "-2"], "."), "1 + 5 − 2 = 4");
  assert.equal(workedSum(["1/10", "1/5", "-3/10"], ","), "0,1 + 0,2 − 0,3 = 0");
  assert.equal(workedSum(["-1/3", "1/16"], "."), "−1/3 + 0.0625 = −13/48");
  assert.equal(workedSum(["-5/2", "1/2"], "."), "−2.5 + 0.5 = −2");
});

test("a route gets the verdict of the first ceiling that has its links and their cost", () => {
  const ceilings = [
    { costs: { a: "1/10", b: "1/5", c: "1" }, most: "3/10", verdict: { right: true, text: "" } },
    { costs: { c: "1" }, most: "1", verdict: { right: false, text: "short" } },
  ];
  assert.equal(verdictByCost(ceilings, ["a", "b"]), ceilings[0].verdict);
  assert.equal(verdictByCost(ceilings, ["c"]), ceilings[1].verdict);
  assert.equal(verdictByCost(ceilings, ["a", "c"]), undefined);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { numberKey } from "../../tabourier_viz/player/grading.js";

const READ = [
  ["3", ["3", " +3 ", "3.", "3,00", "03", "6 / 2", "３"]],
  ["-5/2", ["-2.5", "−2,5", "– 5/2", "-10/4"]],
  ["1/2", [".5", ",5", "½"]],
  ["0", ["0", "-0", "0/7", "0.0"]],
  ["10000000000000001/100000000000000000", ["0.10000000000000001"]],
  ["inf", ["∞", "+inf", "infini"]],
  ["-inf", ["−∞"]],
  ["", ["", "  "]],
  [null, ["-", ".", "/2", "1/0", "1/", "1 1/2", "1½", "2²", "1e3", "--1", "1,2,3", "3-2", "x"]],
];

test("typed numbers are read exactly", () => {
  for (const [key, texts] of READ) {
    for (const text of texts) assert.equal(numberKey(text), key, text);
  }
});

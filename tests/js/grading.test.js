import assert from "node:assert/strict";
import { test } from "node:test";
import { grade, numberKey } from "../../tabourier_viz/player/grading.js";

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

test("a set gets its first fault, then is held to its size, and may differ if it is as good", () => {
  const wrong = (/** @type {string} */ text) => ({ right: false, text });
  const field = {
    kind: "set",
    answer: "a b",
    faults: [
      { has: [], lacks: ["a", "c"], verdict: wrong("bare") },
      { has: ["b", "d"], lacks: [], verdict: wrong("clash") },
    ],
    otherwise: wrong("too many"),
    verdicts: { other: { right: true, text: "tie" } },
  };
  const told = { "": "bare", "b d": "bare", "a b d": "clash", "a b c": "too many", "b c": "tie" };
  for (const [given, text] of Object.entries({ ...told, "a b": "" })) {
    assert.equal(grade([field], [given])[0].text, text, given);
  }
});

test("a number with M has one key, however it is typed", () => {
  const keys = {
    "1M0": ["M", "m", "+M", "1M"],
    "1M-3": ["M-3", " M − 3 ", "-3 + M", "M - 6/2"],
    "-2M5/2": ["2,5 - 2M", "−2 M + 2.5"],
  };
  for (const [key, texts] of Object.entries(keys))
    for (const text of texts) assert.equal(numberKey(text), key, text);
  for (const text of ["M+M", "M-", "M3", "M+inf", "M+1+2"])
    assert.equal(numberKey(text), null, text);
});

test("a number that is worked out from a wrong one is no slip of its own", () => {
  const otherwise = { right: false, text: "no", mistake: "usual" };
  const fields = [2, 0, null, 2].map((worked_from) => ({
    kind: "number",
    verdicts: { 1: { right: true, text: "" } },
    otherwise,
    worked_from,
  }));
  const [right, carried] = [fields[0].verdicts[1], { right: false, text: "", carried: true }];
  assert.deepEqual(grade(fields, ["5", "5", "1", "5"]), [otherwise, carried, right, otherwise]);
  assert.deepEqual(grade(fields, ["1", "5", "5", "5"]), [right, otherwise, otherwise, carried]);
});

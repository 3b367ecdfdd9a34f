import assert from "node:assert/strict";
import { test } from "node:test";
import { resultsFileName, resultsLine } from "../../tabourier_viz/player/browser/results_file.js";

test("a results file is named after the student, in any script, and is safe anywhere", () => {
  for (const [student, start] of [
    ["Zoe\u0301  O'Neil", "Zoé-O-Neil"],
    ["李 明", "李-明"],
    ["प्रिया", "प्रिया"],
    ['../a\\b:c*?"<>|\0\u202e.exe ', "a-b-c-exe"],
    ["CON.", "CON"],
    ["", "quiz-results"],
    [" .❤️ ", "quiz-results"],
    ["𠮷".repeat(100), "𠮷".repeat(30)],
  ]) {
    assert.equal(resultsFileName(student, "modi-3fa91c"), `${start}-modi-3fa91c.txt`);
  }
});

test("its last line is ASCII, and counts by key", () => {
  const questions = [0, 2, 3].map((at) => ({ at, skill: at ? "b" : "a" }));
  const outline = { quiz: "q", questions, mistakes: { m: "", n: "" } };
  const record = { 0: { outcome: "first_try" }, 2: { outcome: "missed", mistakes: ["n"] } };
  const line = resultsLine("é𠮷", outline, record, new Date(1500));
  assert.match(line, /^tabourier-viz marks: [ -~]+$/);
  assert.deepEqual(JSON.parse(line.slice(line.indexOf("{"))), {
    format: 3,
    student: "é𠮷",
    quiz: "q",
    saved: "1970-01-01T00:00:01Z",
    skills: { a: [1, 1, 0, 0], b: [2, 0, 0, 1] },
    mistakes: { m: 0, n: 1 },
  });
});

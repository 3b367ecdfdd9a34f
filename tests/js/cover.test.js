import assert from "node:assert/strict";
import { test } from "node:test";
import {
  firstFault,
  marksText,
  nextMove,
  readMarks,
  reasonsFor,
} from "../../tabourier_viz/player/browser/cover.js";
import { grade } from "../../tabourier_viz/player/grading.js";

const ends = (cell) => cell.match(/[xy]\d+/g);
const sorted = (keys) => [...keys].sort();
const areApart = (cells) => new Set(cells.flatMap(ends)).size === 2 * cells.length;
const covers = (lines, zeros) => zeros.every((it) => ends(it).some((end) => lines.includes(end)));

function subsets(items) {
  return items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);
}

/** Seeded tables of zeros, each with every minimum cover, found by trying every set of lines. */
function* tables(count) {
  let state = 1;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const some = (items, share) =>
    items
      .filter(() => random() < share)
      .map((item) => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  for (let seed = 0; seed < count; seed++) {
    const side = 1 + (seed % 5);
    const [rows, columns] = [..."xy"].map((it) => Array.from({ length: side }, (_, at) => it + at));
    const cells = rows.flatMap((row) => columns.map((column) => row + column));
    const zeros = sorted(some(cells, 0.25 + 0.3 * random()));
    const all = subsets([...rows, ...columns]).filter((lines) => covers(lines, zeros));
    const fewest = Math.min(...all.map((lines) => lines.length));
    const least = all.filter((lines) => lines.length === fewest);
    yield { table: { rows, columns, zeros }, fewest, least, some };
  }
}

/** What the rule ticks, by sweeping the zeros until nothing changes. */
function ticked({ rows, zeros }, circles) {
  const ticks = new Set(rows.filter((row) => !circles.flatMap(ends).includes(row)));
  for (const _ of rows) {
    for (const [row, column] of zeros.map(ends)) if (ticks.has(row)) ticks.add(column);
    for (const [row, column] of circles.map(ends)) if (ticks.has(column)) ticks.add(row);
  }
  return [...ticks];
}

function linesBy({ rows, columns }, ticks) {
  return [
    ...rows.filter((it) => !ticks.includes(it)),
    ...columns.filter((it) => ticks.includes(it)),
  ];
}

/** Asserts all that the finding's phrase says. */
function assertTrue({ name, values, cells }, table, { lines, circles, ticks }, fewest) {
  const { row, column, line } = values;
  const [wanted, circled] = [ticked(table, circles), circles.flatMap(ends)];
  const isComplete = () =>
    circles.length === fewest && sorted(ticks).join() === sorted(wanted).join();
  const isDrawn = (side, has) =>
    side.every((it) => lines.includes(it) === (ticks.includes(it) === has));
  const isLine = (side, hasTick, hasLine) =>
    side.includes(line) && ticks.includes(line) === hasTick && lines.includes(line) === hasLine;
  const claims = {
    shared_line: () =>
      values.first !== values.second &&
      [values.first, values.second].every((it) => circles.includes(it) && ends(it).includes(line)),
    can_circle: () =>
      values.cells.every((it) => table.zeros.includes(it)) &&
      areApart([...circles, ...values.cells]),
    can_exchange: () => {
      const { path, gained, lost } = values;
      const steps = path.slice(1).map((it, at) => sorted([it, path[at]]).join(""));
      assert.deepEqual(cells, steps);
      assert.deepEqual(sorted([...gained, ...lost]), sorted(steps));
      return (
        gained.every((it) => table.zeros.includes(it) && !circles.includes(it)) &&
        lost.every((it) => circles.includes(it)) &&
        gained.length === lost.length + 1 &&
        areApart([...circles.filter((it) => !lost.includes(it)), ...gained])
      );
    },
    stray_row: () =>
      ticks.includes(row) && circles.includes(row + column) && !wanted.includes(column),
    stray_column: () =>
      ticks.includes(column) && !wanted.some((it) => table.zeros.includes(it + column)),
    free_row: () => !ticks.includes(row) && !circled.includes(row),
    next_column: () =>
      !ticks.includes(column) && ticks.includes(row) && table.zeros.includes(row + column),
    next_row: () =>
      !ticks.includes(row) && ticks.includes(column) && circles.includes(row + column),
    ready: () => isComplete() && values.count === fewest,
    rows_swapped: () => isComplete() && isDrawn(table.rows, true),
    columns_swapped: () => isComplete() && isDrawn(table.columns, false),
    row_ticked: () => isComplete() && isLine(table.rows, true, true),
    row_unticked: () => isComplete() && isLine(table.rows, false, false),
    column_ticked: () => isComplete() && isLine(table.columns, true, false),
    column_unticked: () => isComplete() && isLine(table.columns, false, true),
  };
  const where = JSON.stringify({ name, values, table, lines, circles, ticks });
  assert.ok(claims[name](), where);
  assert.equal(areApart(circles), name !== "shared_line", where);
}

test("from any marks, true hints lead to a minimum cover, and every fault that is told is true", () => {
  const [hinted, faulted] = [new Set(), new Set()];
  for (const { table, fewest, least, some } of tables(400)) {
    const all = [...table.rows, ...table.columns];
    let marks = { lines: [], circles: some(table.zeros, 0.4), ticks: some(all, 0.3) };
    for (let moves = 0; ; moves++) {
      assert.ok(moves < 100);
      const tried = { ...marks, lines: some(all, 0.5) };
      const fault = firstFault(table, tried);
      if (fault) assertTrue(fault, table, tried, fewest);
      else if (marks.circles.length || marks.ticks.length) {
        assert.ok(least.map(String).includes(String(sorted(tried.lines))));
      }
      const move = nextMove(table, marks);
      assertTrue(move, table, marks, fewest);
      hinted.add(move.name);
      faulted.add(fault?.name);
      if (!move.mended) break;
      marks = move.mended;
    }
    const lines = linesBy(table, marks.ticks);
    assert.equal(firstFault(table, { ...marks, lines }), undefined);
    // Whichever zeros were circled, it is the minimum cover with the most rows, as in the run.
    const rowsIn = (cover) => cover.filter((it) => table.rows.includes(it)).length;
    assert.deepEqual(
      lines,
      least.reduce((a, b) => (rowsIn(b) > rowsIn(a) ? b : a)),
    );
  }
  assert.equal(hinted.size, 9);
  faulted.delete(undefined);
  assert.equal(faulted.size, 14);
});

const BRANCHING = {
  rows: ["x0", "x1", "x2"],
  columns: ["y0", "y1", "y2"],
  zeros: ["x0y0", "x0y2", "x1y1", "x1y2", "x2y0", "x2y1"],
};

test("a path is traced along the student's own ticks, and a hint waits for them", () => {
  const circles = ["x0y0", "x1y1"];
  const pathBy = (ticks) => nextMove(BRANCHING, { lines: [], circles, ticks }).values.path;
  assert.deepEqual(pathBy(["x2", "y0", "y1", "x0", "x1", "y2"]), ["y2", "x0", "y0", "x2"]);
  assert.deepEqual(pathBy(["x2", "y0", "y1", "x1", "x0", "y2"]), ["y2", "x1", "y1", "x2"]);
  assert.equal(pathBy(["x2", "y0", "x0"]), undefined);
  assert.equal(firstFault(BRANCHING, { lines: [], circles, ticks: [] }).name, "can_exchange");
  assert.equal(reasonsFor(BRANCHING, circles, ["y0", "x2"]).get("y0"), "x2");
});

test("lines without working are written as before, and only the lines are graded", () => {
  const marks = { lines: ["x1", "y10"], circles: ["x0y10"], ticks: [] };
  assert.deepEqual(readMarks(marksText(marks)), marks);
  assert.equal(marksText({ ...marks, circles: [] }), "x1 y10");
  assert.equal(firstFault(BRANCHING, readMarks("x1")), undefined);
  const field = { kind: "cover", answer: "x1 y10", faults: [], otherwise: { right: false } };
  assert.deepEqual(grade([field], [marksText(marks)]), [{ right: true, text: "" }]);
  assert.equal(grade([field], ["x0 x1 y10;;x0"])[0].right, false);
});

// The rule that builds a minimum cover of a table's zeros (König's theorem), held against a
// student's own marks: circle zeros, tick along alternating paths, then draw the lines.
// A row is a key such as "x0", a column "y2", and their cell "x0y2".

/**
 * @typedef {object} Table
 * @property {string[]} rows
 * @property {string[]} columns
 * @property {string[]} zeros Row by row.
 */

/**
 * @typedef {object} Marks
 * @property {string[]} lines
 * @property {string[]} circles
 * @property {string[]} ticks In the order in which they were made.
 */

/**
 * @typedef {object} Finding What is wrong with the marks, or is to be done next.
 * @property {string} name That of its phrase.
 * @property {"circle" | "tick" | "trace" | "draw"} rule The part of the rule that it applies.
 * @property {Record<string, string | string[] | number>} values Keys and counts, for the phrase.
 * @property {Marks} [mended] The marks once it is done. The lines are left to the student.
 * @property {string[]} [cells] Those of an augmenting path, in order.
 */

/** @typedef {Map<string, string | null>} Reasons Each tick, with the tick that led to it. */

/** @param {string} key */
export function isRow(key) {
  return /^x\d+$/.test(key);
}

/** @param {string} cell */
function endsOf(cell) {
  return cell.split(/(?=y)/);
}

/**
 * @param {string} a A row or a column.
 * @param {string} b One of the other side.
 */
function cellOf(a, b) {
  return isRow(a) ? a + b : b + a;
}

/**
 * @param {string[]} circles
 * @param {string} line
 */
function circleIn(circles, line) {
  return circles.find((cell) => endsOf(cell).includes(line));
}

/**
 * Lines alone are written as any set of options is, so an answer saved without working is read.
 * @param {Marks} marks
 */
export function marksText({ lines, circles, ticks }) {
  const parts = circles.length || ticks.length ? [lines, circles, ticks] : [lines];
  return parts.map((keys) => keys.join(" ")).join(";");
}

/**
 * @param {string} text
 * @returns {Marks}
 */
export function readMarks(text) {
  const parts = text.split(";").map((part) => part.split(" ").filter(Boolean));
  const [lines, circles = [], ticks = []] = parts;
  return { lines, circles, ticks };
}

/**
 * Those of `ticks` that follow from each other by the rule, as nearly in their order as can be.
 * @param {Table} table
 * @param {string[]} circles
 * @param {string[]} ticks
 * @returns {Reasons}
 */
export function reasonsFor({ zeros }, circles, ticks) {
  /** @type {Reasons} */
  const reasons = new Map();
  const reasonFor = (/** @type {string} */ line) => {
    if (!isRow(line)) return [...reasons.keys()].find((row) => zeros.includes(row + line));
    const circle = circleIn(circles, line);
    if (!circle) return null;
    const [, column] = endsOf(circle);
    return reasons.has(column) ? column : undefined;
  };
  for (;;) {
    const next = ticks.find((line) => !reasons.has(line) && reasonFor(line) !== undefined);
    if (!next) return reasons;
    reasons.set(next, reasonFor(next) ?? null);
  }
}

/**
 * Every tick that the rule makes. The student's come first, so a path is traced along them.
 * @param {Table} table
 * @param {Marks} marks
 */
function allTicks(table, { circles, ticks }) {
  const own = reasonsFor(table, circles, ticks).keys();
  return reasonsFor(table, circles, [...own, ...table.rows, ...table.columns]);
}

/**
 * @param {Marks} marks
 * @returns {Finding | undefined}
 */
function sharedLine(marks) {
  for (const [at, second] of marks.circles.entries()) {
    for (const line of endsOf(second)) {
      const first = circleIn(marks.circles.slice(0, at), line);
      if (!first) continue;
      const mended = { ...marks, circles: marks.circles.filter((cell) => cell !== second) };
      return { name: "shared_line", rule: "circle", values: { first, second, line }, mended };
    }
  }
}

/**
 * Each row in turn takes its first 0 in a column with no circle, as the method's own run does.
 * @param {Table} table
 * @param {Marks} marks
 * @returns {Finding | undefined}
 */
function zerosLeft({ zeros }, marks) {
  const circles = [...marks.circles];
  for (const cell of zeros) {
    if (!endsOf(cell).some((line) => circleIn(circles, line))) circles.push(cell);
  }
  const cells = circles.slice(marks.circles.length);
  if (!cells.length) return;
  return { name: "can_circle", rule: "circle", values: { cells }, mended: { ...marks, circles } };
}

/**
 * The path back from the first of these ticks that is on a column with no circle.
 * @param {Marks} marks
 * @param {Reasons} reasons
 * @returns {Finding | undefined}
 */
function augmentingPath(marks, reasons) {
  const path = [];
  /** @type {string | null | undefined} */
  let line = [...reasons.keys()].find((key) => !isRow(key) && !circleIn(marks.circles, key));
  for (; line; line = reasons.get(line)) path.push(line);
  if (!path.length) return;
  const cells = [];
  for (let at = 1; at < path.length; at++) cells.push(cellOf(path[at - 1], path[at]));
  const gained = cells.filter((cell) => !marks.circles.includes(cell));
  const lost = cells.filter((cell) => marks.circles.includes(cell));
  const circles = [...marks.circles.filter((cell) => !lost.includes(cell)), ...gained];
  const mended = { ...marks, circles, ticks: [] };
  return { name: "can_exchange", rule: "trace", values: { path, gained, lost }, mended, cells };
}

/**
 * @param {Marks} marks
 * @param {Reasons} wanted
 * @returns {Finding | undefined}
 */
function strayTick(marks, wanted) {
  const line = marks.ticks.find((key) => !wanted.has(key));
  if (!line) return;
  const mended = { ...marks, ticks: marks.ticks.filter((key) => key !== line) };
  if (!isRow(line)) return { name: "stray_column", rule: "tick", values: { column: line }, mended };
  // A row with no circle is always wanted, so this one has a circle.
  const [row, column] = endsOf(/** @type {string} */ (circleIn(marks.circles, line)));
  return { name: "stray_row", rule: "tick", values: { row, column }, mended };
}

/**
 * @param {Marks} marks
 * @param {Reasons} wanted
 * @returns {Finding | undefined}
 */
function missingTick(marks, wanted) {
  const line = [...wanted.keys()].find((key) => !marks.ticks.includes(key));
  if (!line) return;
  const [reason, mended] = [wanted.get(line), { ...marks, ticks: [...marks.ticks, line] }];
  if (!reason) return { name: "free_row", rule: "tick", values: { row: line }, mended };
  if (isRow(line)) {
    return { name: "next_row", rule: "tick", values: { row: line, column: reason }, mended };
  }
  return { name: "next_column", rule: "tick", values: { row: reason, column: line }, mended };
}

/**
 * For marks whose circles and ticks are right and complete.
 * @param {Table} table
 * @param {Marks} marks
 * @returns {Finding | undefined}
 */
function misplacedLine({ rows, columns }, { lines, ticks }) {
  const isWrong = (/** @type {string} */ line) => {
    const isWanted = isRow(line) ? !ticks.includes(line) : ticks.includes(line);
    return lines.includes(line) !== isWanted;
  };
  const isSwapped = (/** @type {string[]} */ side) =>
    side.every(isWrong) && side.some((line) => lines.includes(line));
  if (isSwapped(rows)) return { name: "rows_swapped", rule: "draw", values: {} };
  if (isSwapped(columns)) return { name: "columns_swapped", rule: "draw", values: {} };
  const line = [...rows, ...columns].find(isWrong);
  if (!line) return;
  const name = `${isRow(line) ? "row" : "column"}_${ticks.includes(line) ? "ticked" : "unticked"}`;
  return { name, rule: "draw", values: { line } };
}

/**
 * For a hint: the next thing to do by the rule. A path is told once the ticks have found it.
 * @param {Table} table
 * @param {Marks} marks
 * @returns {Finding}
 */
export function nextMove(table, marks) {
  const wanted = allTicks(table, marks);
  return (
    sharedLine(marks) ??
    zerosLeft(table, marks) ??
    augmentingPath(marks, reasonsFor(table, marks.circles, marks.ticks)) ??
    strayTick(marks, wanted) ??
    missingTick(marks, wanted) ?? {
      name: "ready",
      rule: "draw",
      values: { count: marks.circles.length },
    }
  );
}

/**
 * For wrong lines: where the working first left the rule. Without working there is no finding.
 * @param {Table} table
 * @param {Marks} marks
 */
export function firstFault(table, marks) {
  if (!marks.circles.length && !marks.ticks.length) return;
  const wanted = allTicks(table, marks);
  return (
    sharedLine(marks) ??
    zerosLeft(table, marks) ??
    augmentingPath(marks, wanted) ??
    strayTick(marks, wanted) ??
    missingTick(marks, wanted) ??
    misplacedLine(table, marks)
  );
}

// Finds the vertex, edge or cell under a point, and outlines it in any picture.

/** @import { Layout, PictureLayout, Places, Point, Target } from "./feed.js" */

const EDGE_REACH = 7;

/**
 * A picture with no vertices on show is a table, whose labels stand for its rows and columns.
 * @param {Point} point
 * @param {PictureLayout} picture
 * @param {Places} places
 * @param {Layout} layout
 * @returns {Target | null}
 */
export function targetAt(point, picture, places, layout) {
  if (!Object.keys(places).length) return cellAt(point, picture, layout);
  for (const [key, [x, y]] of Object.entries(places)) {
    const [width, height] = picture.vertices?.[key] ?? picture.vertices?.[key[0]] ?? [-9, -9];
    if (Math.abs(x - point[0]) <= width / 2 + 2 && Math.abs(y - point[1]) <= height / 2 + 1) {
      return { [key[0]]: Number(key.slice(1)) };
    }
  }
  return picture.hasEdges ? edgeAt(point, picture, places, layout) : null;
}

/**
 * @param {Point} point
 * @param {PictureLayout} picture
 * @param {Layout} layout
 */
function cellAt(point, { grid, shape }, { rows, columns }) {
  if (!grid) return null;
  const x = Math.floor((point[1] - grid[1]) / grid[3]);
  const y = Math.floor((point[0] - grid[0]) / grid[2]);
  const [height, width] = shape ?? [rows.length, columns.length];
  const [isRow, isColumn] = [x >= 0 && x < height, y >= 0 && y < width];
  if (isRow && isColumn) return { x, y };
  // In a tableau, the margins past the cells stand for their lines too.
  if (isRow && (y < 0 || shape)) return { x };
  return isColumn && (x < 0 || shape) ? { y } : null;
}

/**
 * @param {Point} point
 * @param {PictureLayout} picture
 * @param {Places} places
 * @param {Layout} layout
 */
function edgeAt([across, down], picture, places, layout) {
  let nearest = null;
  let least = EDGE_REACH;
  for (const [x, row] of layout.values.entries()) {
    for (const y of Object.keys(row).map(Number)) {
      const [[left, start], [right, end]] = segment(x, y, picture, places);
      if (across <= left || across >= right) continue;
      const slope = (end - start) / (right - left);
      const gap = Math.abs(start + slope * (across - left) - down) / Math.hypot(1, slope);
      if (gap < least) [nearest, least] = [{ x, y }, gap];
    }
  }
  return nearest;
}

/**
 * An edge, from rim to rim.
 * @param {number} x
 * @param {number} y
 * @param {PictureLayout} picture
 * @param {Places} places
 * @returns {[Point, Point]}
 */
function segment(x, y, { vertices = {} }, places) {
  const [row, column, radius] = [places[`x${x}`], places[`y${y}`], vertices.x[1] / 2];
  const left = row[0] + vertices.x[0] / 2 - radius;
  const right = column[0] - vertices.y[0] / 2 + radius;
  const share = radius / Math.hypot(right - left, column[1] - row[1]);
  const [across, down] = [(right - left) * share, (column[1] - row[1]) * share];
  return [
    [left + across, row[1] + down],
    [right - across, column[1] - down],
  ];
}

/**
 * The attributes of the shapes that outline a target: a `path` if they include `d`, else a `rect`.
 * @param {Target} target
 * @param {PictureLayout} picture
 * @param {Places} places
 * @param {Layout} layout
 * @returns {Record<string, number | string>[]}
 */
export function outlines({ x, y }, picture, places, { rows, columns, values }) {
  if (!Object.keys(places).length) {
    if (!picture.grid) return [];
    const [left, top, wide, tall] = picture.grid;
    const [down, across] = picture.shape ?? [rows.length, columns.length];
    const width = wide * (y === undefined ? across : 1);
    const height = tall * (x === undefined ? down : 1);
    return [{ x: left + (y ?? 0) * wide, y: top + (x ?? 0) * tall, width, height, rx: 2 }];
  }
  const { vertices } = picture;
  if (!vertices) return [];
  const rings = [`x${x}`, `y${y}`]
    .filter((key) => key in places)
    .map((key) => {
      const [width, height] = (vertices[key] ?? vertices[key[0]]).map((side) => side + 5);
      const [across, down] = places[key];
      return { x: across - width / 2, y: down - height / 2, width, height, rx: height / 2 };
    });
  if (!picture.hasEdges || x === undefined || y === undefined || !(y in values[x])) return rings;
  return [{ d: `M${segment(x, y, picture, places).flat().join(" ")}` }, ...rings];
}

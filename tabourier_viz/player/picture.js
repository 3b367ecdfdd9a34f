// The frame on show. Only the shapes that change are replaced, so nothing flickers.

import { element } from "./dom.js";

const STACKED_PANELS = ["graph", "chain", "status", "table", "chart", "code", "network"];
const EDGE_REACH = 7;

// Turn a group whose children are `old` into `pieces`, each the markup of one element.
// Laying out text is most of a step's cost, so an element that stays is not touched.
function patch(group, old, pieces) {
  const children = [...group.children];
  const places = new Map(old.map((piece, place) => [piece, place]));
  let last = -1;
  const kept = pieces.map((piece) =>
    places.get(piece) > last ? children[(last = places.get(piece))] : null,
  );
  const staying = new Set(kept);
  for (const child of children) if (!staying.has(child)) child.remove();
  const fresh = element("g");
  fresh.innerHTML = pieces.filter((_, at) => !kept[at]).join("");
  let next = null;
  for (const child of kept.reverse()) next = child ?? group.insertBefore(fresh.lastChild, next);
}

export class Picture {
  constructor() {
    this.svg = element("svg", { class: "tv-picture", role: "img", viewBox: "0 0 1280 720" });
    this.stacked = false;
  }

  show(layout, frame) {
    if (layout !== this.layout) this.build(layout);
    const pieces = (numbers) => numbers?.map((number) => frame.pieces[number]);
    for (const [name, panel] of Object.entries(this.panels)) {
      const backdrop = pieces(frame.backdrop[name])?.join("") ?? layout.backdrop[name];
      const foreground = pieces(frame.foreground[name]);
      // This markup comes from the project's own renderer, which escapes every label.
      if (backdrop !== panel.backdrop) panel.under.innerHTML = backdrop;
      patch(panel.over, panel.foreground ?? [], foreground);
      Object.assign(panel, { backdrop, foreground });
    }
    this.svg.setAttribute("aria-label", frame.title);
  }

  build(layout) {
    this.layout = layout;
    this.panels = {};
    for (const name of Object.keys(layout.boxes)) {
      const [under, over, pointer] = [element("g"), element("g"), element("g")];
      const group = element("g", { "data-panel": name }, under, over, pointer);
      this.panels[name] = { group, under, over, pointer };
    }
    this.svg.replaceChildren(...Object.values(this.panels).map((panel) => panel.group));
    this.arrange(this.stacked);
  }

  // On a narrow screen the panels stand one above another, each as wide as the screen.
  arrange(stacked) {
    this.stacked = stacked;
    if (!this.layout) return;
    const { boxes, width, height } = this.layout;
    for (const [name, { group }] of Object.entries(this.panels)) {
      group.removeAttribute("transform");
      group.style.display = stacked && !STACKED_PANELS.includes(name) ? "none" : "";
    }
    let bottom = 0;
    for (const name of stacked ? STACKED_PANELS.filter((name) => boxes[name]) : []) {
      const [left, top, wide, tall] = boxes[name];
      const scale = (width - 16) / wide;
      const place = `translate(8 ${bottom + 12}) scale(${scale}) translate(${-left} ${-top})`;
      this.panels[name].group.setAttribute("transform", place);
      bottom += tall * scale + 20;
    }
    this.svg.setAttribute("viewBox", `0 0 ${width} ${stacked ? bottom : height}`);
  }

  // What a pointer event is on, by position: a cell or an edge {x, y}, a vertex {x} or {y}, or null.
  locate(event) {
    if (!this.layout) return null;
    const within = (name) =>
      new DOMPoint(event.clientX, event.clientY).matrixTransform(
        this.panels[name].group.getScreenCTM().inverse(),
      );
    const { grid, sides } = this.layout;
    const cell = grid && this.cellAt(within("table"));
    return (
      cell || (sides && (this.vertexAt(within("graph")) ?? this.edgeAt(within("graph")))) || null
    );
  }

  cellAt(point) {
    const {
      grid: [left, top, wide, tall],
      rows,
      columns,
    } = this.layout;
    const [x, y] = [Math.floor((point.y - top) / tall), Math.floor((point.x - left) / wide)];
    return x >= 0 && x < rows.length && y >= 0 && y < columns.length ? { x, y } : null;
  }

  vertexAt(point) {
    for (const [at, side] of this.layout.sides.entries()) {
      const index = side.heights.findIndex((y) => Math.abs(y - point.y) <= side.height / 2 + 1);
      if (index >= 0 && Math.abs(side.x - point.x) <= side.width / 2 + 2)
        return { ["xy"[at]]: index };
    }
    return null;
  }

  edgeAt(point) {
    const [left, right] = this.layout.sides;
    const span = right.port - left.port;
    const share = (point.x - left.port) / span;
    let [nearest, least] = [null, EDGE_REACH];
    if (share <= 0 || share >= 1) return null;
    this.layout.values.forEach((row, x) => {
      for (const y of Object.keys(row)) {
        const rise = right.heights[y] - left.heights[x];
        const gap = Math.abs(left.heights[x] + rise * share - point.y) / Math.hypot(1, rise / span);
        if (gap < least) [nearest, least] = [{ x, y: Number(y) }, gap];
      }
    });
    return nearest;
  }

  // The outlines of a target of `locate`, for the table panel and for the graph panel.
  outlines({ x, y }, className) {
    const { grid, sides, rows, columns, values } = this.layout;
    const box = (left, top, width, height, rx) =>
      element("rect", { x: left, y: top, width, height, rx, class: className });
    const shapes = { table: [], graph: [] };
    if (grid) {
      const [left, top, wide, tall] = grid;
      const [width, height] = [
        y === undefined ? columns.length : 1,
        x === undefined ? rows.length : 1,
      ];
      shapes.table.push(
        box(left + (y ?? 0) * wide, top + (x ?? 0) * tall, width * wide, height * tall, 2),
      );
    }
    if (sides && values[x]?.[y] !== undefined) {
      const [left, right] = sides;
      const [start, end] = [left.heights[x], right.heights[y]];
      // The line stops at the vertices' rims, so that it never strikes out a label.
      const trim = (side) => side.height / 3 / Math.hypot(right.port - left.port, end - start);
      const point = (share) =>
        `${left.port + (right.port - left.port) * share} ${start + (end - start) * share}`;
      const d = `M${point(trim(left))} ${point(1 - trim(right))}`;
      shapes.graph.push(element("path", { d, class: className }));
    }
    for (const [at, index] of sides ? [x, y].entries() : []) {
      if (index === undefined) continue;
      const [width, height] = [sides[at].width + 5, sides[at].height + 5];
      const top = sides[at].heights[index] - height / 2;
      shapes.graph.push(box(sides[at].x - width / 2, top, width, height, height / 2));
    }
    return shapes;
  }

  // Outline `targets` in both panels, in place of those that had this class.
  light(targets, className) {
    if (!this.layout) return;
    for (const old of this.svg.querySelectorAll(`.${className}`)) old.remove();
    for (const target of targets) {
      for (const [name, shapes] of Object.entries(this.outlines(target, className))) {
        this.panels[name]?.pointer.append(...shapes);
      }
    }
  }
}

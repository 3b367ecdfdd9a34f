// Animates the change from one frame to the next. The new frame is already drawn, so `stop` can end
// the animation at any time. Films do the same in pictures/gliding.py.

/** @import { Places, Point } from "./feed.js" */

const GLIDE_MS = 450;
const TURN_MS = 170;
const LONGEST_CHAIN_MS = 900;

/**
 * Each moving vertex's offset from its new place, when the fraction `left` of its way remains.
 * @param {Places} places
 * @param {Places} earlier
 * @param {number} left
 * @returns {Places}
 */
export function lags(places, earlier, left) {
  const moved = Object.entries(places).filter(
    ([key, [x, y]]) => key in earlier && (earlier[key][0] !== x || earlier[key][1] !== y),
  );
  return Object.fromEntries(
    moved.map(([key, [x, y]]) => [
      key,
      [(earlier[key][0] - x) * left, (earlier[key][1] - y) * left],
    ]),
  );
}

/**
 * The matrix that moves a shape with its vertex, or stretches an edge between its two vertices.
 * @param {string[]} ties
 * @param {number} share Above 0, the shape keeps its form, at this share of its edge.
 * @param {Places} places
 * @param {Places} lag
 */
export function following(ties, share, places, lag) {
  const ends = [ties[0], ties[ties.length - 1]];
  const [a, b] = ends.map((key) => places[key]);
  const [lagA, lagB] = ends.map((key) => lag[key] ?? [0, 0]);
  const [dx, dy] = [lagB[0] - lagA[0], lagB[1] - lagA[1]];
  const squared = (b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2;
  if (share || !squared) return [1, 0, 0, 1, lagA[0] + dx * share, lagA[1] + dy * share];
  const [u, v] = [(b[0] - a[0]) / squared, (b[1] - a[1]) / squared];
  const start = a[0] * u + a[1] * v;
  return [1 + dx * u, dy * u, dx * v, 1 + dy * v, lagA[0] - dx * start, lagA[1] - dy * start];
}

/**
 * @param {Element} within
 * @param {"trace" | "flip"} cue
 * @returns {SVGGraphicsElement[]}
 */
export function cued(within, cue) {
  return [...within.querySelectorAll(`g[data-cue^="${cue}"]`)].map(
    (group) => /** @type {SVGGraphicsElement} */ (group),
  );
}

/** The motion of one picture. */
export class Motion {
  /** @param {SVGSVGElement} svg */
  constructor(svg) {
    this.svg = svg;
    /** @type {Places} */
    this.lag = {};
    /** @type {(() => void)[]} */
    this.undoings = [];
  }

  /** Shapes that were gliding stay where they are, until the next `displace`. */
  stop() {
    for (const undo of this.undoings.splice(0)) undo();
    this.lag = {};
  }

  /**
   * Where the vertices are on screen, for a pointer.
   * @param {Places} places
   * @returns {Places}
   */
  onScreen(places) {
    const lagging = Object.entries(this.lag).map(([key, [x, y]]) => [
      key,
      [places[key][0] + x, places[key][1] + y],
    ]);
    return { ...places, ...Object.fromEntries(lagging) };
  }

  /**
   * Put each shape where its vertices are seen. One that is there already is not touched, since the
   * browser would style it again.
   * @param {Places} places
   * @param {Places} lag
   */
  displace(places, lag) {
    this.lag = lag;
    for (const group of this.svg.querySelectorAll("[data-ties]")) {
      const ties = (group.getAttribute("data-ties") ?? "").split(" ");
      if (ties.some((key) => key in lag)) {
        const share = Number(group.getAttribute("data-share"));
        const matrix = `matrix(${following(ties, share, places, lag)})`;
        if (group.getAttribute("transform") !== matrix) group.setAttribute("transform", matrix);
      } else group.removeAttribute("transform");
    }
  }

  /**
   * The first frame shows every vertex where it was.
   * @param {Places} places
   * @param {Places} earlier
   * @returns {number} How long it will take, in milliseconds.
   */
  glide(places, earlier) {
    this.displace(places, lags(places, earlier, 1));
    if (!Object.keys(this.lag).length) return 0;
    /** @type {number | undefined} */
    let start;
    /** @param {number} now */
    const advance = (now) => {
      start ??= now;
      const progress = (now - start) / GLIDE_MS;
      if (progress >= 1) return this.displace(places, {});
      this.displace(places, lags(places, earlier, 1 - progress * progress * (3 - 2 * progress)));
      request = requestAnimationFrame(advance);
    };
    let request = requestAnimationFrame(advance);
    this.undoings.push(() => cancelAnimationFrame(request));
    return GLIDE_MS;
  }

  /**
   * The chain's band runs from its first edge to its last.
   * @param {number} after Milliseconds.
   */
  trace(after) {
    this.inTurn(cued(this.svg, "trace"), after, (group, timing) => {
      const path = /** @type {SVGPathElement} */ (group.firstElementChild);
      path.setAttribute("pathLength", "1");
      this.undoings.push(() => path.removeAttribute("pathLength"));
      return [path.animate({ strokeDasharray: ["0 1", "1 1"] }, timing)];
    });
  }

  /**
   * Each edge in turn changes from its old look to its new one, and each cell of the table pulses.
   * @param {SVGGraphicsElement[]} old Copies of the chain's edges as they were.
   */
  flip(old) {
    this.inTurn(cued(this.svg, "flip"), 0, (group, timing) => {
      const ghost = group.dataset.ties && old.find((it) => it.dataset.cue === group.dataset.cue);
      if (!ghost) return [group.animate({ scale: [1, 1.3, 1] }, timing)];
      ghost.removeAttribute("data-cue");
      ghost.removeAttribute("transform");
      ghost.style.opacity = "0";
      group.after(ghost);
      this.undoings.push(() => ghost.remove());
      return [
        ghost.animate({ opacity: [1, 0] }, timing),
        group.animate({ opacity: [0.2, 1] }, timing),
      ];
    });
  }

  /**
   * @param {SVGGraphicsElement[]} groups
   * @param {number} after
   * @param {(group: SVGGraphicsElement, timing: KeyframeAnimationOptions) => Animation[]} animate
   */
  inTurn(groups, after, animate) {
    const duration = Math.min(TURN_MS, LONGEST_CHAIN_MS / groups.length);
    for (const group of groups) {
      const delay = after + (Number(group.dataset.cue?.split(" ")[1]) - 1) * duration;
      for (const animation of animate(group, { duration, delay, fill: "backwards" })) {
        this.undoings.push(() => animation.cancel());
      }
    }
  }
}

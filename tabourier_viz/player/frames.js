// The parts of a run that the browser holds (see feed.py), fetched ahead of need.

const MOST_PARTS = 80;
const FIRST_WAIT_MS = 2000;
const LONGEST_WAIT_MS = 16_000;
const WINDOWS_AHEAD = 3;
const WINDOWS_OF_A_SHORT_RUN = 24;

export class Frames {
  // `request(key)` asks the host for a part, which answers through `receive`.
  constructor(outline, request, arrived) {
    Object.assign(this, { outline, request, arrived, parts: new Map(), wanted: [], asked: null });
  }

  receive(key, part) {
    this.parts.set(key, part);
    for (const old of this.parts.keys()) {
      if (this.parts.size <= MOST_PARTS) break;
      if (!this.wanted.includes(old)) this.parts.delete(old);
    }
    if (key === this.asked) this.abandon();
    this.arrived(key);
    this.askNext();
  }

  layout(view) {
    return this.parts.get(`layout/${view}`);
  }

  details(index) {
    return this.parts.get(`details/${index}`);
  }

  frame(view, index) {
    const size = this.outline.window;
    const part = this.parts.get(`frames/${view}/${Math.floor(index / size)}`);
    return part && this.layout(view) && { ...part.frames[index % size], pieces: part.pieces };
  }

  // A short run is fetched whole, so that it plays on while the kernel is busy.
  want(view, index, withDetails) {
    const count = Math.ceil(this.outline.total / this.outline.window);
    const here = Math.floor(index / this.outline.window);
    const reach = count <= WINDOWS_OF_A_SHORT_RUN ? count : WINDOWS_AHEAD;
    const near = Array.from({ length: reach }, (_, at) => [here + at + 1, here - at - 1]).flat();
    const key = (number) => `frames/${view}/${number}`;
    this.wanted = [
      `layout/${view}`,
      key(here),
      ...(withDetails ? [`details/${index}`] : []),
      ...near.filter((number) => number >= 0 && number < count).map(key),
    ];
    this.askNext();
  }

  // One request at a time: while the timeline is dragged, only the latest place is asked for.
  // A server that is flooded drops replies, so one that is late is asked for again.
  askNext(wait = FIRST_WAIT_MS) {
    if (this.asked) return;
    this.asked = this.wanted.find((key) => !this.parts.has(key)) ?? null;
    if (!this.asked) return;
    this.again = setTimeout(() => {
      this.abandon();
      this.askNext(Math.min(2 * wait, LONGEST_WAIT_MS));
    }, wait);
    this.request(this.asked);
  }

  abandon() {
    clearTimeout(this.again);
    this.asked = null;
  }
}

// The player. It knows frames, not matchings, and meets its host only through `host`:
//   host.request(key)           fetch a part of the run, and hand it to player.frames.receive
//   host.changed(name, value)   the user has changed "index", "view" or "theme"
//   host.send(message)          optional: anything else for the kernel
//   host.save(format)           optional: download the frame or the run

import { keeping } from "./browser/patch.js";
import { Viewer } from "./browser/viewer.js";
import { Controls } from "./controls.js";
import { clamp, element, fill } from "./dom.js";
import { Frames } from "./frames.js";

export class Player extends Viewer {
  constructor(container, host) {
    super(container);
    Object.assign(this, { host, index: 0, view: "graph", speed: 1, playing: false });
    this.summary = element("summary");
    this.list = element("div", { class: "tv-list", role: "group", tabindex: 0 });
    this.details = element("details", { ontoggle: () => this.render() }, this.summary, this.list);
    // After a click on a button, Space should play rather than press that button again.
    this.root.addEventListener("click", (event) => {
      if (event.detail && event.target.closest(".tv-controls button, .tv-footer button"))
        this.root.focus({ preventScroll: true });
    });
  }

  // Begin a run. `parts` are those that came with its outline; `state` has index, view and theme.
  load(outline, parts, state) {
    this.stop();
    Object.assign(this, state, { outline, words: outline.words, shown: null });
    this.isHalf = outline.isHalf;
    this.frames?.abandon();
    this.frames = new Frames(
      outline,
      (key) => this.host.request(key),
      () => this.render(),
    );
    for (const [key, part] of Object.entries(parts)) this.frames.parts.set(key, part);
    this.controls = this.makeControls();
    const { words } = outline;
    const saves = (this.host.save ? outline.saves : []).map((format) => {
      const [label, onclick] = [words[`save_${format}`], () => this.host.save(format)];
      return element(
        "button",
        { type: "button", title: label, "aria-label": label, onclick },
        format.toUpperCase(),
      );
    });
    const saving = saves.length
      ? [element("span", { class: "tv-group" }, words.save, ...saves)]
      : [];
    this.switches = outline.views.map((view) => {
      const attributes = { type: "button", "aria-label": words[`${view}_view`], value: view };
      const onclick = () => this.choose("view", view);
      return element("button", { ...attributes, onclick }, words[view]);
    });
    const views = { class: "tv-group tv-views", role: "group", "aria-label": words.views };
    this.root.lang = outline.language;
    this.root.setAttribute("aria-label", `${words.name}. ${words.keys}`);
    this.narration.setAttribute("aria-label", words.narration);
    keeping(
      this.root,
      ...(outline.reading ? [element("p", { class: "tv-reading" }, outline.reading)] : []),
      ...this.body(),
      element(
        "div",
        { class: "tv-footer" },
        ...(this.switches.length > 1 ? [element("span", views, ...this.switches)] : []),
        element("span", { class: "tv-group" }, this.toggles.code, this.toggles.legend),
        this.details,
        element("span", { class: "tv-keys", title: words.keys }, words.keys),
        ...saving,
      ),
    );
    this.paint();
    this.render();
  }

  makeControls() {
    return new Controls(this);
  }

  body() {
    const { head, words, legend } = this.captions;
    return [head, this.middle, words, legend, this.controls.root, this.narration];
  }

  // The host has changed something.
  set(name, value) {
    if (this[name] === value) return;
    this[name] = value;
    if (name === "theme") this.paint();
    else this.render();
  }

  // The user has changed something.
  choose(name, value) {
    if (this[name] === value) return;
    this.set(name, value);
    this.host.changed(name, value);
  }

  go(index) {
    this.choose("index", clamp(index, 0, this.outline.total - 1));
  }

  move(index) {
    this.stop();
    this.go(index);
    this.controls.update();
  }

  moveBySection(direction) {
    const starts = this.outline.sections.map(({ start }) => start);
    const ahead = starts.find((start) => start > this.index);
    const behind = starts.findLast((start) => start < this.index);
    this.move((direction > 0 ? ahead : behind) ?? this.index);
  }

  current() {
    return this.frames.frame(this.view, this.index);
  }

  render() {
    const frame = this.current();
    const key = `${this.view}/${this.index}`;
    this.controls.update();
    for (const button of this.switches) button.ariaPressed = button.value === this.view;
    this.frames.want(this.view, this.index, this.details.open && frame?.details === null);
    this.wait(!frame);
    if (!frame) return;
    if (key !== this.shown) {
      this.shown = key;
      this.show(frame);
      this.schedule();
    }
    this.root.classList.toggle("tv-listing", this.details.open);
    if (this.details.open) this.showDetails(frame.details ?? this.frames.details(this.index));
  }

  show(frame) {
    this.draw(this.frames.layout(this.view), frame);
    this.summary.textContent = fill(this.outline.words.details, { count: frame.detailCount });
    this.list.setAttribute("aria-label", this.summary.textContent);
    const direction = frame.number < Number(this.root.dataset.step) ? -1 : 1;
    const next = clamp(this.index + direction, 0, this.outline.total - 1);
    this.expect(this.frames.frame(this.view, next));
    this.root.dataset.step = frame.number;
  }

  showDetails(lines) {
    if (lines !== this.listed) this.list.textContent = lines?.join("\n") ?? "…";
    this.listed = lines;
  }

  togglePlay() {
    if (this.playing) return this.move(this.index);
    this.playing = true;
    this.go(this.index === this.outline.total - 1 ? 0 : this.index + 1);
    this.controls.update();
    this.schedule();
  }

  // The clock starts when a frame is on show, so a slow kernel never makes the player skip one.
  schedule() {
    clearTimeout(this.clock);
    if (!this.playing || this.shown !== `${this.view}/${this.index}`) return;
    if (this.index === this.outline.total - 1) return this.move(this.index);
    this.clock = setTimeout(() => this.go(this.index + 1), (1000 * this.outline.pace) / this.speed);
  }

  stop() {
    this.playing = false;
    clearTimeout(this.clock);
  }

  setSpeed(speed) {
    this.speed = speed;
    this.schedule();
  }

  nextView() {
    const { views } = this.outline;
    this.choose("view", views[(views.indexOf(this.view) + 1) % views.length]);
  }

  toggleTheme() {
    this.choose("theme", this.root.dataset.theme === "dark" ? "light" : "dark");
  }

  toggleFullScreen() {
    if (document.fullscreenElement) document.exitFullscreen();
    else (this.root.closest(".tabourier-pair") ?? this.root).requestFullscreen();
  }

  paint() {
    super.paint();
    this.controls?.update();
  }

  onKey(event) {
    const { target } = event;
    if (target.matches("select, input:not([type=range]), .tv-list")) return;
    if (event.key === " " && target.matches("button, summary")) return;
    const by = (direction) => () =>
      event.shiftKey ? this.moveBySection(direction) : this.move(this.index + direction);
    const action = {
      ArrowRight: by(1),
      ArrowDown: by(1),
      PageDown: by(1),
      ArrowLeft: by(-1),
      ArrowUp: by(-1),
      PageUp: by(-1),
      Home: () => this.move(0),
      End: () => this.move(this.outline.total - 1),
      " ": () => this.togglePlay(),
      v: () => this.nextView(),
      f: () => document.fullscreenEnabled && this.toggleFullScreen(),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  destroy() {
    this.frames?.abandon();
    this.stop();
    super.destroy();
  }
}

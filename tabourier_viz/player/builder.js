// "Try it": the student's clicks go to the kernel, which sends back the picture (widgets/try_it.py).

import { Viewer } from "./browser/viewer.js";
import { clamp, element, unlessKernelIsGone } from "./dom.js";

const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

class Builder extends Viewer {
  // `send` takes {cell: [x, y]} or {action: name}.
  constructor(container, { layout, words, language }, send) {
    super(container);
    Object.assign(this, { layout, words, send, cursor: { x: 0, y: 0 } });
    const button = (name, action) =>
      element(
        "button",
        { type: "button", "data-action": name, onclick: action },
        words[name] ?? "",
      );
    this.main = button("main", () => this.ask({ action: this.action }));
    const clear = button("clear", () => this.ask({ action: "clear" }));
    this.board = element(
      "div",
      {
        class: "tv-board",
        role: "application",
        tabindex: 0,
        "aria-label": `${words.table}. ${words.keys}`,
        onfocus: () => this.board.matches(":focus-visible") && this.moveCursor([0, 0]),
        onblur: () => this.point(null),
        onclick: (event) => this.toggle(this.picture.locate(event)),
      },
      this.middle,
    );
    this.note.setAttribute("aria-live", "polite");
    this.root.classList.add("tv-desk", "tv-asking");
    this.root.lang = language;
    this.root.tabIndex = -1;
    this.root.setAttribute("aria-label", words.name);
    const ask = element(
      "div",
      { class: "tv-ask" },
      element("p", { class: "tv-prompt" }, words.prompt),
      element("div", { class: "tv-actions" }, this.main, clear),
    );
    this.root.replaceChildren(
      this.captions.head,
      this.board,
      this.captions.legend,
      element(
        "div",
        { class: "tv-card" },
        ask,
        element("div", { class: "tv-tell" }, this.narration),
      ),
      element(
        "div",
        { class: "tv-footer" },
        this.toggles.legend,
        element("span", { class: "tv-keys" }, words.keys),
      ),
    );
  }

  show(frame) {
    this.wait(false);
    this.draw(this.layout, frame);
    this.action = frame.action;
    this.main.textContent = this.words[frame.action];
    this.picture.light([this.cursor], "tv-cursor");
  }

  ask(message) {
    this.wait(true);
    this.send(message);
  }

  toggle(target) {
    if (target?.x === undefined || target.y === undefined) return;
    this.cursor = target;
    this.ask({ cell: [target.x, target.y] });
  }

  moveCursor([down, across]) {
    const { rows, columns } = this.layout;
    this.cursor = {
      x: clamp(this.cursor.x + down, 0, rows.length - 1),
      y: clamp(this.cursor.y + across, 0, columns.length - 1),
    };
    this.picture.light([this.cursor], "tv-cursor");
    this.point(this.cursor);
  }

  onKey(event) {
    if (event.target !== this.board) return;
    if (event.key in MOVES) this.moveCursor(MOVES[event.key]);
    else if ([" ", "Enter"].includes(event.key)) this.toggle(this.cursor);
    else return;
    event.preventDefault();
  }
}

export function mountBuilder({ model, el }) {
  const builder = new Builder(el, model.get("_setting"), (message) =>
    unlessKernelIsGone(() => model.send(message)),
  );
  const show = () => builder.show(model.get("_frame"));
  const paint = () => Object.assign(builder, { theme: model.get("theme") }).paint();
  model.on("change:_frame", show);
  model.on("change:theme", paint);
  paint();
  show();
  return () => builder.destroy();
}

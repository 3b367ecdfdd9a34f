// The buttons and the timeline. They tell the player what was asked, and show its state.

import { element, fill } from "./dom.js";

const ICONS = {
  first: "M5 5h2.5v14H5zM19 5v14L9 12z",
  back: "M15.5 4.5l2 2L12 12l5.5 5.5-2 2L8 12z",
  play: "M7 4.5v15L20 12z",
  pause: "M6 5h4v14H6zM14 5h4v14h-4z",
  next: "M8.5 4.5l-2 2L12 12l-5.5 5.5 2 2L16 12z",
  last: "M16.5 5H19v14h-2.5zM5 5v14l10-7z",
  theme: "M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z",
  full_screen: "M4 4h6v2H6v4H4zM14 4h6v6h-2V6h-4zM4 14h2v4h4v2H4zM18 14h2v6h-6v-2h4z",
};
const SPEEDS = [0.5, 1, 2, 4, 8];
const MOST_SECTIONS_TO_TAB_THROUGH = 12;

export class Controls {
  constructor(player) {
    const { words, total, sections } = player.outline;
    this.player = player;
    this.buttons = {};
    const button = (name, onclick) =>
      (this.buttons[name] = element(
        "button",
        {
          type: "button",
          "aria-label": words[name],
          title: words[name],
          "data-action": name,
          onclick,
        },
        element(
          "svg",
          { viewBox: "0 0 24 24", "aria-hidden": true },
          element("path", { d: ICONS[name] }),
        ),
      ));
    const speed = element(
      "select",
      {
        "aria-label": words.speed,
        title: words.speed,
        onchange: () => player.setSpeed(Number(speed.value)),
      },
      ...SPEEDS.map((factor) =>
        element("option", { value: factor }, `${factor === 0.5 ? "½" : factor}×`),
      ),
    );
    speed.value = player.speed;
    this.slider = element("input", {
      type: "range",
      min: 0,
      max: total - 1,
      "aria-label": words.timeline,
      oninput: () => player.move(Number(this.slider.value)),
    });
    this.tabs = sections.map(({ name, start, count }) => {
      const label = fill(words.jump, { section: name });
      const tabindex = sections.length > MOST_SECTIONS_TO_TAB_THROUGH ? -1 : 0;
      const attributes = { type: "button", title: name, "aria-label": label, tabindex };
      const text = element("span", {}, name.split(" · ").at(-1));
      const tab = element("button", { ...attributes, onclick: () => player.move(start) }, text);
      tab.style.flexGrow = count;
      return tab;
    });
    this.counter = element("span", { class: "tv-counter" });
    this.counter.style.minWidth = `${2 * String(total).length + 2}ch`;
    const timeline = element(
      "div",
      { class: "tv-timeline" },
      element("div", { class: "tv-sections" }, ...this.tabs),
      this.slider,
    );
    timeline.style.setProperty("--steps", total);
    this.root = element(
      "div",
      { class: "tv-controls" },
      element(
        "div",
        { class: "tv-group" },
        button("first", () => player.move(0)),
        button("back", () => player.move(player.index - 1)),
        button("play", () => player.togglePlay()),
        button("next", () => player.move(player.index + 1)),
        button("last", () => player.move(total - 1)),
        speed,
      ),
      timeline,
      element(
        "div",
        { class: "tv-group" },
        this.counter,
        button("theme", () => player.toggleTheme()),
        ...(document.fullscreenEnabled
          ? [button("full_screen", () => player.toggleFullScreen())]
          : []),
      ),
    );
  }

  update() {
    const {
      index,
      playing,
      root,
      outline: { words, total, sections },
    } = this.player;
    const counter = fill(words.counter, { number: index + 1, total });
    const section = sections.findLastIndex(({ start }) => start <= index);
    this.counter.textContent = counter;
    this.slider.value = index;
    this.slider.setAttribute("aria-valuetext", `${counter}, ${sections[section].name}`);
    this.current?.removeAttribute("aria-current");
    (this.current = this.tabs[section]).setAttribute("aria-current", "step");
    // Not `disabled`: that would drop the keyboard focus at either end of the run.
    for (const name of ["first", "back"])
      this.buttons[name].setAttribute("aria-disabled", index === 0);
    for (const name of ["next", "last"])
      this.buttons[name].setAttribute("aria-disabled", index === total - 1);
    const action = playing ? "pause" : "play";
    this.buttons.play.title = words[action];
    this.buttons.play.setAttribute("aria-label", words[action]);
    this.buttons.play.querySelector("path").setAttribute("d", ICONS[action]);
    this.buttons.theme.setAttribute("aria-pressed", root.dataset.theme === "dark");
  }
}

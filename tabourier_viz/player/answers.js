// A control for each kind of field. It has a `root`, a `value` as text, the `targets` to outline
// in the picture, and `pick`, which takes a click there and says whether it was meant for it.
// It may also have `shapes` to draw on the table, and take over an earlier cover's circles.
// A cover also gives its own hints, objections and remarks (see browser/cover_answer.js).

import { readMarks } from "./browser/cover.js";
import { CoverAnswer } from "./browser/cover_answer.js";
import { Pencil } from "./browser/pencil.js";
import { element } from "./dom.js";

// Whether a click on a cell, an edge or a vertex means `target`: its row or column is enough.
function means(click, target) {
  const side = target?.y === undefined ? "x" : "y";
  const agrees = (name) => click[name] === undefined || click[name] === target[name];
  return Boolean(target) && click[side] === target[side] && Object.keys(target).every(agrees);
}

function chip(input, label) {
  return element("label", { class: "tv-chip" }, input, element("span", {}, label));
}

class NumberAnswer {
  constructor(field, changed) {
    this.field = field;
    this.input = element("input", {
      type: "text",
      maxlength: 24,
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: false,
      oninput: () => changed(),
    });
    const label = element("span", {}, field.label);
    this.root = element("label", { class: "tv-number" }, label, this.input);
  }

  get value() {
    return this.input.value.trim();
  }

  set value(text) {
    this.input.value = text;
  }

  // A cell that is asked about is outlined from the start.
  get targets() {
    const { target } = this.field;
    return target && (this.value || ("x" in target && "y" in target)) ? [target] : [];
  }

  pick(click) {
    if (!means(click, this.field.target)) return false;
    this.input.focus();
    this.input.select();
    return true;
  }
}

// Options that are ticked: any number of them in a set, and one in a choice.
class SetAnswer {
  constructor(field, changed) {
    this.field = field;
    const [type, role] = field.kind === "choice" ? ["radio", "radiogroup"] : ["checkbox", "group"];
    // No other quiz in the same notebook may share the name.
    const name = `tv-${Math.random().toString(36).slice(2)}`;
    this.inputs = field.options.map(() => element("input", { type, name }));
    this.root = element(
      "div",
      { class: "tv-options", ...(field.label ? { role, "aria-label": field.label } : {}) },
      ...(field.label ? [element("span", { class: "tv-caption" }, field.label)] : []),
      ...field.options.map(({ label }, at) => chip(this.inputs[at], label)),
    );
    // Arrow keys also click a radio button, but with no count of clicks.
    this.root.addEventListener("click", (event) => {
      const input = event.target.closest("label")?.control;
      if (!event.detail || !input?.matches(":enabled[type=radio]")) return;
      if (event.target !== input) event.preventDefault();
      input.checked = true;
      changed(true);
    });
    // By the time it changes, a click may have moved the quiz on to another question.
    this.root.addEventListener("change", () => this.root.isConnected && changed());
  }

  get chosen() {
    return this.field.options.filter((_, at) => this.inputs[at].checked);
  }

  get value() {
    return this.chosen.map(({ key }) => key).join(" ");
  }

  set value(text) {
    const keys = text.split(" ");
    this.field.options.forEach(({ key }, at) => (this.inputs[at].checked = keys.includes(key)));
  }

  get targets() {
    return this.chosen.map(({ target }) => target).filter(Boolean);
  }

  // A click that could mean two options, such as a row and a column, means neither.
  pick(click) {
    const meant = this.inputs.filter((_, at) => means(click, this.field.options[at].target));
    if (meant.length !== 1) return false;
    meant[0].checked = meant[0].type === "radio" || !meant[0].checked;
    return true;
  }
}

// A set of zeros, which are drawn circled.
class CirclesAnswer extends SetAnswer {
  get targets() {
    return [];
  }

  keepCircles(earlier) {
    this.value = readMarks(earlier).circles.join(" ");
    return Boolean(this.value);
  }

  shapes(picture, isOpen) {
    const pencil = new Pencil(picture, this.field.answer.split(" ").length);
    return isOpen ? this.chosen.map(({ key }) => pencil.circle(key)) : [];
  }
}

class ChainAnswer {
  constructor(field, changed, words) {
    Object.assign(this, { field, words, vertices: [] });
    this.options = Object.fromEntries(field.options.map((option) => [option.key, option]));
    this.trail = element("output", { class: "tv-trail" });
    const button = (label, action) =>
      element("button", { type: "button", onclick: () => (action(), changed()) }, label);
    const side = (name, letter) =>
      element(
        "div",
        { class: "tv-options", role: "group", "aria-label": name },
        ...field.options
          .filter(({ key }) => key.startsWith(letter))
          .map(({ key, label }) => button(label, () => this.visit(key))),
      );
    const undo = button(words.undo, () => this.write(this.vertices.slice(0, -1)));
    this.root = element(
      "div",
      { class: "tv-chain" },
      ...("y0" in this.options
        ? [side(words.rows, "x"), side(words.columns, "y")]
        : [side(words.nodes, "x")]),
      element("div", { class: "tv-options" }, undo, this.trail),
    );
  }

  get value() {
    return this.vertices.join(" ");
  }

  set value(text) {
    this.write(text ? text.split(" ") : []);
  }

  write(vertices) {
    this.vertices = vertices;
    const names = vertices.map((key) => this.options[key].label);
    this.trail.textContent = names.join("y0" in this.options ? " – " : " → ") || this.words.no_vertex;
  }

  // An earlier vertex takes the chain back to it, so that a second try can be traced from the
  // start. The last vertex is taken off.
  visit(key) {
    const { vertices } = this;
    if (!vertices.includes(key)) this.write([...vertices, key]);
    else if (key === vertices.at(-1)) this.write(vertices.slice(0, -1));
    else this.write(vertices.slice(0, vertices.indexOf(key) + 1));
  }

  get targets() {
    const places = this.vertices.map((key) => this.options[key].target);
    const edges = places.slice(1).map((place, at) => ({ ...places[at], ...place }));
    return edges.length && "y0" in this.options ? edges : places;
  }

  // An edge or a cell adds the ends that the chain lacks, in the order that keeps it alternating.
  pick(click) {
    const ends = ["x", "y"].filter((side) => side in click).map((side) => side + click[side]);
    if (ends.length === 1) this.visit(ends[0]);
    else {
      const { vertices } = this;
      const fromRow = vertices.length
        ? vertices.at(-1)[0] === "y"
        : this.field.verdicts[`start ${ends[0]}`]?.right;
      if (!fromRow) ends.reverse();
      this.write([...vertices, ...ends.filter((key) => !vertices.includes(key))]);
    }
    return true;
  }
}

// A second click on the first vertex closes the cycle, and a new vertex opens it again.
class CycleAnswer extends ChainAnswer {
  visit(key) {
    const open = [...new Set(this.vertices)];
    if (key === open[0] && open.length === this.vertices.length) return this.write([...open, key]);
    this.vertices = open;
    super.visit(key);
  }
}

export const ANSWERS = {
  number: NumberAnswer,
  set: SetAnswer,
  choice: SetAnswer,
  chain: ChainAnswer,
  cycle: CycleAnswer,
  cover: CoverAnswer,
  circles: CirclesAnswer,
};

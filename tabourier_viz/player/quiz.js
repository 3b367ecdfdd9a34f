// The player as a quiz (see quiz_feed.py): it goes no further than the first open question.
// `record` holds, by the index of each question begun: the answer last `given`, the `tries`, the
// `hints` taken, the usual `mistakes` made and, once it is settled, its `outcome`.
// An entry `steers` if its answer is right but not the run's: the kernel then makes the run again
// and sends a new outline, whose `steered` lists the answers that it has taken into account.
// `offered` is work that the browser has kept. It may be someone else's, so the card asks first.

import { forget, memorise, recall } from "./browser/memory.js";
import { areResultsBehind } from "./browser/saved_results.js";
import { Card } from "./card.js";
import { Controls } from "./controls.js";
import { element, fill } from "./dom.js";
import { grade } from "./grading.js";
import { Player } from "./player.js";

const TRIES = 2;
const ECHO_MS = 500;
const KERNEL_WAIT_MS = 4000;
const RESULTS_WAIT_MS = 1500;

// The timeline names only the sections that have been reached: the rest would give answers away.
class QuizControls extends Controls {
  constructor(quiz) {
    super(quiz);
    this.buttons.play.remove();
    this.root.querySelector("select").remove();
    this.sections = this.root.querySelector(".tv-sections");
    this.unseen = element("div", { class: "tv-unseen" });
  }

  update() {
    super.update();
    const { index, limit, words, outline } = this.player;
    const reached = this.tabs.filter((tab, at) => {
      const { start, count } = outline.sections[at];
      tab.style.flexGrow = Math.min(count, limit + 1 - start);
      return start <= limit;
    });
    this.unseen.style.flexGrow = outline.total - 1 - limit;
    if (this.sections.children.length !== reached.length + 1 || !this.unseen.parentNode)
      this.sections.replaceChildren(...reached, this.unseen);
    const number = Math.max(1, outline.questions.filter(({ at }) => at <= index).length);
    this.counter.textContent = fill(words.question, { number, total: outline.questions.length });
    for (const name of ["next", "last"])
      this.buttons[name].setAttribute("aria-disabled", index === limit);
  }
}

export class QuizPlayer extends Player {
  constructor(container, host) {
    super(container, host);
    this.root.classList.add("tv-desk");
    this.notice = element("p", { class: "tv-notice", "aria-live": "assertive" });
    this.picture.root.addEventListener("click", (event) => this.pick(this.picture.locate(event)));
    // The second click of a double click must neither skip a verdict nor land on the next question.
    const dropEcho = (event) => {
      if (event.detail < 2 || !(Date.now() - this.checkedAt < ECHO_MS)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    this.root.addEventListener("click", dropEcho, { capture: true });
  }

  load(outline, parts, { record = {}, offered = null, forgets, ...state }) {
    Object.assign(this, { outline, words: outline.words, record, offered, drafts: {}, news: null });
    this.opened = null;
    this.card = new Card(this);
    // A page keeps its answers in its own way (see page.js). A widget's host can `send`.
    if (this.host.send && !Object.keys(record).length) this.offered = recall(outline.stamp);
    super.load(outline, parts, { ...state, index: Math.min(state.index, this.limit) });
    if (forgets) this.set("forgets", true);
    this.goOnAfterWaiting();
  }

  // The first question at which the run on show is not yet the one that the record asks for.
  get awaited() {
    const { questions, steered } = this.outline;
    const wanted = (entry) => (entry?.steers ? entry.given[0] : undefined);
    return steered && questions.find(({ at }) => wanted(this.record[at]) !== steered[at]?.given)?.at;
  }

  // `purpose` is "answer" or "resume". A kernel that is busy or gone must not end the quiz.
  waitForKernel(purpose) {
    clearTimeout(this.kernelTimer);
    Object.assign(this, { waitingTo: purpose, waitingAt: this.index, isKernelLate: false });
    this.kernelTimer = setTimeout(() => {
      Object.assign(this, { isKernelLate: true, shown: null });
      this.render();
    }, KERNEL_WAIT_MS);
  }

  goOnAfterWaiting() {
    if (!this.waitingTo || this.awaited !== undefined) return;
    const purpose = this.waitingTo;
    clearTimeout(this.kernelTimer);
    this.waitingTo = null;
    if (purpose === "resume") this.move(this.limit);
    else if (this.outline.steered[this.index]?.isFollowed && this.opened === this.waitingAt)
      this.leadOn(this.words.follows_you);
    this.card.focus();
  }

  // Only the latest answer can do without the kernel: later ones were given on its run.
  get canStopWaiting() {
    const isLatest = Object.keys(this.record).every((at) => Number(at) <= this.index);
    return this.awaited === this.index && this.entry.steers && isLatest && this.isKernelLate;
  }

  stopWaiting() {
    this.waitingTo = null;
    this.choose("record", { ...this.record, [this.index]: { ...this.entry, steers: false } });
    this.card.focus();
  }

  // Take the offered work, or leave it. Work that is left stays stored until the next answer.
  answerOffer(isAccepted) {
    const { record, student } = this.offered;
    Object.assign(this, { offered: null, shown: null });
    if (isAccepted) {
      if (student) this.choose("student", student);
      this.choose("record", record);
      if (this.awaited !== undefined) this.waitForKernel("resume");
      this.move(this.limit);
    }
    this.render();
    this.card.focus();
  }

  forget() {
    if (this.host.send) forget(this.outline.stamp);
    Object.assign(this, { offered: null, shown: null });
    this.render();
  }

  // How things stand with a learning platform, by the key of a phrase; or null.
  notify(key) {
    const text = key ? fill(this.words[key], this.words) : "";
    if (text === this.notice.textContent) return;
    this.notice.textContent = text;
    this.notice.dataset.notice = key;
  }

  // Once the page is reloaded, Jupyter no longer lets the kernel update the results under the quiz.
  watchResults() {
    clearTimeout(this.resultsTimer);
    const { results, total, questions } = this.outline;
    if (!results) return;
    if (this.index !== total - 1) return this.notify(null);
    this.resultsTimer = setTimeout(() => {
      const outcomes = questions.map(({ at }) => this.record[at]?.outcome);
      const isBehind = areResultsBehind(results, outcomes, this.student ?? "");
      this.notify(isBehind ? "results_behind" : null);
      if (isBehind) this.watchResults();
    }, RESULTS_WAIT_MS);
  }

  memorise() {
    if (this.host.send) memorise(this.outline.stamp, { record: this.record, student: this.student });
  }

  sign(name) {
    this.choose("student", name);
  }

  makeControls() {
    return new QuizControls(this);
  }

  body() {
    const { head, legend } = this.captions;
    const { leftOut } = this.outline;
    const caveat = leftOut ? [element("p", { class: "tv-left-out", role: "note" }, leftOut)] : [];
    return [head, ...caveat, this.middle, legend, this.card.root, this.controls.root];
  }

  get limit() {
    const open = this.outline.questions.find(({ at }) => !this.record[at]?.outcome);
    return Math.min(open?.at ?? this.outline.total - 1, this.awaited ?? Infinity);
  }

  get entry() {
    return this.record[this.index] ?? {};
  }

  // What the student last entered for a cover before this frame, with its circles. Those that
  // hints may have placed are not offered as the assignment, which they would answer.
  get earlierCover() {
    const covers = this.outline.questions.filter((q) => q.topic === "cover" && q.at < this.index);
    const entered = ({ at }) => this.drafts[at] ?? this.record[at]?.given;
    const last = covers.findLast(entered);
    const isAssignment = this.current()?.question?.topic === "assign";
    if (!last || (isAssignment && this.record[last.at]?.hints)) return "";
    return entered(last)[0];
  }

  // False too while the card still shows another frame's question.
  get isAsking() {
    const isOpen = Boolean(this.card.question) && !this.entry.outcome;
    return this.opened === this.index && isOpen && !this.offered;
  }

  set(name, value) {
    // quiz.restart() raises this flag, which waits for a view if there is none yet.
    if (name === "forgets") {
      if (!value) return;
      // The emptied record comes in the same message, in any order, and must be taken first.
      return queueMicrotask(() => {
        this.forget();
        this.memorise();
        this.host.changed("forgets", false);
      });
    }
    if (name === "student") {
      this.student = value;
      this.card.showStudent();
      this.watchResults();
      return this.memorise();
    }
    if (name !== "record")
      return super.set(name, name === "index" ? Math.min(value, this.limit) : value);
    if (value === this.record) return;
    Object.assign(this, { record: value, offered: null, drafts: {}, shown: null, news: null });
    this.memorise();
    this.index = Math.min(this.index, this.limit);
    this.render();
  }

  go(index) {
    if (index > this.limit && this.index === this.limit && this.isAsking)
      this.card.object(this.words.locked);
    super.go(Math.min(index, this.limit));
  }

  togglePlay() {
    this.move(this.index + 1);
  }

  // The frame that is shown for a question changes once it is settled.
  current() {
    const frame = super.current();
    return frame?.question && this.entry.outcome
      ? { ...frame, inWords: false, ...frame.settled }
      : frame;
  }

  show(frame) {
    const hadFocus = this.card.root.contains(document.activeElement);
    this.opened = this.index;
    this.card.open(frame.question, this.drafts[this.index] ?? this.entry.given, this.earlierCover);
    this.refresh(frame);
    if (this.index === this.outline.total - 1) this.card.summarise(this.record);
    this.watchResults();
    if (this.offered) this.card.offerToResume();
    if (this.advancing) this.card.focus();
    else if (hadFocus) this.root.focus({ preventScroll: true });
    this.advancing = false;
  }

  refresh(frame) {
    super.show(frame);
    if (frame.inWords)
      this.list.setAttribute("aria-label", (this.summary.textContent = this.words.in_words));
    if (this.news?.at !== this.index) this.news = null;
    this.card.update(this.entry, frame, this.news);
    this.root.classList.toggle("tv-asking", this.isAsking);
    this.outlineChoice();
  }

  outlineChoice() {
    const targets = this.isAsking ? this.card.answers.flatMap(({ targets }) => targets) : [];
    const isEdge = (target) => "x" in target && "y" in target;
    this.picture.light(targets.filter(isEdge), "tv-chosen");
    this.picture.light(
      targets.filter((target) => !isEdge(target)),
      "tv-chosen-vertex",
    );
    // A step's own picture has its own circles and ticks.
    const drawn = this.offered || this.current()?.concludes ? [] : this.card.answers;
    this.picture.drawOn("table", (layout) =>
      drawn.flatMap((answer) => answer.shapes?.(layout, this.isAsking) ?? []),
    );
  }

  // Where a question is one choice, to point at an option is to answer.
  edited(field, isPointed) {
    if (!this.isAsking) return;
    const { root, input } = this.card.answers[field];
    root.classList.remove("tv-faulty");
    input?.removeAttribute("aria-invalid");
    this.card.alert.textContent = "";
    this.drafts[this.index] = this.card.given;
    this.outlineChoice();
    const { fields } = this.card.question;
    if (isPointed && fields.length === 1 && fields[0].kind === "choice") this.proceed();
  }

  pick(click) {
    if (!click || !this.isAsking) return;
    const field = this.card.answers.findIndex((answer) => answer.pick(click));
    if (field >= 0) this.edited(field, true);
  }

  proceed() {
    if (this.opened !== this.index || this.offered) return;
    if (!this.isAsking) {
      this.advancing = this.index < this.limit;
      return this.move(this.index + 1);
    }
    const objection = this.card.objection();
    if (objection) this.card.object(objection);
    else this.submit(this.card.given);
  }

  submit(given) {
    const { entry } = this;
    // The same wrong answer again, as from a double click, is no second try.
    if (entry.given?.every((text, at) => text === given[at])) return this.card.focus();
    const verdicts = grade(this.card.question.fields, given);
    const tries = (entry.tries ?? 0) + 1;
    const made = [...(entry.mistakes ?? []), ...verdicts.map(({ mistake }) => mistake)];
    // Of two options, the second try could only be the other.
    const [{ kind, options }, ...more] = this.card.question.fields;
    const isTossUp = kind === "choice" && options.length === 2 && !more.length;
    let outcome = tries < TRIES && !isTossUp ? null : "missed";
    if (verdicts.every(({ right }) => right))
      outcome = tries > 1 || entry.hints ? "with_help" : "first_try";
    this.checkedAt = Date.now();
    this.card.answers.forEach((answer, at) => (answer.value = given[at]));
    delete this.drafts[this.index];
    const mistakes = [...new Set(made.filter(Boolean))];
    const isOwn = verdicts.every(({ right, text }) => right && text);
    const steers = isOwn && this.card.question.steers && Boolean(this.outline.steered);
    if (steers) this.waitForKernel("answer");
    this.write({ given, tries, outcome, mistakes, ...(steers ? { steers } : {}) });
    if (verdicts.every(({ right, text }) => right && !text)) this.leadOn();
  }

  // With nothing to explain, a right answer leads straight on, and is confirmed there.
  leadOn(...remarks) {
    if (this.index >= this.outline.total - 2) return;
    const text = [...remarks, ...this.card.question.solution].join(" ");
    this.news = { at: this.index + 1, lead: this.words.was_right, text };
    this.proceed();
  }

  hint() {
    this.write({ hints: (this.entry.hints ?? 0) + 1 });
  }

  giveUp() {
    this.write({ outcome: "missed" });
  }

  write(changes) {
    if (!this.isAsking) return;
    this.record = { ...this.record, [this.index]: { ...this.entry, ...changes } };
    this.news = null;
    this.memorise();
    this.host.changed("record", this.record);
    this.refresh(this.current());
    this.render();
    this.card.focus();
  }

  restart() {
    this.move(0);
    this.choose("record", {});
    this.choose("student", "");
    this.forget();
    this.card.focus();
  }

  destroy() {
    clearTimeout(this.kernelTimer);
    clearTimeout(this.resultsTimer);
    super.destroy();
  }

  onKey(event) {
    if (event.key !== "Enter" || event.target.matches("button, summary, .tv-list")) {
      // A key that is held down must not check one question and skip past its verdict.
      if (event.key === "Enter" && event.repeat) event.preventDefault();
      if (!this.card.fields.contains(event.target)) super.onKey(event);
      return;
    }
    event.preventDefault();
    if (!event.repeat) this.proceed();
  }
}

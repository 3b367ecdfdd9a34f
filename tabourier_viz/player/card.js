// The card under a quiz's picture: the question and its buttons, and beside them what is said.

import { ANSWERS } from "./answers.js";
import { CoverAnswer } from "./browser/cover_answer.js";
import { resultsFileName, resultsLine } from "./browser/results_file.js";
import { element, fill, unbroken } from "./dom.js";
import { download } from "./download.js";
import { grade, numberKey } from "./grading.js";

const MOST_FAULTS_TOLD = 3;
const OUTCOMES = ["first_try", "with_help", "missed"];

function paragraph(className, lead, text = "") {
  const strong = lead ? [element("strong", {}, unbroken(lead)), " "] : [];
  return element("p", { class: className }, ...strong, unbroken(text));
}

export class Card {
  constructor(quiz) {
    const { words } = quiz;
    Object.assign(this, { quiz, words, answers: [] });
    const button = (name, onclick) =>
      element("button", { type: "button", "data-action": name, onclick }, words[name] ?? "");
    this.buttons = {
      main: button("main", () => quiz.proceed()),
      nothing: button("nothing", () => quiz.submit(this.answers.map(() => ""))),
      hint: button("hint", () => {
        this.cover?.takeHint();
        quiz.hint();
      }),
      show: button("show", () => quiz.giveUp()),
      stop_waiting: button("stop_waiting", () => quiz.stopWaiting()),
      resume: button("resume", () => quiz.answerOffer(true)),
      start_afresh: button("start_afresh", () => quiz.answerOffer(false)),
      restart: button("restart", () => quiz.restart()),
      student: element("input", {
        type: "text",
        class: "tv-student",
        placeholder: words.your_name,
        "aria-label": words.your_name,
        maxlength: 100,
        oninput: ({ target }) => quiz.sign(target.value),
      }),
      save_results: button("save_results", () => this.save()),
    };
    this.prompt = element("legend", { class: "tv-prompt" });
    this.fields = element("div", { class: "tv-fields" });
    this.form = element("fieldset", {}, this.prompt, this.fields);
    this.feedback = element("div", { class: "tv-feedback", role: "status" });
    this.alert = element("p", { class: "tv-alert", role: "alert" });
    const actions = element("div", { class: "tv-actions" }, ...Object.values(this.buttons));
    const told = [quiz.notice, this.alert, this.feedback, quiz.narration];
    this.tell = element("div", { class: "tv-tell" }, ...told);
    const ask = element("div", { class: "tv-ask" }, this.form, actions);
    this.root = element("div", { class: "tv-card" }, ask, this.tell);
  }

  get given() {
    return this.answers.map(({ value }) => value);
  }

  get cover() {
    return this.answers.find((answer) => answer instanceof CoverAnswer);
  }

  // Lay out a frame's question, if it has one, with what the student has entered so far.
  // `earlierCover` is the student's answer to the last cover before it.
  open(question, given, earlierCover) {
    this.question = question;
    this.answers = (question?.fields ?? []).map((field, at) => {
      const changed = (isPointed) => this.quiz.edited(at, isPointed);
      const answer = new ANSWERS[field.kind](field, changed, this.words);
      answer.value = given?.[at] ?? "";
      return answer;
    });
    this.prompt.textContent = unbroken(question?.prompt ?? this.words.watch);
    this.fields.replaceChildren(...this.answers.map(({ root }) => root));
    if (!given && this.answers[0]?.keepCircles?.(earlierCover))
      this.prompt.append(" ", element("span", { class: "tv-aside" }, this.words["cover.kept"]));
    this.root.dataset.topic = question?.topic ?? "none";
  }

  // Show how the question stands: `entry` is its part of the record, and `frame` is on show.
  // `news` is what to say of how the student came to this frame.
  update(entry, frame, news) {
    const { question, words, buttons } = this;
    const isOpen = Boolean(question) && !entry.outcome;
    const verdicts = entry.given ? grade(question.fields, entry.given) : [];
    this.form.disabled = Boolean(question) && !isOpen;
    buttons.main.textContent = isOpen ? words.check : words.continue;
    buttons.hint.textContent = entry.hints ? words.another_hint : words.hint;
    buttons.nothing.textContent = question?.nothing ?? "";
    this.offer({
      main: true,
      nothing: isOpen && question.nothing,
      hint: isOpen && (this.cover || (entry.hints ?? 0) < question.hints.length),
      show: isOpen,
      stop_waiting: this.quiz.canStopWaiting,
    });
    this.answers.forEach((answer, at) => {
      const isSlip = verdicts[at]?.right === false && !verdicts[at].carried;
      const isWrong = isSlip && answer.value === entry.given[at];
      answer.root.classList.toggle("tv-faulty", isWrong);
      answer.input?.setAttribute("aria-invalid", isWrong);
    });
    this.root.dataset.state = entry.outcome ?? (isOpen ? "open" : "none");
    this.alert.textContent = "";
    this.feedback.replaceChildren(
      ...(news ? [paragraph("tv-right", news.lead, news.text)] : []),
      ...(question ? this.told(entry, verdicts, frame) : []),
    );
  }

  // Nothing of the kept work is shown, since it may be another student's.
  offerToResume() {
    this.prompt.textContent = unbroken(this.words.kept);
    this.fields.replaceChildren();
    this.feedback.replaceChildren(paragraph("tv-hint", "", this.words.kept_how));
    Object.assign(this.root.dataset, { topic: "offer", state: "none" });
    this.offer({ resume: true, start_afresh: true });
  }

  showStudent() {
    const name = this.quiz.student ?? "";
    if (this.buttons.student.value !== name) this.buttons.student.value = name;
  }

  object(text) {
    this.alert.textContent = text;
    this.reveal();
  }

  // Scroll no further than it takes to see the card or, if that is too tall, all that is said.
  reveal() {
    for (const part of [this.root, this.tell]) part.scrollIntoView({ block: "nearest" });
  }

  offer(wanted) {
    for (const [name, button] of Object.entries(this.buttons)) button.hidden = !wanted[name];
  }

  told({ outcome, given, hints = 0 }, verdicts, frame) {
    const { words, question } = this;
    const wrong = verdicts[0]?.right === false ? given[0] : "";
    const working = this.cover?.remarks(question.hints, wrong, !outcome);
    const solution = question.solution.join(" ");
    const { awaited, index, outline } = this.quiz;
    if (outcome && awaited === index) return [paragraph("tv-right", words.right, words.following)];
    if (outcome && outcome !== "missed") {
      const steered = outline.steered?.[index];
      const ties = verdicts.map(({ text }) => text).filter(Boolean);
      if (steered?.isFollowed) ties.push(words.follows_you);
      // A step's own narration follows its last question, and would say the same again.
      const said =
        frame.concludes && !ties.length && question.topic !== "next" ? [] : [...ties, solution];
      if (steered && !steered.isFollowed) said.push(words.not_followed);
      return [paragraph("tv-right", words.right, said.join(" "))];
    }
    const faults = verdicts.filter(({ right, carried }) => !right && !carried);
    const lines = faults.length
      ? [paragraph("tv-wrong", outcome ? words.wrong : words.try_again)]
      : [];
    const named = new Set();
    // A usual mistake is never among those left untold.
    faults.sort((a, b) => Boolean(b.mistake) - Boolean(a.mistake));
    for (const { text, mistake } of faults.slice(0, MOST_FAULTS_TOLD)) {
      const name = !named.has(mistake) && this.quiz.outline.mistakes[mistake];
      named.add(mistake);
      lines.push(paragraph("tv-fault", name && fill(words.usual, { name }), text));
    }
    if (faults.length > MOST_FAULTS_TOLD) {
      const count = faults.length - MOST_FAULTS_TOLD;
      lines.push(paragraph("tv-fault", "", fill(words.more_wrong, { count })));
    }
    const names = question.fields.filter((_, at) => verdicts[at]?.carried).map(({ label }) => label);
    if (names.length)
      lines.push(paragraph("tv-fault", "", fill(words.carried, { names: names.join(", ") })));
    if (working?.fault) lines.push(paragraph("tv-fault", words["cover.your_working"], working.fault));
    if (outcome) return [...lines, paragraph("tv-solution", words.answer, solution)];
    // A hint on the marks as they are now replaces what was said of those that were checked.
    if (working?.move)
      return [
        paragraph("tv-hint", words["cover.rule"], working.rule),
        paragraph("tv-hint", words.hint_is, working.move),
      ];
    const taken = working ? [] : question.hints.slice(0, hints);
    return [...lines, ...taken.map((text) => paragraph("tv-hint", words.hint_is, text))];
  }

  // Why the fields cannot be graded as they stand, if they cannot. That costs no try.
  objection() {
    const { question, words, given } = this;
    if (!given.some(Boolean))
      return fill(question.nothing ? words.choose_or : words.choose, question);
    if (this.cover) return this.cover.objection();
    for (const [at, field] of question.fields.entries()) {
      if (field.kind === "number" && numberKey(given[at]) === null)
        return fill(words.unreadable, { text: given[at] });
      if (!given[at] && !field.verdicts[""]) return fill(words.incomplete, field);
    }
    return null;
  }

  summarise(record) {
    const { words } = this;
    const { questions, skills, mistakes, remedies } = this.quiz.outline;
    const count = (outcome, skill) =>
      questions.filter((q) => (!skill || q.skill === skill) && record[q.at]?.outcome === outcome)
        .length;
    const asked = Object.keys(skills).filter((name) => questions.some((q) => q.skill === name));
    const row = (heading, cells) =>
      element(
        "tr",
        {},
        element("th", { scope: "row" }, heading),
        ...cells.map((n) => element("td", {}, n)),
      );
    const headings = ["skill", ...OUTCOMES].map((name) =>
      element("th", { scope: "col" }, words[name]),
    );
    const rows = asked.map((skill) =>
      row(
        skills[skill],
        OUTCOMES.map((end) => count(end, skill)),
      ),
    );
    const trouble = (skill) =>
      (count("with_help", skill) + 2 * count("missed", skill)) /
      questions.filter((q) => q.skill === skill).length;
    const weakest = asked.reduce((a, b) => (trouble(b) > trouble(a) ? b : a));
    const advice = Object.entries(mistakes).flatMap(([key, name]) => {
      const times = Object.values(record).filter((entry) => entry.mistakes?.includes(key)).length;
      return times
        ? [paragraph("tv-fault", fill(words.made, { name, count: times }), remedies[key])]
        : [];
    });
    const counts = Object.fromEntries(OUTCOMES.map((outcome) => [outcome, count(outcome)]));
    this.prompt.textContent = fill(words.summary, { total: questions.length, ...counts });
    this.fields.replaceChildren(
      element(
        "table",
        {},
        element("thead", {}, element("tr", {}, ...headings)),
        element("tbody", {}, ...rows),
      ),
    );
    this.feedback.replaceChildren(
      trouble(weakest)
        ? paragraph("tv-hint", fill(words.practise, { skill: skills[weakest] }))
        : paragraph("tv-right", words.flawless),
      ...advice,
    );
    this.root.dataset.topic = "summary";
    this.showStudent();
    this.offer({ restart: true, student: true, save_results: true });
  }

  // The summary as it is shown, in plain text, under the student's name and the table.
  save() {
    const { outline, record } = this.quiz;
    const [student, now] = [this.buttons.student.value, new Date()];
    const { method } = this.quiz.picture.layout;
    const scores = [...this.fields.querySelectorAll("tr")].map(({ cells }) =>
      [...cells].map(({ textContent }) => textContent),
    );
    const lines = (cells) => cells.map((line) => line.join("\t")).join("\n");
    const parts = [
      `${student}\n${method}, ${now.toLocaleString(this.quiz.root.lang)}`,
      lines(outline.problem),
      `${this.prompt.textContent}\n${lines(scores)}`,
      ...[...this.feedback.children].map(({ textContent }) => textContent),
      this.words.practice,
      resultsLine(student, outline, record, now),
    ];
    const name = resultsFileName(student, outline.quiz);
    download(name, "text/plain;charset=utf-8", `${parts.join("\n\n")}\n`);
  }

  // Go to where the student acts next: a field that needs work, or else the main button.
  focus() {
    const within = (selector) => this.fields.querySelector(selector);
    const field =
      !this.form.disabled &&
      (within(".tv-faulty :checked, .tv-tools :checked") ??
        within(".tv-faulty input") ??
        within("input, button"));
    // On a touch screen, the keyboard that a text field brings up would cover the feedback.
    const wouldCover = field?.type === "text" && matchMedia("(pointer: coarse)").matches;
    const button = this.buttons.main.hidden ? this.quiz.root : this.buttons.main;
    const next = field && !wouldCover ? field : button;
    next.focus({ preventScroll: true });
    if (next.type === "text") next.select();
    this.reveal();
  }
}

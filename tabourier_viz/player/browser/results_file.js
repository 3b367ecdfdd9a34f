// The name of a results file, and its last line, which teaching/marks/result.py reads.

/** @typedef {Record<string, {outcome?: string | null, mistakes?: string[]}>} Answers */

/**
 * @typedef {object} Outline
 * @property {string} quiz The same for every student who takes this quiz.
 * @property {{at: number, skill: string}[]} questions
 * @property {Record<string, string>} mistakes
 */

const FORMAT = 3;
const MOST_NAME_BYTES = 120; // file systems allow 255 for the whole name
const OUTCOMES = ["first_try", "with_help", "missed"];

/**
 * Only letters and digits are kept, in any script. Since the quiz follows them with no dot between,
 * the result is never a name that Windows reserves, such as CON.txt.
 * @param {string} student
 * @param {string} quiz
 */
export function resultsFileName(student, quiz) {
  const words = student.normalize("NFC").match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  const characters = [...(words?.join("-") ?? "quiz-results")];
  while (new TextEncoder().encode(characters.join("")).length > MOST_NAME_BYTES) characters.pop();
  return `${characters.join("")}-${quiz}.txt`;
}

/**
 * The results by key, whatever the language. It is ASCII, so an editor's code page cannot harm it.
 * @param {string} student
 * @param {Outline} outline
 * @param {Answers} record
 * @param {Date} time
 */
export function resultsLine(student, outline, record, time) {
  /** @type {Record<string, number[]>} */
  const skills = {};
  for (const skill of new Set(outline.questions.map((question) => question.skill))) {
    const asked = outline.questions.filter((question) => question.skill === skill);
    const counts = OUTCOMES.map((end) => asked.filter(({ at }) => record[at]?.outcome === end));
    skills[skill] = [asked.length, ...counts.map(({ length }) => length)];
  }
  /** @type {Record<string, number>} */
  const mistakes = {};
  for (const key of Object.keys(outline.mistakes)) {
    mistakes[key] = Object.values(record).filter((entry) => entry.mistakes?.includes(key)).length;
  }
  const saved = time.toISOString().replace(/\.\d+/, "");
  const json = JSON.stringify({
    format: FORMAT,
    student,
    quiz: outline.quiz,
    saved,
    skills,
    mistakes,
  });
  const escaped = (/** @type {string} */ character) =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `tabourier-viz marks: ${json.replace(/[^ -~]/g, escaped)}`;
}

// The results that the kernel writes under a quiz, and the notebook saves (see widgets/results.py).

const OUTCOMES = ["first_try", "with_help", "missed"];

/**
 * False if the host does not show them in this document, since then nothing is known.
 * @param {string} id Of the output.
 * @param {(string | undefined)[]} outcomes One for each question.
 * @param {string} student
 */
export function areResultsBehind(id, outcomes, student) {
  const output = document.querySelector(`.tv-results[data-output="${id}"]`);
  if (!output) return false;
  const stored = output.getAttribute("data-results");
  if (!stored) return true;
  /** @type {{student: string, skills: Record<string, number[]>}} */
  const saved = JSON.parse(stored);
  // A skill has its number of questions, and then a count for each outcome.
  const scores = Object.values(saved.skills);
  const isCounted = (/** @type {string} */ outcome, /** @type {number} */ at) =>
    scores.reduce((sum, counts) => sum + counts[at + 1], 0) ===
    outcomes.filter((it) => it === outcome).length;
  return saved.student !== student || !OUTCOMES.every(isCounted);
}

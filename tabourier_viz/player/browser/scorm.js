// A quiz's results, told to a learning platform through SCORM 1.2, and taken back to resume.

/**
 * @typedef {object} Api
 * @property {(nothing: "") => string} LMSInitialize
 * @property {(name: string) => string} LMSGetValue
 * @property {(name: string, value: string) => string} LMSSetValue
 * @property {(nothing: "") => string} LMSCommit
 * @property {(nothing: "") => string} LMSFinish
 */
/** @typedef {Record<string, {outcome?: string | null, given?: string[]}>} Answers */
/** @typedef {{stamp: string, questions: {at: number}[]}} Outline */

/** @type {Record<string, number>} */
const POINTS = { first_try: 1, with_help: 0.5 };

/**
 * The platform puts it in a window above the quiz, or above the one that opened it.
 * @returns {Api | undefined}
 */
function findApi() {
  for (let frame of /** @type {any[]} */ ([window, window.top?.opener])) {
    try {
      while (frame && !frame.API && frame.parent !== frame) frame = frame.parent;
      if (frame?.API) return frame.API;
    } catch {
      // A window of another site cannot be read.
    }
  }
}

/**
 * Nothing, if the page is not inside a platform.
 * @param {Outline} outline
 */
export function platformFor({ stamp, questions }) {
  const api = findApi();
  if (!api || String(api.LMSInitialize("")) !== "true") return;
  addEventListener("pagehide", () => api.LMSFinish(""), { once: true });
  api.LMSSetValue("cmi.core.exit", "suspend");
  const [savedStamp, saved] = api.LMSGetValue("cmi.suspend_data").split(/ (.*)/);
  let wasCompleted = /completed|passed|failed/.test(api.LMSGetValue("cmi.core.lesson_status"));
  if (!wasCompleted) api.LMSSetValue("cmi.core.lesson_status", "incomplete");
  return {
    /** @type {Answers} */
    record: savedStamp === stamp ? JSON.parse(saved) : {},

    /** @param {Answers} record */
    report(record) {
      // There is room for 4,096 characters, so what was typed is left out.
      const kept = JSON.stringify(record, (name, value) => (name === "given" ? undefined : value));
      api.LMSSetValue("cmi.suspend_data", `${stamp} ${kept}`);
      const outcomes = questions.map(({ at }) => record[at]?.outcome ?? "");
      const isCompleted = outcomes.every(Boolean);
      // Starting again does not wipe a finished attempt's score.
      if (isCompleted || !wasCompleted) {
        const points = outcomes.reduce((sum, outcome) => sum + (POINTS[outcome] ?? 0), 0);
        api.LMSSetValue("cmi.core.score.min", "0");
        api.LMSSetValue("cmi.core.score.max", "100");
        api.LMSSetValue("cmi.core.score.raw", String(Math.round((100 * points) / outcomes.length)));
        api.LMSSetValue("cmi.core.lesson_status", isCompleted ? "completed" : "incomplete");
      }
      wasCompleted ||= isCompleted;
      api.LMSCommit("");
    },
  };
}

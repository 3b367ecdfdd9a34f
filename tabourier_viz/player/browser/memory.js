// A quiz's answers, kept by the browser so that running its cell again loses none.

/** @typedef {{record: Record<string, object>, student: string}} Work */

/**
 * @param {string} stamp The same for two quizzes just when they ask the same questions.
 * @returns {Work | null}
 */
export function recall(stamp) {
  try {
    return JSON.parse(localStorage.getItem(`tabourier-quiz ${stamp}`) ?? "null");
  } catch {
    return null; // a sandboxed frame has no storage
  }
}

/**
 * @param {string} stamp
 * @param {Work} work
 */
export function memorise(stamp, work) {
  const key = `tabourier-quiz ${stamp}`;
  try {
    if (Object.keys(work.record).length) localStorage.setItem(key, JSON.stringify(work));
    else localStorage.removeItem(key);
  } catch {
    // The quiz goes on without it.
  }
}

// Grades a path or a cycle by what it costs. There can be too many for Python to list a verdict
// for each, so their exact costs are added up here (see `Ceiling` in practice/quiz/question.py).

/** @typedef {[top: bigint, bottom: bigint]} Fraction */
/** @typedef {{ right: boolean, text: string, mistake?: string | null }} Verdict */
/** @typedef {{ costs: Record<string, string>, most: string, verdict: Verdict }} Ceiling */

/**
 * @param {string} key such as "3" or "-5/2"
 * @returns {Fraction}
 */
function fraction(key) {
  const [top, bottom = "1"] = key.split("/");
  return [BigInt(top), BigInt(bottom)];
}

/**
 * @param {Fraction[]} terms
 * @returns {Fraction} in lowest terms
 */
function sum(terms) {
  const [top, bottom] = terms.reduce(([a, b], [c, d]) => [a * d + c * b, b * d], [0n, 1n]);
  let [divisor, rest] = [top < 0 ? -top : top, bottom];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  return [top / divisor, bottom / divisor];
}

/**
 * As the picture writes it: a decimal if that ends, and otherwise a fraction.
 * @param {Fraction} number
 * @param {string} point
 * @returns {string}
 */
function written([top, bottom], point) {
  if (top < 0) return `−${written([-top, bottom], point)}`;
  if (bottom === 1n) return `${top}`;
  const places = bottom.toString(2).length;
  const scale = 10n ** BigInt(places);
  if (scale % bottom) return `${top}/${bottom}`;
  const decimals = `${((top % bottom) * scale) / bottom}`.padStart(places, "0");
  return `${top / bottom}${point}${decimals.replace(/0+$/, "")}`;
}

/**
 * "1 + 5 − 2 = 4". A lone cost is written alone.
 * @param {string[]} costs
 * @param {string} point the decimal point
 */
export function workedSum(costs, point) {
  const terms = costs.map(fraction);
  const [first, ...rest] = terms.map((term) => written(term, point));
  if (!rest.length) return first;
  const signed = rest.map((term) => (term.startsWith("−") ? `− ${term.slice(1)}` : `+ ${term}`));
  return `${first} ${signed.join(" ")} = ${written(sum(terms), point)}`;
}

/**
 * The verdict of the first ceiling that these links keep within, if any.
 * @param {Ceiling[]} ceilings
 * @param {string[]} links
 */
export function verdictByCost(ceilings, links) {
  const isWithin = (/** @type {Ceiling} */ { costs, most }) => {
    if (!links.every((link) => link in costs)) return false;
    const [top, bottom] = sum(links.map((link) => fraction(costs[link])));
    const [mostTop, mostBottom] = fraction(most);
    return top * mostBottom <= mostTop * bottom;
  };
  return ceilings.find(isWithin)?.verdict;
}

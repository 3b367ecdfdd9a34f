// Grading is a look-up in the verdicts that Python has worked out (see practice/quiz/question.py).

import { readMarks } from "./browser/cover.js";
import { verdictByCost, workedSum } from "./browser/route_costs.js";

const GIVEN = "\x1a";

// What was typed, as a key: "" if blank, a fraction in lowest terms, ±"inf", or null if unreadable.
// A number with M, such as M − 3 or 3 − 2M, gives "1M-3" or "-2M3".
export function numberKey(typed) {
  const text = typed.replace(/[−–—‐]/g, "-").replace(/\s*([-+])\s*/g, "$1");
  const terms = text.trim().split(/(?=[-+])/);
  const at = terms.findIndex((term) => /^[-+]?\d*\s*M$/i.test(term));
  if (at < 0) return plainKey(typed);
  const times = terms.splice(at, 1)[0].replace(/\s*M/i, "").replace(/^[-+]?$/, "$&1");
  const rest = terms.length > 1 ? null : plainKey(terms[0] ?? "0");
  if (rest === null || rest.endsWith("inf")) return null;
  return Number(times) ? `${Number(times)}M${rest}` : rest;
}

function plainKey(typed) {
  const text = typed
    .normalize("NFKC")
    .trim()
    .replace(/[−–—‐]/g, "-")
    .replace(/\s*[/⁄]\s*/g, "/")
    .replace(/^([-+])\s+/, "$1");
  if (!text) return "";
  const sign = text.startsWith("-") ? "-" : "";
  const unsigned = text.replace(/^[-+]/, "");
  if (/^(∞|inf|infini|infinity)$/i.test(unsigned)) return `${sign}inf`;
  // NFKC would turn "1½" into "11/2".
  if (/\d\p{No}/u.test(typed)) return null;
  const [, whole, decimals = "", under = "1"] =
    unsigned.match(/^(\d*)(?:[.,](\d*)|\/(\d+))?$/) ?? [];
  if (!(whole || decimals) || !BigInt(under)) return null;
  const [top, bottom] = [BigInt(whole + decimals), BigInt(under) * 10n ** BigInt(decimals.length)];
  let [divisor, rest] = [top, bottom];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  if (!top) return "0";
  return `${sign}${top / divisor}${bottom === divisor ? "" : `/${bottom / divisor}`}`;
}

// The first fault among `keys`; or else what the cost of its `links` earns, if it has one.
function routeVerdict(field, keys, links, isExpected) {
  const verdicts = keys.map((key) => field.verdicts[key] ?? field.otherwise);
  const fault = verdicts.find(({ right }) => !right);
  if (fault) return fault;
  if (links.length && field.ceilings?.length) {
    const verdict = verdictByCost(field.ceilings, links) ?? field.verdicts.dearer;
    const costs = links.map((link) => field.ceilings[0].costs[link]);
    const text = verdict.text.replaceAll(GIVEN, workedSum(costs, field.decimal_point));
    if (!verdict.right) return { ...verdict, text };
  }
  return isExpected ? verdicts.at(-1) : (field.verdicts.other ?? field.otherwise);
}

function linksOf(vertices) {
  return vertices.slice(1).map((vertex, at) => `${vertex} ${vertices[at]}`);
}

// A chain may be traced in either direction. Only its first fault, from its end, is told.
function chainVerdict(field, traced) {
  const vertices = traced.split(" ");
  if (!field.verdicts[`start ${vertices[0]}`]?.right) vertices.reverse();
  const links = linksOf(vertices);
  const keys = [`end ${vertices.at(-1)}`, ...[...links].reverse(), `start ${vertices[0]}`];
  return routeVerdict(field, keys, links, vertices.join(" ") === field.answer);
}

// A cycle may start at any of its vertices, and need not end with that one again.
function cycleVerdict(field, traced) {
  if (!traced) return field.verdicts[""];
  const vertices = [...new Set(traced.split(" "))];
  const links = linksOf([...vertices, vertices[0]]);
  const expected = linksOf(field.answer.split(" "));
  const isExpected = links.every((link) => expected.includes(link));
  return routeVerdict(field, links, links, isExpected);
}

function setVerdict(field, given) {
  const keys = given.split(" ").filter(Boolean);
  const isChosen = (key) => keys.includes(key);
  const fault = field.faults.find(({ has, lacks }) => has.every(isChosen) && !lacks.some(isChosen));
  if (fault) return fault.verdict;
  if (field.otherwise && keys.length > field.answer.split(" ").length) return field.otherwise;
  return given === field.answer ? { right: true, text: "" } : field.verdicts.other;
}

// `given` has a text for each field. The result has a verdict for each.
// A wrong number that is worked out from another wrong one is `carried`: it is no slip of its own.
export function grade(fields, given) {
  const verdicts = gradeEach(fields, given);
  return verdicts.map((verdict, at) => {
    const isCarried = !verdict.right && verdicts[fields[at].worked_from]?.right === false;
    return isCarried ? { right: false, text: "", carried: true } : verdict;
  });
}

function gradeEach(fields, given) {
  return fields.map((field, at) => {
    if (field.kind === "chain") return chainVerdict(field, given[at]);
    if (field.kind === "cycle") return cycleVerdict(field, given[at]);
    if (["set", "circles"].includes(field.kind)) return setVerdict(field, given[at]);
    if (field.kind === "cover") return setVerdict(field, readMarks(given[at]).lines.join(" "));
    const key = field.kind === "number" ? numberKey(given[at]) : given[at];
    const verdict = field.verdicts[key] ?? field.otherwise;
    return { ...verdict, text: verdict.text.replaceAll(GIVEN, given[at].trim().replace("-", "−")) };
  });
}

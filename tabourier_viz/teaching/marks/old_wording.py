"""Results that d458f14 stored as sentences. Its wording is kept here, since today's may change."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches
from hashlib import sha256

from ...errors import ProblemError
from ...practice.quiz.score import Score, summed
from .result import QuizResult, with_note

_METHODS = {
    "tabourier": ("Tabourier's algorithm", "Algorithme de Tabourier"),
    "algorithm-2": ("Algorithm 2", "Algorithme 2"),
    "algorithm-3": ("Algorithm 3", "Algorithme 3"),
    "hungarian": ("The Hungarian method", "Méthode hongroise"),
    "augmenting-paths": ("Augmenting paths", "Chemins augmentants"),
}
# By the method whose quiz asks them. Algorithms 2 and 3 share Tabourier's.
_SKILLS = {
    "tabourier": {
        "phase_a": ("Phase A", "Déblayage"),
        "marks": ("Marks and origins", "Marques et origines"),
        "crosses": ("Crosses, and when to stop", "Croix et arrêt"),
        "L_and_J": ("L and J", "L et J"),
        "chain": ("Chains", "Chaînes"),
        "prices": ("Prices", "Prix"),
    },
    "hungarian": {
        "reduce": ("Reducing", "Réduire"),
        "cover": ("Covering, and the test", "Couvrir, et le test"),
        "adjust": ("Adjusting", "Ajuster"),
        "assign": ("Assigning", "Affecter"),
        "prices": ("Prices", "Prix"),
    },
    "augmenting-paths": {
        "path": ("Augmenting paths", "Chemins augmentants"),
        "send": ("Bottlenecks, and sending", "Goulots et envois"),
        "cut": ("Cuts", "Coupes"),
    },
}
_MISTAKES: dict[str, Mapping[str, Sequence[str]]] = {
    "tabourier": {
        "cheapest_free": (
            "taking the cheapest free column",
            "taking the most valuable free column",
            "prendre la colonne libre la moins chère",
            "prendre la colonne libre qui rapporte le plus",
        ),
        "added_matched_edge": (
            "adding a matched edge instead of subtracting it",
            "ajouter une arête du couplage au lieu de la retrancher",
        ),
        "first_free": ("stopping at the first free y", "s'arrêter au premier y libre"),
    },
    "hungarian": {
        "original_column": (
            "reducing a column by its original values",
            "réduire une colonne d'après ses valeurs d'origine",
        ),
        "spare_line": ("using more lines than needed", "tracer plus de traits qu'il ne faut"),
        "covered_delta": ("taking δ from a covered cell", "prendre δ dans une case couverte"),
        "changed_covered": (
            "changing a cell under one line",
            "changer une case sous un seul trait",
        ),
        "forgot_crossings": ("not adding δ where lines cross", "ne pas ajouter δ aux croisements"),
        "reduced_total": ("adding up the reduced values", "additionner les valeurs réduites"),
    },
    "augmenting-paths": {
        "forgot_backward": ("forgetting the backward arcs", "oublier les arcs arrière"),
        "capacity_for_room": (
            "taking an arc's capacity for its room",
            "prendre la capacité d'un arc pour sa place",
        ),
        "added_backwards": ("adding flow on a backward arc", "ajouter du flot sur un arc arrière"),
        "counted_entering": (
            "counting an arc that enters the cut",
            "compter un arc qui entre dans la coupe",
        ),
    },
}
_SUMMARIES = [
    r"Your results: (?P<right>\d+) of (?P<total>\d+) right, \d+ at the first try\.",
    r"Votre bilan : (?P<right>\d+) sur (?P<total>\d+), dont \d+ du premier coup\.",
    r"So far: (?P<right>\d+) of \d+ right, out of (?P<total>\d+) questions\.",
    r"Jusqu'ici : (?P<right>\d+) sur \d+, pour (?P<total>\d+) questions\.",
]
_SCORE = re.compile(r"(.+) (\d{1,9}) (\d{1,9}) (\d{1,9})")
_MISTAKE = re.compile(r"[^:]*: (.+?) \((\d{1,9}) \S+\)\.")
_METHOD_AND_TIME = re.compile(r"(.+?), (\d+/\d+/\d+.*)")
_CLOSING = re.compile(r"This is a record of practice|Ceci atteste un entra")
# French has a decimal comma, and an editor's code page may lack the minus sign.
_SAME_SIGNS = str.maketrans(",−?", ".--")
_DAMAGED = "Its results are incomplete or were edited. Ask the student to send them again."


def from_text_file(text: str) -> list[QuizResult]:
    """There is one for each summary in the text, since a student may paste several together."""
    lines = _lines(text)
    ends = [at + 1 for at, line in enumerate(lines) if _CLOSING.match(line)]
    parts = [lines[start:end] for start, end in zip([0, *ends], [*ends, None], strict=True)]
    return [_from_file_lines(part) for part in parts if any(map(_summary, part))]


def from_output(text: str) -> QuizResult:
    """The text under a quiz. It names no problem, so `quiz` is only the method."""
    first, *rest = _lines(text) or [""]
    if not (summary := _summary(first)):
        raise ProblemError(_DAMAGED)
    return replace(_counts(summary, rest), student=first[: summary.start()].removesuffix(" · "))


def quiz_name(method: str, evidence: object) -> str:
    """That release stored no code for a quiz, so one is made from whatever tells quizzes apart."""
    return f"{method}-{sha256(ascii(evidence).encode()).hexdigest()[:6]}"


def _from_file_lines(lines: Sequence[str]) -> QuizResult:
    end, summary = next((at, it) for at, line in enumerate(lines) if (it := _summary(line)))
    result = _counts(summary, lines[end + 1 :])
    for at, line in enumerate(lines[:end]):
        if (heading := _METHOD_AND_TIME.match(line)) and (method := _key(heading[1], _METHODS)):
            problem = [row.translate(_SAME_SIGNS) for row in lines[at + 1 : end]]
            quiz = quiz_name(method, (problem, result.total.questions))
            return replace(result, student=lines[at - 1] if at else "", quiz=quiz, saved=heading[2])
    raise ProblemError(_DAMAGED)


def _counts(summary: re.Match[str], lines: Sequence[str]) -> QuizResult:
    """The table of skills and the mistakes, which follow the summary."""
    method, score = _skills(lines)
    total = summed(score.values())._replace(questions=int(summary["total"]))
    is_right = total.first_try + total.with_help == int(summary["right"])
    if not is_right or not 0 < total.answered <= total.questions:
        raise ProblemError(_DAMAGED)
    mistakes = dict.fromkeys(_MISTAKES[method], 0)
    for made in filter(None, map(_MISTAKE.match, lines)):
        if not (mistake := _key(made[1], _MISTAKES[method])):
            raise ProblemError(_DAMAGED)
        mistakes[mistake] = int(made[2])
    result = QuizResult("", method, total, score, mistakes)
    if not any(map(_CLOSING.match, lines)):
        return with_note(result, "The file is cut short, so mistakes may be missing.")
    return result


def _skills(lines: Sequence[str]) -> tuple[str, dict[str, Score]]:
    """The method whose skills the table has, and their scores."""
    rows = [row.groups() for line in lines if (row := _SCORE.fullmatch(line))]
    for method, skills in _SKILLS.items():
        score = {
            skill: Score(sum(map(int, counts)), *map(int, counts))
            for label, *counts in rows
            if (skill := _key(label, skills))
        }
        if rows and len(score) == len(rows):
            return method, score
    raise ProblemError(_DAMAGED)


def _lines(text: str) -> list[str]:
    """With single spaces, since an editor may change tabs and no-break spaces."""
    lines = unicodedata.normalize("NFC", text).splitlines()
    return [" ".join(line.split()) for line in lines if line.strip()]


def _summary(line: str) -> re.Match[str] | None:
    return next((found for it in _SUMMARIES if (found := re.search(f"{it}$", line))), None)


def _key(label: str, wordings: Mapping[str, Sequence[str]]) -> str | None:
    """A label may have lost an accent or its δ to a code page."""
    keys = {wording: key for key, each in wordings.items() for wording in each}
    closest = get_close_matches(label, keys, 1, 0.85)
    return keys[closest[0]] if closest else None

"""Sits a quiz: tries many answers to each question, and checks all that the student is told."""

import random
from collections import defaultdict
from fractions import Fraction
from typing import Any, NamedTuple

from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.practice.quiz.question import GIVEN
from tests.phrases.claims import Said, recording
from tests.phrases.reading import number
from tests.teaching.grading import (
    chain_verdict,
    cycle_verdict,
    links_of,
    right_numbers,
    route_cost,
    set_verdict,
    subsets,
)
from tests.teaching.quizzes import ask

_UNFORESEEN_NUMBERS, _MOST_SUBSETS = 3, 64


class Moment(NamedTuple):
    """`given` is a number (None if blank), an option's label, or a set or a list of labels.

    `facts` is what an oracle has worked out for the question. It has a `sign`, by which numbers
    are multiplied, and some `numbers` that a student might type.
    """

    question: Any
    facts: Any
    field: Any = None
    given: Any = None

    @property
    def sign(self):
        return self.facts.sign

    @property
    def subject(self):
        """The row, column or cell that the field is about: y1, for the field M(y1)."""
        label = self.field.label
        return label[2:-1] if label[1:2] == "(" else label

    def accepted(self):
        """For each number field, the one number that is marked right."""
        found = []
        for field in self.question.fields:
            if field.kind == "number":
                (key,) = right_numbers(field) - {""}
                found.append(self.sign * number(key))
        return found

    def accepted_options(self, at=0):
        field = self.question.fields[at]
        return {it.label for it in field.options if field.verdicts[it.key].right}

    def walk_through(self, at=0):
        """The labels of the options that the walk-through chooses."""
        field = self.question.fields[at]
        labels = {option.key: option.label for option in field.options}
        return [labels[key] for key in field.answer.split()]

    def __str__(self):
        return f"{self.question.step!r} of {self.facts}, answered {self.given!r}"


def sit(claims, problem, algorithm, language, facts_of, **options):
    """`facts_of(question)` is called in the quiz's order. Where it gives None, nothing is tried."""
    with recording() as said:
        questions = ask(problem, algorithm, language=language, **options)
    assert not [it.text for it in said if it.key == "more"], "a list is cut short"
    phrases, rng = _Phrases(said), random.Random(0)
    phrasebook = Phrasebook(language, said[0].phrasebook.maximize)
    for question in questions:
        if (facts := facts_of(question)) is None:
            continue
        for text in (question.prompt, *question.hints, *question.solution):
            claims.verify(phrases.within(text), Moment(question, facts))
        for field in question.fields:
            for given, typed, verdict in _ANSWERS[field.kind](field, facts, rng):
                assert verdict.right or verdict.text
                told = [_filled(it, typed) for it in phrases.within(verdict.text)]
                if verdict.mistake:
                    keys = (f"quiz.{kind}.{verdict.mistake}" for kind in ("mistake", "remedy"))
                    told += [Said(key, {}, phrasebook.say(key), phrasebook) for key in keys]
                if field.kind == "choice" and typed == field.answer:
                    told += phrases.within(given)  # the right option's label must be true
                claims.verify(told, Moment(question, facts, field, given))


class _Phrases:
    """Finds the phrases of which a text was made."""

    def __init__(self, said):
        self.by_text, self.found = defaultdict(dict), {"": []}
        for it in said:
            if it.key.startswith("quiz."):
                self.by_text[it.text][it.key] = it

    def within(self, text):
        if text not in self.found:
            self.found[text] = self._search(text)
        return self.found[text]

    def _search(self, text):
        if text not in self.by_text:  # several phrases in a row, or none
            return [it for part in list(self.by_text) if part in text for it in self.within(part)]
        phrases = list(self.by_text[text].values())
        values = (value for it in phrases for value in it.values.values())
        inner = {it for it in values if isinstance(it, str) and " " in it and it in text} - {text}
        return phrases + [it for part in inner for it in self.within(part)]


def _filled(said, typed):
    """As the browser fills in what was typed."""
    if GIVEN not in said.text:
        return said
    assert typed, f"{said.key} quotes a blank"
    typed = str(number(typed)) if "M" in typed else typed
    shown = typed.replace("-", "−").replace("inf", "∞")
    return said._replace(
        values=said.values | {"given": shown}, text=said.text.replace(GIVEN, shown)
    )


def _numbers(field, facts, rng):
    """Every number that has a verdict of its own, and a few others."""
    pool = {0, 1, *facts.numbers}
    foreseen = {number(key) for key in field.verdicts if key}
    others = sorted(str(Fraction(it)) for it in {facts.sign * it for it in pool} - foreseen)
    for typed in (*field.verdicts, *rng.sample(others, min(len(others), _UNFORESEEN_NUMBERS))):
        given = facts.sign * number(typed) if typed else None
        yield given, typed, field.verdicts.get(typed, field.otherwise)


def _choices(field, facts, rng):
    for option in field.options:
        yield option.label, option.key, field.verdicts[option.key]


def _sets(field, facts, rng):
    """All of them if they are few. Otherwise, those near the answer and some of its size."""
    labels = {option.key: option.label for option in field.options}
    answer = set(field.answer.split())
    if 2 ** len(labels) <= _MOST_SUBSETS:
        tried = subsets(labels)
    else:
        tried = [answer ^ {key} for key in labels]
        tried += [set(rng.sample(list(labels), len(answer))) for _ in range(_MOST_SUBSETS // 2)]
    for keys in tried:
        if keys != answer:
            yield {labels[key] for key in keys}, None, set_verdict(field, keys)


def _chains(field, facts, rng):
    """Each chain that is right so far, from its end, is continued in every way."""
    labels = {option.key: option.label for option in field.options}
    if "end " in field.verdicts:
        yield [], None, chain_verdict(field, [""])[1]
    traced = [[key] for key in labels]
    for keys in traced:
        reason, verdict = chain_verdict(field, keys)
        quoted = _cost(field, keys[::-1]) if reason == "cost" else None
        yield [labels[key] for key in keys], quoted, verdict
        if verdict.right or reason.startswith("start"):
            traced += [[*keys, key] for key in labels if key not in keys]


def _cycles(field, facts, rng):
    """Each path that is right so far is closed, and continued in every way."""
    labels = {option.key: option.label for option in field.options}
    yield [], None, field.verdicts[""]
    traced = [[key] for key in labels]
    for keys in traced:
        closed = [*keys, keys[0]]
        reason, verdict = cycle_verdict(field, closed)
        quoted = _cost(field, closed) if reason == "cost" else None
        yield [labels[key] for key in closed], quoted, verdict
        if reason not in links_of(keys):
            traced += [[*keys, key] for key in labels if key > keys[0] and key not in keys]


def _cost(field, keys):
    return str(route_cost(field.ceilings[0], links_of(keys)))


_ANSWERS = {"number": _numbers, "choice": _choices, "set": _sets, "chain": _chains}
_ANSWERS |= {"cover": _sets, "circles": _sets, "cycle": _cycles}

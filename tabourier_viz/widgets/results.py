"""A quiz's results as plain output under it, since a notebook does not save a widget's state."""

from collections.abc import Mapping
from datetime import datetime, timezone
from html import escape
from typing import Any
from uuid import uuid4

from ..model.printout import html_table, html_text, text_table
from ..narration.phrasebook import Phrasebook, printable
from ..practice.quiz.score import Score, summed
from ..teaching.marks.result import QuizResult, to_json
from .still import after_the_cell


class SavedResults:
    """The browser finds the output by its `id`, to see whether updates still reach it."""

    def __init__(self) -> None:
        self.id = uuid4().hex
        self._place = {"display_id": self.id}
        self._publisher: Any = None
        self._bundle = _blank(self.id)

    def add_to_cell(self) -> None:
        def publish(publisher: Any) -> None:
            self._publisher = publisher
            publisher.publish(self._bundle, transient=self._place)

        after_the_cell(publish)

    def update(self, bundle: dict[str, str]) -> None:
        if bundle != self._bundle and self._publisher is not None:
            self._publisher.publish(bundle, transient=self._place, update=True)
        self._bundle = bundle


def _blank(output: str) -> dict[str, str]:
    return {"text/html": f'<div class="tv-results" data-output="{output}"></div>'}


def results(
    student: str,
    scores: Mapping[str, Score],
    mistakes: Mapping[str, int],
    phrasebook: Phrasebook,
    quiz: str,
    output: str = "",
) -> dict[str, str]:
    """The results as HTML and as text. They are blank until the first answer."""
    total = summed(scores.values())
    if not total.answered:
        return _blank(output)
    key = "quiz.ui.summary" if total.answered == total.questions else "quiz.so_far"
    summary = phrasebook.say(key, total=total.questions, answered=total.answered, **total._asdict())
    summary = f"{printable(student)} · {summary}" if student.strip() else summary
    head = [phrasebook.say(f"quiz.ui.{name}") for name in ("skill", *Score._fields[1:])]
    body = [
        [phrasebook.say(f"quiz.skill.{it}"), *map(str, score[1:])] for it, score in scores.items()
    ]
    notes = [
        phrasebook.say("quiz.ui.made", name=phrasebook.say(f"quiz.mistake.{name}"), count=count)
        for name, count in mistakes.items()
        if count
    ] + [phrasebook.say("quiz.ui.practice")]
    heading = f"<summary>{html_text(summary)}</summary>"
    table = html_table(phrasebook.say("quiz.saved"), head, body, notes)
    now = datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ")
    # Every host saves HTML as it is, and not every one keeps an unknown type of output.
    stored = escape(to_json(QuizResult(student, quiz, total, scores, mistakes, now)))
    opening = f'<details class="tv-results" data-results="{stored}" data-output="{output}">'
    return {
        "text/html": f"{opening}{heading}{table}</details>",
        "text/plain": "\n".join([summary, *text_table(head, body), *notes]),
    }

"""A run as a quiz: a frame for each question, one for each step not asked about, and a summary.

A question's frame gives nothing away. Its `settled` frame takes its place once it is answered.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from hashlib import sha256
from typing import Any

from ..algorithms.step import Step
from ..errors import ProblemError
from ..pictures.options import FrameOptions
from ..pictures.panels.panel import Exhibit
from ..runs.run import Run
from ..runs.table_run import TableRun
from ..teaching.attempt import ON_A_CARD, PRACTICE_PANELS
from ..teaching.quiz.plan import questions_for
from ..teaching.quiz.question import MISTAKES, SKILLS, Question
from .feed import Feed
from .packing import Json, Packer, within, words_for


class QuizFeed(Feed):
    """`questions` holds each question by the position of its frame."""

    saves = ()

    def __init__(
        self,
        run: Run[Any],
        options: FrameOptions,
        indices: Sequence[int] | None = None,
        window: int | None = None,
        which: str = "key",
    ) -> None:
        if isinstance(run, TableRun) and (
            options.view != "graph" or options.panels is not None or options.layout != "study"
        ):
            raise ProblemError(
                "The quiz lays out its own picture, as a graph. Leave out view, layout and panels."
            )
        if not isinstance(run, TableRun):
            raise ProblemError("The quiz has no questions on a network. Leave out quiz=True.")
        super().__init__(run, replace(options, panels=PRACTICE_PANELS), indices, window, "practice")
        self.views = ("graph",)
        self.pictures = self.packer("graph").stage
        asked = questions_for(run, self.pictures.narrator.voice, indices, which)
        stops: list[tuple[int, Question | None]] = []
        for index in self.indices:
            here = [(index, question) for question in asked if question.step.index == index]
            stops += here or [(index, None)]
        self.indices = [*(index for index, _ in stops), stops[-1][0]]
        self.questions = {at: question for at, (_, question) in enumerate(stops) if question}

    def outline(self, views: Sequence[str], pace: float | None = None) -> Json:
        say, asked = self.narrator.say, self.questions.items()
        identity = [(at, q.topic, [field.answer for field in q.fields]) for at, q in asked]
        return super().outline(views, pace) | {
            "words": words_for(self.options.language, "player.", "quiz.ui."),
            "questions": [{"at": at, "skill": question.skill} for at, question in asked],
            "skills": {skill: say(f"quiz.skill.{skill}") for skill in SKILLS},
            "mistakes": {name: say(f"quiz.mistake.{name}") for name in MISTAKES},
            "remedies": {name: say(f"quiz.remedy.{name}") for name in MISTAKES},
            "stamp": sha256(repr((identity, self.run.first.table.edges)).encode()).hexdigest()[:16],
        }

    def has_own_details(self, position: int) -> bool:
        return False  # a quiz's table is small, so every list travels with its frame

    def open_exhibit(self, position: int) -> Exhibit:
        """The picture beside a question, under a title that does not answer it."""
        question, narrator = self.questions[position], self.pictures.narrator
        title = narrator.title(question.step)
        if question.step.kind == "chain":
            title = f"{narrator.section(question.step)} · {narrator.say('quiz.the_chain')}"
        board = self.pictures.maker.board(question.shown)
        return Exhibit(question.shown, board, title, lambda: [[question.prompt]])

    def _frame(self, position: int, packer: Packer) -> Json:
        if position not in self.questions:
            return self._told(position, packer, is_summary=position == len(self.indices) - 1)
        if position + 1 in self.questions and self.step(position + 1) is self.step(position):
            settled = self._open_frame(position + 1, packer)
        else:
            settled = self._told(position, packer) | {"concludes": True}
        question = _packed(self.questions[position])
        return self._open_frame(position, packer) | {"question": question, "settled": settled}

    def _told(self, position: int, packer: Packer, is_summary: bool = False) -> Json:
        step = self.step(position)
        exhibit = self.pictures.exhibit(step)
        told = [] if is_summary else within(exhibit.tellings(), ON_A_CARD)
        frame = packer.frame(exhibit) | {"sentences": told, "tellings": []}
        return _listing(frame, step, self.narrator.details(step))

    def _open_frame(self, position: int, packer: Packer) -> Json:
        shown = self.questions[position].shown
        frame = packer.frame(self.open_exhibit(position))
        frame |= {"sentences": [], "tellings": [], "inWords": True}
        return _listing(frame, shown, list(self._in_words(shown)))

    def _in_words(self, shown: Step) -> Iterator[str]:
        """What the picture holds, for a student who cannot see it."""
        voice, table = self.narrator.voice, shown.table
        matching, origins, searching = shown.matching, shown.origins, bool(shown.state.marks_x)

        def line(name: str, *facts: str | bool) -> str:
            kept = ", ".join(fact for fact in facts if isinstance(fact, str) and fact)
            return voice.say("quiz.words.line", name=name, facts=kept)

        cross, free = voice.say("quiz.words.cross"), voice.say("quiz.words.free")
        for x, edges in zip(table.rows, table.edges, strict=True):
            cells = ((voice.name(table.columns[y]), table.number(weight)) for y, weight in edges)
            yield line(
                voice.name(x),
                voice.say("quiz.words.mate", name=voice.name(matching[x]))
                if x in matching
                else free,
                searching and f"M = {voice.number(shown.marks_x.get(x))}",
                x in shown.crosses_x and cross,
                *(f"v({voice.name(x)}, {y}) = {voice.number(value)}" for y, value in cells),
            )
        mates = {y: voice.name(x) for x, y in matching.items()}
        for y in table.columns:
            yield line(
                voice.name(y),
                voice.say("quiz.words.mate", name=mates[y]) if y in mates else free,
                searching and f"M = {voice.number(shown.marks_y.get(y))}",
                y in origins and f"{voice.say('picture.origin')} {voice.name(origins[y])}",
                y in shown.crosses_y and cross,
            )
        if searching:
            J = "" if shown.L is None else f", J = {voice.name(shown.J)}"
            yield f"L = {voice.number(shown.L)}{J}"


def _listing(frame: Json, step: Step, details: list[str]) -> Json:
    return frame | {"number": step.index + 1, "detailCount": len(details), "details": details}


def _packed(question: Question) -> Json:
    fields = [
        vars(field)
        | {
            "verdicts": {key: verdict._asdict() for key, verdict in field.verdicts.items()},
            "otherwise": field.otherwise and field.otherwise._asdict(),
            "options": [option._asdict() for option in field.options],
        }
        for field in question.fields
    ]
    names = ("topic", "prompt", "hints", "solution", "nothing")
    return {name: getattr(question, name) for name in names} | {"fields": fields}

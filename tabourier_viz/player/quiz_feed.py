"""A run as a quiz: a frame for each question, one for each step not asked about, and a summary.

A question's frame does not show the answer. Once it is answered, its `settled` frame is shown.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from hashlib import sha256
from itertools import groupby

from ..algorithms.base import BaseStep
from ..errors import ProblemError
from ..narration.phrasebook import Phrasebook
from ..pictures.options import FrameOptions
from ..pictures.panels.panel import FrameContent
from ..practice.quiz.question import Question
from ..runs.run import Run
from ..teaching.attempt import ON_A_CARD
from ..teaching.quiz_plan import notice_for, stops_for, syllabus_of
from .feed import Feed
from .packing import Json, Packer, within, words_for


class QuizFeed(Feed):
    """`questions` holds each question by the position of its frame."""

    saves = ()

    def __init__(
        self,
        run: Run,
        options: FrameOptions,
        indices: Sequence[int] | None = None,
        window: int | None = None,
        which: str = "key",
        settled: Sequence[Question] = (),
    ) -> None:
        if options.view != run.views[0] or options.panels is not None or options.layout != "study":
            raise ProblemError(
                "The quiz lays out its own picture. Leave out view, layout and panels."
            )
        self.syllabus = syllabus_of(run)
        panels = ("title", "status", *self.syllabus.pictures, "legend")  # a card has the words
        size = "practice" if len(self.syllabus.pictures) > 1 else "practice, alone"
        options = replace(options, panels=panels, spare_panels=self.syllabus.spare_pictures)
        super().__init__(run, options, indices, window, size)
        self.views = (options.view,)
        self.left_out = notice_for(run.problem, run.method, self.narrator.phrasebook)
        self.pictures = self.packer(options.view).stage
        stops = stops_for(run, self.pictures.narrator.phrasebook, indices, which, settled)
        self.indices = [*(index for index, _ in stops), stops[-1][0]]
        self.questions = {at: question for at, (_, question) in enumerate(stops) if question}

    def outline(self, views: Sequence[str], pace: float | None = None) -> Json:
        say, asked, mistakes = self.narrator.say, self.questions.items(), self.syllabus.mistakes
        phrasebook = self.narrator.phrasebook
        return super().outline(views, pace) | {
            "words": words_for(self.options.language, "player.", "quiz.ui."),
            "questions": [{"at": at, "skill": q.skill, "topic": q.topic} for at, q in asked],
            "skills": {skill: say(f"quiz.skill.{skill}") for skill in self.syllabus.skills},
            "mistakes": {name: say(f"quiz.mistake.{name}") for name in mistakes},
            "remedies": {name: say(f"quiz.remedy.{name}") for name in mistakes},
            "leftOut": self.left_out,
            "problem": self.run.kind.written_out(self.run.setup, phrasebook),
            "stamp": self._stamp(phrasebook),
            # Results are gathered under this name, so it is the same in every language.
            "quiz": f"{self.run.method.name}-{self._stamp(replace(phrasebook, language='en'))[:6]}",
        }

    def _stamp(self, phrasebook: Phrasebook) -> str:
        problem = self.run.kind.written_out(self.run.setup, phrasebook)
        identity = [
            (at, q.topic, [field.stamped_as or field.answer for field in q.fields])
            for at, q in self.questions.items()
        ]
        return sha256(repr((identity, problem)).encode()).hexdigest()[:16]

    def has_own_details(self, position: int) -> bool:
        return False  # a quiz's table is small, so every list travels with its frame

    def open_content(self, position: int) -> FrameContent:
        """The picture beside a question, with a title that does not reveal the answer."""
        question, narrator = self.questions[position], self.pictures.narrator
        title = narrator.title(question.step)
        if question.action:
            title = f"{question.section or narrator.heading(question.step)} · {question.action}"
        board = self.pictures.maker.board(question.shown)
        if question.retouch:
            question.retouch(board)
        return FrameContent(question.shown, board, title, lambda: [[question.prompt]])

    def _sections(self) -> Iterator[Json]:
        def heading(position: int) -> str:
            question = self.questions.get(position)
            return (question and question.section) or self.narrator.heading(self.step(position))

        for name, group in groupby(range(len(self.indices)), heading):
            positions = list(group)
            yield {"start": positions[0], "count": len(positions), "name": name}

    def _frame(self, position: int, packer: Packer) -> Json:
        if position not in self.questions:
            return self._told(position, packer, is_summary=position == len(self.indices) - 1)
        has_sequel = position + 1 in self.questions and self.step(position + 1) is self.step(
            position
        )
        after = self.questions[position + 1].shown if has_sequel else self.step(position)
        if after.problem is not self.questions[position].shown.problem:
            settled = self._open_frame(position, packer)  # a verdict stays beside its own problem
        elif has_sequel:
            settled = self._open_frame(position + 1, packer)
        else:
            settled = self._told(position, packer) | {"concludes": True}
        question = _packed(self.questions[position])
        return self._open_frame(position, packer) | {"question": question, "settled": settled}

    def _told(self, position: int, packer: Packer, is_summary: bool = False) -> Json:
        step = self.step(position)
        content = self.pictures.content(step)
        told = [] if is_summary else within(content.explanations(), ON_A_CARD)
        frame = packer.frame(content) | {"sentences": told, "explanations": []}
        return _listing(frame, step, self.narrator.details(step))

    def _open_frame(self, position: int, packer: Packer) -> Json:
        content, phrasebook = self.open_content(position), self.narrator.phrasebook
        frame = packer.frame(content) | {"sentences": [], "explanations": [], "inWords": True}
        words = self.syllabus.in_words(content.board, content.step, phrasebook)
        return _listing(frame, self.step(position), list(words))


def _listing(frame: Json, step: BaseStep, details: list[str]) -> Json:
    return frame | {"number": step.index + 1, "detailCount": len(details), "details": details}


def _packed(question: Question) -> Json:
    fields = [
        vars(field)
        | {
            "verdicts": {key: verdict._asdict() for key, verdict in field.verdicts.items()},
            "otherwise": field.otherwise and field.otherwise._asdict(),
            "options": [option._asdict() for option in field.options],
            "zeros": [zero._asdict() for zero in field.zeros],
            "ceilings": [it._asdict() | {"verdict": it.verdict._asdict()} for it in field.ceilings],
            "faults": [it._asdict() | {"verdict": it.verdict._asdict()} for it in field.faults],
        }
        for field in question.fields
    ]
    names = ("topic", "prompt", "hints", "solution", "nothing")
    packed = {name: getattr(question, name) for name in names}
    return packed | {"fields": fields, "steers": question.steer is not None}

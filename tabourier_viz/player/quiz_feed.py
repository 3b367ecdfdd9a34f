"""A run as a quiz: a frame for each question, one for each step not asked about, and a summary.

A question's frame gives nothing away. Its `settled` frame takes its place once it is answered.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from hashlib import sha256

from ..algorithms.step import Step
from ..errors import ProblemError
from ..pictures.practice import PracticeStage
from ..pictures.scene import Scene
from ..pictures.stage import Stage
from ..runs.table_run import TableRun
from ..teaching.quiz.plan import questions_for
from ..teaching.quiz.question import MISTAKES, SKILLS, Question
from .feed import Feed
from .packing import Json, Packer, words_for


class QuizFeed(Feed):
    """`questions` holds each question by the position of its frame."""

    views = ("graph",)
    saves = ()

    def __init__(
        self,
        stage: Stage,
        indices: Sequence[int] | None = None,
        window: int | None = None,
        which: str = "key",
    ) -> None:
        if stage.options.view != "graph" or stage.options.panels is not None:
            raise ProblemError(
                "The quiz lays out its own picture, as a graph. Leave out view and panels."
            )
        assert isinstance(stage.run, TableRun)
        asked = questions_for(stage.run, stage.narrator.voice, indices, which)
        self.practice = PracticeStage(stage.run, stage.options)
        super().__init__(self.practice, indices, window)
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

    def open_scene(self, position: int) -> Scene:
        """The picture beside a question, under a title that does not answer it."""
        question = self.questions[position]
        board = self.practice.maker.board(question.shown)
        if question.shown.kind == "search_start":
            board.lit_rows, board.lit_columns = question.shown.crosses_x, question.shown.crosses_y
        title = self.narrator.title(question.step)
        if question.step.kind == "chain":
            title = (
                f"{self.narrator.section(question.step)} · {self.narrator.say('quiz.the_chain')}"
            )
        return self.practice.compose(board, question.shown, title, ())

    def _frame(self, view: str, position: int, packer: Packer) -> Json:
        step = self.step(position)
        if position not in self.questions:
            scene = self.practice.scene(step)
            if position == len(self.indices) - 1:
                scene = replace(scene, sentences=())
            return _listing(packer.frame(scene), step, self.narrator.details(step))
        if position + 1 in self.questions and self.step(position + 1) is step:
            settled = self._open_frame(position + 1, packer)
        else:
            scene = self.practice.scene(step)
            settled = _listing(packer.frame(scene), step, self.narrator.details(step))
            settled["concludes"] = True
        question = _packed(self.questions[position])
        return self._open_frame(position, packer) | {"question": question, "settled": settled}

    def _open_frame(self, position: int, packer: Packer) -> Json:
        shown = self.questions[position].shown
        frame = packer.frame(self.open_scene(position)) | {"inWords": True}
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

"""The quiz: a stepper that stops before each decision, and lets the student make it."""

from typing import Any

import traitlets

from ..choices import Language, Order, Questions, QuizAlgorithm, WidgetTheme
from ..exports.selection import selected
from ..pictures.layout import frame_options
from ..pictures.practice import with_words
from ..pictures.stage import Stage
from ..player.assets import script, styles
from ..player.quiz_feed import QuizFeed
from ..runs.steps import set_up
from ..runs.table_run import TableRun
from ..teaching.quiz.score import Score, by_skill, usual_mistakes
from .stepper import Stepper
from .still import still_of

_START = 'export default { render: (host) => mount(QuizPlayer, host, { record: "_record" }) };'


class Quiz(Stepper):
    """`score`, `mistakes` and `finished` follow the student's answers.

    `index` counts the quiz's own frames, and stops at the first question that is still open.
    """

    _esm = script(_START, mount="widget.js", QuizPlayer="quiz.js")
    _css = styles("practice.css")
    _record = traitlets.Dict().tag(sync=True)
    _source: QuizFeed

    def __init__(
        self, stage: Stage, theme: str = "auto", questions: str = "key", search: Any = None
    ) -> None:
        self._which, self._search = questions, search
        super().__init__(stage, theme)

    @property
    def score(self) -> dict[str, Score]:
        """For each skill that the quiz asks about: `questions`, and how those answered went."""
        return by_skill(self._source.questions, self._record)

    @property
    def mistakes(self) -> dict[str, int]:
        """In how many questions each of the three usual mistakes was made."""
        return usual_mistakes(self._record)

    @property
    def finished(self) -> bool:
        return not self._open()

    def restart(self) -> None:
        """Forget every answer, and go back to the start."""
        with self.hold_sync():
            self.index, self._record = 0, {}

    def load(self, stage: Stage) -> None:
        with self.hold_sync():
            super().load(stage)
            self.restart()

    def _open(self) -> list[int]:
        settled = {place for place, entry in self._record.items() if entry.get("outcome")}
        return [place for place in self._source.questions if str(place) not in settled]

    def _feed_of(self, stage: Stage) -> QuizFeed:
        steps = selected(stage.run, None, self._search) if self._search is not None else ()
        return QuizFeed(stage, [step.index for step in steps] or None, which=self._which)

    def _last_index(self) -> int:
        return min(self._open(), default=super()._last_index())

    def still(self) -> dict[str, Any]:
        """The open question, or the last one."""
        feed = self._source
        place = min(self._open(), default=max(feed.questions))
        invitation = feed.narrator.say("quiz.still", count=len(feed.questions))
        scene = with_words(feed.open_scene(place), [feed.questions[place].prompt, invitation])
        return still_of(scene, self.theme)

    def __repr__(self) -> str:
        total = len(self._source.questions)
        return f"<Quiz: {total - len(self._open())} of {total} questions answered>"


def quiz(
    problem: Any,
    *,
    algorithm: QuizAlgorithm = "tabourier",
    order: Order = "table",
    maximize: bool | None = None,
    questions: Questions = "key",
    search: Any = None,
    language: Language = "en",
    theme: WidgetTheme | None = None,
) -> Quiz:
    """Do the algorithm yourself: the stepper stops before a decision, and you make it.

    `questions="key"` asks at most 24, chosen to differ, and shows the other steps; "all" asks
    every decision. `search` keeps one search, by its number or its x₀. The widget's `.score`
    gives the results by skill. A table too large to work by hand raises ProblemError.
    """
    run = TableRun(set_up(problem, algorithm, order, maximize=maximize))
    return Quiz(Stage(run, frame_options(language=language)), theme or "auto", questions, search)

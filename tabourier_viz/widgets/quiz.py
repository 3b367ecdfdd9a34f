"""The quiz: a stepper that stops before each decision, and lets the student make it."""

from typing import Any

import traitlets

from ..choices import Arrangement, Language, Order, Paths, Questions, QuizAlgorithm, WidgetTheme
from ..exports.selection import selected
from ..pictures.options import frame_options
from ..pictures.stage import Stage, standing_alone
from ..player.assets import script, styles
from ..player.quiz_feed import QuizFeed
from ..practice.quiz.score import Score, by_skill, usual_mistakes
from ..runs.steps import run_on
from ..teaching.following import QuizPlan, own_answers
from ..teaching.quiz_plan import quizzed
from .results import SavedResults, results
from .stepper import Stepper
from .still import still_of

_START = """export default {
  render: (host) =>
    mount(QuizPlayer, host, { record: "_record", student: "student", forgets: "_forgets" }),
};"""


class Quiz(Stepper):
    """A stepper that stops before decisions for a student to make, as `tv.quiz` returns it.

    The run goes on with the student's own path, chain, cover, assignment or cut, if it is right.
    Its results are kept in the notebook's saved output, where `tv.marks` reads them. The browser
    keeps the answers too, and offers them if the same quiz is run again. `restart()` forgets the
    answers and the name.

    Attributes
    ----------
    score : dict of Score
        The results for each skill that is asked about. For Tabourier's algorithm those are
        "phase_a", "marks", "crosses", "L_and_J" and "chain".
    mistakes : dict of int
        In how many questions each usual mistake of the method was made. Tabourier's are
        "cheapest_free", "added_matched_edge" and "first_free".
    student : str
        A trait: the name that was typed at the summary.
    finished : bool
        Whether no question is still open.
    index : int
        A trait: the position among the quiz's frames. It cannot pass the first open question.
    step, steps, problem, view, theme
        As in `Stepper`.

    Examples
    --------
    >>> quiz = tv.quiz([[1, 2], [2, 1]])
    >>> quiz.finished, list(quiz.score)
    (False, ['phase_a'])
    """

    _esm = script(_START, mount="widget.js", QuizPlayer="quiz.js")
    _css = styles("practice.css")
    _record = traitlets.Dict().tag(sync=True)
    # Asks the browser to delete the answers that it keeps. It resets this once it has.
    _forgets = traitlets.Bool().tag(sync=True)
    student = traitlets.Unicode().tag(sync=True)
    _source: QuizFeed

    def __init__(
        self, stage: Stage, theme: str = "auto", questions: str = "key", search: object = None
    ) -> None:
        self._which, self._search = questions, search
        self._saved = SavedResults()
        self._begin(stage)
        super().__init__(stage, theme)
        self.observe(self._follow, "_record")
        self.observe(self._save_results, ["_record", "student"])

    @property
    def score(self) -> dict[str, Score]:
        """For each skill: how many questions there are, and how the student did on them."""
        asked = {place: question.skill for place, question in self._source.questions.items()}
        return by_skill(self._source.syllabus.skills, asked, self._record)

    @property
    def mistakes(self) -> dict[str, int]:
        """In how many questions each usual mistake was made."""
        return usual_mistakes(self._source.syllabus.mistakes, self._record)

    @property
    def finished(self) -> bool:
        return not self._open()

    def restart(self) -> None:
        """Forget the answers and the student's name, here and in the browser, and start again."""
        with self.hold_sync():
            self.index, self._record, self.student = 0, {}, ""
            self._forgets = True

    def load(self, stage: Stage) -> None:
        with self.hold_sync():
            self._record = {}
            self._begin(stage)
            super().load(stage)

    def _begin(self, stage: Stage) -> None:
        steps = selected(stage.run, None, self._search) if self._search is not None else ()
        self._stage = stage
        self._identity: dict[str, str] = {}
        self._plan = QuizPlan(stage.run, [step.index for step in steps] or None, self._which)
        self._first_plan = self._plan

    def _follow(self, _: object) -> None:
        """Make the run again if the record has gained or lost an answer of the student's own."""
        answers, plan = own_answers(self._record), self._plan
        if answers == plan.answers:
            return
        if answers[: len(plan.answers)] != plan.answers:
            plan = self._first_plan
        for answer in answers[len(plan.answers) :]:
            plan = plan.following(answer, self._source.narrator.phrasebook)
        self._plan = plan
        with self.hold_sync():
            self._reel = self._opening(self._stage, self.index)
            self.index = min(self.index, self._last_index())

    def _opening(self, stage: Stage, index: int = 0) -> dict[str, Any]:
        opening = super()._opening(stage, index)
        # Answers and results are filed under the quiz as a cell makes it, whatever it then follows.
        self._identity = self._identity or {it: opening["outline"][it] for it in ("stamp", "quiz")}
        steered = {
            str(place): {"given": given, "isFollowed": place not in self._plan.declined}
            for place, given in self._plan.answers
        }
        opening["outline"] |= self._identity | {"steered": steered, "results": self._saved.id}
        return opening

    def _save_results(self, _: object) -> None:
        quiz, phrasebook = self._identity["quiz"], self._source.narrator.phrasebook
        saved = self._saved
        saved.update(results(self.student, self.score, self.mistakes, phrasebook, quiz, saved.id))

    def _repr_mimebundle_(self, **options: Any) -> Any:
        self._saved.add_to_cell()
        return super()._repr_mimebundle_(**options)

    def _open(self) -> list[int]:
        settled = {place for place, entry in self._record.items() if entry.get("outcome")}
        return [place for place in self._source.questions if str(place) not in settled]

    def _feed_of(self, stage: Stage) -> QuizFeed:
        plan = self._plan
        return QuizFeed(
            plan.run, stage.options, plan.indices, which=plan.which, settled=plan.settled
        )

    def _last_index(self) -> int:
        return min(self._open(), default=super()._last_index())

    def still(self) -> dict[str, Any]:
        """The open question, or the last one."""
        feed = self._source
        place = min(self._open(), default=max(feed.questions))
        invitation = feed.narrator.say("quiz.still", count=len(feed.questions))
        invitation = f"{invitation} {feed.left_out}".strip()
        scene = standing_alone(feed.pictures, feed.open_content(place), invitation)
        return still_of(scene, self.theme)

    def __repr__(self) -> str:
        total = len(self._source.questions)
        return f"<Quiz: {total - len(self._open())} of {total} questions answered>"


def quiz(
    problem: object,
    *,
    algorithm: QuizAlgorithm | None = None,
    order: Order = "table",
    maximize: bool | None = None,
    proof: bool = False,
    start: object = None,
    paths: Paths | None = None,
    questions: Questions = "key",
    search: object = None,
    language: Language = "en",
    theme: WidgetTheme | None = None,
    arrange: Arrangement = "untangled",
) -> Quiz:
    """Do the algorithm yourself: the stepper stops before a decision, and you make it.

    Parameters
    ----------
    problem : Problem, table or Network
        A `Problem`, or anything that `Problem` takes, such as a list of rows; or a `Network`.
    algorithm : str, optional
        The method to practise: "tabourier" (the default), "algorithm-2", "algorithm-3" or
        "hungarian"; or "alternating-paths", which ignores the values and is the default for
        `Problem.from_pairs`.
        For a network: "augmenting-paths", for a maximum flow; "shortest-paths" or
        "cycle-cancelling", for a minimum-cost flow; and for a transportation problem, "modi".
        With one source and one sink, the default is "augmenting-paths", with a warning if it
        leaves out costs. With supplies, several ends or lower bounds, it asks about any costs.
    order : str or list of row labels, default "table"
        The order in which phase B takes its rows: "table", "best-first", "worst-first",
        "regret" or "fewest-edges"; or the rows to take first.
    maximize : bool, optional
        Seek the largest total. By default a `Problem` keeps its own objective, and a plain
        table is minimised.
    proof : bool, default False
        End by asking for the prices (the dual variables) that prove the result optimal.
    start : list, dict or str, optional
        Where to start: a flow, as one number for each arc or a dict by (tail, head); or
        "blocking", for a flow that no path of forward arcs can increase.
        For a table it is a matching, as {row: column} or a list of pairs. Tabourier's search
        needs the best matching of its rows.
        For "modi" it is the rule for the first plan, "northwest" (the default), "least-cost" or
        "vogel"; or a plan, as a dict by (row, column). Either implies "modi".
    paths : list of lists, or str, optional
        The augmenting paths or cycles to take first, each as a list of nodes. For
        "augmenting-paths" it may name a rule instead: "fewest-arcs" (the default), "widest" or
        "depth-first". The quiz keeps to a listed path, and otherwise follows the student's.
    questions : {"key", "all"}, default "key"
        "key" asks a few varied questions of each sort, and only shows the other steps. "all"
        asks about every decision.
    search : int or row label, optional
        Keep one search only, by its number from 1 or by the row x₀ that it starts from. For a
        row whose label is a number, write "#5".
    language : {"en", "fr"}, default "en"
        English or French.
    theme : {"auto", "light", "dark", "print"}, optional
        The colours. By default, as with "auto", they follow the notebook's.
    arrange : {"untangled", "fixed"}, default "untangled"
        "untangled" moves the vertices so that W and a chain do not cross. "fixed" keeps them in
        table order.

    Returns
    -------
    Quiz
        The widget. Its `score` gives the results by skill.

    Raises
    ------
    ProblemError
        If the table or an option is bad, or there is nothing to ask. Also if the run is too
        much to work by hand: a table larger than 10 × 10, more than 12 nodes or 100 steps, or a
        number of more than 7 characters.

    Examples
    --------
    End a cell with the widget to show it.

    >>> tv.quiz([[1, 2], [2, 1]], questions="all")
    <Quiz: 0 of 2 questions answered>
    """
    problem, method, start = quizzed(problem, algorithm, start)
    run = run_on(problem, method, order, "half", maximize, proof, start=start, paths=paths)
    return Quiz(
        Stage(run, frame_options(language=language, arrange=arrange)),
        theme or "auto",
        questions,
        search,
    )

"""The workbench: get a table, edit it, and watch the run follow."""

from collections.abc import Callable
from html import escape
from typing import Any, NamedTuple

import ipywidgets
import traitlets

from .. import examples
from ..errors import ProblemError
from ..model.problem import Problem, as_problem
from ..narration.voice import Voice
from ..pictures.stage import Stage
from ..readers import to_csv
from ..runs.methods import METHODS
from ..solver import solve
from .download import Download
from .draft import Draft, Faults
from .editor import TableEditor
from .sources import Loader, Sources, button, labelled, row_of
from .stepper import Stepper
from .still import WithStill

EDITING_LIMIT = 15
_MOST_FAULTS_TOLD = 5
_STYLE = """<style>
.tabourier-workbench .tv-cell label, .tabourier-workbench .tv-label label { margin: 0 !important; }
.tabourier-workbench .tv-cell input, .tabourier-workbench .tv-label input { text-align: center; }
.tabourier-workbench .tv-label input { font-weight: bold; }
.tabourier-workbench .widget-html p { margin: 0; line-height: 1.5; }
.tabourier-workbench [role="alert"] p { border-left: 4px solid #d32f2f; padding-left: 8px; }
</style>"""


class Version(NamedTuple):
    """What Undo goes back to."""

    problem: Problem  # the last table that could be read
    draft: Draft | None  # None for a table too large to edit
    faults: Faults


class Workbench(WithStill, ipywidgets.VBox):  # type: ignore[misc]
    """A form in which to pick, upload or edit a table, as `tv.explore()` returns it.

    Attributes
    ----------
    problem : Problem
        The last table that could be read. It is a trait: read it, observe it, or set it to any
        table.
    stepper : Stepper
        The stepper under the form, which follows each edit.

    Examples
    --------
    >>> bench = tv.explore()
    >>> bench.problem = [[1, 2], [3, None]]
    >>> bench.stepper.problem
    <Problem: 2 × 2, minimise, 1 forbidden>
    """

    problem: "traitlets.TraitType[Problem, Any]" = traitlets.Any()  # type: ignore[assignment]

    def __init__(
        self,
        stage: Callable[[Problem, str], Stage],
        stepper: Callable[[Stage], Stepper],
        algorithm: str,
        voice: Voice,
    ) -> None:
        super().__init__(layout={"width": "100%"})
        self._stage, self._say = stage, voice.say
        first = as_problem(examples.classroom(), voice.maximize)
        self.stepper = stepper(stage(first, "tabourier"))
        self._history: list[Version] = []
        self._sources = Sources(voice, self._load)
        self._grid = TableEditor(voice, self._edit)
        self._objective = ipywidgets.ToggleButtons(
            options=[(voice.say("bench.minimum"), False), (voice.say("bench.maximum"), True)],
            style={"button_width": "100px"},
        )
        methods = [(voice.say(f"method.{name}"), name) for name in METHODS]
        self._method = labelled(
            ipywidgets.Dropdown, voice.say("bench.method"), 280, options=methods, value=algorithm
        )
        self._adders = [
            button(voice.say("bench.add_row"), lambda: self._grow(Draft.with_row)),
            button(voice.say("bench.add_column"), lambda: self._grow(Draft.with_column)),
        ]
        self._undo = button(voice.say("bench.undo"), self._go_back)
        self._message = ipywidgets.HTML()
        download = Download(voice.say("bench.download"), "table.csv", "text/csv", self._file)
        tools = row_of(self._objective, self._method, *self._adders, self._undo, download)
        self.children = [self._sources, tools, self._grid, self._message, self.stepper]
        self.add_class("tabourier-workbench")
        self._showing = False
        self._open(first)
        self._objective.observe(self._switch, "value")
        self._method.observe(lambda _: self._show(), "value")

    def to_csv(self) -> str:
        """`problem` as text that `tv.read` gives back the same."""
        return to_csv(self.problem)

    def _file(self) -> bytes:
        # With a byte-order mark, spreadsheets read accents right.
        return self.to_csv().encode("utf-8-sig", "replace")

    @traitlets.validate("problem")
    def _valid_problem(self, proposal: Any) -> Problem:
        return as_problem(proposal["value"])

    @traitlets.observe("problem")
    def _problem_set(self, change: Any) -> None:
        if not self._showing:
            self._open(change["new"])

    def _load(self, loader: Loader) -> None:
        try:
            self._open(loader(self._objective.value))
        except ProblemError as error:
            self._tell([str(error), self._say("bench.stale")])

    def _open(self, problem: Problem) -> None:
        editable = max(problem.shape) <= EDITING_LIMIT
        self._push(Version(problem, Draft.of(problem) if editable else None, {}))

    def _edit(self, draft: Draft) -> None:
        problem, faults = draft.read(self._objective.value)
        kept = as_problem(self.problem, self._objective.value)
        self._push(Version(kept if problem is None else problem, draft, faults))

    def _grow(self, grown: Callable[[Draft], Draft]) -> None:
        if (draft := self._history[-1].draft) is not None:
            self._edit(grown(draft))

    def _switch(self, change: Any) -> None:
        if self._showing:
            return
        if (draft := self._history[-1].draft) is not None:
            self._edit(draft)
        else:
            self._open(as_problem(self.problem, change["new"]))

    def _push(self, version: Version) -> None:
        self._history.append(version)
        self._show()

    def _go_back(self) -> None:
        if len(self._history) > 1:
            self._history.pop()
            self._show()

    def _show(self) -> None:
        problem, draft, faults = self._history[-1]
        self._showing = True
        try:
            self.problem, self._objective.value = problem, problem.maximize
        finally:
            self._showing = False
        if (name := self._sources.example.value) and examples.NAMED[name]() != problem:
            self._sources.example.value = None  # so that picking it again brings it back
        self._undo.disabled = len(self._history) == 1
        self._grid.layout.display = "none" if draft is None else None
        if draft is not None:
            self._grid.show(draft, faults)
        sides = (EDITING_LIMIT,) * 2 if draft is None else (len(draft.rows), len(draft.columns))
        for adder, side in zip(self._adders, sides, strict=True):
            adder.disabled = side >= EDITING_LIMIT

        told = [
            self._say("bench.bad_cell", row=x + 1, column=y + 1, reason=reason)
            for (x, y), reason in list(faults.items())[:_MOST_FAULTS_TOLD]
        ]
        self._tell([*told, *[self._say("bench.stale")] * bool(told), *self._follow(problem)])

    def _follow(self, problem: Problem) -> list[str]:
        """Bring the stepper up to date. If there is no run to show, say why."""
        shown = self.stepper.step
        try:
            if (shown.problem, shown.problem.reading, shown.algorithm) != (
                problem,
                problem.reading,
                self._method.value,
            ):
                self.stepper.load(self._stage(problem, self._method.value))
        except ProblemError as error:
            self.stepper.layout.display = "none"
            answer = repr(solve(problem)).splitlines()[0]
            return [*filter(None, [problem.reading]), str(error), answer]
        self.stepper.layout.display = None
        return []

    def _tell(self, faults: list[str]) -> None:
        editable = self._history[-1].draft is not None
        hint = self._say("bench.hint" if editable else "bench.too_large", limit=EDITING_LIMIT)
        paragraphs = "".join(f"<p>{escape(text)}</p>" for text in faults or [hint])
        self._message.value = (
            _STYLE + f'<div role="{"alert" if faults else "note"}">{paragraphs}</div>'
        )

    def still(self) -> dict[str, Any]:
        return self.stepper.still()

    def __repr__(self) -> str:
        return f"<Workbench on {self.problem!r}>"

"""The workbench: a stepper whose table can be edited in the picture."""

from base64 import b64decode
from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

import traitlets

from .. import examples
from ..boards.search import SearchBoards
from ..errors import ProblemError
from ..model.network import Network
from ..model.problem import Problem, as_problem
from ..narration.voice import Voice
from ..pictures.stage import Stage
from ..player.assets import script, styles
from ..player.feed import Feed
from ..player.packing import words_for
from ..readers import to_csv
from ..readers.networks import arcs_csv
from ..runs.methods import FLOW_METHODS, METHODS
from ..runs.network_run import MOST_ARCS
from .draft import ARC_FIELDS, Draft
from .sources import CHOICES, opened
from .stepper import Stepper
from .what_if import result_of, same_moment

EDITING_LIMIT = 15
_REDUCING = [name for name, method in METHODS.items() if method.boards is not SearchBoards]


class Version(NamedTuple):
    """What Undo goes back to."""

    problem: Problem | Network  # the last that could be read
    draft: Draft | None  # None if it is too large to edit
    error: str = ""  # why the draft as a whole could not be read


class BenchFeed(Feed):
    saves = (*Feed.saves, "csv")


class Workbench(Stepper):
    """A stepper in which to pick, upload or edit a table or a network, as `tv.explore()` gives it.

    Attributes
    ----------
    problem : Problem or Network
        The last that could be read. It is a trait: read it, observe it, or set it to any table
        or network.
    stepper : Stepper
        The run, which follows each edit. It is the workbench itself.
    index, view, theme, step, steps
        As in any `Stepper`.

    Examples
    --------
    >>> bench = tv.explore()
    >>> bench.problem = [[1, 2], [3, None]]
    >>> bench.stepper.problem
    <Problem: 2 × 2, minimise, 1 forbidden>
    """

    _esm = script(
        'export default { render: (host) => mount(Bench, host, { bench: "_bench" }) };',
        mount="widget.js",
        Bench="browser/bench.js",
    )
    _css = styles("bench.css")

    # Typed as a table, which it is unless a network has been chosen.
    problem: "traitlets.TraitType[Problem, Any]" = traitlets.Any()  # type: ignore[assignment]
    _bench = traitlets.Dict().tag(sync=True)

    def __init__(
        self,
        stage: Callable[[Problem | Network, str], Stage],
        algorithm: str,
        voice: Voice,
        theme: str = "auto",
        pace: float | None = None,
    ) -> None:
        self._stage_for, self._voice, self._is_showing = stage, voice, False
        self._methods = {Problem: algorithm, Network: "tabourier"}  # which leaves the choice open
        self._history: list[Version] = []
        self._pieces: list[bytes] = []
        self._content: bytes | str = ""
        self._seed = self._replies = 0
        first = as_problem(examples.classroom(), voice.maximize)
        opening = stage(first, "tabourier")
        super().__init__(
            opening, theme, pace, "practice" if opening.options.layout == "study" else None
        )
        self._wanted_view = opening.options.view
        self._open(first)

    @property
    def stepper(self) -> Stepper:
        return self

    def to_csv(self) -> str:
        """`problem` as text that `tv.read`, or `tv.read_network`, gives back."""
        return arcs_csv(self.problem) if isinstance(self.problem, Network) else to_csv(self.problem)

    def _feed_of(self, stage: Stage) -> Feed:
        return BenchFeed(stage.run, stage.options, room=self._room)

    def _file(self, suffix: str, index: int, theme: str) -> tuple[str, str, bytes]:
        if suffix != "csv":
            return super()._file(suffix, index, theme)
        # With a byte-order mark, spreadsheets read accents right.
        return "table.csv", "text/csv", self.to_csv().encode("utf-8-sig", "replace")

    @traitlets.validate("problem")
    def _valid_problem(self, proposal: Any) -> Problem | Network:
        given = proposal["value"]
        return given if isinstance(given, Network) else as_problem(given)

    @traitlets.observe("problem")
    def _problem_set(self, change: Any) -> None:
        if not self._is_showing:
            self._open(change["new"])

    def _answer(self, widget: object, message: dict[str, Any], buffers: object) -> None:
        if "action" not in message:
            super()._answer(widget, message, buffers)
            return
        self.index = message.get("index", self.index)  # the trait's own message may lag behind
        try:
            getattr(self, f"_on_{message['action']}")(*message.get("values", ()))
        except ProblemError as error:
            self._tell(alert=str(error))

    def _on_refresh(self) -> None:
        """The browser has heard nothing: the server may have dropped the reply."""
        self.send_state(["_reel", "_bench", "index", "view"])

    def _on_edit(self, change: str, *values: Any) -> None:
        draft = self._history[-1].draft
        if draft is None:
            return
        changes: dict[str, Callable[..., Draft]] = {
            "type": draft.typed,
            "add_row": draft.with_row,
            "add_column": draft.with_column,
            "remove_row": draft.without_row,
            "remove_column": draft.without_column,
        }
        try:
            self._edit(changes[change](*values))
        except IndexError:  # a second click on a row that the first has removed
            self._tell()

    def _on_objective(self, maximize: bool) -> None:
        if draft := self._history[-1].draft:
            self._edit(replace(draft, maximize=maximize))
        else:
            self._open(as_problem(self.problem, maximize))

    def _on_method(self, name: str) -> None:
        self._methods[Network if name in FLOW_METHODS else Problem] = name
        self._show(self.problem)

    def _on_undo(self) -> None:
        before = self._history.pop().problem if self._history[1:] else None
        self._show(before if before and _are_alike(before, self._history[-1].problem) else None)

    def _on_example(self, name: str) -> None:
        self._methods[Network] = "tabourier"
        self._open(examples.BY_NAME[name]())

    def _on_random(self, rows: int, columns: int, percent: int) -> None:
        self._seed += 1
        options = {"fill": percent / 100, "seed": self._seed, "maximize": self._maximizes()}
        self._open(examples.random(rows, columns, **options))  # type: ignore[arg-type]

    def _on_piece(self, number: int, count: int, text: str) -> None:
        """A file comes in pieces, since the server closes its socket on a large message."""
        self._pieces = [*self._pieces[:number], b64decode(text)]
        if number + 1 == count:
            self._content, self._pieces = b"".join(self._pieces), []
            self._on_options({})

    def _on_paste(self, text: str) -> None:
        self._content = text
        self._on_options({})

    def _on_options(self, options: dict[str, str]) -> None:
        upload = opened(self._content, options, self._maximizes())
        file: dict[str, Any] = {"said": upload.said, "preview": upload.preview, "options": options}
        file |= {"failed": upload.problem is None, "choices": CHOICES}
        is_open = upload.is_doubtful or any(options.values())
        with self.hold_sync():
            if upload.problem is not None:
                self._open(upload.problem)
            alert = self._bench["alert"]
            self._tell(alert=alert, note=upload.said, file=file if is_open else None, wasRead=True)

    def _maximizes(self) -> bool:
        return bool(getattr(self.problem, "maximize", False))

    def _open(self, problem: Problem | Network) -> None:
        if isinstance(problem, Network):
            is_editable = len(problem.arcs) <= MOST_ARCS
        else:
            is_editable = 0 < min(problem.shape) <= max(problem.shape) <= EDITING_LIMIT
        self._history.append(Version(problem, Draft.of(problem) if is_editable else None))
        self._show(None)

    def _edit(self, draft: Draft) -> None:
        try:
            self._history.append(Version(draft.read(), draft))
        except ProblemError as error:
            self._history.append(Version(self.problem, draft, str(error)))
        self._show(self.problem)

    def _show(self, before: Problem | Network | None) -> None:
        """`before` is what the problem has just been changed from; None if it is a new one."""
        problem, draft, error = self._history[-1]
        self._is_showing, say = True, self._voice.say
        with self.hold_sync():
            try:
                self.problem = problem
            finally:
                self._is_showing = False
            alerts = [error, say("bench.stale")] * bool(error)
            for (x, y), reason in list(draft.faults.items())[:1] if draft else ():
                alerts += [say("bench.bad_cell", row=x + 1, column=y + 1, reason=reason)]
                alerts += [say("bench.kept")]
            has_run = self._follow(problem, before is not None, alerts)
            try:
                result, was, change = result_of(problem, before, self._voice)
            except ProblemError:  # a network with no answer, as the alert says
                result = was = change = ""
            hint = say("bench.hint") if draft else say("bench.too_large", limit=EDITING_LIMIT)
            is_first = len(self._history) == 1 and before is None
            note = change or hint * (is_first or not draft)
            state = self._state(problem, draft) | {"result": result, "was": was, "hasRun": has_run}
            self._tell(alert=" ".join(alerts), note=note, **state)

    def _follow(self, problem: Problem | Network, stays: bool, alerts: list[str]) -> bool:
        """Bring the run up to date, by another method if the chosen one refuses."""
        old, refusals = self._source.run, []
        if len(old.views) > 1:
            self._wanted_view = self.view
        for name in dict.fromkeys([self._methods[type(problem)], "tabourier"]):
            try:
                stage = self._stage_for(problem, name)
            except ProblemError as error:
                refusals.append(str(error))
                continue
            stage = Stage(stage.run, replace(stage.options, view=self._view_for(stage)))
            instead = self._voice.say("bench.instead", method=self._name(stage.run.algorithm))
            alerts += [*refusals, instead] * bool(refusals)
            self._load(stage, same_moment(old.steps, self.index, stage.run.steps) if stays else 0)
            return True
        alerts.append(refusals[-1])
        return False

    def _view_for(self, stage: Stage) -> str:
        return self._wanted_view if self._wanted_view in stage.run.views else stage.run.views[0]

    def _name(self, algorithm: str) -> str:
        return self._voice.say(f"method.{algorithm}")

    def _state(self, problem: Problem | Network, draft: Draft | None) -> dict[str, Any]:
        say, is_network = self._voice.say, isinstance(problem, Network)
        sheet = draft and {
            "rows": list(map(str, draft.rows)),
            "columns": [say(f"bench.arc.{it}") if is_network else str(it) for it in draft.columns],
            "cells": [[cell.text for cell in row] for row in draft.cells],
            "faults": [[*place, reason] for place, reason in draft.faults.items()],
            "limits": [MOST_ARCS, len(ARC_FIELDS)] if is_network else [EDITING_LIMIT] * 2,
            "isArcs": is_network,
        }
        methods, algorithm = FLOW_METHODS if is_network else METHODS, self._source.run.algorithm
        return {
            "words": words_for(self._voice.language, "bench."),
            "sheet": sheet,
            "maximize": None if is_network else self._maximizes(),
            "method": algorithm,
            "methods": [[name, self._name(name), say(f"bench.about.{name}")] for name in methods],
            "examples": [list(examples.NAMED), list(examples.NETWORKS)],
            "reduces": algorithm in _REDUCING,
            "canUndo": len(self._history) > 1,
        }

    def _tell(self, **changes: Any) -> None:
        """Each reply has a new number, so that the browser hears even one that changes nothing."""
        self._replies += 1
        passing = {"alert": "", "file": None, "wasRead": False}
        self._bench = self._bench | passing | {"reply": self._replies} | changes

    def close(self) -> None:
        """Remove the widget, and free its tables and its frames."""
        self._history, self._pieces, self._content = getattr(self, "_history", [])[-1:], [], ""
        super().close()

    def __repr__(self) -> str:
        return f"<Workbench on {self.problem!r}>"


def _are_alike(a: Problem | Network, b: Problem | Network) -> bool:
    """Whether one is an edit of the other, so that their results are worth comparing."""
    if isinstance(a, Network) or isinstance(b, Network):
        return isinstance(a, Network) and isinstance(b, Network) and a.nodes == b.nodes
    return a.shape == b.shape

"""What the workbench, the player and the quiz's score say is true wherever they say it."""

import random
from collections import Counter
from itertools import permutations
from typing import NamedTuple

import networkx as nx
import pytest

import tabourier_viz as tv
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.runs.steps import run_on
from tabourier_viz.widgets.network_draft import NetworkDraft
from tabourier_viz.widgets.results import results
from tests.phrases.claims import Claims, recording
from tests.widgets.test_editor import editing, state_of

claims = Claims("quiz_controls", "player", "workbench")


def under(prefix, names):
    return " ".join(f"{prefix}.{name}" for name in names.split())


claims.claim_nothing(
    under(
        "player",
        """name first back play pause next last legend speed timeline code jump flow flow_view
        theme table table_view tree tree_view too_old full_screen keys narration save save_png
        save_svg save_html save_csv no_script not_running views graph graph_view""",
    )
)
claims.claim_nothing(
    under(
        "bench",
        """examples edit random rows columns fill draw file file_too_large paste preview read
        detect minimum maximum method add_row add_column
        remove_row remove_column row_label column_label cell close undo tools open networks
        no_answer new_network add_node add_arc show_run remove drawing drawing.legend field.name
        field.role field.supply field.capacity field.cost field.lower field.flow role.none
        role.source role.sink supply_of demand_of""",
    )
)
# The browser says these of what the user does in the drawing; see tests/browser.
claims.claim_nothing(
    under(
        "bench",
        """drawing.mouse drawing.keys hint.network node arc edge choose_tail choose_head cancelled
        added changed removed moved_to full""",
    )
)
claims.claim_nothing(
    under(
        "quiz.ui",
        """name keys last watch check continue hint another_hint show undo restart resume
        start_afresh answer hint_is choose choose_or incomplete locked no_vertex nodes rows columns
        in_words skill save_results first_try with_help missed practice your_name""",
    )
    + " quiz.title quiz.saved"
)
# The browser says these of its own state, and they claim nothing of the problem.
claims.claim_nothing(under("player", "counter details details_left_out waiting forbidden"))
# The browser chooses and fills these, so they are checked in tests/browser.
claims.claim_nothing(
    under(
        "quiz.ui",
        """question was_right right try_again wrong usual more_wrong unreadable practise flawless
        kept kept_how no_platform not_graded not_saved saved_now follows_you following
        not_followed stop_waiting carried results_behind""",
    )
)
# These only name what a method does, which the tests of its own steps and its plan cover.
claims.claim_nothing(
    under(
        "bench.about",
        """tabourier algorithm-2 algorithm-3 algorithm-4 parallel hungarian ford-fulkerson
        balinski-gomory""",
    )
)


def matchings(problem):
    rows, columns = problem.rows, problem.columns
    for chosen in set(permutations([*columns, *(None for _ in rows)], len(rows))):
        pairs = {x: y for x, y in zip(rows, chosen, strict=True) if y is not None}
        if all(problem.value(x, y) is not None for x, y in pairs.items()):
            yield pairs


def worth(problem, pairs):
    return len(pairs), sum(problem.value(x, y) for x, y in pairs.items())


def best(problem, size=None):
    """By trying every matching: the largest size, or the one given, and its best value."""
    found = [worth(problem, pairs) for pairs in matchings(problem)]
    size = max(found)[0] if size is None else size
    return size, (max if problem.maximize else min)(value for n, value in found if n == size)


def best_flow(network):
    """By networkx, with a node in the middle of each arc, since it takes no parallel arcs."""
    graph = nx.DiGraph()
    graph.add_nodes_from(network.nodes)
    for at, (tail, head, capacity, cost) in enumerate(network.arcs):
        graph.add_edge(tail, at, capacity=999 if capacity is None else capacity, weight=cost)
        graph.add_edge(at, head)
    flow = nx.max_flow_min_cost(graph, network.source, network.sink)
    return nx.maximum_flow_value(graph, network.source, network.sink), nx.cost_of_flow(graph, flow)


def least_cost(network):
    graph = nx.DiGraph()
    graph.add_nodes_from((node, {"demand": -it}) for node, it in network.supplies.items())
    for tail, head, capacity, cost in network.arcs:
        graph.add_edge(tail, head, capacity=capacity, weight=cost)
    return nx.min_cost_flow_cost(graph)


class Edit(NamedTuple):
    before: object
    editor: object
    chosen: str = "tabourier"

    @property
    def now(self):
        return self.editor.draft.problem


def stated(said):
    return said.values["size"], said.values["value"]


@claims.check("bench.result")
def _(said, edit):
    assert stated(said) == best(edit.now)


@claims.check("bench.result.flow")
def _(said, edit):
    assert stated(said) == best_flow(edit.now)


@claims.check("bench.result.amount")
def _(said, edit):
    assert said.values["value"] == best_flow(edit.now)[0]


@claims.check("bench.was.pairs")
def _(said, edit):
    assert stated(said) == best(edit.before)


@claims.check("bench.was.flow")
def _(said, edit):
    assert stated(said) == best_flow(edit.before)


@claims.check("bench.was")
def _(said, edit):
    """It gives one number, so the other must be unchanged."""
    if isinstance(edit.now, tv.Problem) and not edit.now.has_values:
        assert said.values["value"] == best(edit.before)[0]
    elif isinstance(edit.now, tv.Problem):
        assert (best(edit.now)[0], said.values["value"]) == best(edit.before)
    elif edit.now.supplies:
        assert said.values["value"] == least_cost(edit.before)
    elif edit.now.has_costs or edit.before.has_costs:
        assert (best_flow(edit.now)[0], said.values["value"]) == best_flow(edit.before)
    else:
        assert said.values["value"] == best_flow(edit.before)[0]


def shown_pairs(problem, method):
    return dict(editing(problem, method).staging().run.last.matching)


@claims.check("bench.moved", "bench.takes", "bench.loses", "bench.same")
def _(said, edit):
    if isinstance(edit.now, tv.Network):
        assert said.text not in state_of(edit.editor)["note"]
        return
    old, new = (shown_pairs(problem, edit.chosen) for problem in (edit.before, edit.now))
    assert worth(edit.now, new) == best(edit.now)
    if row := said.values.get("row"):
        assert old.get(row) != new.get(row) == said.values.get("column")
    else:
        kept = {x: y for x, y in old.items() if x in edit.now.rows}
        assert (kept == new) == (said.key == "bench.same")


@claims.check("bench.bad_cell")
def _(said, edit):
    cell = edit.editor.draft.cells[said.values["row"] - 1][said.values["column"] - 1]
    assert cell.text == "oops" and "oops" in said.values["reason"]


@claims.check("bench.kept", "bench.stale")
def _(said, edit):
    draft = edit.editor.draft
    assert "oops" in repr(draft) if said.key == "bench.kept" else draft.error
    assert edit.now == edit.before


@claims.check("bench.result.size")
def _(said, edit):
    assert said.values["size"] == best(edit.now)[0]


@claims.check("bench.hint.pairs", "bench.bad.pair")
def _(said, edit):
    for text, count in (("1", 2), ("", 1)):
        assert edit.editor.draft.with_text(0, 0, text).problem.edge_count == count


@claims.check("bench.result.cost")
def _(said, edit):
    assert said.values["value"] == least_cost(edit.now)


@claims.check(*under("bench", "result.plan.cost result.plan.profit").split())
@claims.check(*under("bench", "was.plan.cost was.plan.profit").split())
def _(said, edit):
    amount, cost = best_flow(edit.before if ".was." in said.key else edit.now)
    assert said.key.endswith("profit") == edit.editor.draft.maximize
    assert stated(said) == (amount, -cost if edit.editor.draft.maximize else cost)


@claims.check("bench.bad.row", "bench.bad.column")
def _(said, edit):
    draft, name = edit.editor.draft, said.values["name"]
    x, y = (draft.rows.index(name), -1) if "row" in said.key else (-1, draft.columns.index(name))
    assert draft.cells[x][y].text == said.values["text"] == "oops"


@claims.check(*under("bench.bad", "capacity cost lower supply").split())
def _(said, edit):
    drawing, field = edit.editor.draft.drawing, said.key.removeprefix("bench.bad.")
    parts = {node.label: node for node in drawing.nodes}
    parts |= {said.phrasebook.arc(*drawing.ends(arc)): arc for arc in drawing.arcs}
    assert getattr(parts[said.values["name"]], field).text == said.values["text"] == "oops"


@claims.check("bench.supplies", "bench.demands", "bench.unbalanced")
def _(said, edit):
    typed = [int(node.supply.last_good or 0) for node in edit.editor.draft.drawing.nodes]
    totals = {"supply": sum(max(0, it) for it in typed), "demand": sum(max(0, -it) for it in typed)}
    if said.key == "bench.unbalanced":
        assert said.values == totals and sum(typed) != 0
    else:
        assert said.values["amount"] == totals["supply" if "supplies" in said.key else "demand"]


@claims.check("bench.no_arc")
def _(said, edit):
    graph = nx.DiGraph([arc[:2] for arc in edit.now.arcs])
    assert set(said.values["nodes"]) == set(edit.now.nodes) - set(graph)


@claims.check("bench.no_path")
def _(said, edit):
    assert said.values == {"sources": ["s"], "sinks": ["t"]}
    assert best_flow(edit.now)[0] == 0 < min(arc.capacity for arc in edit.now.arcs)


@claims.check("bench.no_source", "bench.no_sink")
def _(said, edit):
    roles = {node.role for node in edit.editor.draft.drawing.nodes}
    assert said.key.removeprefix("bench.no_") not in roles


@claims.check("bench.no_name", "bench.same_name")
def _(said, edit):
    names = [node.label for node in edit.editor.draft.drawing.nodes]
    assert names.count(said.values["name"]) > 1 if said.values else "" in names


@claims.check("bench.bound_too_high")
def _(said, edit):
    arc = edit.editor.draft.drawing.arcs[0]
    assert said.values["bound"] == int(arc.lower.text) > said.values["capacity"]
    assert said.values["capacity"] == int(arc.capacity.text)


@claims.check("bench.refuses")
def _(said, edit):
    for name, _, description in state_of(edit.editor)["methods"]:
        if said.text in description:
            with pytest.raises(tv.ProblemError):
                run_on(edit.now, name)


@claims.check("bench.hint.tableau")
def _(said, edit):
    assert len(edit.editor.draft.with_text(0, 0, "").problem.arcs) == len(edit.now.arcs) - 1


@claims.check("bench.instead")
def _(said, edit):
    with pytest.raises(tv.ProblemError):
        run_on(edit.now, edit.chosen)
    shown = edit.editor.staging().stage.run.method.name
    assert said.values["method"] == said.phrasebook.say(f"method.{shown}")


@claims.check("bench.hint")
def _(said, edit):
    assert edit.editor.draft.with_text(0, 0, "").problem.to_list()[0][0] is None


@claims.check("bench.too_large")
def _(said, edit):
    assert max(edit.now.shape) == said.values["limit"] + 1
    assert editing(tv.examples.random(said.values["limit"])).draft.is_editable


@claims.check("bench.too_large.network")
def _(said, edit):
    assert len(edit.now.arcs) == said.values["arcs"] + 1
    assert editing(tv.Network(edit.now.arcs[1:])).draft.is_editable
    for count in (said.values["nodes"], said.values["nodes"] + 1):
        draft = editing(tv.Network([], 0, 1, nodes=range(count))).draft
        assert draft.is_editable == (count == said.values["nodes"])


@claims.check("bench.about.algorithm-1")
def _(said, edit):
    if max(edit.now.shape) <= 4:
        for size, value in {
            (it.size, it.value) for it in tv.steps(edit.now, algorithm="algorithm-1")
        }:
            assert (size, value) == best(edit.now, size)


@claims.check("bench.about.hungarian-start")
def _(said, edit):
    rows, columns = edit.now.shape
    if rows != columns or edit.now.edge_count < rows * columns:
        with pytest.raises(tv.ProblemError):
            run_on(edit.now, "hungarian-start")


@claims.check(*under("bench.about", "augmenting-paths shortest-paths cycle-cancelling").split())
def _(said, edit):
    algorithm = said.key.removeprefix("bench.about.")
    *_, last = tv.steps(edit.now, algorithm=algorithm)
    if edit.now.supplies:
        assert last.cost == least_cost(edit.now) or algorithm == "augmenting-paths"
        return
    amount, cost = best_flow(edit.now)
    assert last.amount == amount
    assert last.cost == cost or algorithm == "augmenting-paths"


@claims.check("quiz.ui.summary", "quiz.so_far")
def _(said, outcomes):
    """The first number is what was right at the first try."""
    counts = Counter(outcomes)
    answered = len(outcomes) - counts[None]
    numbers = [int(word) for word in said.text.split() if word.isdigit()]
    assert numbers[:4] == [counts["first_try"], answered, counts["with_help"], counts["missed"]]
    assert numbers[4:] == ([len(outcomes)] if counts[None] else [])


@claims.check("quiz.ui.made")
def _(said, outcomes):
    assert said.values["count"] == outcomes.count("missed") > 0


@claims.check("quiz.still")
def _(said, quiz):
    assert said.values["count"] == sum(it.questions for it in quiz.score.values())


def random_table(rng):
    columns = rng.randint(2, 3)
    values = [[rng.choice([None, *range(5)]) for _ in range(columns)] for _ in range(3)]
    return tv.Problem(values, maximize=rng.random() < 0.5)


def random_network(rng):
    most = rng.choice([0, 4])
    ends = ["sa", "sb", "ab", "at", "bt"]
    return tv.Network([(*pair, rng.randint(1, 5), rng.randint(0, most)) for pair in ends])


def check_edit(problem, change, language, chosen="tabourier"):
    editor = editing(problem, chosen, language)
    if isinstance(editor.draft, NetworkDraft):  # so that it has positions before and after
        problem = editor.draft.drawing.network()
        editor.open(problem)
    editor.edit(*change)
    with recording() as said:
        state_of(editor)
    claims.verify(said, Edit(problem, editor, chosen))


def check_score(rng, language):
    quiz = tv.quiz([[1, 2, 3], [1, 3, 5], [2, 2, 9]], language=language)
    places = list(quiz._source.questions)
    outcomes = rng.choices(["first_try", "with_help", "missed"], k=len(places))
    for answered in (1, rng.randrange(2, len(places)), len(places)):
        quiz._record = {
            str(place): {"outcome": it, "mistakes": ["first_free"] if it == "missed" else []}
            for place, it in zip(places[:answered], outcomes, strict=False)
        }
        with recording() as said:
            results("", quiz.score, quiz.mistakes, Phrasebook(language), "tabourier-0")
        claims.verify(said, [*outcomes[:answered], *(None for _ in places[answered:])])
    with recording() as said:
        quiz = tv.quiz(quiz.problem, language=language)
        quiz.still()
    claims.verify(said, quiz)


PATH = tv.Network([("s", "a", 1, 2), ("a", "t", 5)])
SUPPLIED = tv.Network(PATH.arcs, supplies={"s": 1, "t": -1})
COSTS, PROFITS = (
    tv.Network.from_table(tv.Problem([[1, 5], [3, 4]], maximize=it), [2, 3], [4, 4])
    for it in (False, True)
)
PAIRS = tv.Problem.from_pairs([("Ann", "cook"), ("Bob", "wash")])
CHOSEN_EDITS = [
    *((PAIRS, ("type", 0, 0, text)) for text in ("", "oops")),
    (PATH, ("type_on_arc", 0, "capacity", "3")),
    *((PATH, ("type_on_arc", 0, field, "oops")) for field in ("capacity", "cost", "lower")),
    (PATH, ("type_on_arc", 0, "lower", "2")),
    (PATH, ("remove_arc", 1)),
    *((PATH, ("remove_node", at)) for at in (0, 2)),
    *((PATH, ("type_on_node", 1, "name", name)) for name in ("", "t")),
    *((SUPPLIED, ("type_on_node", 0, "supply", text)) for text in ("3", "oops")),
    (SUPPLIED, ("type_on_arc", 1, "cost", "4")),
    *((COSTS, ("type", *place, "oops")) for place in ((0, 1), (0, 2), (2, 1))),
    (COSTS, ("type", 0, 0, "2")),
    *((problem, ("type", 1, 2, "5")) for problem in (COSTS, PROFITS)),
]


def test_every_claim_holds():
    for seed in range(24):
        rng, language = random.Random(seed), ("en", "fr")[seed % 2]
        text = rng.choice(["", "0", "9", "9", "oops"])
        change = ("remove_row", 0) if seed % 4 == 0 else ("type", rng.randrange(3), 1, text)
        chosen = rng.choice(["tabourier", "hungarian-start"])
        check_edit(random_table(rng), change, language, chosen)
        if seed < 12:
            change = (
                "type_on_arc",
                rng.randrange(5),
                rng.choice(["capacity", "cost"]),
                text or "1",
            )
            check_edit(random_network(rng), change, language)
    for language in ("en", "fr"):
        for problem, change in CHOSEN_EDITS:
            check_edit(problem, change, language)
        check_score(random.Random(language), language)
    for problem in (
        [list(range(16))],
        tv.Network([("s", "t", 1) for _ in range(61)]),
        COSTS,
        PAIRS,
        [[1]],
    ):
        editor = editing(problem)
        with recording() as said:
            state_of(editor)
        limits = [it for it in said if it.key.startswith(("bench.too_", "bench.hint"))]
        claims.verify(limits, Edit(None, editor))
    claims.assert_complete()

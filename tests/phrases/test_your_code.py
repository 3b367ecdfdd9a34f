"""What is said of a user's function: of each answer, of a failure, and in a report."""

import random
import re
import threading
from functools import partial
from itertools import count, pairwise
from types import SimpleNamespace

import pytest

import tabourier_viz as tv
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.runs.steps import run_on
from tabourier_viz.runs.your_code import method, recorder, watchdog
from tabourier_viz.teaching.checking import TASKS, task
from tests.networks.samples import by_linear_program
from tests.phrases.claims import Claims, recording
from tests.phrases.table_explanations import values
from tests.support import brute_force, random_table
from tests.your_code import students

claims = Claims("your_code")
claims.claim_nothing(
    "method.your-code plan.your-code legend.answer legend.broken yours.title.answer "
    "yours.rule.matching yours.rule.capacity yours.rule.conservation yours.unreadable.form "
    "yours.unreadable.flow yours.changed.advice report.passed.no_proof report.printed report.sides"
)
claims.claim_nothing(
    " ".join(f"report.family.{it}" for t in TASKS.values() for it, _ in t.families)
)


def pairs_in(texts):
    return {tuple(re.findall(r"\w+", text)) for text in texts}


def cells(at):
    """The last answer given, by label. Every scripted answer on a table is a list of pairs."""
    return [(f"x{x + 1}", f"y{y + 1}") for x, y in at.given[-1]]


def worth(at, pairs):
    return sum(at.problem.value(*pair) for pair in pairs)


def changes(at):
    before, arcs = at.steps[at.step.index - 1].flows, at.problem.arcs
    after = at.given[at.step.index - 1]
    return {arc[:2]: (a, b) for arc, a, b in zip(arcs, before, after, strict=True) if a != b}


def is_optimal(at):
    if isinstance(at.problem, tv.Network):
        return (at.step.amount, at.step.cost) == pytest.approx(by_linear_program(at.problem))
    return (at.step.size, at.step.value) == brute_force(at.problem.to_list(), at.problem.maximize)


@claims.check("yours.title.numbered")
def it_is_that_answer(said, at):
    assert said.values["number"] == [it.kind for it in at.steps[: at.step.index + 1]].count(
        "answer"
    )


@claims.check("yours.same")
def it_repeats(said, at):
    arranged = list if isinstance(at.problem, tv.Network) else sorted
    assert arranged(at.given[at.step.index - 1]) == arranged(at.given[at.step.index - 2])


@claims.check("yours.printed")
def it_printed_that(said, at):
    assert said.values["text"] == f"turn {at.step.index}"


@claims.check("yours.last_valid")
def it_is_the_last_valid_one(said, at):
    *_, last = (it for it in at.steps if it.kind == "answer")
    name = "flows" if isinstance(at.problem, tv.Network) else "matching"
    assert getattr(at.step, name) == getattr(last, name)


@claims.check("yours.see_invalid", "yours.title.invalid", "yours.title.failed.invalid")
def the_last_answer_was_refused(said, at):
    assert at.steps[-2].kind == "invalid" and at.steps[-2].index == len(at.given)


@claims.check("yours.standing")
def the_matching_stands_so(said, at):
    pairs = [(f"x{x + 1}", f"y{y + 1}") for x, y in at.given[at.step.index - 1]]
    assert values(said, "size value") == (len(pairs), worth(at, pairs))


@claims.check("yours.standing.pairs")
def it_has_so_many_pairs(said, at):
    assert said.values["size"] == len(at.given[at.step.index - 1])


@claims.check("yours.entered", "yours.left", "yours.exchanged")
def those_pairs_changed(said, at):
    now, before = (set(it.matching.items()) for it in (at.step, at.steps[at.step.index - 1]))
    assert list(map(pairs_in, values(said, "entering leaving"))) == [now - before, before - now]
    assert (said.key == "yours.left") == (now < before)
    assert (said.key == "yours.entered") == (now > before)


@claims.check("yours.title.better")
def it_is_not_optimal(said, at):
    assert not is_optimal(at)


@claims.check("yours.better.size")
def a_larger_one_exists(said, at):
    assert said.values["size"] == at.step.size < brute_force(at.problem.to_list(), False)[0]


@claims.check("yours.better.value")
def the_exchange_gives_that(said, at):
    value, better = values(said, "value better")
    assert value == worth(at, at.step.matching.items())
    assert better == worth(at, set(at.step.matching.items()) ^ set(at.step.chain)) != value
    assert (better > value) == at.problem.maximize


@claims.check("yours.better.add", "yours.better.exchange", "yours.better.flip")
def that_makes_a_matching(said, at):
    entering, leaving = map(pairs_in, values(said, "entering leaving"))
    now = set(at.step.matching.items())
    after = now - leaving | entering
    assert leaving <= now and not entering & now
    assert len({x for x, _ in after}) == len({y for _, y in after}) == len(after)
    assert (said.key == "yours.better.add") == (not leaving)
    if said.key == "yours.better.flip":
        assert len(after) == len(now) + 1
        return
    for name, pairs in (("gained", entering), ("lost", leaving)):
        assert said.values[name].rpartition("= ")[2] == said.phrasebook.number(worth(at, pairs))


@claims.check("your-code.missed.path", "your-code.missed.cycle")
def the_flow_can_be_beaten(said, at):
    amount, cost = by_linear_program(at.problem)
    assert values(said, "amount cost") == (at.step.amount, at.step.cost)
    assert at.step.amount < amount - 0.5 if "path" in said.key else cost < at.step.cost - 0.5


@claims.check("yours.better.backward")
def the_path_goes_against_them(said, at):
    carrying = {arc[:2] for arc, flow in zip(at.problem.arcs, at.step.flows, strict=True) if flow}
    assert pairs_in(said.values["arcs"]) <= carrying & set(pairwise(at.step.path[::-1]))


@claims.check("yours.flow", "yours.flow.cost")
def the_flow_stands_so(said, at):
    carried = list(zip(at.problem.arcs, at.given[at.step.index - 1], strict=True))
    into, out = (sum(flow for arc, flow in carried if arc[end] == "t") for end in (1, 0))
    assert values(said, "amount cost") == (into - out, sum(a.cost * flow for a, flow in carried))


@claims.check("yours.sent", "yours.sent.cycle")
def that_is_the_whole_change(said, at):
    nodes, amount = said.values["route"].split(" → "), said.values["amount"]
    moves = [(ends if a < b else ends[::-1], abs(b - a)) for ends, (a, b) in changes(at).items()]
    assert sorted(moves) == sorted((ends, amount) for ends in pairwise(nodes))
    assert nodes[0] == nodes[-1] if "cycle" in said.key else (nodes[0], nodes[-1]) == ("s", "t")


@claims.check("yours.taken_back")
def those_arcs_lost_flow(said, at):
    assert pairs_in(said.values["arcs"]) == {ends for ends, (a, b) in changes(at).items() if b < a}


@claims.check("yours.arcs")
def so_many_changed(said, at):
    assert said.values["count"] == len(changes(at))


@claims.check("yours.arc")
def it_changed_so(said, at):
    (ends,) = pairs_in([said.values["arc"]])
    assert changes(at)[ends] == values(said, "old new")


@claims.check("yours.broken.row", "yours.broken.column")
def it_is_used_twice(said, at):
    label = said.values["x" if "row" in said.key else "y"]
    using = [pair for pair in cells(at) if label in pair]
    assert len(using) > 1 and pairs_in(said.values["pairs"]) == set(using)


@claims.check("yours.broken.forbidden")
def it_is_forbidden(said, at):
    assert values(said, "x y") in cells(at) and at.problem.value(*values(said, "x y")) is None


@claims.check("yours.broken.negative", "yours.broken.capacity")
def it_is_out_of_bounds(said, at):
    (ends,), (flow, capacity) = pairs_in([said.values["arc"]]), values(said, "flow capacity")
    index = [arc[:3] for arc in at.problem.arcs].index((*ends, capacity))
    assert at.given[-1][index] == flow
    assert flow < 0 if "negative" in said.key else flow > capacity


@claims.check("yours.broken.conservation")
def it_is_not_conserved(said, at):
    carried, node = list(zip(at.problem.arcs, at.given[-1], strict=True)), said.values["node"]
    into, out = (sum(flow for arc, flow in carried if arc[end] == node) for end in (1, 0))
    assert values(said, "entering leaving") == (into, out) and into != out and node not in "st"


@claims.check(
    *(f"yours.{it}" for it in ["raised", "time", "memory", "endless", "changed", "asleep"]),
    *(f"yours.title.failed.{it}" for it in ["raised", "time", "memory", "endless"]),
    *(f"yours.unreadable.{it}" for it in ["rows", "row", "column", "arcs"]),
    *("yours.title.failed.changed", "yours.title.failed.unreadable", "yours.unreadable"),
    *("yours.line", "yours.line.number"),
)
def it_failed_as_it_was_written_to(said, at):
    expected = at.expected[said.key.removeprefix("yours.").removeprefix("title.failed.")]
    assert "title" in said.key or expected.items() <= said.values.items()


@claims.check("report.passed", "report.passed.tried")
def it_was_called_so_often(said, at):
    assert said.values.get("count", len(at.calls)) == len(at.calls)
    assert len(said.values.get("families", at.cases)) == len(at.cases)


@claims.check("report.failed.table", "report.failed.network")
def it_is_of_that_size(said, at):
    if "table" in said.key:
        assert values(said, "rows columns") == at.problem.shape
    else:
        assert values(said, "nodes arcs") == (len(at.problem.nodes), len(at.problem.arcs))


@claims.check("report.answer")
def it_answered_so(said, at):
    assert said.values["answer"] == repr(at.function(at.problem.to_list()))


@claims.check("report.optimum")
def that_is_optimal(said, at):
    answer = eval(said.values["answer"])
    *_, last = tv.steps(at.problem, algorithm=lambda *_: answer)
    assert is_optimal(SimpleNamespace(problem=at.problem, step=last))


@claims.check("report.found", "report.before")
def it_came_after_those(said, at):
    names = [name for name, cases in at.cases.items() for _ in cases]
    assert names[at.first_failure - 1] == at.family
    if "found" in said.key:
        family = said.phrasebook.say(f"report.family.{at.family}")
        assert values(said, "number family") == (at.first_failure, family)
    else:
        assert len(said.values["families"]) == list(at.cases).index(at.family)


def narrate(problem, function, language="en", **known):
    run = run_on(problem, function)
    for step in run.steps:
        with recording() as said:
            narrator = run.narrator(Phrasebook(language, run.maximize))
            narrator.title(step), list(narrator.explanations(step)), list(narrator.briefs(step))
        at = SimpleNamespace(problem=run.problem, step=step, steps=run.steps, **known)
        claims.verify(said, at)


def narrate_script(problem, answers, language):
    def scripted(*_):
        for turn, answer in enumerate(answers, 1):
            print("first line\nturn", turn)
            given.append(answer)
            yield answer

    given = []
    narrate(problem, scripted, language, given=given)


def without_values(problem):
    rows, columns = problem.rows, problem.columns
    pairs = [(x, y) for x in rows for y in columns if problem.value(x, y) is not None]
    return tv.Problem.from_pairs(pairs, rows=rows, columns=columns)


def narrate_tables():
    pairs = tv.Problem.from_pairs({"x1": ["y1", "y2"], "x2": ["y1"]})
    narrate_script(pairs, [[(0, 0)]], "fr")
    narrate_script([[1, None]], [[(0, 1)]], "en")
    for seed in range(70):
        rng, problem = random.Random(seed), tv.Problem(random_table(seed, 4), maximize=seed % 2)
        if seed % 4 == 1:
            problem = without_values(problem)
        allowed = [(x, y) for x, edges in enumerate(problem.table.edges) for y, _ in edges]
        answers = []
        for _ in range(4):
            by_column = {y: x for x, y in rng.sample(allowed, len(allowed))}
            answers.append(list({x: y for y, x in by_column.items()}.items()))
        if seed % 3 == 0:
            answers.append([tuple(map(rng.randrange, problem.shape)) for _ in range(3)])
        narrate_script(problem, answers, ("en", "fr")[seed % 5 == 0])


def narrate_networks():
    for name in ("maximum-flow", "minimum-cost-flow"):
        families = TASKS[name].cases(0)
        for seed, arcs in enumerate([*families["backward"][::6], *families["opposite"][::4]]):
            rng, network = random.Random(seed), tv.Network(arcs)
            mistake = rng.choice([None, "no backward arcs", "no costs"])
            answers = [list(it) for it in students.shortest_paths(arcs, "s", "t", mistake)]
            if seed % 3 == 0:
                answers += [list(tv.solve(network).flows), answers[0], answers[0]]
                answers.append([flow + rng.choice([-1, 0, 0, 0, 1, 9]) for flow in answers[-3]])
            narrate_script(network, answers, ("en", "fr")[seed % 5 == 0])
    network = tv.Network([("s", "a", 2, 1), ("a", "t", 2, 1), ("s", "t", 2, 1)])
    narrate_script(network, [[1, 1, 0], [0, 0, 1], [2, 1, 0]], "en")
    narrate_script(network, [[1, 1, 0]], "en")


def narrate_failures(monkeypatch):
    def raises(costs):
        raise KeyError(7)

    def spins(costs):
        while True:
            pass

    def changes_it(costs):
        costs[0][0] = 0
        return [0]

    table, nameless = [[1, 2]], {}
    line = {"number": raises.__code__.co_firstlineno + 1, "text": "raise KeyError(7)"}
    narrate(table, raises, expected={"raised": {"error": "KeyError: 7"}, "line": line})
    exec(compile("def f(costs):\n    1 / 0", "<no source>", "exec"), nameless)
    narrate(table, nameless["f"], expected={"raised": {}, "line.number": {"number": 2}})
    narrate(table, changes_it, given=[[(0, 0)]], expected={"changed": {"now": "[[0, 2]]"}})
    for problem, answer, reason, said in [
        (table, [0, 1], "rows", {"given": 2, "wanted": 1}),
        (table, {4: 0}, "row", {"index": 4, "last": 0}),
        (table, [2], "column", {"index": 2, "last": 1}),
        (tv.Network([("s", "t", 1)]), [1, 1], "arcs", {"given": 2, "wanted": 1}),
    ]:
        expected = {"unreadable": {"answer": repr(answer)}, f"unreadable.{reason}": said}
        narrate(problem, lambda *_, answer=answer: answer, expected=expected)
    monkeypatch.setattr(recorder, "MOST_ANSWERS", 3)
    expected = {"endless": {"count": 3}}
    narrate(table, lambda _: (yield from ([] for _ in count())), given=[[]] * 4, expected=expected)
    monkeypatch.setattr(method, "SECONDS", 0.125)
    expected = {"time": {"seconds": 0.125}, "line": {"function": "spins"}}
    narrate(table, spins, expected=expected)
    with monkeypatch.context() as patch, (lock := threading.Lock()):
        patch.setattr(watchdog, "_GRACE", 0.02)
        narrate(table, lambda _: lock.acquire(), expected={"time": {}, "line": {}, "asleep": {}})
    with monkeypatch.context() as patch:
        patch.setattr(watchdog, "_megabytes_in_use", partial(next, count(0, 501)))
        expected = {"memory": {"megabytes": 500}, "line": {}}
        narrate(table, spins, expected=expected)


def narrate_reports(monkeypatch):
    def report_on(name, function, is_hard, family):
        def counted(data, *ends):
            calls.append(is_hard(data))
            return function(data, *ends)

        calls = []
        report = tv.check_code(counted, name, language="fr")
        with recording() as said:
            str(report)
        at = SimpleNamespace(problem=report.problem, calls=calls, cases=TASKS[name].cases(0))
        at.function, at.family, at.first_failure = function, family, [*calls, True].index(True) + 1
        claims.verify([it for it in said if it.key.startswith("report.")], at)

    def is_wide(costs):
        return len(costs) < len(costs[0])

    def square_only(costs):
        return [] if is_wide(costs) else students.hungarian(costs)

    monkeypatch.setattr(task, "_SIZES", [2, 3, 3])
    report_on("assignment", students.hungarian, lambda costs: False, None)
    report_on("assignment", square_only, is_wide, "wide")
    report_on("minimum-cost-flow", lambda *_: 1 / 0, bool, "acyclic")


def test_every_claim_holds(monkeypatch):
    narrate_tables()
    narrate_networks()
    narrate_reports(monkeypatch)
    narrate_failures(monkeypatch)
    claims.assert_complete()

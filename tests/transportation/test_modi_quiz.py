"""The quiz on MODI accepts just what follows from its picture, and follows any tied answer."""

import random

import pytest

import tabourier_viz as tv
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.teaching.following import OwnAnswer, QuizPlan
from tabourier_viz.teaching.quiz_plan import stops_for
from tests.networks.samples import by_linear_program
from tests.phrases.reading import number
from tests.teaching.grading import right_numbers, set_verdict
from tests.teaching.quizzes import ask
from tests.transportation.seen import Seen, cell_named, line_named, read, run_of
from tests.transportation.tables import RULES, seeded

GIVEN_PLAN = {("Mill A", "North"): 20, ("Mill B", "East"): 30}
GIVEN_PLAN |= {("Mill C", "East"): 5, ("Mill C", "South"): 20}


def accepted(field):
    if field.kind == "number":
        return {number(key) if key else None for key in right_numbers(field)}
    return {option.label for option in field.options if field.verdicts[option.key].right}


def accepted_cells(field):
    return {cell_named(label) for label in accepted(field) if "→" in label}


def accepted_sets(field, near):
    """Of the sets that differ from `near` in two cells at most."""
    keys = {cell_named(option.label): option.key for option in field.options}
    tried = {frozenset(near ^ {one} ^ {other}) for one in keys for other in keys}
    tried |= {frozenset(near ^ {one}) for one in keys}
    return {it for it in tried if set_verdict(field, set(map(keys.get, it))).right}


def assert_marks_rightly(question, rule):
    seen, topic, fields = Seen(question), question.topic, question.fields
    first, numbers = fields[0], {it.label: accepted(it) for it in fields if it.kind == "number"}
    if topic == "balance":
        side = "A dummy column" if seen.spare > 0 else "A dummy row"
        assert accepted(first) == {side if seen.spare else "No dummy"}
        assert numbers["amount"] == ({abs(seen.spare)} if seen.spare else {0, None})
        assert "dummy" not in (*seen.rows, *seen.columns)
    elif topic == "penalties":
        assert numbers == {line: {gap} for line, gap in seen.penalties.items()}
        assert set(seen.last_margin.values()) == {None}
    elif topic == "cell":
        assert accepted_cells(first) == seen.next_cells(rule)
        assert not any(
            it.tags & {"chosen", "changed"} for it in seen.board.tableau.entries.values()
        )
    elif topic == "amount":
        assert accepted(first) == {min(map(seen.totals.get, seen.marked))}
        assert seen.marked not in seen.held
    elif topic == "line":
        assert set(map(line_named, accepted(first))) == seen.may_be_crossed_out()
        assert not seen.board.tableau.struck
    elif topic == "count":
        assert accepted(first) == {seen.needed}
        is_degenerate = len(seen.held) < seen.needed
        assert accepted(fields[1]) == {"degenerate" if is_degenerate else "not degenerate"}
    elif topic == "zero":
        assert accepted_cells(first) == {it for it in seen.empty if not seen.loop_of(it)}
    elif topic == "prices":
        found = {line_named(name): it for name, it in numbers.items()}
        assert found | {seen.rows[0]: {0}} == {line: {it} for line, it in seen.prices.items()}
        assert {seen.last_margin[line] for line in found} == {None}
    elif topic == "reduced":
        assert seen.last_margin == seen.prices
        for label, right in numbers.items():
            assert right == {seen.reduced[cell_named(label)]}
            assert seen.entries[cell_named(label)].reduced_cost == "?"
    elif topic in ("entering", "optimal"):
        assert {it: read(seen.entries[it].reduced_cost) for it in seen.empty} == seen.reduced
        assert not any(it.tags & {"chosen", "improves"} for it in seen.entries.values())
        assert accepted_cells(first) == seen.may_enter
        assert ("None: it is optimal" in accepted(first)) == (not seen.may_enter)
    elif topic == "loop":
        corners = frozenset(seen.loop)
        assert accepted_sets(first, corners) == {corners, corners - {seen.marked}}
        assert not seen.board.tableau.path
    elif topic == "signs":
        assert accepted_sets(first, seen.losers) == {frozenset(seen.losers)}
        assert not any("θ" in seen.entries[cell].text for cell in seen.held)
    elif topic == "theta":
        assert accepted(first) == {seen.theta}
    elif topic == "leaving":
        assert accepted_cells(first) == seen.may_leave
        assert not any("bottleneck" in it.tags for it in seen.entries.values())
    else:
        assert topic == "pivot" and seen.leaving in seen.may_leave
        right = {cell: {seen.after[cell]} for cell in seen.loop} | {seen.leaving: {0, None}}
        total = numbers.pop("total cost" if seen.sense > 0 else "total profit", None)
        assert {cell_named(label): it for label, it in numbers.items()} == right
        assert total == {seen.total(seen.after)} or "M" in seen.board.tiles[0].text


def sweep(seeds):
    for seed in seeds:
        network, rule = seeded(seed, largest=4), RULES[seed // 3 % 3]
        for question in ask(network, "modi", start=rule):
            assert_marks_rightly(question, rule)


def test_the_answers_follow_from_the_picture_which_does_not_show_them():
    sweep(range(12))
    questions = ask(tv.examples.degenerate_plan(), "modi", start=GIVEN_PLAN)
    assert [it.topic for it in questions[:3]] == ["balance", "count", "zero"]
    for question in questions:
        assert_marks_rightly(question, "given")


@pytest.mark.slow
def test_so_they_do_on_many_more_tables():
    sweep(range(12, 80))
    follow_ties(range(25, 50))


def follow_ties(seeds):
    phrasebook, followed = Phrasebook(), set()
    for seed in seeds:
        network, rule, dice = seeded(seed, largest=4), RULES[seed % 3], random.Random(seed)
        plan, place = QuizPlan(run_of(network, rule), None, "all"), 0
        stops = stops_for(plan.run, phrasebook, None, "all")
        while place < len(stops):
            question = stops[place][1]
            verdicts = question.fields[0].verdicts if question and question.steer else {}
            if ties := [key for key, it in verdicts.items() if it.right and it.text]:
                given = dice.choice(ties)
                plan = plan.following(OwnAnswer(place, given), phrasebook)
                stops = stops_for(plan.run, phrasebook, None, "all")
                assert stops[place][1].fields[0].answer == given
                followed.add(question.topic)
            if question:
                assert_marks_rightly(stops[place][1], rule)
            place += 1
        best, last = by_linear_program(network), plan.run.last
        assert (last.amount, last.cost) == pytest.approx(best)
    assert followed == {"cell", "line", "entering", "leaving"}


def test_any_tied_answer_is_followed_to_an_optimum():
    follow_ties([6, 12, 24, 58])


def test_a_first_plan_needs_no_algorithm():
    table = tv.examples.three_first_plans()
    assert tv.quiz(table, start="vogel").step.algorithm == "modi"
    assert next(tv.steps(table, start="least-cost")).algorithm == "modi"
    assert next(tv.steps(tv.examples.degenerate_plan(), start=GIVEN_PLAN)).algorithm == "modi"
    flow = {("s", "Mill B"): 1, ("Mill B", "North"): 1, ("North", "t"): 1}
    assert next(tv.steps(tv.examples.degenerate_plan(), start=flow)).algorithm != "modi"
    with pytest.raises(tv.ProblemError, match="start is a flow here"):
        tv.quiz(tv.examples.flow_taken_back(), start="vogel")


def test_the_usual_quiz_is_short_and_ends_on_the_test():
    for rule in RULES:
        asked = ask(tv.examples.three_first_plans(), "modi", which="key", start=rule)
        assert len(asked) <= 23 and asked[-1].topic == "optimal"
        assert {"first_plan", "basis", "u_and_v", "entering", "loop", "pivot"} == {
            it.skill for it in asked
        }


def test_what_cannot_be_worked_by_hand_is_refused():
    with pytest.raises(tv.ProblemError, match="A 2 × 7 transportation table is too large"):
        tv.quiz(tv.Network.from_table([[1] * 7] * 2, [3, 4], [1] * 7), algorithm="modi")
    with pytest.raises(tv.ProblemError, match=r"the value of x1.→.y2 is 0\.12345678"):
        tv.quiz(tv.Network.from_table([[1, 0.12345678]], [2], [1, 1]), algorithm="modi")

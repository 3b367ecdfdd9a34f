"""The Hungarian quiz, against the textbook's rules worked on the table that the student sees."""

from fractions import Fraction
from functools import cache
from itertools import permutations

import tabourier_viz as tv
from tabourier_viz.narration.phrasebook import phrases
from tabourier_viz.player.quiz_feed import QuizFeed
from tabourier_viz.runs.methods import METHODS
from tests.phrases.reading import BIG_M
from tests.pictures.geometry import faults, run_and_options
from tests.support import brute_force
from tests.teaching.grading import right_numbers, right_sets, set_verdict, subsets


def feed_of(problem, **options):
    return QuizFeed(*run_and_options(problem, "hungarian", **options), which="all")


@cache
def seeded(topic=None):
    """Each question, with the board beside it."""
    if topic:
        return [(question, board) for question, board in seeded() if question.topic == topic]
    found = []
    for seed in range(70):
        shape = 2 + seed % 3, 2 + seed // 2 % 3
        table = tv.examples.random(
            *shape, high=(4, 9, 20)[seed % 3], fill=(1, 1, 1, 0.8)[seed % 4], seed=seed
        )
        halves = [
            [value and Fraction(value, 1 + seed % 2) for value in row] for row in table.to_list()
        ]
        feed = feed_of(tv.Problem(halves, maximize=seed % 5 == 0))
        found += [(it, feed.open_content(at).board) for at, it in feed.questions.items()]
    return found


def cells(board):
    table = board.table
    return {(x, y): table.value(x, y) for x in table.rows for y in table.columns}


def lines(board):
    notes = {**board.notes_x, **board.notes_y}
    return {label for label, note in notes.items() if note.halo == "covered"}


def least_covers(board):
    zeros = [cell for cell, value in cells(board).items() if value == 0]
    labels = [*board.table.rows, *board.table.columns]
    covers = [it for it in subsets(labels) if all(it & set(cell) for cell in zeros)]
    return [it for it in covers if len(it) == len(covers[0])], covers[-1]


def key(number):
    exact = Fraction(str(number))
    times = round(exact / BIG_M)
    return f"{times}M{exact - times * BIG_M}" if times else str(exact)


def test_the_reductions():
    for topic, best, side in (("rows", min, 0), ("shortfalls", max, 0), ("columns", min, 1)):
        assert seeded(topic)
        for question, board in seeded(topic):
            labels = board.table.columns if side else board.table.rows
            for label, field in zip(labels, question.fields, strict=True):
                amount = best(v for cell, v in cells(board).items() if cell[side] == label)
                assert right_numbers(field) - {""} == {key(amount)}
                assert ("" in right_numbers(field)) == (topic == "columns" and amount == 0)


def test_any_least_cover_is_right_and_no_other():
    ties = 0
    for question, board in seeded("cover"):
        (field,), (least, _) = question.fields, least_covers(board)
        assert right_sets(field) == least and not lines(board)
        everything = {option.key for option in field.options}
        assert set_verdict(field, everything).mistake == "spare_line"
        ties += len(least) > 1 and question.step.kind == "cover"
    assert ties >= 3


def test_lines_equal_to_n_is_the_test():
    for question, board in seeded("test"):
        assert lines(board) in least_covers(board)[0]
        is_done = len(lines(board)) == len(board.table.rows)
        assert right_numbers(question.fields[0]) == {"assign" if is_done else "adjust"}
        assert question.section.startswith("Round")


def test_the_adjustment():
    for question, board in seeded("least") + seeded("adjust"):
        values, drawn = cells(board), lines(board)
        delta = min(value for cell, value in values.items() if not drawn & set(cell))
        if question.topic == "least":
            assert right_numbers(question.fields[0]) == {key(delta)}
            continue
        for field in question.fields:
            cell = board.table.rows[field.target["x"]], board.table.columns[field.target["y"]]
            over = len(drawn & set(cell))
            assert right_numbers(field) == {key(values[cell] + (over - 1) * delta)}
            if over == 2:
                assert field.verdicts[key(values[cell])].mistake == "forgot_crossings"


def test_every_assignment_of_zeros_is_right_and_its_total_is_the_optimum():
    for question, board in seeded("assign"):
        values, rows = cells(board), board.table.rows
        wanted = [
            sorted(f"({x}, {y})" for x, y in zip(rows, order, strict=True))
            for order in permutations(board.table.columns)
            if not any(values[cell] for cell in zip(rows, order, strict=True))
        ]
        assert sorted(map(sorted, right_sets(question.fields[0]))) == sorted(wanted)
    for question, board in seeded("total"):
        problem = question.step.problem
        _, value = brute_force(problem.to_list(), problem.maximize)
        assert right_numbers(question.fields[0]) == {key(value)}
        assert sum(cells(board)[pair] for pair in board.matching.items()) == value


def test_a_cover_offers_the_zeros_on_show_and_ignores_the_working_that_follows_its_lines():
    for question, board in seeded("cover"):
        (field,), table = question.fields, board.table
        offered = [
            (table.rows[it.target["x"]], table.columns[it.target["y"]]) for it in field.zeros
        ]
        assert offered == [cell for cell, value in cells(board).items() if value == 0]
        assert field.row_names == list(table.rows)
        choice = question.choice_for(field.answer)
        assert (
            choice and question.choice_for(f"{field.answer};{field.zeros[0].key};x0 y0") == choice
        )
        assert question.choice_for(f";;{field.answer}") is None


def test_no_picture_has_a_matching_or_a_label_and_every_mistake_can_be_made():
    named = set()
    for question, board in seeded():
        assert not board.strokes and not board.tiles
        assert not board.matching or question.topic == "total"
        for field in question.fields:
            verdicts = [*field.verdicts.values(), *filter(None, [field.otherwise])]
            named |= {verdict.mistake for verdict in verdicts}
    assert named == {None, *METHODS["hungarian"].quiz.mistakes}
    assert all(f"quiz.remedy.{name}" in phrases("fr") for name in named - {None})


def test_text_keeps_clear_of_text():
    feed = feed_of(tv.examples.real_world(), language="fr")
    for place in feed.questions:
        assert faults(feed.pictures.compose(feed.open_content(place))) == []

"""Frames of a table: what the flow view draws of a cut, and what a lecture's few words keep."""

import re

import pytest

import tabourier_viz as tv
from tabourier_viz.algorithms.residual import cut_at
from tabourier_viz.pictures.panels.canvas import Canvas
from tests.pictures.geometry import prose, stage_for

CROWDED = [[1, None, None], [2, None, None], [3, 4, 5]]


def looks(stage, step, panel):
    canvas = Canvas()
    stage.panels[panel].draw(canvas, stage.content(step))
    return canvas.looks


@pytest.mark.parametrize("algorithm", ["tabourier", "algorithm-1", "hungarian"])
def test_arcs_leave_a_cut_in_the_network_and_never_in_the_residual_graph(algorithm):
    stage = stage_for(CROWDED, algorithm, view="flow")
    cuts = [step for step in stage.run.steps if cut_at(step)]
    assert cuts
    for step in cuts:
        assert "severed" in looks(stage, step, "network")
        assert "severed" not in looks(stage, step, "graph")


def test_the_hungarian_lines_that_are_drawn_are_the_cut_of_the_zeros():
    stages = [stage_for(tv.examples.random(5, seed=seed), "hungarian") for seed in range(8)]
    covers = [(it, step) for it in stages for step in it.run.steps if step.kind == "cover"]
    assert len(covers) > 5
    for stage, step in covers:
        board, (rows, columns) = stage.maker.board(step), cut_at(step)
        notes = board.notes_x | board.notes_y
        lines = {label for label, note in notes.items() if note.halo == "covered"}
        assert lines == set(step.table.rows) - rows | columns


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize(
    ("algorithm", "kind", "english", "french"),
    [
        ("hungarian", "cover", "unlabelled rows and the labelled", "lignes non marquées et"),
        ("hungarian", "cover", "δ = ", "δ = "),
        ("hungarian", "match_zeros", "its first 0", "son premier 0"),
        ("ford-fulkerson", "reduce_rows", "value − p − q", "valeur − p − q"),
        ("ford-fulkerson", "stuck", "δ = ", "δ = "),
        ("balinski-gomory", "price", "value − p − q", "valeur − p − q"),
        ("balinski-gomory", "reprice", "the whole column", "toute la colonne"),
        ("balinski-gomory", "complete", "no cell is negative", "rien n'est négatif"),
        ("tabourier", "done", "only 2 columns", "que 2 colonnes"),
        ("tabourier", "done", "their side's", "de son côté"),
    ],
)
def test_a_lecture_keeps_the_reason_for_its_point(algorithm, kind, english, french, language):
    problem = tv.examples.truncated_chain() if kind == "done" else tv.examples.classroom()
    stage = stage_for(problem, algorithm, layout="lecture", language=language)
    step = next(step for step in stage.run.steps if step.kind == kind)
    shown = " ".join(prose(stage.scene(step)).paragraphs)
    assert (english if language == "en" else french) in shown


def sums_by_line(problem, index, **options):
    stage = stage_for(problem, **options)
    _, *lines = prose(stage.scene(stage.run.steps[index])).paragraphs
    return [count for line in lines if (count := len(re.findall(r"\d [+−] \d", line)))]


@pytest.mark.parametrize("language", ["en", "fr"])
def test_each_sum_of_a_half_iteration_has_a_line_where_there_is_space(language):
    classroom, small = tv.examples.classroom(), tv.examples.greedy_is_wrong()
    assert sums_by_line(classroom, 18, language=language) == [1, 1, 1]
    assert sums_by_line(classroom, 19, language=language) == [1, 1, 1]
    assert sums_by_line(small, 7, layout="lecture", language=language) == [1, 1]


def test_samples_of_a_large_half_iteration_have_a_line_each():
    assert sums_by_line(tv.examples.random(12), 16) == [1, 1, 1]


def test_sums_run_on_where_there_is_no_space():
    assert sums_by_line(tv.examples.classroom(), 19, layout="lecture") == [3]
    assert sums_by_line(tv.examples.random(12), 15) == [9]

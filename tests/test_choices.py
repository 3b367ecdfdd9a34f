"""Each option's type lists what the package accepts, and mypy holds a user's script to it."""

import re
import subprocess
import sys
from typing import get_args

import pytest

import tabourier_viz as tv
from tabourier_viz import choices
from tabourier_viz.algorithms.orders import HEURISTICS
from tabourier_viz.exports.class_set import PAPERS
from tabourier_viz.exports.formats import FILES
from tabourier_viz.narration.phrasebook import LANGUAGES
from tabourier_viz.pictures.catalogue import PANELS
from tabourier_viz.pictures.themes import THEMES
from tabourier_viz.readers import FORMATS
from tabourier_viz.runs.methods import METHODS, names_for
from tabourier_viz.runs.networks import NETWORKS
from tabourier_viz.teaching.checking import TASKS
from tabourier_viz.widgets.still import WIDGET_THEMES
from tests.support import ROOT, TABLE_METHODS

# Detail and Questions are themselves the tables that the package consults.
TABLES = {
    "Algorithm": TABLE_METHODS,
    "FlowAlgorithm": names_for(NETWORKS),
    "QuizAlgorithm": [name for name, method in METHODS.items() if method.quiz],
    "TableExerciseAlgorithm": [name for name in TABLE_METHODS if METHODS[name].exercises],
    "ExerciseAlgorithm": [name for name, method in METHODS.items() if method.exercises],
    "Heuristic": HEURISTICS,
    "Task": TASKS,
    "Theme": THEMES,
    "WidgetTheme": WIDGET_THEMES,
    "Language": LANGUAGES,
    "PanelName": PANELS,
    "Paper": PAPERS,
    "ExportFormat": FILES,
    "InputFormat": FORMATS,
}

SCRIPT = """\
from pathlib import Path

import numpy as np
from typing_extensions import assert_type

import tabourier_viz as tv
from tabourier_viz.solver import improvement

table = [[1, 2], [3, 4]]
assert_type(tv.__version__, str)
assert_type(tv.explore(), tv.Workbench)
assert_type(tv.explore(algorithm="parallel").problem, tv.Problem)
assert_type(tv.explore(table, view="flow", panels=["graph"], theme="dark"), tv.Stepper)
assert_type(tv.explore(np.ones((2, 2))).step, tv.Step)
assert_type(tv.explore(table, algorithm=["tabourier", "hungarian"]), tv.SideBySide)
assert_type(tv.explore(table, algorithm=("parallel", "hungarian")).steppers[0], tv.Stepper)
assert_type(tv.quiz(table, questions="all").score["marks"], tv.Score)
assert_type(tv.try_it(table, language="fr").check(), tv.Improvement | None)
assert_type(improvement(table, {}), tv.Improvement | None)
assert_type(tv.solve(tv.read("a.csv", format="edges", decimal=",")).certificate, tv.Certificate)
assert_type(tv.compare(table, algorithms=["hungarian"])["hungarian"], tv.Cost)
assert_type(tv.claims.ranking(language="fr"), tv.Finding)
assert_type(tv.export(table, "frames", format="svg", panels="graph"), list[Path])
step = next(tv.steps(table, order="regret", detail="edge"))
rows = ["x2", "x1"]
tv.steps(table, order=rows), tv.steps(table, order=reversed(rows)), tv.steps(table, order=range(2))
tv.steps(table, order=np.arange(2)), tv.steps(table, order=tv.examples.classroom().rows)
tv.solver.certify(table, {})

tv.exploer(table)  # refused
tv.explore(table, view="flwo")  # refused
tv.explore(algorithm=["tabourier", "hungarian"])  # refused
tv.steps(table, algorithm="hungrian")  # refused
tv.steps(table, order="regert")  # refused
tv.steps(table, detail="edges")  # refused
tv.draw(step, panels=["grpah"])  # refused
tv.draw(step, panels="grpah")  # refused
tv.draw(step, theme="auto")  # refused
tv.export(table, "frames", format="jpg")  # refused
tv.quiz(table, algorithm="parallel")  # refused
tv.exercise(4, algorithm="parallel")  # refused
tv.quiz(table, questions="some")  # refused
tv.read("a.csv", format="xls")  # refused
tv.exercise_sheets("week", paper="a5")  # refused
tv.compare(table, language="de")  # refused
"""


@pytest.mark.parametrize("name", TABLES)
def test_a_type_lists_what_its_table_holds(name):
    assert set(get_args(getattr(choices, name))) == set(TABLES[name])


def test_the_decimal_marks_are_those_that_read_takes():
    for mark in get_args(choices.DecimalMark):
        assert tv.read(f"1{mark}5;2\n3;4".encode(), decimal=mark).value("x1", "y1") == 1.5


def test_mypy_refuses_the_wrong_lines_of_a_script_and_no_others(tmp_path):
    script = tmp_path / "lesson.py"
    script.write_text(SCRIPT, encoding="utf-8")
    # From the root, mypy finds the package, its strict settings and the cache of its last run.
    command = [sys.executable, "-m", "mypy", "--no-color-output", str(script)]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    refused = {int(line) for line in re.findall(r"lesson\.py:(\d+): error", run.stdout)}
    wrong = {at for at, line in enumerate(SCRIPT.splitlines(), 1) if line.endswith("# refused")}
    assert refused == wrong, run.stdout + run.stderr

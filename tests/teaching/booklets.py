"""One sheet or key, without writing a PDF."""

from tabourier_viz.exports.class_set import PAPERS
from tabourier_viz.runs.methods import METHODS
from tabourier_viz.runs.steps import set_up
from tabourier_viz.teaching.sheets.layouts import BOOKLETS


def booklet_on(method, problem, is_key, language="en", paper="a4", proof=True, start=None):
    layout = BOOKLETS[METHODS[method].exercises.booklet]
    setup = set_up(problem, method, proof=True, start=start)
    return layout(1, setup, is_key, language, PAPERS[paper], proof)

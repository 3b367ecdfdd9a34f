"""One sheet or key, without writing a PDF."""

from tabourier_viz.exports.class_set import PAPERS
from tabourier_viz.runs.methods import METHODS
from tabourier_viz.runs.steps import set_up
from tabourier_viz.teaching.sheets.layouts import BOOKLETS


def booklet_on(layout, problem, is_key, language="en", paper="a4", proof=True, start=None):
    """`layout` is a class of booklet, or the name of a method."""
    methods = {name: BOOKLETS[it.exercises.booklet] for name, it in METHODS.items() if it.exercises}
    name = next(name for name, booklet in methods.items() if layout in (name, booklet))
    setup = set_up(problem, name, proof=True, start=start)
    return methods[name](1, setup, is_key, language, PAPERS[paper], proof)

"""What a program can rely on, as plain data: names, parameters, flags and step numbers."""

import inspect
from argparse import _SubParsersAction

import tabourier_viz as tv
from tabourier_viz import solver
from tabourier_viz.cli.parser import parser


def parameters(function):
    """Name → [kind, default, position]. Only a parameter that can go by position has one."""
    return {
        each.name: [
            each.kind.name,
            "required" if each.default is each.empty else repr(each.default),
            None if each.kind is each.KEYWORD_ONLY else at,
        ]
        for at, each in enumerate(inspect.signature(function).parameters.values())
    }


def results():
    """An object of each class that the functions return."""
    table = [[1, 2], [1, 3]]
    return {
        "problem": tv.Problem(table),
        "solution": tv.solve(table),
        "certificate": tv.solve(table).certificate,
        "improvement": solver.improvement(tv.Problem(table), {}),
        "step": next(tv.steps(table)),
        "edge": list(tv.steps(table))[4].comparisons[0],
        "stepper": tv.explore(table),
        "pair": tv.explore(table, algorithm=["tabourier", "hungarian"]),
        "workbench": tv.explore(),
        "quiz": tv.quiz(table),
        "try_it": tv.try_it(table),
        "comparison": tv.compare(table, repeats=1),
        "cost": tv.compare(table, repeats=1)["tabourier"],
        "finding": tv.claims.ranking(seeds=1, size=3, repeats=1),
    }


def flags():
    (commands,) = (each for each in parser()[0]._actions if isinstance(each, _SubParsersAction))
    return {name: sorted(each._option_string_actions) for name, each in commands.choices.items()}


def kinds(example, algorithm):
    steps = tv.steps(getattr(tv.examples, example)(), algorithm=algorithm)
    return " ".join(step.kind for step in steps)

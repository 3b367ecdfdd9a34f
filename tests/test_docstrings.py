"""Shift-Tab is a manual: it explains every parameter and attribute, and its examples run."""

import doctest
import inspect
import re
from functools import cached_property
from typing import Any, Literal, get_args, get_origin

import pytest
from traitlets import TraitType

import tabourier_viz as tv
from tabourier_viz import solver

NAMES = {
    name: getattr(module, name)
    for module in (tv, solver, tv.claims)
    for name in module.__all__
    if not inspect.ismodule(getattr(module, name))
} | {name: getattr(tv.examples, name) for name in ("random", "hard", "multiplication")}
CLASSES = {name: thing for name, thing in NAMES.items() if inspect.isclass(thing)}


def own_bases(cls):
    return [base for base in cls.__mro__ if base.__module__.startswith("tabourier_viz")]


def parameters(thing):
    return [each for each in inspect.signature(thing).parameters.values() if each.name != "self"]


METHODS = {
    method.__qualname__: method
    for cls in CLASSES.values()
    for base in own_bases(cls)
    for name in vars(base)
    if not name.startswith("_") and inspect.isroutine(method := getattr(cls, name))
    if callable(method) and parameters(method)
}
# Of the classes, only Problem is for users to call.
CALLABLES = {name: NAMES[name] for name in NAMES if name not in CLASSES} | METHODS
CALLABLES["Problem"] = tv.Problem
# `load` takes one of the package's inner objects, so it has no example to give.
WITH_EXAMPLES = {name: it for name, it in (NAMES | METHODS).items() if not name.endswith(".load")}


def each(things):
    return pytest.mark.parametrize("thing", things.values(), ids=things)


def sections(thing):
    _, *parts = re.split(r"^(\w+)\n-{3,}\n", inspect.getdoc(thing), flags=re.M)
    return dict(zip(parts[::2], parts[1::2], strict=True))


def entries(thing, section):
    """Name → its entry, for each name that has a description."""
    found = re.finditer(r"^(\w[\w, ]*?)(?: : .*)?(?:\n    .+)+", sections(thing)[section], re.M)
    return {name: entry[0] for entry in found for name in entry[1].split(", ")}


def literals(annotation):
    inner = get_args(annotation)
    return inner if get_origin(annotation) is Literal else sum(map(literals, inner), ())


@each(CALLABLES)
def test_the_parameters_are_those_of_the_signature(thing):
    assert list(entries(thing, "Parameters")) == [each.name for each in parameters(thing)]


@each(CALLABLES)
def test_each_entry_gives_the_true_default_and_every_choice(thing):
    told = entries(thing, "Parameters")
    for parameter in parameters(thing):
        entry, default = told[parameter.name], parameter.default
        heading = entry.splitlines()[0]
        if default is parameter.empty:
            assert not re.search("optional|default", heading)
        elif default in (None, ()):
            assert heading.endswith("optional")
        else:
            assert repr(default).replace("'", '"') in heading.split("default ")[1].split(" and ")
        # These refer to `steps` for the names, or give the suffixes under `path`.
        if (thing, parameter.name) not in ((tv.compare, "algorithms"), (tv.export, "format")):
            assert [
                name for name in literals(parameter.annotation) if f'"{name}"' not in entry
            ] == []


@each({name: it for name, it in CALLABLES.items() if name not in CLASSES})
def test_a_result_is_described_and_typed(thing):
    result = inspect.signature(thing).return_annotation
    assert result not in (Any, inspect.Signature.empty)
    assert result is None or {"Returns", "Yields"} & set(sections(thing))


@each({name: cls for name, cls in CLASSES.items() if not issubclass(cls, Exception)})
def test_the_attributes_are_those_of_the_class(thing):
    bases = own_bases(thing)
    names = {name for base in bases for name in inspect.get_annotations(base)} | {
        name
        for base in bases
        for name, member in vars(base).items()
        if isinstance(member, property | cached_property | TraitType)
    }
    if "model_id" in names:  # a widget, which sets some more in its constructor
        names |= set(re.findall(r"self\.(\w+) = ", inspect.getsource(thing.__init__)))
    public = {name for name in names - {"model_id", "children"} if not name.startswith("_")}
    assert set(entries(thing, "Attributes")) == public


@each(WITH_EXAMPLES)
def test_examples_run(thing, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert ">>>" in sections(thing)["Examples"]
    test = doctest.DocTestParser().get_doctest(thing.__doc__, {"tv": tv}, thing.__name__, None, 0)
    report = []
    assert not doctest.DocTestRunner(verbose=False).run(test, out=report.append).failed, "".join(
        report
    )

"""A program written against version 1 still finds every name, parameter, flag and step number."""

import json
from operator import attrgetter
from pathlib import Path

import pytest

import tabourier_viz as tv
from tests.release import interface

RELEASED = Path(__file__).with_name("version-1")


def released(name):
    return json.loads((RELEASED / f"{name}.json").read_text("utf-8"))


def assert_accepts(thing, old):
    """Every old parameter is as it was, and any new one may be left out."""
    if old is not None:
        now = interface.parameters(thing)
        assert {name: now.get(name) for name in old} == old
        assert [name for name in now if name not in old and now[name][1] == "required"] == []


@pytest.mark.parametrize(("name", "old"), released("names").items(), ids=released("names"))
def test_names_and_parameters(name, old):
    assert_accepts(attrgetter(name)(tv), old)


def test_members_of_results():
    results = interface.results()
    for result, members in released("members").items():
        for name, old in members.items():
            assert_accepts(getattr(results[result], name), old)


def test_flags():
    now = interface.flags()
    for command, flags in released("flags").items():
        assert set(flags) <= set(now[command])


@pytest.mark.parametrize(("run", "kinds"), released("runs").items(), ids=released("runs"))
def test_step_numbers(run, kinds):
    assert interface.kinds(*run.split()) == kinds

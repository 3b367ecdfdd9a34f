"""A program written against a release still finds every name, parameter, flag, key and step."""

from functools import cache
from operator import attrgetter

import pytest

import tabourier_viz as tv
from tests.release import interface
from tests.release.interface import recorded

results = cache(interface.results)


def assert_accepts(thing, old):
    """Every old parameter is as it was, and any new one may be left out."""
    if old is None:
        return
    now = interface.parameters(thing)
    # A deliberate change: None asks for the default method, as "tabourier" did and does.
    if "algorithm" in old and old["algorithm"][1] == "'tabourier'" and "algorithm" in now:
        assert now["algorithm"][1] in ("'tabourier'", "None")
        now["algorithm"][1] = "'tabourier'"
    # Likewise None asks for the method's usual size, which for a table is still 4.
    if thing is tv.exercise_sheets:
        assert now["rows"][1] == "None"
        now["rows"][1] = "4"
    for name, (_, default, _) in old.items():
        if default == "required" and name in now:  # it may have become optional
            now[name][1] = default
    assert {name: now.get(name) for name in old} == old
    assert [name for name in now if name not in old and now[name][1] == "required"] == []


@pytest.mark.parametrize(("folder", "name", "old"), recorded("names"))
def test_names_and_parameters(folder, name, old):
    assert_accepts(attrgetter(name)(tv), old)


@pytest.mark.parametrize(("folder", "result", "members"), recorded("members"))
def test_members_of_results(folder, result, members):
    for name, old in members.items():
        assert_accepts(getattr(results()[result], name), old)


@pytest.mark.parametrize(("folder", "command", "flags"), recorded("flags"))
def test_flags(folder, command, flags):
    assert set(flags) <= set(interface.flags()[command])


@pytest.mark.parametrize(("folder", "command", "keys"), recorded("json-keys"))
def test_json_keys(folder, command, keys):
    assert set(keys) <= set(interface.json_keys(command))


@pytest.mark.parametrize(("folder", "run", "kinds"), recorded("runs"))
def test_step_numbers(folder, run, kinds):
    assert interface.kinds(run) == kinds

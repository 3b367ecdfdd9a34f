"""A pytest plugin, by which CI runs each test once although it calls the test command twice.

`--note-passed FILE` lists the tests that pass, and `--skip-passed FILE` leaves those out.
"""

from pathlib import Path


def pytest_addoption(parser):
    parser.addoption("--note-passed", type=Path, help="list the tests that pass in this file")
    parser.addoption("--skip-passed", type=Path, help="leave out the tests that this file lists")


def pytest_terminal_summary(terminalreporter, config):
    if path := config.getoption("note_passed"):
        passed = terminalreporter.stats.get("passed", [])
        path.write_text("\n".join(report.nodeid for report in passed), encoding="utf-8")


def pytest_collection_modifyitems(config, items):
    if path := config.getoption("skip_passed"):
        passed = set(path.read_text(encoding="utf-8").splitlines())
        config.hook.pytest_deselected(items=[item for item in items if item.nodeid in passed])
        items[:] = [item for item in items if item.nodeid not in passed]

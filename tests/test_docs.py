"""The manual's examples run, its links lead somewhere, and its version floors are tested."""

import re
import shlex

import pytest

from tabourier_viz.cli.parser import parser
from tabourier_viz.runs.methods import METHODS
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


@each_page
def test_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text, names = page.read_text("utf-8"), {}
    blocks = re.findall(r"^```python\n(.*?)^```", text, re.M | re.S)
    for block in blocks:
        exec(compile(block, page.name, "exec"), names)
    assert len(blocks) == text.count("```python")
    if page.name == "gallery.md":
        made = {
            "-".join(path.relative_to(tmp_path).with_suffix("").parts)
            for path in tmp_path.rglob("*.*")
        }
        assert set(re.findall(r"\(pictures/([\w-]+)\.png\)", text)) <= made
    for command in re.findall(r'^tabourier-viz ((?:"[^"\n]*"|[^#|<>\n])*)', text, re.M):
        assert callable(parser()[0].parse_args(shlex.split(command)).command)


@each_page
def test_links(page):
    text = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.S)
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_the_readmes_table_of_topics_says_what_each_method_has():
    lines = re.findall(r"^\|.*✓.*", PAGES[0].read_text("utf-8"), re.M)
    listed = {}
    for line in lines:
        _, _, names, _, quiz, sheets, *_ = line.split("|")
        listed |= dict.fromkeys(re.findall(r'"(.+?)"', names), ("✓" in quiz, "✓" in sheets))
    assert listed == {it: (bool(METHODS[it].quiz), bool(METHODS[it].exercises)) for it in listed}
    assert {name for name, method in METHODS.items() if method.exercises} <= set(listed)


def test_the_map_from_the_paper_names_files_that_exist():
    page = (ROOT / "docs" / "algorithm.md").read_text("utf-8")
    table = page.partition("## From the paper to the code")[2]
    cells = re.findall(r"^\|.*", table, re.M)
    paths = re.findall(r"`(.+?)`", "\n".join(cells))
    assert paths
    assert [path for path in paths if not (ROOT / "tabourier_viz" / path).exists()] == []


def test_each_method_has_a_row_with_its_running_time():
    page = (ROOT / "docs" / "methods.md").read_text("utf-8")
    assert set(re.findall(r'^\| `"([\w-]+)"` \|.*\| O\(', page, re.M)) == set(METHODS)


def test_ci_tries_the_lowest_version_of_each_dependency():
    def versions(pattern, text):
        return {name: re.sub(r"(\.0)+$", "", number) for name, number in re.findall(pattern, text)}

    for_users = (ROOT / "pyproject.toml").read_text("utf-8").split("dev = [")[0]
    lowest = (ROOT / ".ci" / "lowest.txt").read_text("utf-8")
    assert versions(r'"([\w-]+)>=([\d.]+)"', for_users) == versions(r"([\w-]+)==([\d.]+)", lowest)

"""The notebooks as a course: its two routes, how each notebook opens, and what it calls things."""

import ast
import re
from typing import get_args

import nbformat
import pytest

import tabourier_viz as tv
from tabourier_viz.choices import ExerciseAlgorithm
from tabourier_viz.narration.phrasebook import phrases
from tests.support import ROOT

NOTEBOOKS = {
    int(path.name[:2]): nbformat.read(path, 4)
    for path in sorted((ROOT / "notebooks").glob("*.ipynb"))
}
ROUTES = {
    "operations research": [1, 2, 3, 4, 6, 7, 8, 12],
    "algorithms": [1, 2, 4, 5, 6, 7, 9, 10, 11, 12],
}
TOPICS = range(1, 10)
PRACTICE, FOR_TEACHERS = 12, 13
METHODS = set(get_args(ExerciseAlgorithm))
MOST_WORDS_BEFORE_ACTING = 250
TAKES_ANSWERS = re.compile(r"tv\.(try_it\(|quiz\(|check_code\(|explore\(\))")
SUM = re.compile(
    r"(?<![+−×] )(?<![\w.−(])((?:[−(]*\d+\)? [+−×] )+[−(]*\d+\)?) = \**(−?\d+)\b(?![,.]\d)"
)

each_notebook = pytest.mark.parametrize("number", NOTEBOOKS)


def prose(number):
    return "\n".join(it.source for it in NOTEBOOKS[number].cells if it.cell_type == "markdown")


def code(number):
    return "\n".join(it.source for it in NOTEBOOKS[number].cells if it.cell_type == "code")


def problems_set(number):
    """Each call of a quiz or of `try_it`, with the expression that makes its problem."""
    tree = ast.parse(code(number))
    assigned = {
        ast.unparse(it.targets[0]): it.value for it in tree.body if isinstance(it, ast.Assign)
    }
    return [
        (call, assigned.get(ast.unparse(call.args[0]), call.args[0]))
        for call in ast.walk(tree)
        if isinstance(call, ast.Call) and ast.unparse(call.func) in ("tv.quiz", "tv.try_it")
    ]


def is_seeded_exercise(problem):
    return re.fullmatch(r"tv\.exercise\(.*seed=\d+.*\)", ast.unparse(problem))


def test_notebooks_are_titled_by_their_numbers():
    assert [number for number in NOTEBOOKS if not prose(number).startswith(f"# {number}. ")] == []


@each_notebook
def test_the_student_acts_in_the_first_screens(number):
    """In a widget that takes answers, or on paper with an answer to unfold."""
    read, pictures = "", 0
    for cell in NOTEBOOKS[number].cells:
        if cell.cell_type == "markdown":
            before, answer, _ = cell.source.partition("<summary>Answer")
            read += re.sub(r"(?s)<details>.*?</details>", "", before)
            if answer:
                break
        elif TAKES_ANSWERS.search(cell.source):
            break
        else:
            pictures += sum("image/png" in output.get("data", {}) for output in cell.outputs)
    assert len(re.findall(r"[A-Za-z]{2,}\b(?![^(]*\.ipynb)", read)) <= MOST_WORDS_BEFORE_ACTING
    assert pictures <= 1


def test_the_first_walk_opens_on_a_table_to_try_with_only_the_symbols_that_it_shows():
    opening, first_code, *_ = NOTEBOOKS[1].cells
    assert first_code.source.endswith("tv.try_it(small)")
    assert "|W|" in opening.source and "V(W)" in opening.source
    assert not re.findall(r"\b[MLJ]\b|x₀|proof|chain", opening.source)


@each_notebook
def test_a_notebook_needs_only_what_its_routes_have_taught(number):
    (needs,) = re.findall(r"\*\*Needs:\*\* (.*)", prose(number))
    needed = {int(it) for it in re.findall(r"\]\((\d\d)-", needs)}
    for route in (route for route in ROUTES.values() if number in route):
        assert needed <= set(route[: route.index(number)])


@each_notebook
def test_a_notebook_names_the_next_on_each_route(number):
    last_line = prose(number).splitlines()[-1]
    for name, route in ROUTES.items():
        if number in route[:-1]:
            following = route[route.index(number) + 1]
            assert re.search(rf"(both routes|the {name} route): \[?{following}\. ", last_line)


@pytest.mark.parametrize("place", [1, FOR_TEACHERS, "teaching.md"])
def test_the_tables_of_routes_agree(place):
    text = prose(place) if place in NOTEBOOKS else (ROOT / "docs" / place).read_text("utf-8")
    rows = re.findall(r"(?m)^\| \[?(\d+)\. .*\|(.*)\|(.*)\|$", text)
    for column, route in enumerate(ROUTES.values(), 1):
        assert [int(row[0]) for row in rows if "✓" in row[column]] == route


@pytest.mark.parametrize("number", TOPICS)
def test_a_topic_ends_with_a_quiz_on_an_exercise(number):
    """Only a problem to work on paper, and its check, may follow the quiz."""
    cells = [cell.source for cell in NOTEBOOKS[number].cells if cell.cell_type == "code"]
    ending = "\n".join(cells[-3:])
    quizzes = [
        problem
        for call, problem in problems_set(number)
        if call.func.attr == "quiz" and ast.get_source_segment(code(number), call) in ending
    ]
    assert quizzes and all(map(is_seeded_exercise, quizzes))


def test_practice_has_a_quiz_on_every_method_and_only_exercises():
    calls, problems = zip(*problems_set(PRACTICE), strict=True)
    assert all(map(is_seeded_exercise, problems))
    quizzes = [call for call in calls if call.func.attr == "quiz"]
    options = [{it.arg: it.value.value for it in call.keywords} for call in quizzes]
    assert {it.get("algorithm", "tabourier") for it in options} == METHODS


def test_no_exercise_is_set_twice():
    names = {"tv": tv, "vehicles": 4, "places": 4}
    problems = [
        tv.to_csv(eval(ast.unparse(problem), names))
        for number in NOTEBOOKS
        for problem in {it for _, it in problems_set(number) if is_seeded_exercise(it)}
    ]
    assert len(set(problems)) == len(problems) > len(METHODS)


def test_teachers_are_shown_sheets_on_every_method():
    assert {it for it in METHODS if f'"{it}"' not in code(FOR_TEACHERS)} == {"tabourier"}


@each_notebook
def test_every_sum_is_right(number):
    for worked, result in SUM.findall(prose(number)):
        expression = f"{worked} == {result}".replace("−", "-").replace("×", "*")
        assert eval(expression), f"{worked} = {result}"


def test_sums_are_found_whole():
    text = "so 5 × 9 − 3 = 42, 2 + (−5) − 0 = **−3** and −4 + 21 = 17, not c − 3 + 4 = 1"
    assert SUM.findall(text) == [("5 × 9 − 3", "42"), ("2 + (−5) − 0", "−3"), ("−4 + 21", "17")]


def test_controls_are_called_what_the_screen_calls_them():
    pages = [path.read_text("utf-8") for path in [ROOT / "README.md", *ROOT.glob("docs/*.md")]]
    text = " ".join("\n".join([*pages, *map(prose, NOTEBOOKS)]).split())
    named = {
        *re.findall(r"\b[Pp]ress \*\*?([^*]+)\*", text),
        *re.findall(r"\*([^*]+)\*\*? (?:buttons?|menu)\b", text),
    }
    # The buttons for a step back and a step on show these signs, and Play shows a triangle.
    assert named - {"‹", "›", *phrases("en").values()} == set()
    assert {"How good is it?", "›", "Examples"} <= named
    assert not re.findall("[▶◀►]", text)

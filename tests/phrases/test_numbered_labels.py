"""In the quiz, the keys, the workbench and the status line, a label is not taken for a value."""

import re

import pytest

import tabourier_viz as tv
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.runs.steps import run_on
from tabourier_viz.widgets.what_if import Outcome, table_result
from tests.phrases.claims import recording
from tests.teaching.booklets import booklet_on
from tests.teaching.quizzes import ask, seeded_problems

pytestmark = pytest.mark.parametrize("language", ["en", "fr"])

# Rows are 701… and columns 801…, which no value comes near.
LABEL = r"[78]0\d\b"
IN_BRACKETS = rf"\({LABEL}(, \w+)?\)|\(\w+, {LABEL}\)"
IN_A_CHAIN_OR_PAIR = rf"{LABEL}((?: → |–){LABEL})+"
MORE = r"(?:(?:, | and | et )(?:{0}0\d|d\d))*"
ROWS = r"(?i:rows?|lignes?)(?: libres?)?\s(?:70\d|d\d)" + MORE.format(7)
COLUMNS = (
    r"(?i:columns?|colonnes?)(?: libres?)?(?:,| is| are| est| sont)?\s(?:80\d|d\d)" + MORE.format(8)
)


def numbered(table):
    rows, columns = table.shape
    return tv.Problem(
        table.to_list(),
        rows=range(701, 701 + rows),
        columns=range(801, 801 + columns),
        maximize=table.maximize,
    )


def assert_no_bare_label(texts):
    assert any(re.search(LABEL, text) for text in texts)
    for text in texts:
        rest = re.sub(f"{IN_BRACKETS}|{IN_A_CHAIN_OR_PAIR}|{ROWS}|{COLUMNS}", "", text)
        assert not re.search(LABEL, rest), text
        assert not re.search(r"\b(?:de|à) les\b|\ben l(?:a|es)\b", text), text


@pytest.mark.parametrize("algorithm", ["tabourier", "hungarian"])
def test_in_the_quiz(algorithm, language):
    tables = [tv.examples.classroom(), tv.examples.truncated_chain(), tv.examples.too_few_columns()]
    for table in [*tables, *(problem for problem, _ in seeded_problems(6))]:
        with recording() as said:
            questions = ask(numbered(table), algorithm, language=language, proof=True)
        texts = {it.text for it in said if it.key.startswith("quiz.")}
        for field in (field for question in questions for field in question.fields):
            texts.add(field.label)
            if {option.key for option in field.options} >= {"x0", "y0"}:
                texts.update(option.label for option in field.options)
        assert_no_bare_label(texts)


@pytest.mark.parametrize("method", ["tabourier", "hungarian"])
def test_in_a_key(method, language):
    problem = numbered(tv.examples.truncated_chain())
    with recording() as said:
        booklet_on(method, problem, True, language, "letter").pages()
    assert_no_bare_label({it.text for it in said if it.key.startswith("sheet.")})


def test_in_the_workbench(language):
    before, after = (numbered(tv.Problem(it)) for it in ([[1], [2]], [[2], [1]]))
    outcomes = (Outcome(it, run_on(it)) for it in (after, before))
    change = table_result(*outcomes, Phrasebook(language)).change
    assert {"701", "702", "801"} <= set(re.findall(LABEL, change))
    assert_no_bare_label([change])


def test_in_the_status_line(language):
    run = run_on(numbered(tv.examples.classroom()))
    maker = run.boards(Phrasebook(language))
    assert_no_bare_label({tile.text for step in run.steps for tile in maker.board(step).tiles})

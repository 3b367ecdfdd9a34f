"""`marks` reads what students handed in with each release.

JupyterLab saved the notebooks; their pictures and scripts were then taken out, for size.
`handed-in-scores.json` has what that release's `quiz.score` and `quiz.mistakes` gave.
"""

import json
from pathlib import Path
from unicodedata import normalize

import pytest

import tabourier_viz as tv

FIRST, SECOND = (Path(__file__).with_name(f"version-{n}") for n in (1, 2))
SCORES = json.loads((SECOND / "handed-in-scores.json").read_text("utf-8"))
NAMES = {"en": "Ann <b> O'Neil", "fr": "Zoé · Lefèvre"}
FILES = {"tabourier": "tabourier", "hungarian": "hungarian", "flow": "augmenting-paths"}
each_language = pytest.mark.parametrize("language", NAMES)


def read(tmp_path, content):
    (tmp_path / "renamed").write_bytes(content)
    return tv.marks(tmp_path).results


def as_stored(result):
    score = {skill: list(counts) for skill, counts in result.score.items()}
    return {"score": score, "mistakes": result.mistakes}


@each_language
@pytest.mark.parametrize(
    ("encoding", "end"), [("utf-8", "\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]
)
def test_results_files(tmp_path, language, encoding, end):
    for (name, method), expected in zip(FILES.items(), SCORES[language], strict=False):
        text = (SECOND / "handed-in" / f"{name}-{language}.txt").read_text("utf-8")
        (result,) = read(tmp_path, text.replace("\n", end).encode(encoding, "replace"))
        assert as_stored(result) == expected
        assert (result.student, result.quiz[:-7], result.finished) == (
            NAMES[language],
            method,
            True,
        )


@each_language
def test_a_notebook_with_three_finished_quizzes_one_begun_and_one_not(tmp_path, language):
    content = (SECOND / "handed-in" / f"notebook-{language}.ipynb").read_bytes()
    *finished, begun = results = sorted(read(tmp_path, content), key=lambda it: it.cell)
    *expected, so_far = SCORES[language]
    assert list(map(as_stored, finished)) == expected
    assert [it.quiz[:-7] for it in results] == [*FILES.values(), "tabourier"]
    assert list(begun.total) == [sum(it) for it in zip(*so_far["score"].values(), strict=True)]
    assert (begun.finished, begun.mistakes) == (False, so_far["mistakes"])
    assert {it.student for it in results} == {NAMES[language]}
    assert "1 quiz with no answer" in begun.notes[0]


def test_decomposed_accents_change_nothing(tmp_path):
    text = (SECOND / "handed-in" / "hungarian-fr.txt").read_text("utf-8")
    assert read(tmp_path, normalize("NFD", text).encode()) == read(tmp_path, text.encode())


def test_a_quiz_is_the_same_in_both_languages(tmp_path):
    results = tv.marks(SECOND / "handed-in", tmp_path / "marks.csv").results
    quizzes = {(it.file.stem, it.cell): it.quiz for it in results}
    for name, cell in [("hungarian", None), ("flow", None), ("notebook", 2), ("notebook", 4)]:
        assert quizzes[f"{name}-en", cell] == quizzes[f"{name}-fr", cell]
    assert quizzes["notebook-en", 1] != quizzes["notebook-en", 4]


def test_a_file_with_no_name_two_pasted_together_and_one_that_was_edited(tmp_path):
    content = (SECOND / "quiz-results.txt").read_bytes()
    unsigned = content.removeprefix("Zoé".encode())
    assert [(it.student, it.mark) for it in read(tmp_path, unsigned)] == [("", 74)]
    assert [it.student for it in read(tmp_path, b"Al" + unsigned + content)] == ["Al", "Zoé"]
    with pytest.raises(tv.ProblemError, match="renamed: Its results are incomplete or were edited"):
        read(tmp_path, content.replace(b"Chains\t2\t2\t0\n", b""))


def test_a_file_that_was_cut_short_never_gives_another_mark_or_loses_a_mistake_unsaid(tmp_path):
    lines = (SECOND / "quiz-results.txt").read_bytes().splitlines(keepends=True)
    for count in range(len(lines)):
        try:
            (result,) = read(tmp_path, b"".join(lines[:count]))
        except tv.ProblemError:
            assert count < 17
        else:
            assert result.mark == 74 and "cut short" in result.notes[0]


def test_the_first_release_left_results_only_in_a_widgets_state(tmp_path):
    notebook = json.loads((FIRST / "handed-in" / "notebook.ipynb").read_text("utf-8"))
    (result,) = read(tmp_path, json.dumps(notebook).encode())
    assert (result.total, result.score["marks"]) == ((23, 12, 3, 8), (8, 2, 2, 4))
    assert result.mistakes == {"cheapest_free": 1, "added_matched_edge": 1, "first_free": 1}
    del notebook["metadata"]["widgets"]
    with pytest.raises(tv.ProblemError, match="the first release saved it"):
        read(tmp_path, json.dumps(notebook).encode())

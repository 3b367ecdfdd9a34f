"""A teacher gathers the marks from a folder of submissions."""

import csv
import json
import os
from pathlib import Path

import pytest

import tabourier_viz as tv
from tabourier_viz.cli import main
from tabourier_viz.narration.phrasebook import Phrasebook
from tabourier_viz.runs.methods import METHODS
from tabourier_viz.widgets.results import results
from tests.widgets.test_quiz_following import ZIGZAG, own

QUIZ = "hungarian-3fa91c"
BLANK = {"text/html": ['<div class="tv-results"></div>']}


def results_file(student, counts=(4, 2, 1, 1), quiz=QUIZ, **changes):
    stored = {"format": 3, "student": student, "quiz": quiz, "saved": "2026-01-05T09:00:00Z"}
    stored |= {"skills": {"cover": counts}, "mistakes": {"spare_line": 0}} | changes
    return f"{student}\nA method, a date\n\nWords\n\ntabourier-viz marks: {json.dumps(stored)}\n"


def output(student, counts=(4, 2, 1, 1), quiz=QUIZ):
    return results(student, {"cover": tv.Score(*counts)}, {}, Phrasebook("fr"), quiz)


def notebook(*bundles):
    cells = [{"source": ["raise SystemExit"], "outputs": [{"data": it}]} for it in bundles]
    return json.dumps({"cells": [{"cell_type": "markdown", "source": ""}, *cells]})


@pytest.fixture
def hand_in(tmp_path):
    def gathered(files, **options):
        for name, content in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tv.marks(tmp_path, **options)

    return gathered


def rows(gradebook):
    with gradebook.path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_a_row_has_the_mark_the_counts_and_the_file(hand_in):
    gradebook = hand_in({"a/b/essay.doc": results_file("Zoé", mistakes={"spare_line": 2})})
    assert gradebook.path.read_bytes().decode() == (
        "\ufeffstudent,quiz,mark,finished,questions,first_try,with_help,missed,mistakes,notes,"
        "saved,file,cell,skill: cover\r\n"
        f"Zoé,{QUIZ},63,yes,4,2,1,1,spare_line (2),,2026-01-05T09:00:00Z,a/b/essay.doc,,63\r\n"
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp1251"])
def test_files_saved_again_by_an_editor(hand_in, encoding):
    texts = {"a.txt": results_file("Zoé 李"), "b.ipynb": notebook(output("Иван"))}
    files = {
        name: it.replace("\n", "\r\n").encode(encoding, "replace") for name, it in texts.items()
    }
    assert [(it.student, it.mark) for it in hand_in(files).results] == [
        ("Zoé 李", 63),
        ("Иван", 63),
    ]


STRAYS = {
    "scan.txt": (b"%PDF-1.7", "PDF"),
    "all.zip": (b"PK\x03\x04", "Unpack"),
    ".DS_Store": (b"\0\0\0\1Bud1\xff", "not text"),
    "empty.ipynb": ("", "empty"),
    "notes.txt": ("Sorry, I was ill.", "neither a notebook nor"),
    "cut.txt": (results_file("A")[:-9], "damaged"),
    "cut.ipynb": (notebook(output("A"))[:-9], "cut short"),
    "odd.ipynb": ('{"cells": [1]}', "damaged"),
    "deep.ipynb": ('{"cells":' + "[" * 100_000, "damaged"),
    "cleared.ipynb": (notebook(), "no quiz results"),
    "run-all.ipynb": (notebook(BLANK), "Resume my answers"),
    "later.txt": (results_file("A", format=4), "Upgrade"),
    "too-good.txt": (results_file("A", (4, 5, 0, 0)), "edited"),
    "negative.txt": (results_file("A", (4, 5, -1, 0)), "edited"),
    "no-questions.txt": (results_file("A", (0, 0, 0, 0)), "edited"),
    "no-skills.txt": (results_file("A", skills={}), "edited"),
    "words.txt": (results_file("A", mistakes={"a": "b"}), "edited"),
}


def test_every_file_gives_a_result_or_a_reason(hand_in):
    files = {name: content for name, (content, _) in STRAYS.items()}
    hidden = {".ipynb_checkpoints/a.ipynb": notebook(output("A")), "__MACOSX/._a": b"\0"}
    gradebook = hand_in(files | hidden | {"good.txt": results_file("Ann")})
    assert [it.student for it in gradebook.results] == ["Ann"]
    assert {str(it) for it in gradebook.unread} == {*STRAYS, ".ipynb_checkpoints", "__MACOSX"}
    for name, (_, reason) in STRAYS.items():
        assert reason in gradebook.unread[Path(name)], name
        assert f"{name}: {gradebook.unread[Path(name)]}" in str(gradebook)


@pytest.mark.skipif(os.name != "posix", reason="needs links and pipes")
def test_links_and_pipes_are_named(hand_in, tmp_path):
    (tmp_path / "loop").symlink_to(tmp_path)
    (tmp_path / "broken").symlink_to(tmp_path / "absent")
    os.mkfifo(tmp_path / "pipe")
    assert set(map(str, hand_in({"a": results_file("A")}).unread)) == {"loop", "broken", "pipe"}


def test_a_student_who_appears_twice_keeps_both_rows_and_counts_once(hand_in):
    made = {"mistakes": {"spare_line": 1, "of_a_later_quiz": 3}}
    gradebook = hand_in(
        {
            "a.txt": results_file("Zoé Strauß", **made),
            "a (1).txt": results_file(" ZOE\u0301\u00a0 ＳTRAUSS\u200b", (4, 4, 0, 0), **made),
            "b.txt": results_file("Zoe Strauss"),
            "c.txt": results_file("Zoe Strauss", quiz="modi-000000"),
        }
    )
    assert [[it.mark for it in each] for each in gradebook.repeated.values()] == [[100, 63]]
    assert ["2 times" in row["notes"] for row in rows(gradebook)] == [False, True, True, False]
    assert gradebook.mistakes == {"of_a_later_quiz": (1, 1), "spare_line": (1, 2)}
    summary = str(gradebook)
    assert "100 in a (1).txt; 63 in a.txt" in summary
    assert "different quizzes:\n  Zoe Strauss\n" in f"{summary}\n"
    assert "1 of 2 students: using more lines than needed" in summary
    assert [list(row.values())[1:3] for row in rows(hand_in({}, per_student=True))] == [
        ["63", "63"],
        ["100", ""],
    ]


def test_a_notebook_with_several_quizzes(hand_in):
    signed = output('Ann "<b>$&amp;')
    bundles = [signed, signed, output("", (8, 1, 0, 0), "modi-000000"), BLANK]
    first, second = rows(hand_in({"a.ipynb": notebook(*bundles)}))
    assert first["student"] == second["student"] == 'Ann "<b>$&amp;'
    assert [second[it] for it in ("mark", "finished", "cell")] == ["13", "no", "4"]
    assert "1 quiz with no answer" in first["notes"] and "another quiz" in second["notes"]


def test_results_with_no_name_or_one_that_was_edited(hand_in):
    gradebook = hand_in(
        {
            "Bo Li_417_assignsubmission_file_/a.txt": results_file(""),
            "added.txt": "Cy" + results_file(""),
            "changed.txt": "E" + results_file("Di"),
            "x.txt": results_file(""),
            "y.txt": results_file(" "),
        }
    )
    assert [it.student for it in gradebook.results] == ["Bo Li", "Cy", "Di", "", ""]
    assert "another name: EDi" in gradebook.results[2].notes[0]
    assert not gradebook.repeated and "No name:\n  x.txt\n  y.txt" in str(gradebook)


def test_names_stay_text_in_a_spreadsheet(hand_in):
    risky = ["=1+1", "+A", "-A", "@A", "＝A", "007", "1E5", "3/4", "Sept 2", "TRUE", "#N/A"]
    plain = ["Nan", "Total", "s0012", "Marie 2", "O'Neil, Ann", 'A "B"', "محمد", "'t Hooft"]
    names = {it: f"'{it}" for it in risky} | {it: it for it in plain}
    names |= {"\t=A": "'=A", "A;=B": "A;'=B", "A\n\x1b[2J\ud800": "A [2J"}
    files = {f"={at}": results_file(it).encode(errors="replace") for at, it in enumerate(names)}
    written = {row["file"]: row["student"] for row in rows(hand_in(files))}
    assert written == {f"'={at}": cell for at, cell in enumerate(names.values())}


def test_only_its_own_unedited_csv_is_replaced(hand_in, tmp_path):
    hand_in({"a.txt": results_file("Ann")})
    assert not hand_in({"b.txt": results_file("Bo")}).unread
    other = hand_in({}, path=tmp_path / "other.csv", per_student=True)
    assert list(other.unread) == [Path("marks.csv")]
    again = hand_in({})
    assert len(rows(again)) == 2 and "earlier run" in again.unread[Path("other.csv")]
    for name in ("marks.csv", "mine.csv"):
        with pytest.raises(tv.ProblemError, match="would be overwritten"):
            hand_in({name: "mine"}, path=tmp_path / name)
        assert (tmp_path / name).read_text() == "mine"


def test_the_command(tmp_path, capsys):
    (tmp_path / "a.pdf").write_bytes(b"%PDF-")
    for folder, said in [("", "a.pdf: It is a PDF"), ("a.pdf", "is not a folder")]:
        assert main(["marks", str(tmp_path / folder)]) == 2
        assert said in capsys.readouterr().err
    assert [it.name for it in tmp_path.iterdir()] == ["a.pdf"]
    (tmp_path / "a.txt").write_text(results_file("Ann"))
    assert main(["marks", str(tmp_path), str(tmp_path / "out.csv"), "--per-student"]) == 0
    assert "out.csv: 1 result of 1 student." in capsys.readouterr().out
    assert (tmp_path / "out.csv").read_text("utf-8-sig").splitlines()[1] == "Ann,63,,a.txt"


def test_a_quiz_that_follows_the_student_is_the_same_quiz_and_other_options_are_not(hand_in):
    arcs = [("s", "a", 2), ("s", "b", 2), ("a", "b", 1), ("a", "t", 2), ("b", "t", 2)]
    network, files = tv.Network(arcs), {}
    for name, entry, options in [
        ("followed", own(ZIGZAG), {}),
        ("plain", {"outcome": "missed"}, {}),
        ("started", {"outcome": "missed"}, {"paths": [["s", "a", "b", "t"]]}),
    ]:
        quiz = tv.quiz(network, **options)
        quiz._record = {str(min(quiz._source.questions)): entry}
        files[name] = notebook(quiz._saved._bundle)
    followed, plain, started = sorted(hand_in(files).results, key=lambda it: it.file)
    assert followed.total.questions != plain.total.questions
    assert followed.quiz == plain.quiz != started.quiz


def problem_for(method):
    if method == "modi":
        return tv.Network.from_table([[1.5, 4], [2, 1]], [2, 3], [4, 1])
    if method == "alternating-paths":
        return tv.Problem.from_pairs([("a", "x"), ("a", "y"), ("b", "x")])
    if METHODS[method].kind is METHODS["tabourier"].kind:
        return [[1.5, 4], [1, 5]]
    return tv.Network([("s", "a", 1.5, 2), ("a", "t", 2, 1), ("s", "t", 1, 4)])


@pytest.mark.parametrize("method", [name for name, it in METHODS.items() if it.quiz])
def test_every_quiz_saves_results_that_are_read_alike_in_both_languages(hand_in, method):
    files = {}
    for language in ("en", "fr"):
        quiz = tv.quiz(problem_for(method), algorithm=method, language=language)
        entry = {"outcome": "with_help", "mistakes": list(quiz.mistakes)}
        quiz.student, quiz._record = language, {str(at): entry for at in quiz._source.questions}
        files[language] = notebook(quiz._saved._bundle)
    english, french = hand_in(files).results
    assert english.quiz == french.quiz and english.quiz.startswith(method)
    assert (french.mark, french.score, french.mistakes) == (50, quiz.score, quiz.mistakes)

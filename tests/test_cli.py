import io
import json
import os
import subprocess
import sys
from fractions import Fraction

import pytest

import tabourier_viz as tv
from tabourier_viz.cli import lab, main
from tabourier_viz.cli.parser import parser
from tests.support import OWN_DATA, ROOT


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)

    def command(*arguments, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        status = main(list(map(str, arguments)))
        return status, *capsys.readouterr()

    return command


def test_solve_prints_a_table_and_says_how_the_file_was_read(run):
    status, out, err = run("solve", "-", "--certificate", stdin=",a,b\nr,1,x\ns,2,0.5\n")
    assert (status, err) == (0, "Read 2 × 2, labels in the first row and column, 1 forbidden\n")
    assert "2 pairs, minimum value 1.5" in out
    assert [line.split() for line in out.splitlines()[3:5]] == [["r", "a", "1"], ["s", "b", "0.5"]]
    assert "row prices p: r " in out


def test_json_keeps_every_digit(run):
    table = "0.1,x\nx,12345678901234567890.2\n"
    answer = json.loads(run("solve", "-", "--json", stdin=table)[1], parse_float=Fraction)
    assert (answer["size"], answer["value"]) == (2, Fraction("12345678901234567890.3"))
    assert answer["pairs"] == [["x1", "y1"], ["x2", "y2"]]
    assert json.loads(run("solve", "-", "--json", stdin="1/3,x\nx,1\n")[1])["value"] == "4/3"


def test_examples_keep_their_objective_unless_told(run):
    values = [
        json.loads(run("solve", "maximizing", "--json", *flags)[1])["maximize"]
        for flags in ([], ["--no-maximize"])
    ]
    assert values == [True, False]


def test_steps_as_json_equal_the_reference(run):
    lines = run("steps", "classroom", "--json")[1].splitlines()
    expected = (OWN_DATA / "classroom-steps.jsonl").read_text().splitlines()
    for line, reference in zip(lines, expected, strict=True):
        assert json.loads(reference).items() <= json.loads(line).items()


def test_steps_take_the_options_of_a_run(run):
    out = run("steps", "classroom", "--order", "x5,x2", "--language", "fr", "--detail", "edge")[1]
    assert out.index("recherche depuis x5") < out.index("recherche depuis x2")
    assert "une arête" in out


def test_export_of_a_users_file(run, tmp_path):
    status, out, _ = run("export", OWN_DATA / "crews.csv", "frames/")
    frames = sorted((tmp_path / "frames").glob("*.png"))
    assert (status, out) == (0, f"Wrote {len(frames)} frames in frames/. 4 pairs, value 15.\n")
    assert "total value 15" in next((tmp_path / "frames").glob("captions*")).read_text("utf-8")


def test_export_options(run, tmp_path):
    options = ["--steps", "20-21", "--format", "svg", "--size", "800x600", "--theme", "dark"]
    assert run("export", "classroom", "été 1", *options)[0] == 0
    frames = sorted((tmp_path / "été 1").glob("*.svg"))
    assert [frame.name for frame in frames] == ["frame-020.svg", "frame-021.svg"]
    assert 'width="800" height="600"' in frames[0].read_text("utf-8")


def test_compare_and_exercises(run, tmp_path):
    options = ["--algorithms", "tabourier,hungarian", "--chart", "chart.png"]
    status, out, _ = run("compare", "classroom", *options)
    assert status == 0 and "hungarian" in out and "algorithm-1" not in out
    assert (tmp_path / "chart.png").read_bytes().startswith(b"\x89PNG")
    assert run("exercises", "class", "--count", 2, "--searches", 1)[0] == 0
    homework = {path.name for path in (tmp_path / "class").glob("[!.]*")}
    assert {"sheets.pdf", "table-01.csv", "table-02.csv"} <= homework

    # Frames and sheets can share a folder: neither takes the other's files for stale ones.
    assert run("export", "class/table-01.csv", "class/", "--steps", "1,last")[0] == 0
    both = {path.name for path in (tmp_path / "class").glob("[!.]*")}
    assert both > homework and len(both - homework) == 3
    assert run("exercises", "class", "--count", 1, "--searches", 1)[0] == 0
    assert {path.name for path in (tmp_path / "class").glob("[!.]*")} == both - {"table-02.csv"}


def test_the_flags_for_proofs_ties_and_the_hungarian_method(run, tmp_path):
    assert "Proof · price the rows" in run("steps", "classroom", "--proof")[1]
    (tmp_path / "tied.csv").write_text(",a,b,c\nr,1,1,1\ns,1,1,1")
    assert len(set(run("solve", "tied.csv", "--alternatives", "--json")[1].splitlines())) == 6
    assert run("solve", "tied.csv", "--alternatives")[1].endswith("That is all 6.\n")
    (tmp_path / "rooms.csv").write_text(",101,102\n7,1,2\n9,1,3")
    assert run("exercises", "c", "--problem", "rooms.csv", "--header", "--index")[0] == 0
    assert "Leave out --count" in run("exercises", "c", "--problem", "tied.csv", "--count", 30)[2]
    assert run("export", "flow_taken_back", "flow.zip", "--quiz")[0] == 0
    hungarian = ["--algorithm", "hungarian", "--proof"]
    assert run("exercises", "a", *hungarian, "--count", 1, "--rows", "Ann, Bo, Cy")[0] == 0
    assert tv.read(tmp_path / "a" / "table-01.csv").rows == ("Ann", "Bo", "Cy")
    assert run("exercises", "b", *hungarian, "--problem", "tied.csv")[0] == 0
    assert tv.read(tmp_path / "b" / "table-01.csv") == tv.read(tmp_path / "tied.csv")


def test_a_deck_is_replaced_only_until_it_is_edited(run, tmp_path):
    deck = tmp_path / "deck.tex"
    assert [run("export", "classroom", deck, "--steps", n)[0] for n in "12"] == [0, 0]
    deck.write_bytes(edited := deck.read_bytes() + b"% my own slide\n")
    status, _, err = run("export", "classroom", deck, "--steps", "3")
    assert (status, deck.read_bytes()) == (2, edited) and "edited by hand" in err


@pytest.mark.parametrize(
    ("arguments", "stdin", "message"),
    [
        (["solve", "absent.csv"], "", "no file 'absent.csv'"),
        (["solve", "."], "", "folder"),
        (["solve", "-"], "1,2,3\n4,what,6\n7,8,9\n", "line 2, cell 2"),
        (["solve", "-"], "1,2,3\n4,what,6\n7,8,9\n", "--forbidden what"),
        (["steps", "classroom", "--algorithm", "hungry"], "", "Unknown algorithm 'hungry'"),
        (["steps", "classroom", "--language", "de"], "", "Unknown language 'de'"),
        (["steps", "classroom", "--order", "x9,x1"], "", "'x9'"),
        (["steps", "too-few-columns", "--algorithm", "algorithm-2"], "", "only 3 of 5"),
        (["export", "classroom", "run.docx"], "", ".docx"),
        (["export", "classroom", "run.pdf", "--steps", "90"], "", "25"),
        (["compare"], "", "--paper"),
        (["solve", "classroom", "--maximise"], "", "Did you mean --maximize?"),
        (["solve", "classroom", "--algorithm", "hungarian"], "", "does not take '--algorithm'"),
        (["lab", "my.ipynb", "--copy-only"], "", "Give a folder"),
        (["exercises", "homework.pdf"], "", "Give a folder"),
        (["exercises", "out", "--searches", "40"], "", "--searches 40"),
    ],
)
def test_bad_input_is_one_message_and_status_2(run, tmp_path, arguments, stdin, message):
    status, out, err = run(*arguments, stdin=stdin)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert err.startswith("tabourier-viz: error: ") and message in err
    assert not list(tmp_path.iterdir())


def test_a_legacy_code_page_and_a_closed_pipe(tmp_path):
    command = [sys.executable, "-m", "tabourier_viz", "steps"]
    env = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run([*command, "classroom"], capture_output=True, env=env, check=True)
    assert "0 + 3 = 3 < ∞" in done.stdout.decode("utf-8")

    table = tmp_path / "big.csv"
    table.write_text("\n".join(",".join(str(x * y) for y in range(40)) for x in range(40)))
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*command, table, "--no-header", "--no-index"], **pipes) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (b"Traceback" in process.stderr.read(), process.wait()) == (False, 0)


def test_lab_updates_untouched_notebooks_and_never_a_changed_one(run, tmp_path, monkeypatch):
    assert run("lab", "my course", "--copy-only")[0] == 0
    first, second, *_ = copies = sorted((tmp_path / "my course").glob("*.ipynb"))
    assert [c.name for c in copies] == sorted(n.name for n in (ROOT / "notebooks").glob("*.ipynb"))
    first.write_text("my notes")

    newer = tmp_path / "newer"
    newer.mkdir()
    for notebook in (first, second):
        (newer / notebook.name).write_text("new edition")
    monkeypatch.setattr(lab, "_shipped", lambda: newer)
    out = run("lab", "my course", "--copy-only")[1]
    assert (first.read_text(), second.read_text()) == ("my notes", "new edition")
    assert f"Kept your my course{os.sep}{first.name}" in out


def test_lab_without_its_extra_gives_the_command(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "jupyterlab", None)
    status, _, err = run("lab")
    assert status == 2 and "pip install jupyterlab" in err


@pytest.mark.parametrize("command", ["lab", "solve", "steps", "export", "compare", "exercises"])
def test_help_explains_every_flag_under_a_heading(command):
    (commands,) = parser()[0]._subparsers._group_actions
    positional, ungrouped, *groups = commands.choices[command]._action_groups
    assert [each.dest for each in positional._group_actions + ungrouped._group_actions] == ["help"]
    assert [each.dest for group in groups for each in group._group_actions if not each.help] == []
    assert all(f"\n{group.title}:\n" in commands.choices[command].format_help() for group in groups)

"""A quiz resumes from the progress that a released version left on a SCORM platform."""

import json
import zipfile

import pytest
from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.student import Student
from tests.support import ROOT

RELEASED = ROOT / "tests" / "release" / "version-2"
PLATFORM = """window.API = {
  LMSInitialize: () => "true",
  LMSGetValue: (name) => cmi[name] ?? "",
  LMSSetValue: (name, value) => ((cmi[name] = value), "true"),
  LMSCommit: () => "true",
  LMSFinish: () => "true",
  LMSGetLastError: () => "0",
};"""


@pytest.fixture
def resume(page, tmp_path):
    def resumed(moment):
        saved = json.loads((RELEASED / "quiz-progress.json").read_text("utf-8"))[moment]
        [package] = tv.export(tv.examples.classroom(), tmp_path / "quiz.zip", quiz=True)
        with zipfile.ZipFile(package) as archive:
            archive.extractall(tmp_path)
        page.add_init_script(f"window.cmi = {json.dumps(saved)}; {PLATFORM}")
        page.goto((tmp_path / "index.html").as_uri())
        return Student(page.locator(".tabourier-player"))

    return resumed


def test_an_unfinished_attempt_resumes_at_its_open_question(resume):
    expect(resume("unfinished").prompt).to_contain_text("get a cross")


def test_a_finished_attempt_gives_the_same_table_and_scores_in_its_results_file(resume, page):
    student = resume("finished")
    with page.expect_download() as download:
        student.press("Save my results")
    stamp = json.loads((RELEASED / "quiz-progress.json").read_text("utf-8"))["history"]["stamp"]
    assert download.value.suggested_filename == f"quiz-results-tabourier-{stamp[:6]}.txt"

    def numbers(text):
        rows = [line.split("\t")[1:] for line in text.splitlines() if "\t" in line]
        return [row for row in rows if any(map(str.isdigit, row))]

    old = numbers((RELEASED / "quiz-results.txt").read_text("utf-8"))
    assert numbers(download.value.path().read_text("utf-8")) == old

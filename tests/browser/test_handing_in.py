"""The quiz's results: as a file, and on a SCORM platform played by npm's scorm-again."""

import json
import shutil
import sys
import zipfile
from urllib.parse import quote
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.engines import serving
from tests.browser.hosts import snapshot
from tests.browser.student import AGAIN, Student
from tests.support import ROOT, unavailable

LIBRARY = ROOT / "node_modules" / "scorm-again" / "dist" / "scorm12.js"
# `stored` is what has reached the server. As in Moodle, a commit sends only the values that have
# changed since the last one, whether or not that one arrived.
PLATFORM = """<meta charset=utf-8><script src="scorm12.js"></script><script>
function launch(cmi) {
    window.API = new Scorm12API({logLevel: 5});
    API.loadFromJSON({cmi});
    Object.assign(window, {errors: [], stored: {}, isDown: false});
    const [values, sent] = [{}, {}];
    const [set, commit] = [API.LMSSetValue.bind(API), API.LMSCommit.bind(API)];
    API.LMSSetValue = (name, value) => {
        const answer = set(name, value);
        if (answer === "true") values[name] = value;
        else errors.push([name, value]);
        return answer;
    };
    API.LMSCommit = () => {
        const changed = Object.entries(values).filter(([name, value]) => sent[name] !== value);
        Object.assign(sent, values);
        if (isDown) return "false";
        Object.assign(stored, Object.fromEntries(changed));
        return commit("");
    };
}
const given = JSON.parse(decodeURIComponent(location.search.slice(1)));
if (given) launch(given);
</script><iframe width=960 height=620 src="index.html"></iframe>"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    if not LIBRARY.exists():
        unavailable("scorm-again needs npm install")
    folder = tmp_path_factory.mktemp("platform")
    [package] = tv.export([[1, 2], [2, 1]], folder / "quiz.zip", quiz=True)
    with zipfile.ZipFile(package) as archive:
        archive.extractall(folder)
    resource = ElementTree.parse(folder / "imsmanifest.xml").find(".//{*}resource")
    assert resource.get("href") == "index.html" and "sco" in resource.attrib.values()
    shutil.copy(LIBRARY, folder)
    (folder / "platform.html").write_text(PLATFORM)
    server = [sys.executable, "-m", "http.server", "--bind", "127.0.0.1", "-d", folder]
    with serving(lambda port: [*server, str(port)]) as port:
        yield f"http://127.0.0.1:{port}/platform.html"


class ArcCurve:
    def __init__(self, page, site):
        self.page, self.site = page, site
        self.student = Student(page.frame_locator("iframe").locator(".tabourier-player"))
        self.notice = self.student.card.locator(".tv-notice")
        page.clock.install()

    def launch(self, cmi):
        """With None, there is no platform."""
        self.page.goto(f"{self.site}?{quote(json.dumps(cmi))}")
        expect(self.student.player).to_have_attribute("aria-busy", "false")
        return self.student

    def reload_the_quiz(self):
        frame = self.page.frames[1]
        with frame.expect_navigation():
            frame.evaluate("location.reload()")
        expect(self.student.player).to_have_attribute("aria-busy", "false")

    @property
    def stored(self):
        assert self.page.evaluate("errors") == []
        return self.page.evaluate("stored")

    @property
    def grade(self):
        return [self.stored.get(f"cmi.core.{name}") for name in ("lesson_status", "score.raw")]


@pytest.fixture
def course(page, site):
    return ArcCurve(page, site)


def answer_both(student):
    student.reach("give to x1").click("y1").reads()
    student.reach("give to x2").click("y2").reads()


def test_a_platform_records_the_score_and_the_quiz_resumes(course, page, tmp_path):
    student = course.launch({})
    student.reach("give to x1").click("y1").reads()
    assert course.grade == ["incomplete", "50"]
    course.launch({"suspend_data": course.stored["cmi.suspend_data"]})
    expect(student.prompt).to_contain_text("give to x2")
    student.click("y1").reads(AGAIN).click("y2").reads()
    assert course.grade == ["completed", "75"]
    expect(course.notice).to_be_empty()

    student.reach("Your results").reads("Practise next: Phase A")
    student.player.get_by_label("Your name").fill("Zoé <b>")
    snapshot(page, "scorm-summary")
    with page.expect_download() as download:
        student.press("Save my results")
    text = download.value.path().read_text("utf-8")
    assert text.startswith("Zoé <b>\n") and "Phase A\t1\t1\t0" in text and "x2\t2\t1" in text
    assert "1 of 2 right at the first try, 1 with help, 0 missed." in text
    download.value.save_as(tmp_path / "handed in" / download.value.suggested_filename)
    (result,) = tv.marks(tmp_path / "handed in").results
    assert result.file.name == f"Zoé-b-{result.quiz}.txt"
    assert (result.student, result.total, result.notes) == ("Zoé <b>", (2, 1, 1, 0), ())
    assert course.grade == ["completed", str(result.mark)]
    student.press("Start again")
    assert course.grade == ["completed", "75"]

    page.clock.fast_forward("01:02:00")
    page.frames[1].goto("about:blank")
    assert course.stored["cmi.core.session_time"].startswith("01:02:")
    assert page.evaluate("API.isTerminated()")


@pytest.mark.parametrize(
    "opened_as", [{"lesson_mode": "review"}, {"lesson_mode": "browse"}, {"credit": "no-credit"}]
)
def test_a_session_that_is_not_graded_writes_no_score_status_or_answer(course, page, opened_as):
    student = course.launch({"core": opened_as | {"score": {"raw": "0"}}})
    expect(course.notice).to_contain_text("does not change your grade")
    answer_both(student)
    student.reach("Your results: 2 of 2").press("Start again")
    page.frames[1].goto("about:blank")
    assert set(course.stored) == {"cmi.core.exit", "cmi.core.session_time"}


def test_a_failed_save_is_told_and_then_repeated_whole(course, page):
    student = course.launch({})
    page.evaluate("isDown = true")
    answer_both(student)
    expect(course.notice).to_contain_text("has not saved your work")
    snapshot(page, "scorm-not-saved")
    page.clock.fast_forward(11_000)
    assert course.grade == ["incomplete", None]
    page.evaluate("isDown = false")
    page.clock.fast_forward(11_000)
    expect(course.notice).to_contain_text("has now saved your work")
    assert course.grade == ["completed", "100"]
    assert course.stored["cmi.core.score.max"] == "100"
    assert course.stored["cmi.suspend_data"].count("first_try") == 2


def test_a_missing_platform_is_told_and_gets_the_score_when_it_comes(course, page):
    student = course.launch(None)
    expect(course.notice).to_contain_text("No learning platform was found")
    answer_both(student)
    page.evaluate("launch({})")
    page.clock.fast_forward(11_000)
    expect(course.notice).to_contain_text("has now saved your work")
    assert course.grade == ["completed", "100"]


def test_the_browsers_history_gives_no_answers_on_a_platform(course, page):
    student = course.launch(None)
    answer_both(student)
    page.clock.fast_forward(1000)
    course.reload_the_quiz()
    expect(student.prompt).to_contain_text("Are they yours?")
    page.evaluate("launch({})")
    course.reload_the_quiz()
    student.reach("give to x1")
    assert course.grade == ["incomplete", None]


def test_a_package_is_only_for_the_quiz(tmp_path):
    with pytest.raises(tv.ProblemError, match="quiz=True"):
        tv.export([[1]], tmp_path / "run.zip")

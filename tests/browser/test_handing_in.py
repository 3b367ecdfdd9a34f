"""The quiz's results: as a file, and on a SCORM platform played by npm's scorm-again."""

import json
import shutil
import sys
import zipfile
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

import tabourier_viz as tv
from tests.browser.engines import serving
from tests.browser.hosts import snapshot
from tests.browser.student import Student
from tests.support import ROOT, unavailable

LIBRARY = ROOT / "node_modules" / "scorm-again" / "dist" / "scorm12.js"
PLATFORM = """<meta charset=utf-8><script src="scorm12.js"></script><script>
window.API = new Scorm12API({logLevel: 5});
API.loadFromJSON(JSON.parse(decodeURIComponent(location.search.slice(1)) || "{}"));
window.errors = [];
const set = API.LMSSetValue.bind(API);
API.LMSSetValue = (...call) => set(...call) === "true" || errors.push(call);
</script><iframe width=960 height=620 src="index.html"></iframe>"""


def test_a_platform_records_the_score_and_the_quiz_resumes(page, tmp_path):
    if not LIBRARY.exists():
        unavailable("scorm-again needs npm install")
    [package] = tv.export([[1, 2], [2, 1]], tmp_path / "quiz.zip", quiz=True)
    with zipfile.ZipFile(package) as archive:
        archive.extractall(tmp_path)
    resource = ElementTree.parse(tmp_path / "imsmanifest.xml").find(".//{*}resource")
    assert resource.get("href") == "index.html" and "sco" in resource.attrib.values()
    shutil.copy(LIBRARY, tmp_path)
    (tmp_path / "platform.html").write_text(PLATFORM)
    server = [sys.executable, "-m", "http.server", "--bind", "127.0.0.1", "-d", tmp_path]
    player = page.frame_locator("iframe").locator(".tabourier-player")
    student = Student(player)

    def recorded():
        assert page.evaluate("errors") == []
        return page.evaluate("[API.cmi.core.lesson_status, API.cmi.core.score.raw]")

    with serving(lambda port: [*server, str(port)]) as port:
        address = f"http://127.0.0.1:{port}/platform.html"
        page.goto(address)
        student.reach("give to x1").click("y1").reads()
        assert recorded() == ["incomplete", "50"]
        kept = {"cmi": {"suspend_data": page.evaluate("API.cmi.suspend_data")}}
        page.goto(f"{address}?{json.dumps(kept)}")
        expect(student.prompt).to_contain_text("give to x2")
        student.click("y1").reads("Try once more").click("y2").reads()
        assert recorded() == ["completed", "75"]

        student.reach("Your results")
        player.get_by_label("Your name").fill("Zoé <b>")
        snapshot(page, "scorm-summary")
        with page.expect_download() as download:
            student.press("Save my results")
        text = download.value.path().read_text("utf-8")
        assert text.startswith("Zoé <b>\n") and "Phase A\t1\t1\t0" in text and "x2\t2\t1" in text
        student.press("Start again")
        assert recorded() == ["completed", "75"]


def test_a_package_is_only_for_the_quiz(tmp_path):
    with pytest.raises(tv.ProblemError, match="quiz=True"):
        tv.export([[1]], tmp_path / "run.zip")

import gzip
import json
import re
from base64 import b64decode
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

import tabourier_viz as tv
from tabourier_viz.exports import export
from tests.exports.samples import (
    AWKWARD,
    CJK,
    COLUMNS,
    ROWS,
    SMALL,
    TINY,
    drawn,
    needs_cjk_font,
    pixels,
    scenes_of,
)

SVG = "{http://www.w3.org/2000/svg}"


def test_a_folder_holds_each_step_in_order_with_its_caption(tmp_path):
    scenes, paths = scenes_of(AWKWARD), export(AWKWARD, tmp_path / "frames")
    assert len(paths) == len(list(tv.steps(AWKWARD))) > 9
    assert paths == sorted((tmp_path / "frames").glob("*.png"))
    assert paths[0].name == "frame-001.png"
    lines = (tmp_path / "frames" / "captions.txt").read_text(encoding="utf-8").splitlines()
    assert lines[1].startswith("frame-002.png\tPhase A · row </script>. </script> takes <b>")
    for path, line, scene in zip(paths, lines, scenes, strict=True):
        assert line == f"{path.name}\t{scene.caption}"
        with Image.open(path) as image:
            assert image.info["Description"] == scene.caption
            image.verify()
        assert np.array_equal(pixels(path), drawn(scene))


def test_names_keep_sorting_past_999_steps(tmp_path):
    paths = export(tv.examples.multiplication(35), tmp_path, format="svg", steps="9,999-1000")
    assert [path.name for path in paths] == ["frame-0009.svg", "frame-0999.svg", "frame-1000.svg"]


@pytest.mark.parametrize(
    ("options", "size", "dpi"),
    [
        ({}, (1280, 720), 100),
        ({"dpi": 50}, (640, 360), 50),
        ({"size": (401, 303)}, (401, 303), 100),
        ({"size": SMALL, "dpi": 300}, SMALL, 300),
        ({"panels": ["graph"]}, (1280, 720), 100),
    ],
)
def test_size_and_dpi(tmp_path, options, size, dpi):
    [path] = export(TINY, tmp_path / "step.png", steps=1, **options)
    with Image.open(path) as image:
        assert image.size == size
        assert image.info["dpi"] == pytest.approx((dpi, dpi), abs=0.02)
    scene = scenes_of(TINY, aspect=size[0] / size[1], panels=options.get("panels"))[1]
    assert np.array_equal(pixels(path), drawn(scene, size))


def test_one_step_gives_the_same_file_as_its_frame(tmp_path):
    step = list(tv.steps(AWKWARD, detail="edge"))[6]
    options = {"theme": "dark", "language": "fr", "view": "flow", "size": SMALL}
    [alone] = export(step, tmp_path / "alone.png", **options)
    [frame] = export(AWKWARD, tmp_path / "frames", detail="edge", steps=6, **options)
    assert alone.read_bytes() == frame.read_bytes()
    assert tuple(pixels(alone)[0, 0]) == (0x16, 0x18, 0x1D)


def test_svg_keeps_labels_as_text(tmp_path):
    paths = export(AWKWARD, tmp_path, format="svg", size=(800, 600))
    for number, path in enumerate(paths, 1):
        root = ElementTree.parse(path).getroot()
        texts = {text.text for text in root.iter(f"{SVG}text")}
        assert {*ROWS, *COLUMNS, f"step {number} / {len(paths)}"} <= texts
        assert (root.get("width"), root.get("height")) == ("800", "600")
    assert "total value 8" in root.find(f"{SVG}desc").text


def test_panels_keep_the_graph_alone(tmp_path):
    [path] = export([[71, 72], [73, 74]], tmp_path / "graph.svg", steps=0, panels=["graph"])
    texts = {text.text for text in ElementTree.parse(path).iter(f"{SVG}text")}
    assert texts == {"x1", "x2", "y1", "y2"}


@needs_cjk_font
def test_ideographs_are_drawn_as_themselves(tmp_path):
    def picture(first):
        problem = tv.Problem(TINY, rows=[first, "大阪"], columns=CJK.columns)
        return pixels(export(problem, tmp_path / "step.png", steps=0)[0])

    assert not np.array_equal(picture("東京"), picture("京東"))


def test_the_web_page_gets_the_chosen_steps_and_options(tmp_path):
    [path] = export(AWKWARD, tmp_path / "run.html", steps="2-3", theme="dark", language="fr")
    text = path.read_text(encoding="utf-8")
    run = json.loads(re.search(r'id="run">(.*?)</script>', text, re.DOTALL)[1])
    assert (run["numbers"], run["theme"]) == ([2, 3], "dark")
    assert '<html lang="fr">' in text
    assert "Éloïse" in "".join(
        gzip.decompress(b64decode(part)).decode() for part in run["parts"].values()
    )


def test_any_real_number_is_a_pace(tmp_path):
    def page(pace):
        return export(TINY, tmp_path / "run.html", steps=0, pace=pace)[0].read_bytes()

    assert page(np.int64(7)) == page(7.0) != page(None)

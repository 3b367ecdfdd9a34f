"""Up to 6 × 6, text is never smaller than its layout promises; and a frame uses its space."""

from io import BytesIO
from itertools import pairwise

import pytest
from PIL import Image, ImageOps
from pypdf import PdfReader

import tabourier_viz as tv
from tabourier_viz.pictures.options import VIEWS
from tests.pictures.geometry import (
    assert_clean,
    long_labelled,
    prose,
    scenes,
    smallest,
    stage_for,
    texts,
)
from tests.support import TABLE_METHODS

SMALL = [
    tv.examples.random(6, high=99, seed=4),
    long_labelled(6, 6),
    tv.examples.real_world(),
    tv.examples.multiplication(6),
    tv.Problem([[x * y * 10.25 - 100 for y in range(6)] for x in range(6)], maximize=True),
]


@pytest.mark.parametrize(("layout", "pixels"), [("study", 15), ("lecture", 22)])
@pytest.mark.parametrize("algorithm", TABLE_METHODS)
@pytest.mark.slow
def test_the_smallest_text_in_a_file(algorithm, layout, pixels):
    turn = list(TABLE_METHODS).index(algorithm)
    tables = [it for it in SMALL if it.edge_count == 36 or algorithm != "hungarian-start"] * 4
    for at, view in enumerate(VIEWS):
        for table in (tables[at + turn], tables[at + turn + 2]):
            language = ("en", "fr")[(at + turn // 2) % 2]
            stage = stage_for(table, algorithm, view=view, layout=layout, language=language)
            assert_clean(stage, most=1, least=pixels)


@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.parametrize("algorithm", ["tabourier", "algorithm-1", "hungarian", "balinski-gomory"])
def test_a_lecture_has_one_or_two_pictures_and_a_sentence_or_two(algorithm, view):
    stage = stage_for(tv.examples.classroom(), algorithm, view=view, layout="lecture")
    for _, scene in scenes(stage):
        assert 1 <= len(scene.boxes.keys() - {"title", "status", "words"}) <= 2
        told = " ".join(prose(scene).paragraphs)
        assert told.count(". ") + told.count("? ") <= 1


def test_fewer_panels_make_everything_larger():
    def sizes(panels):
        stage = stage_for(tv.examples.classroom(), panels=panels)
        scene = stage.scene(stage.run.steps[19])
        return [
            max(it.size for it in texts(scene, name)) * scene.zoom for name in ("words", "table")
        ]

    choices = [None, "title,graph,table,words", "table,words"]
    for fewer, more in pairwise(map(sizes, choices[::-1])):
        assert fewer[0] > more[0] and fewer[1] > more[1]


@pytest.mark.parametrize("aspect", [0.56, 0.7, 1])
def test_a_portrait_frame_uses_its_space(aspect):
    stage = stage_for(tv.examples.classroom(), aspect=aspect)
    scene = stage.scene(stage.run.steps[22])
    covered = sum(box.width * box.height for box in scene.boxes.values())
    assert covered > 0.85 * scene.width * scene.height and smallest(scene) > 18
    for name in ("graph", "table"):
        xs, ys = zip(*((text.x, text.y) for text in texts(scene, name)), strict=True)
        box = scene.boxes[name]
        assert max(xs) - min(xs) > 0.5 * box.width and max(ys) - min(ys) > 0.5 * box.height


def test_a_padded_table_has_most_of_its_frame_and_its_graph_has_edges():
    stage = stage_for(tv.examples.random(20, 100, fill=0.3), "hungarian")
    scene = stage.scene(stage.run.steps[1])
    assert scene.boxes["table"].width > 1.5 * scene.boxes["graph"].width
    assert len(scene.backdrop["graph"]) > 600
    assert "9400 edges not drawn" in [text.text for text in texts(scene, "graph")]


@pytest.mark.parametrize("per_page", [1, 2, 3, 4, 6, 8, 12])
@pytest.mark.slow
def test_a_handout_prints_at_nine_points_or_more(per_page, tmp_path):
    sizes = []

    def note(text, page_matrix, text_matrix, font, size):
        sizes.extend([size] * bool(text.strip()))

    for table in (tv.examples.classroom(), SMALL[0]):
        [path] = tv.export(table, tmp_path / "h.pdf", per_page=per_page, steps=[0, -4, -3, -1])
        for page in PdfReader(path).pages:
            page.extract_text(visitor_text=note)
    assert len(sizes) > 50 and min(sizes) >= 9


def test_a_tableau_drawn_alone_fills_the_height_of_its_figure():
    *_, last = tv.steps(tv.examples.unequal_totals(), algorithm="modi")
    picture = Image.open(BytesIO(tv.draw(last, panels=["table"])._repr_png_()))
    _, top, _, bottom = ImageOps.invert(picture.convert("L")).getbbox()
    assert picture.width == 1280 and bottom - top > 0.85 * picture.height

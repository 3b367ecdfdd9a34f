import gc
import weakref
from io import BytesIO
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from matplotlib import _pylab_helpers
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

import tabourier_viz as tv
from tabourier_viz.pictures import fonts, painting
from tabourier_viz.pictures.painting import Rasteriser, to_png
from tabourier_viz.pictures.scene import Box, Line, Polygon, Rect, Scene, Text
from tabourier_viz.pictures.svg import to_svg
from tests.exports.samples import AWKWARD, drawn, pixels, scenes_of
from tests.pictures.styles import HOSTILE

STEP = list(tv.steps(AWKWARD))[10]
SCENE = scenes_of(AWKWARD)[10]


def scene_of(*shapes):
    return Scene(400, 200, {}, {}, {"all": list(shapes)}, "a <title>", ("one & two.",))


def inked(picture):
    """Left, top, right and bottom of what is not paper."""
    rows, columns = np.nonzero(picture.min(axis=2) < 200)
    return columns.min(), rows.min(), columns.max() + 1, rows.max() + 1


def ink_of(shape):
    return inked(drawn(scene_of(shape), (400, 200)))


def shown(figure):
    return pixels(BytesIO(figure._repr_png_()))


@pytest.mark.parametrize(
    ("shape", "extent"),
    [
        (Rect(Box(10, 20, 30, 40), "ink"), (10, 20, 40, 60)),
        (Rect(Box(10, 20, 60, 40), None, "ink", 4, radius=20), (8, 18, 72, 62)),
        (Line((10, 50), (90, 50), "ink", 6), (10, 47, 90, 53)),
        (Line((10, 50), (90, 50), "ink", 2, (30, 60)), (10, 49, 40, 51)),
        (Polygon(((10, 10), (50, 10), (50, 30), (10, 30)), "ink"), (10, 10, 50, 30)),
    ],
)
def test_shapes_land_where_the_scene_says(shape, extent):
    assert ink_of(shape) == extent


@pytest.mark.parametrize(("anchor", "before"), [("start", 0), ("middle", 0.5), ("end", 1)])
def test_text_is_anchored_and_as_wide_as_the_layout_thinks(anchor, before):
    width = fonts.text_width("$5 to $10", 24)
    left, top, right, bottom = ink_of(Text(200, 100, "$5 to $10", 24, anchor=anchor))
    assert (left, right - left) == pytest.approx((200 - before * width, width), abs=4)
    assert (top + bottom) / 2 == pytest.approx(100, abs=3)


def test_text_turns_anticlockwise():
    left, top, right, bottom = ink_of(Text(200, 100, "HHHH", 20, anchor="start", angle=90))
    assert (top, bottom, (left + right) / 2) == pytest.approx((40, 100, 200), abs=3)


def test_kerning_does_not_widen_the_gaps_between_words():
    def width(text):
        left, _, right, _ = ink_of(Text(10, 100, text, 30, anchor="start"))
        return right - left

    assert width("AVAVAVAV H") == pytest.approx(width("AVAVAVAV\xa0H"), abs=1)


@pytest.mark.parametrize("character", ["𝖠", "𝒜"])
def test_a_character_with_no_bold_form_is_drawn_regular(caplog, character):
    bold, regular = (Text(200, 100, character, 40, anchor="start", bold=b) for b in (True, False))
    assert np.array_equal(drawn(scene_of(bold), (400, 200)), drawn(scene_of(regular), (400, 200)))
    assert not caplog.records


def test_svg_has_the_scenes_geometry_and_words():
    scene = scene_of(Line((1, 2), (3.26, 4), "match", 2, (7, 4)), Text(5, 6, "<b>&", 10, bold=True))
    title, description, _, line, text = ElementTree.fromstring(to_svg(scene))
    assert (title.text, description.text, text.text) == ("a <title>", "one & two.", "<b>&")
    assert (text.get("x"), text.get("y"), text.get("font-weight")) == ("5", "9.6", "700")
    assert (line.get("d"), line.get("stroke-dasharray")) == ("M1 2 3.3 4", "7 4")
    assert line.get("stroke") == "#0069a8"


def test_a_frame_does_not_depend_on_the_frames_before():
    rasteriser = Rasteriser((320, 180))
    scenes = [*scenes_of(AWKWARD)[9:], *scenes_of(tv.examples.classroom())[:2]]
    images = [rasteriser.image(scene) for scene in scenes]
    for image, scene in zip(images, scenes, strict=True):
        assert np.array_equal(image, drawn(scene, (320, 180)))


def test_draw_gives_the_same_picture_as_the_raster():
    assert np.array_equal(pixels(BytesIO(to_png(SCENE, "dark"))), drawn(SCENE, theme="dark"))
    assert np.abs(shown(tv.draw(STEP, theme="dark")) - drawn(SCENE, theme="dark")).max() <= 2


def test_draw_keeps_to_the_axes_it_is_given():
    page = Figure((12.8, 7.2), 100)
    ax, other = page.add_axes((0.5, 0, 0.5, 0.5)), page.add_axes((0.1, 0.6, 0.3, 0.3))
    assert tv.draw(STEP, ax) is page
    assert page.axes == [ax, other]
    assert other.axison
    canvas = FigureCanvasAgg(page)
    canvas.draw()
    picture = np.asarray(canvas.buffer_rgba(), int)[..., :3]
    assert np.abs(picture[360:, 640:] - drawn(SCENE, (640, 360))).max() <= 2
    assert picture[:360, 640:].min() == picture[360:, :640].min() == 255


def test_a_hostile_style_has_no_effect_and_is_left_as_it_was():
    step = list(tv.steps(tv.examples.random(12)))[20]
    expected = shown(tv.draw(step))
    for cached in (painting._outline, painting._lettering, painting._rounded):
        cached.cache_clear()
    with matplotlib.rc_context(HOSTILE):
        before = dict(matplotlib.rcParams.copy())
        assert np.array_equal(shown(tv.draw(step)), expected)
        assert dict(matplotlib.rcParams.copy()) == before


def test_no_figure_is_held_by_pyplot_or_by_a_cache():
    open_before = _pylab_helpers.Gcf.get_all_fig_managers()
    picture = tv.draw(STEP)
    shown(picture)
    held = weakref.ref(picture)
    del picture
    gc.collect()
    assert held() is None
    assert _pylab_helpers.Gcf.get_all_fig_managers() == open_before


def test_draw_refuses_what_is_not_a_step():
    with pytest.raises(tv.ProblemError, match="one step"):
        tv.draw(AWKWARD)

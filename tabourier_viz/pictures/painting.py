"""A Scene's shapes through a matplotlib renderer, and as an image with no figure at all."""

import math
import unicodedata
from base64 import b64encode
from collections.abc import Iterable, Mapping
from functools import lru_cache
from io import BytesIO
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, Transform
from numpy.typing import NDArray
from PIL import Image

from .fonts import drawable, families_for, has_bold, stride, text_width
from .scene import (
    BASELINE,
    Basic,
    Box,
    Curve,
    Line,
    Polygon,
    Rect,
    Scene,
    Shape,
    Text,
    batches,
    flat,
)
from .themes import palette

_BEFORE_ANCHOR = {"start": 0, "middle": 0.5, "end": 1}
_CONTEXTUAL = frozenset({"R", "AL", "AN", "RLO", "RLE", "RLI", "NSM"})  # Unicode's bidi classes
_ARC = 0.4477  # where a Bézier control point stands, from a corner, to draw a quarter circle


class Rasteriser:
    """Turns scenes into images of one size, drawing a backdrop once for all that share it."""

    def __init__(self, size: tuple[int, int], theme: str = "light") -> None:
        self.size, self.colours = size, palette(theme)
        self._renderer: Any = RendererAgg(*size, 72)  # type: ignore[no-untyped-call]
        self._backdrop: object = None
        self._backdrop_pixels = np.empty(0, np.uint8)

    def image(self, scene: Scene) -> Image.Image:
        (width, height), renderer = self.size, self._renderer
        scale = min(width / scene.width, height / scene.height)
        transform = Affine2D().scale(scale, -scale).translate(0, height)
        pixels = np.asarray(renderer.buffer_rgba())
        if scene.backdrop is self._backdrop:
            pixels[:] = self._backdrop_pixels
        else:
            # As one 32-bit word a pixel, which is far quicker to fill than four bytes.
            paper = bytes.fromhex(f"{self.colours['paper'][1:]}ff")
            pixels.view(np.uint32).fill(np.frombuffer(paper, np.uint32)[0])
            for shapes in scene.backdrop.values():
                paint(shapes, renderer, transform, self.colours)
            self._backdrop, self._backdrop_pixels = scene.backdrop, pixels.copy()
        for shapes in scene.foreground.values():
            paint(shapes, renderer, transform, self.colours)
        return Image.frombytes("RGB", self.size, pixels.data, "raw", "RGBX")


def to_png(scene: Scene, theme: str = "light", zoom: float = 1) -> bytes:
    size = round(scene.width * scene.zoom * zoom), round(scene.height * scene.zoom * zoom)
    with BytesIO() as file:
        Rasteriser(size, theme).image(scene).save(file, "png")
        return file.getvalue()


def scene_bundle(scene: Scene, theme: str = "light") -> dict[str, Any]:
    """A static picture for a notebook, with its narration as the plain text."""
    return {"image/png": b64encode(to_png(scene, theme)).decode(), "text/plain": scene.caption}


def paint(
    shapes: Iterable[Shape],
    renderer: RendererBase,
    transform: Transform,
    colours: Mapping[str, str],
) -> None:
    """Draw shapes. Vector backends get real text; Agg gets cached outlines, which is quicker."""
    transform = Affine2D(transform.get_affine().get_matrix())
    points = abs(transform.get_matrix()[0, 0]) / renderer.points_to_pixels(1)
    rgba = {role: to_rgba(colour) for role, colour in colours.items()}
    outlines = isinstance(renderer, RendererAgg)
    gc = renderer.new_gc()
    gc.set_snap(False)
    gc.set_capstyle("butt")
    gc.set_joinstyle("miter")
    for batch in batches(flat(shapes)):
        shape = batch[0]
        fill = None if isinstance(shape, Line | Curve) or not shape.fill else rgba[shape.fill]
        gc.set_linewidth(0)
        if isinstance(shape, Text) and not outlines:
            gc.set_foreground(rgba[shape.fill], isRGBA=True)
            _write(shape, renderer, gc, transform, points)
            continue
        if isinstance(shape, Line | Curve | Rect) and shape.stroke:
            gc.set_foreground(rgba[shape.stroke], isRGBA=True)
            gc.set_linewidth(shape.weight * points)
            gc.set_dashes(0, [length * points for length in shape.dash] if shape.dash else None)
        renderer.draw_path(gc, _path(batch), transform, fill)
    gc.restore()


def _path(batch: list[Basic]) -> Path:
    shape = batch[0]
    if isinstance(shape, Text):
        return _lettering(shape)
    if isinstance(shape, Polygon):
        return Path([*shape.points, shape.points[0]], closed=True)
    if isinstance(shape, Curve):
        return Path(shape[:3], [Path.MOVETO, Path.CURVE3, Path.CURVE3])
    if isinstance(shape, Line):
        ends = [point for line in batch if isinstance(line, Line) for point in line[:2]]
        lines = Path(ends, [Path.MOVETO, Path.LINETO] * len(batch))
        lines.should_simplify = False  # which the user's style would otherwise decide
        return lines
    if shape.radius:
        return _rounded(shape.box, shape.radius)
    boxes = [rect.box for rect in batch if isinstance(rect, Rect)]
    corners = [
        [(b.left, b.top), (b.right, b.top), (b.right, b.bottom), (b.left, b.bottom)] for b in boxes
    ]
    return Path.make_compound_path_from_polys(np.array(corners))


@lru_cache(maxsize=2048)
def _rounded(box: Box, radius: float) -> Path:
    corners = [(box.right, box.top), (box.right, box.bottom), (box.left, box.bottom), box[:2]]
    headings = [(1, 0), (0, 1), (-1, 0), (0, -1), (1, 0)]
    points = [(box.left + radius, box.top)]
    for at, (x, y) in enumerate(corners):
        (in_x, in_y), (out_x, out_y) = headings[at : at + 2]
        points += [(x - in_x * r, y - in_y * r) for r in (radius, radius * _ARC)]
        points += [(x + out_x * r, y + out_y * r) for r in (radius * _ARC, radius)]
    corner = [Path.LINETO, Path.CURVE4, Path.CURVE4, Path.CURVE4]
    return Path([*points, points[0]], [Path.MOVETO, *corner * 4, Path.CLOSEPOLY])


def _font(text: str, bold: bool, size: float) -> FontProperties:
    upright: dict[str, Any] = dict.fromkeys(("style", "variant", "stretch"), "normal")
    weight = "bold" if bold and has_bold(text) else "normal"
    return FontProperties(family=list(families_for(text)), weight=weight, size=size, **upright)


def _baseline(text: Text) -> Affine2D:
    """From font sizes, with y up from the start of the baseline, to the scene."""
    shift = _BEFORE_ANCHOR[text.anchor] * text_width(text.text, 1, text.bold)
    cos, sin = (text.size * turn(math.radians(text.angle)) for turn in (math.cos, math.sin))
    x, y = text.x - shift * cos + BASELINE * sin, text.y + shift * sin + BASELINE * cos
    return Affine2D.from_values(cos, -sin, -sin, -cos, x, y)


class _Outline(NamedTuple):
    vertices: NDArray[np.float64]
    codes: NDArray[np.uint8]


@lru_cache(maxsize=1024)
def _outline(text: str, bold: bool) -> _Outline:
    text, scale = drawable(text), text_to_path.FONT_SCALE
    vertices, codes = text_to_path.get_text_path(_font(text, bold, scale), text, ismath=False)
    return _Outline(np.reshape(vertices, (-1, 2)) / scale, np.array(codes, Path.code_type))


@lru_cache(maxsize=1024)
def _lettering(text: Text) -> Path:
    """A line is put together from its letters, which recur far more often than lines do."""
    if _needs_whole_layout(text.text):
        vertices, codes = _outline(text.text, text.bold)
    else:
        outlines = [_outline(letter, text.bold) for letter in text.text]
        strides = (stride(a, b, text.bold) for a, b in pairwise(text.text))
        vertices = np.concatenate([outline.vertices for outline in outlines])
        lengths = [len(outline.codes) for outline in outlines]
        vertices[:, 0] += np.repeat(list(accumulate(strides, initial=0.0)), lengths)
        codes = np.concatenate([outline.codes for outline in outlines])
    return Path(_baseline(text).transform(vertices), codes)


def _needs_whole_layout(text: str) -> bool:
    """Whether it changes direction, has combining marks, or takes letters from another font."""
    if text.isascii():
        return not text
    is_foreign = len(families_for(text)) > 1 or drawable(text) != text or not has_bold(text)
    return is_foreign or any(unicodedata.bidirectional(c) in _CONTEXTUAL for c in text)


def _write(
    text: Text, renderer: RendererBase, gc: GraphicsContextBase, transform: Transform, points: float
) -> None:
    x, y = (_baseline(text) + transform).transform((0, 0))
    if renderer.flipy():
        y = renderer.get_canvas_width_height()[1] - y
    words = drawable(text.text)
    renderer.draw_text(gc, x, y, words, _font(words, text.bold, text.size * points), text.angle)

"""A picture as flat lists of shapes. y grows downwards; colours are roles that a theme fills."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple, TypeVar

Point = tuple[float, float]
BASELINE = 0.36  # from the middle of a line of text down to its baseline, in font sizes


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    @property
    def centre(self) -> Point:
        return self.left + self.width / 2, self.top + self.height / 2

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.width + 2 * by, self.height + 2 * by)

    def overlaps(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom


def around(x: float, y: float, width: float, height: float) -> Box:
    return Box(x - width / 2, y - height / 2, width, height)


class Line(NamedTuple):
    start: Point
    end: Point
    stroke: str
    weight: float = 1
    dash: tuple[float, float] | None = None


class Curve(NamedTuple):
    """A quadratic Bézier curve."""

    start: Point
    control: Point
    end: Point
    stroke: str
    weight: float = 1
    dash: tuple[float, float] | None = None


class Rect(NamedTuple):
    """With a radius of half its height it is a pill, or a circle."""

    box: Box
    fill: str | None = None
    stroke: str | None = None
    weight: float = 1
    dash: tuple[float, float] | None = None
    radius: float = 0


class Polygon(NamedTuple):
    points: tuple[Point, ...]
    fill: str


class Text(NamedTuple):
    """One line. `y` is its middle; `angle` turns it anticlockwise about (x, y), in degrees."""

    x: float
    y: float
    text: str
    size: float
    fill: str = "ink"
    anchor: str = "middle"  # or "start", or "end"
    bold: bool = False
    angle: float = 0


Basic = Line | Curve | Rect | Polygon | Text


class Group(NamedTuple):
    """Shapes that follow a vertex, or the two ends of an edge, when the vertices glide."""

    shapes: tuple[Basic, ...]
    ties: tuple[str, ...] = ()  # keys of the panel's places
    share: float | None = None  # on an edge: it keeps its form, at this share of the way along
    cue: str = ""  # "trace 3" or "flip 3": its turn in the player's animation of a chain


class Prose(NamedTuple):
    """Lines of text, with the paragraphs that they set, for a format that sets text itself."""

    shapes: tuple[Text, ...]
    box: Box
    paragraphs: tuple[str, ...]  # the first is bold
    size: float


Shape = Basic | Group | Prose
Layer = Mapping[str, list[Shape]]  # by panel
Places = Mapping[str, Mapping[str, Point]]  # by panel, where each vertex stands


@dataclass(frozen=True)
class Scene:
    """One frame. Steps share the very same `backdrop` object for as long as it does not change."""

    width: float
    height: float
    boxes: Mapping[str, Box]
    backdrop: Layer
    foreground: Layer
    title: str
    sentences: tuple[str, ...]  # the fullest narration, with whole labels: the frame's alt text
    zoom: float = 1  # pixels to a unit, at the frame's usual size
    places: Places = field(default_factory=dict)
    looks: frozenset[str] = frozenset()  # what its pictures use, which a legend explains

    def shapes(self) -> Iterator[Basic]:
        """Everything, in drawing order."""
        for layer in (self.backdrop, self.foreground):
            for shapes in layer.values():
                yield from flat(shapes)

    @property
    def caption(self) -> str:
        return " ".join([f"{self.title}.", *self.sentences])


def flat(shapes: Iterable[Shape]) -> Iterator[Basic]:
    for shape in shapes:
        if isinstance(shape, Group | Prose):
            yield from shape.shapes
        else:
            yield shape


AnyShape = TypeVar("AnyShape", bound=Shape)


def batches(shapes: Iterable[AnyShape]) -> Iterator[list[AnyShape]]:
    """Runs of lines or plain rectangles in one style, which a renderer can draw as one path."""

    def style(shape: Shape) -> object:
        if isinstance(shape, Line):
            return shape[2:]
        if isinstance(shape, Rect) and not shape.radius:
            return shape[1:]
        return object()

    return (list(run) for _, run in groupby(shapes, style))

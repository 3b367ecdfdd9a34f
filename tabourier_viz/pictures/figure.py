"""A Scene as a matplotlib figure: one artist, no pyplot, and nothing of the user's style."""

from io import BytesIO

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from .painting import paint
from .scene import Box, Rect, Scene
from .themes import palette


class SceneArtist(Artist):
    """Draws `scene`, whose units are the data coordinates of its axes."""

    def __init__(self, scene: Scene, theme: str) -> None:
        super().__init__()
        self.scene = scene
        self.colours = palette(theme)

    def get_window_extent(self, renderer: RendererBase | None = None) -> Bbox:
        corners = Bbox.from_bounds(0, self.scene.height, self.scene.width, -self.scene.height)
        return corners.transformed(self.get_transform())

    def draw(self, renderer: RendererBase) -> None:
        if self.get_visible():
            paper = Rect(Box(0, 0, self.scene.width, self.scene.height), "paper")
            paint([paper, *self.scene.shapes()], renderer, self.get_transform(), self.colours)


class FrameFigure(Figure):
    """A figure that a notebook can display although pyplot has never been loaded."""

    def _repr_png_(self) -> bytes:
        with BytesIO() as file:
            # Not savefig, which would crop, scale or clear it as the user's style says.
            FigureCanvasAgg(self).print_png(file)  # type: ignore[no-untyped-call]
            return file.getvalue()


def to_figure(scene: Scene, theme: str = "light", ax: Axes | None = None) -> Figure:
    """The scene on `ax`, or on a new figure of 100 pixels to the inch."""
    artist = SceneArtist(scene, theme)
    if ax is None:
        size = (round(scene.width * scene.zoom) / 100, round(scene.height * scene.zoom) / 100)
        paper = artist.colours["paper"]
        figure = FrameFigure(size, 100, facecolor=paper, edgecolor=paper, frameon=True)
        figure.set_layout_engine("none")
        figure.patch.set(path_effects=[], sketch_params=None)
        ax = figure.add_axes((0, 0, 1, 1))
    ax.set(xlim=(0, scene.width), ylim=(scene.height, 0), aspect="equal")
    ax.set_axis_off()
    ax.add_artist(artist)
    root = ax.get_figure(root=True)
    assert root is not None
    return root

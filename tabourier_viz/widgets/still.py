"""A static picture beside each widget, for GitHub, nbconvert and any host without widgets."""

from typing import Any

from ..pictures.painting import scene_bundle
from ..pictures.scene import Scene
from ..pictures.themes import THEMES

WIDGET_THEMES = ("auto", *THEMES)  # "auto" follows the host


def still_of(scene: Scene, theme: str) -> dict[str, Any]:
    """A static picture has no host to follow, so "auto" is light."""
    return scene_bundle(scene, "light" if theme == "auto" else theme)


class WithStill:
    """Comes before the widget class among the bases. It serves ipywidgets 7 and 8 alike."""

    model_id: str

    def still(self) -> dict[str, Any]:
        """A MIME bundle that shows the widget as it stands."""
        raise NotImplementedError

    def _repr_mimebundle_(self, **_: Any) -> Any:
        view = {"version_major": 2, "version_minor": 0, "model_id": self.model_id}
        return {**self.still(), "application/vnd.jupyter.widget-view+json": view}, {}

    # ipywidgets 7 defines this, and IPython would prefer it to the bundle.
    _ipython_display_: Any = None

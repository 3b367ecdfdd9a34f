"""A button that saves a file, which ipywidgets lacks."""

from collections.abc import Callable
from typing import Any

import anywidget
import traitlets

from ..player.assets import script


class Download(anywidget.AnyWidget):
    """The file is made at the click, so it has the edit that the same click has just ended."""

    _esm = script("export default { render: mountDownload };", mountDownload="download.js")
    text = traitlets.Unicode().tag(sync=True)

    def __init__(self, text: str, name: str, kind: str, content: Callable[[], bytes]) -> None:
        super().__init__(text=text)

        def answer(_: object, message: dict[str, Any], buffers: object) -> None:
            self.send({"asker": message["asker"], "name": name, "type": kind}, [content()])

        self.on_msg(answer)

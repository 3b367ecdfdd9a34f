"""What the widgets of `tv.try_it` share: each action goes to the kernel, which sends a frame."""

from typing import Any

import anywidget
import traitlets

from ..errors import one_of
from ..pictures.panels.panel import FrameContent
from ..pictures.stage import PicturesStage, standing_alone
from ..player.assets import script, styles
from ..player.packing import Json, Packer, words_for
from .still import WIDGET_THEMES, WithStill, still_of


class ByHand(WithStill, anywidget.AnyWidget):
    """The kernel's side of player/browser/builder.js."""

    _css = styles("practice.css", "builder.css")

    theme = traitlets.Unicode("auto").tag(sync=True)
    _setting = traitlets.Dict().tag(sync=True)
    _frame = traitlets.Dict().tag(sync=True)

    def __init__(
        self, stage: PicturesStage, first: FrameContent, topic: str, **traits: object
    ) -> None:
        """`topic` begins the keys of the widget's own phrases."""
        self._packer, self._frames_made = Packer(stage, first), 0
        self._language, self._topic = stage.options.language, topic
        setting = {
            "layout": self._packer.layout(),
            "words": words_for(self._language, "player.", "try.ui.", f"{topic}.ui."),
            "language": self._language,
        }
        super().__init__(_setting=setting, _frame=self._packed(first), **traits)
        self.layout.width, self.layout.min_width = "100%", "0"
        self.on_msg(self._answer)

    def _act(self, message: Json) -> None:
        """Do what the browser asks, and show the result."""
        raise NotImplementedError

    def _controls(self) -> Json:
        """The state of the controls, which goes with each frame."""
        raise NotImplementedError

    def _answer(self, _: object, message: Json, buffers: object) -> None:
        with self.hold_sync():  # so that the browser draws only the last picture
            self._act(message)

    def _show(self, content: FrameContent) -> None:
        self._frame = self._packed(content)

    def _packed(self, content: FrameContent) -> Json:
        """Each frame has its own number, so the browser hears back even when nothing changes."""
        self._content, self._frames_made = content, self._frames_made + 1
        frame = self._packer.frame(content)
        return frame | {
            "sentences": next(iter(content.explanations())),
            "explanations": [],
            "pieces": self._packer.pieces(),
            "number": self._frames_made,
            **self._controls(),
        }

    @traitlets.validate("theme")
    def _valid_theme(self, proposal: traitlets.Bunch) -> str:
        return one_of("theme", proposal["value"], WIDGET_THEMES)

    def still(self) -> dict[str, Any]:
        stage = self._packer.stage
        invitation = stage.narrator.say(f"{self._topic}.still")
        return still_of(standing_alone(stage, self._content, invitation), self.theme)


class ByCell(ByHand):
    """A table whose cells are clicked. Its main button checks the work, or improves it."""

    _esm = script(
        "export default { render: (host) => mountBuilder(MatchingBuilder, host) };",
        mountBuilder="browser/builder.js",
        MatchingBuilder="browser/matching_builder.js",
    )

    _offers = "check"  # what the main button does

    def check(self) -> object:
        raise NotImplementedError

    def improve(self) -> None:
        raise NotImplementedError

    def _click(self, x: int, y: int) -> None:
        raise NotImplementedError

    def _clear(self) -> None:
        raise NotImplementedError

    def _act(self, message: Json) -> None:
        if message["action"] == "cell":
            self._click(message["x"], message["y"])
        elif message["action"] == "clear":
            self._clear()
        elif message["action"] == "apply":
            self.improve()
        else:
            self.check()

    def _show(self, content: FrameContent, offers: str = "check") -> None:
        self._offers = offers
        super()._show(content)

    def _controls(self) -> Json:
        return {"action": self._offers}

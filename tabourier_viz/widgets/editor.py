"""The editable grid of the workbench."""

from collections.abc import Callable
from functools import partial
from typing import Any

import ipywidgets

from ..narration.voice import Voice
from .draft import Draft, Faults

Place = tuple[int | None, int | None]


class TableEditor(ipywidgets.GridBox):  # type: ignore[misc]
    """Shows a draft, and hands each edited one to `edited`. Fields are made once and kept."""

    def __init__(self, voice: Voice, edited: Callable[[Draft], None]) -> None:
        super().__init__(layout={"grid_gap": "2px", "overflow": "auto", "margin": "4px 0"})
        self._voice, self._edited = voice, edited
        self._draft = Draft((), (), ())
        self._fields: dict[Place, Any] = {}
        self._removers: dict[Place, Any] = {}
        self._corners = ipywidgets.Box(), ipywidgets.Box(), ipywidgets.Box()
        # One layout and one style for all the cells: each is a widget that the browser must make.
        whole = {"width": "100%", "margin": "0"}
        self._plain = ipywidgets.Layout(**whole)
        self._marked = ipywidgets.Layout(**whole, border="2px solid #d32f2f", height="auto")
        self._style = ipywidgets.Text(style={"description_width": "0"}).style

    def show(self, draft: Draft, faults: Faults) -> None:
        self._draft = draft
        columns = range(len(draft.columns))
        children = [self._corners[0], *(self._field(None, y, faults) for y in columns)]
        children.append(self._corners[1])
        for x in range(len(draft.rows)):
            children += [self._field(x, y, faults) for y in (None, *columns)]
            children.append(self._remover(x, None))
        children += [self._corners[2], *(self._remover(None, y) for y in columns)]
        self.layout.grid_template_columns = f"120px {'minmax(52px, 90px) ' * len(columns)}32px"
        self.children = children

    def _text(self, x: int | None, y: int | None) -> str:
        if x is None:
            return str(self._draft.columns[y or 0])
        return str(self._draft.rows[x]) if y is None else self._draft.cells[x][y]

    def _field(self, x: int | None, y: int | None, faults: Faults) -> Any:
        if (x, y) not in self._fields:
            if x is None or y is None:
                name = self._name("label", x, y)
            else:
                name = self._voice.say("bench.cell", row=x + 1, column=y + 1)
            field = self._fields[x, y] = ipywidgets.Text(
                self._text(x, y),
                description=name,
                placeholder="·",
                continuous_update=False,
                layout=self._plain,
                style=self._style,
            )
            field.add_class("tv-label" if None in (x, y) else "tv-cell")
            field.observe(partial(self._typed, x, y), "value")
        field = self._fields[x, y]
        field.value = self._text(x, y)
        field.layout = self._marked if (x, y) in faults else self._plain
        return field

    def _name(self, what: str, x: int | None, y: int | None) -> str:
        side, at = ("column", y) if x is None else ("row", x)
        key = f"bench.{side}_label" if what == "label" else f"bench.remove_{side}"
        return self._voice.say(key, number=(at or 0) + 1)

    def _typed(self, x: int | None, y: int | None, change: Any) -> None:
        if change["new"] != self._text(x, y):
            self._edited(self._draft.typed(x, y, change["new"]))

    def _remover(self, x: int | None, y: int | None) -> Any:
        if (x, y) not in self._removers:
            tooltip = self._name("remove", x, y)
            button = ipywidgets.Button(description="×", tooltip=tooltip, layout=self._plain)
            button.on_click(partial(self._remove, x, y))
            self._removers[x, y] = button
        return self._removers[x, y]

    def _remove(self, x: int | None, y: int | None, _: object) -> None:
        draft = self._draft
        self._edited(draft.without_column(y or 0) if x is None else draft.without_row(x))

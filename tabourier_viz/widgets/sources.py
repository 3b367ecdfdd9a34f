"""The workbench's three ways to get a table: an example, a random draw, a file or pasted text."""

import re
import warnings
from collections.abc import Callable
from io import StringIO
from typing import Any

import ipywidgets

from .. import examples
from ..errors import ProblemError
from ..model.problem import Problem
from ..narration.voice import Voice
from ..readers import FORMATS, ReadingWarning, read
from ..runs.table_run import DRAWING_LIMIT

Loader = Callable[[bool], Problem]  # takes the objective now chosen; may raise ProblemError


def row_of(*children: Any) -> Any:
    return ipywidgets.HBox(children, layout={"flex_flow": "row wrap", "align_items": "center"})


def button(text: str, action: Callable[[], None]) -> Any:
    made = ipywidgets.Button(description=text, layout={"width": "auto"})
    made.on_click(lambda _: action())
    return made


def labelled(kind: Any, description: str, width: int, **traits: Any) -> Any:
    style, layout = {"description_width": "initial"}, {"width": f"{width}px"}
    return kind(description=description, style=style, layout=layout, **traits)


def as_controls(message: str) -> str:
    """The readers' messages name options as keywords; here each is a box of that name."""
    option = r'(header|index|format|decimal|sheet|cells|forbidden|encoding)=(?:"([^"]*)"|(-?\w+))'
    message = re.sub(rf"\bpass (?={option})", "set ", message)
    message = re.sub(rf"\bas in (?={option})", "by setting, for example, ", message)
    return re.sub(rf"\b{option}", lambda it: f"the {it[1]} box to “{it[2] or it[3]}”", message)


class Sources(ipywidgets.Tab):  # type: ignore[misc]
    def __init__(self, voice: Voice, load: Callable[[Loader], None]) -> None:
        self._say, self._load = voice.say, load
        self._content: bytes | str | None = None
        super().__init__([self._examples(), self._random(), self._files()])
        for at, name in enumerate(("examples", "random", "upload")):
            self.set_title(at, voice.say(f"bench.{name}"))

    def _examples(self) -> Any:
        choices = [(name.replace("_", " "), name) for name in examples.NAMED]
        self.example = labelled(
            ipywidgets.Dropdown, self._say("bench.example"), 280, options=choices
        )

        def picked(change: Any) -> None:
            if change["new"] is not None:
                self._load(lambda _: examples.NAMED[change["new"]]())

        self.example.observe(picked, "value")
        return row_of(self.example)

    def _random(self) -> Any:
        def number(name: str, value: int, low: int, high: int) -> Any:
            text = self._say(f"bench.{name}")
            return labelled(ipywidgets.BoundedIntText, text, 150, value=value, min=low, max=high)

        rows, columns = (number(name, 5, 1, DRAWING_LIMIT) for name in ("rows", "columns"))
        fill, seed = number("fill", 100, 0, 100), number("seed", 0, 0, 10**9)

        def draw(maximize: bool) -> Problem:
            shape, share = (rows.value, columns.value), fill.value / 100
            return examples.random(*shape, fill=share, seed=seed.value, maximize=maximize)

        def draw_another() -> None:
            seed.value += 1

        seed.observe(lambda _: self._load(draw), "value")
        return row_of(rows, columns, fill, seed, button(self._say("bench.draw"), draw_another))

    def _files(self) -> Any:
        upload = ipywidgets.FileUpload(
            description=self._say("bench.file"), layout={"width": "auto"}
        )
        hint, layout = self._say("bench.paste"), {"width": "auto", "flex": "1 1 300px"}
        pasted = ipywidgets.Textarea(placeholder=hint, rows=4, layout=layout)
        # The options bear the names that the readers' messages use.
        choices = {"header": (True, False), "index": (True, False), "format": FORMATS}
        self._options = {
            name: labelled(
                ipywidgets.Dropdown,
                name,
                170,
                options=[(self._say("bench.detect"), None), *((str(v), v) for v in values)],
            )
            for name, values in (choices | {"decimal": (".", ",")}).items()
        }
        for name in ("sheet", "cells", "forbidden", "encoding"):
            self._options[name] = labelled(ipywidgets.Text, name, 150, continuous_update=False)
        for option in self._options.values():
            option.observe(lambda _: self._read(self._content), "value")

        def uploaded(change: Any) -> None:
            # ipywidgets 7 gives a dict by file name, and 8 a tuple.
            files = change["new"].values() if isinstance(change["new"], dict) else change["new"]
            for file in files:
                self._read(bytes(file["content"]))

        upload.observe(uploaded, "value")
        read_text = button(self._say("bench.read"), lambda: self._read(pasted.value))
        return ipywidgets.VBox([row_of(upload, pasted, read_text), row_of(*self._options.values())])

    def _read(self, content: bytes | str | None) -> None:
        if content is None:
            return
        if self._content not in (None, content):
            # What settled the last file would silently misread this one.
            self._content = None
            for option in self._options.values():
                option.value = "" if isinstance(option, ipywidgets.Text) else None
        self._content = content
        options = {name: each.value for name, each in self._options.items() if each.value != ""}
        options["forbidden"] = options.get("forbidden", "").split()
        if options.get("sheet", "").isdecimal():
            options["sheet"] = int(options["sheet"])

        def loader(maximize: bool) -> Problem:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", ReadingWarning)  # `reading` says it on screen
                source = StringIO(content) if isinstance(content, str) else content
                try:
                    problem = read(source, maximize=maximize, **options)
                except ProblemError as error:
                    raise ProblemError(as_controls(str(error))) from None
            return problem.with_reading(as_controls(problem.reading or ""))

        self._load(loader)

"""A sheet and its key, read back from their pages."""

from functools import cached_property

import tabourier_viz as tv
from tabourier_viz.pictures.scene import Rect
from tests.phrases import by_hand
from tests.phrases.claims import recording
from tests.phrases.reading import number
from tests.pictures.geometry import texts
from tests.teaching.booklets import booklet_on


class Printed:
    """`said` has the phrases of both. Numbers are negated if the table is to be maximised."""

    def __init__(self, method, problem, language):
        self.problem, self.rows, self.columns = problem, problem.rows, problem.columns
        self.sign, self.v = by_hand.sign_of(problem), by_hand.costs_of(problem)
        with recording() as self.said:
            self.sheet, self.key = (
                booklet_on(method, problem, is_key, language).pages() for is_key in (False, True)
            )
        words = " ".join(it.text for it in texts(self.key[0], "words"))
        assert not [it.text for it in self.said if it.key == "more" and it.text in words]

    @cached_property
    def optima(self):
        return by_hand.optima(self.v)

    def says(self, key):
        return any(it.key == key for it in self.said)

    def verify(self, claims):
        claims.verify({(it.key, it.text): it for it in self.said}.values(), self)

    def panels(self, name):
        """The key's panels whose names start with this, each with its page."""
        return [(page, it) for page in self.key for it in page.boxes if it.startswith(name)]

    def rects(self, page, panel):
        return [it for it in page.foreground[panel] if isinstance(it, Rect)]

    def answers(self):
        """Each line of the grid of answers: W, which must have the size and value beside it."""
        written, width = [it.text for it in texts(self.key[0], "answers")], len(self.rows) + 3
        found = []
        for start in range(width, len(written), width):
            _, *mates, size, value = written[start : start + width]
            W = {x: y for x, y in zip(self.rows, mates, strict=True) if y != "–"}
            assert (int(size), self.sign * number(value)) == (len(W), by_hand.total(self.v, W))
            found.append(W)
        return found

    def _table_cells(self):
        boxes = [it for it in self.rects(self.key[0], "table") if it.stroke == "muted"]
        cells = [(x, y) for x in self.rows for y in self.columns]
        return dict(zip(cells, boxes, strict=False))  # the margins come after them

    def grey(self):
        return {cell for cell, rect in self._table_cells().items() if rect.fill}

    def circled(self):
        rings = [it.box.centre for it in self.rects(self.key[0], "table") if it.radius]
        cells = self._table_cells().items()
        return dict(cell for cell, it in cells if any(inside(it.box, *ring) for ring in rings))

    def prices(self):
        """From the table's margins."""
        labels = [*self.rows, *self.columns]
        written = texts(self.key[0], "table")[-len(labels) :]
        return {at: self.sign * number(it.text) for at, it in zip(labels, written, strict=True)}

    def __str__(self):
        return f"{self.problem!r} {self.problem.to_list()}"


def inside(box, x, y):
    return box.left < x < box.right and box.top < y < box.bottom


AWKWARD = [
    tv.Problem([[3]]),
    tv.Problem([[1, 2], [2, 1]]),
    tv.Problem([[None, None], [None, None], [4, -0.5]], maximize=True),
    tv.Problem([[1, None, None], [2, None, None], [3, 4, 5]]),
    # The other optimum differs in every pair.
    tv.Problem([[1 if y in (x, (x + 1) % 5) else 2 for y in range(5)] for x in range(5)]),
]

"""Every layout of a sheet, by the name that a method's `Exercises` gives."""

from .booklet import AnyBooklet
from .hungarian import HungarianBooklet
from .tabourier import SearchBooklet

BOOKLETS: dict[str, type[AnyBooklet]] = {
    "search": SearchBooklet,
    "hungarian": HungarianBooklet,
}

"""Every layout of a sheet, by the name that a method's `Exercises` gives."""

from .booklet import AnyBooklet
from .flow import FlowBooklet
from .hungarian import HungarianBooklet
from .matching import MatchingBooklet
from .tabourier import SearchBooklet
from .transportation import TransportationBooklet

BOOKLETS: dict[str, type[AnyBooklet]] = {
    "search": SearchBooklet,
    "matching": MatchingBooklet,
    "transportation": TransportationBooklet,
    "hungarian": HungarianBooklet,
    "flow": FlowBooklet,
}

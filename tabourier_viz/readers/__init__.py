"""Problems from files, and the CSV that gives one back."""

from .cells import parse_cell
from .dispatch import FORMATS, read
from .networks import is_network, read_network
from .options import ReadingWarning
from .saved import to_csv

__all__ = [
    "FORMATS",
    "ReadingWarning",
    "is_network",
    "parse_cell",
    "read",
    "read_network",
    "to_csv",
]

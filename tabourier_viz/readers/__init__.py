"""Problems from files, and the CSV that gives one back."""

from .cells import parse_cell
from .dispatch import read, read_file
from .networks import read_network
from .options import FORMATS, ReadingWarning
from .saving import to_csv

__all__ = [
    "FORMATS",
    "ReadingWarning",
    "parse_cell",
    "read",
    "read_file",
    "read_network",
    "to_csv",
]

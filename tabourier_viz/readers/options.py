"""What the caller asked for, and the account of how the file was read."""

from dataclasses import dataclass, field

from .cells import Forbidden


class ReadingWarning(UserWarning):
    r"""A file has two honest readings. The usual one was taken; the message names the other.

    Give `read` the option that the message names, either way, and the warning ends.

    Examples
    --------
    >>> import warnings
    >>> numbered = b",1,2\n1,4,5\n2,6,7"
    >>> with warnings.catch_warnings(record=True) as caught:
    ...     warnings.simplefilter("always")
    ...     doubtful = tv.read(numbered)
    ...     settled = tv.read(numbered, header=True, index=True)
    >>> [warning.category.__name__ for warning in caught]
    ['ReadingWarning']
    """


@dataclass(frozen=True)
class Options:
    maximize: bool
    header: bool | None
    index: bool | None
    sheet: str | int | None
    format: str | None
    forbidden: Forbidden
    decimal: str | None


@dataclass
class Account:
    """`facts` say what was found, `left_out` what was passed over, `doubts` what was chosen."""

    facts: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)

    def extend(self, other: "Account") -> None:
        self.facts += other.facts
        self.left_out += other.left_out
        self.doubts += other.doubts

    def describe(self, shape: tuple[int, int], forbidden: int) -> str:
        parts = [f"{shape[0]} × {shape[1]}", *self.facts]
        if forbidden:
            parts.append(f"{forbidden:,} forbidden")
        text = ", ".join(parts)
        if self.left_out:
            text += "; left out: " + ", ".join(self.left_out)
        return " ".join([f"{text}.", *self.doubts]) if self.doubts else text

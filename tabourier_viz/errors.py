"""The one error that bad input raises, and the checks that every option shares."""

import math
import sys
from collections.abc import Collection
from difflib import get_close_matches
from importlib import import_module
from numbers import Integral, Real
from types import ModuleType


class ProblemError(ValueError):
    """A table, a file or an option cannot be used. The message says where, and what to do.

    It is a `ValueError`.

    Examples
    --------
    >>> try:
    ...     tv.steps([[1]], detail="edges")
    ... except tv.ProblemError as error:
    ...     print(error)
    Unknown detail 'edges'. Did you mean 'edge'? Choose from: half, edge.
    """


def one_of(option: str, given: object, choices: Collection[str]) -> str:
    """Return `given` if it is among `choices`; otherwise raise an error that lists them."""
    if isinstance(given, str) and given in choices:
        return given
    close = get_close_matches(str(given), list(choices), n=1)
    hint = f" Did you mean {close[0]!r}?" if close else ""
    raise ProblemError(f"Unknown {option} {given!r}.{hint} Choose from: {', '.join(choices)}.")


def flag(option: str, given: object) -> bool:
    """Return `given` if it is True or False; otherwise raise an error."""
    if not isinstance(given, bool):
        raise ProblemError(f"{option} is True or False, not {given!r}.")
    return given


def optional_module(name: str, *, package: str, purpose: str) -> ModuleType:
    """Import a module that only an extra installs, or say which command installs it."""
    try:
        return import_module(name)
    except ImportError:
        # By its path, because the environment that runs this may not be the active one.
        python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
        raise ProblemError(
            f"{purpose} needs {package}, which is not installed. "
            f"Run: {python} -m pip install {package}"
        ) from None


def positive(option: str, given: object, unit: str) -> float:
    """Return `given` if it is a finite number above 0; otherwise raise an error."""
    if isinstance(given, bool) or not isinstance(given, Real) or not 0 < float(given) < math.inf:
        raise ProblemError(f"{option} is a number above 0, in {unit}, not {given!r}.")
    return float(given)


def whole(option: str, given: object, least: int | None = None, most: int | None = None) -> int:
    """Return `given` if it is a whole number within bounds; otherwise raise an error."""
    if isinstance(given, Integral) and not isinstance(given, bool):
        number = int(given)
        if (least is None or least <= number) and (most is None or number <= most):
            return number
    bounds = "" if least is None else f" from {least}" + (" up" if most is None else f" to {most}")
    raise ProblemError(f"{option} is a whole number{bounds}, not {given!r}.")

"""`to_csv`, for every kind of problem."""

from typing import Any

from ..model.network import Network
from ..model.problem import as_problem
from .networks import arcs_csv
from .saved import table_csv
from .saved_tableau import tableau_csv


def to_csv(problem: Any) -> str:
    """CSV text that `read`, or `read_network` for a network, gives back as an equal problem.

    A label that a spreadsheet could run as a formula, or that could pass for a value, stands
    behind an apostrophe. Labels that are neither text nor whole numbers come back as their text.

    Parameters
    ----------
    problem : Problem, Network or table
        A `Problem` or a `Network`, or anything that `Problem` takes, such as a list of rows.

    Returns
    -------
    str
        The corner says minimize or maximize, and a forbidden cell is x. With no values, it says
        matching, and each cell is yes or no. A transportation table has its supplies and
        demands too, and any other network is a list of arcs. No file is written.

    Raises
    ------
    ProblemError
        If the table is bad, or its CSV would have more than 20,000,000 cells.

    Examples
    --------
    >>> print(tv.to_csv([[4, 0.5], [2, None]]), end="")
    minimize,y1,y2
    x1,4,0.5
    x2,2,x
    """
    if isinstance(problem, Network):
        return tableau_csv(problem) or arcs_csv(problem)
    return table_csv(as_problem(problem))

"""From a draft to a table: small changes, each kept unless it makes the draft worse."""

from collections.abc import Iterator
from dataclasses import replace

from ...errors import ProblemError
from .dice import Dice
from .features import Costs
from .obstacles import chain_lengths, obstacle
from .planting import planted
from .request import Request

# Effort is counted in drafts and never in seconds, which would differ between machines.
_PATIENCE = 150  # changes in a row that gain nothing, before a draft is given up
_ATTEMPTS, _WISHFUL_ATTEMPTS = 80, 8
_STIRS_A_CELL = 6
_USUAL_FILL = 0.75  # of a table that cannot be full


def find(request: Request, dice: Dice) -> Costs:
    if reason := obstacle(request):
        raise ProblemError(f"There is no {request}: {reason}.")
    for wish in _wishes(request):
        if grid := attempt(wish, dice, _WISHFUL_ATTEMPTS):
            return grid
    if grid := attempt(request, dice, _ATTEMPTS):
        return grid
    raise ProblemError(
        f"Found no {request}: these features together are impossible, or very rare. "
        f"Leave {'one of them' if request.fill is None else 'fill'} out, or try another seed."
    )


def _wishes(request: Request) -> Iterator[Request]:
    """What makes the best exercise, where the choice is left: a real search, and a full table."""
    floors = (3, 2, 1, 0) if request.chain_length is None else (0,)
    for floor in floors:
        for fill in (1.0, None) if request.fill is None else (request.fill,):
            wish = replace(request, shortest_chain=floor, fill=fill)
            if wish != request and not obstacle(wish) and chain_lengths(wish):
                yield wish


def attempt(request: Request, dice: Dice, attempts: int) -> Costs | None:
    """Random drafts look the most natural, so they go first. Planted ones reach further."""
    for number in range(attempts):
        is_planted = number % 4 != 0
        draft = planted(request, dice) if is_planted else random_draft(request, dice)
        if grid := climbed(draft, request, dice):
            return stirred(grid, request, dice) if is_planted else grid
    return None


def stirred(grid: Costs, request: Request, dice: Dice) -> Costs:
    """Another table that meets the request, by many changes that each keep it met."""
    for _ in range(_STIRS_A_CELL * request.rows * request.columns):
        changed = _changed(grid, request, dice)
        if changed != grid and not request.distance(changed):
            grid = changed
    return grid


def random_draft(request: Request, dice: Dice) -> Costs:
    area = request.rows * request.columns
    allowed = set(dice.shuffled(range(area))[: request.cells or round(_USUAL_FILL * area)])
    values = [dice.between(1, request.highest) if at in allowed else None for at in range(area)]
    return [values[at : at + request.columns] for at in range(0, area, request.columns)]


def climbed(grid: Costs, request: Request, dice: Dice) -> Costs | None:
    distance, idle = request.distance(grid), 0
    while distance and idle < _PATIENCE:
        changed = _changed(grid, request, dice)
        after = distance if changed == grid else request.distance(changed)
        idle = 0 if after < distance else idle + 1
        if after <= distance:
            grid, distance = changed, after
    return None if distance else grid


def _changed(grid: Costs, request: Request, dice: Dice) -> Costs:
    grid = [list(row) for row in grid]
    x, other_x = (dice.between(0, request.rows - 1) for _ in range(2))
    y, other_y = (dice.between(0, request.columns - 1) for _ in range(2))
    move = dice.between(0, 10)
    if move == 0:
        for row in grid:
            row[y], row[other_y] = row[other_y], row[y]
    elif move == 1:
        grid[x], grid[other_x] = grid[other_x], grid[x]
    elif move == 2:
        shift = dice.pick((-2, -1, 1, 2))
        grid[x] = [value and min(request.highest, max(1, value + shift)) for value in grid[x]]
    elif move <= 4:
        other_x = dice.pick((x, other_x))
        grid[x][y], grid[other_x][other_y] = grid[other_x][other_y], grid[x][y]
    elif move == 5 and request.fill != 1:
        grid[x][y] = None
    else:
        grid[x][y] = dice.between(1, request.highest)
    return grid

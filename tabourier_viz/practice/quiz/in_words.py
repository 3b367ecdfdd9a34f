"""What the picture beside a question holds, for a student who cannot see it."""

from collections.abc import Iterator, Sequence
from itertools import product

from ...algorithms.transportation.balanced import TableauLine, lines_of
from ...boards.board import Note
from ...boards.network import FlowBoard
from ...boards.table import TableBoard
from ...boards.tableau import HEADINGS, PRICES, TOTALS, TableauBoard, TableauEntry
from ...model.standard_form import StandardForm
from ...model.table import Label
from ...model.transportation import Cell
from ...narration.phrasebook import Phrasebook


def table_in_words(board: TableBoard, phrasebook: Phrasebook) -> Iterator[str]:
    table, name = board.table, phrasebook.name
    mates = {y: x for x, y in board.matching.items()}

    def row(x: Label) -> str:
        return phrasebook.with_noun("row", [name(x)])[0]

    def column(y: Label) -> str:
        return phrasebook.with_noun("column", [name(y)])[0]

    def facts(note: Note, heading: str, mate: str | None) -> Iterator[str]:
        if board.tiles or board.matching:  # the Hungarian quiz shows no matching
            yield (
                phrasebook.say("quiz.words.mate", name=mate)
                if mate
                else phrasebook.say("quiz.words.free")
            )
        if note.marked:
            yield f"{heading[0]} = {phrasebook.number(note.mark)}"
        if note.origin is not None:
            yield f"{phrasebook.say('picture.origin')} {row(note.origin)}"
        if note.flag:
            yield phrasebook.say("quiz.words.cross")
        if note.halo == "covered":
            yield phrasebook.say("legend.covered")

    for x, edges in zip(table.rows, table.edges, strict=True):
        mate = column(board.matching[x]) if x in board.matching else None
        cells = (
            f"({name(x)}, {name(table.columns[y])}) = {phrasebook.number(table.number(weight))}"
            for y, weight in edges
        )
        if said := ", ".join([*facts(board.notes_x[x], board.headings[0], mate), *cells]):
            yield phrasebook.say("quiz.words.line", name=row(x), facts=said)
    for y in table.columns:
        mate = row(mates[y]) if y in mates else None
        if said := ", ".join(facts(board.notes_y[y], board.headings[1], mate)):
            yield phrasebook.say("quiz.words.line", name=column(y), facts=said)
    if board.strip:
        yield phrasebook.say(
            "quiz.words.line",
            name=phrasebook.say("legend.chain"),
            facts=phrasebook.route(board.strip.vertices),
        )
    yield from (f"{tile.heading} = {tile.text}" for tile in board.tiles)


def matching_in_words(board: TableBoard, phrasebook: Phrasebook) -> Iterator[str]:
    table, say = board.table, phrasebook.say
    mates = {y: x for x, y in board.matching.items()}

    def named(noun: str, labels: Sequence[Label]) -> list[str]:
        return phrasebook.with_noun(noun, phrasebook.names(labels))

    def standing(note: Note, mate: list[str]) -> Iterator[str]:
        if mate:
            yield say("quiz.words.mate", name=mate[0])
        elif board.shows_saturation:
            yield say("quiz.words.free")
        if note.halo == "hall":
            yield say("quiz.pairs.words.framed")

    for x, edges in zip(table.rows, table.edges, strict=True):
        mate = named("column", [board.matching[x]]) if x in board.matching else []
        columns = named("column", [table.columns[y] for y, _ in edges])
        key = "quiz.pairs.words.neighbours" if columns else "quiz.pairs.words.isolated"
        listed = say(key, columns=columns)
        facts = ", ".join([*standing(board.notes_x[x], mate), listed])
        yield say("quiz.words.line", name=named("row", [x])[0], facts=facts)
    for y in table.columns:
        mate = named("row", [mates[y]]) if y in mates else []
        column = named("column", [y])[0]
        facts = ", ".join(standing(board.notes_y[y], mate))
        yield say("quiz.words.line", name=column, facts=facts) if facts else column
    if board.strip:
        route = phrasebook.route(board.strip.vertices)
        yield say("quiz.words.line", name=say("legend.pairs.chain"), facts=route)


def network_in_words(board: FlowBoard, form: StandardForm, phrasebook: Phrasebook) -> Iterator[str]:
    on_path, has_costs = {arc for arc, _ in board.path}, any(arc.cost for arc in form.arcs)
    for at, (arc, flow) in enumerate(zip(form.arcs, board.flows, strict=True)):
        facts = phrasebook.say("quiz.words.arc", flow=flow, capacity=arc.capacity)
        if form.lower[at]:
            facts += f", {phrasebook.say('quiz.words.lower', bound=form.lower[at])}"
        if has_costs:
            facts += f", {phrasebook.say('quiz.words.cost', cost=arc.cost)}"
        if at in on_path:
            facts += f", {phrasebook.say('quiz.words.on_path')}"
        ends = phrasebook.route([arc.tail, arc.head])
        yield phrasebook.say("quiz.words.line", name=ends, facts=facts)
    for node, note in board.notes.items():
        yield f"p({phrasebook.name(node)}) = {phrasebook.number(note.mark)}"
    yield from (f"{tile.heading} = {tile.text}" for tile in board.tiles)


def tableau_in_words(board: TableauBoard, phrasebook: Phrasebook) -> Iterator[str]:
    """Read from what is written on the tableau, so that it hides what the picture hides."""
    tableau, say = board.tableau, phrasebook.say
    rows = [TableauLine(False, x) for x in range(tableau.rows)]
    columns = [TableauLine(True, y) for y in range(tableau.columns)]
    names = {line: tableau.margin(line, HEADINGS).text for line in [*rows, *columns]}

    def in_the_margins(line: TableauLine) -> Iterator[str]:
        for which in (TOTALS, PRICES):
            heading = tableau.margin(line._replace(at=HEADINGS), which).text
            if text := tableau.margin(line, which).text:
                yield f"{heading} = {text}"

    def in_the_cell(entry: TableauEntry) -> Iterator[str]:
        yield f"c = {entry.cost}"
        if entry.text:
            yield say("quiz.modi.words.amount", amount=entry.text)
        if entry.reduced_cost:
            yield f"c − u − v = {entry.reduced_cost}"
        if "crossed_out" in entry.tags:
            yield say("legend.crossed_out")
        if "bottleneck" in entry.tags:
            yield say("legend.leaves_basis")

    def cell_name(cell: Cell) -> str:
        return " → ".join(names[line] for line in lines_of(cell))

    for line, name in names.items():
        with_noun = say("quiz.modi.column" if line.is_column else "quiz.modi.row", name=name)
        yield say("quiz.words.line", name=with_noun, facts=", ".join(in_the_margins(line)))
    for cell in product(range(tableau.rows), range(tableau.columns)):
        facts = ", ".join(in_the_cell(tableau.entries[cell]))
        yield say("quiz.words.line", name=cell_name(cell), facts=facts)
    if tableau.path:
        corners = ", ".join(map(cell_name, tableau.path[:-1]))
        yield say("quiz.words.line", name=say("legend.loop"), facts=corners)
    yield from (f"{tile.heading} = {tile.text}" for tile in board.tiles)

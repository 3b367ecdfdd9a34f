"""Seeded tables, written in every form: each is read right, warned of or refused."""

from random import Random

import pytest

import tabourier_viz as tv
from tests.readers.checks import doubted, pasted, refusal
from tests.readers.test_trouble import outcome
from tests.readers.test_xlsx import workbook

ROWS, COLUMNS = ["oak", "elm", "ash", "fir", "yew"], ["pier", "dock", "quay", "lock", "weir"]


class Table:
    def __init__(self, seed):
        dice = Random(seed)
        self.n, self.m = dice.randint(3, 5), dice.randint(3, 5)
        kinds = [(7, 99, 1), (1, 5, 1), (-40, 40, 4)]
        low, high, over = dice.choice(kinds)
        self.values = [
            [dice.randint(low, high) / over for _ in range(self.m)] for _ in range(self.n)
        ]
        self.cells = [[f"{value:g}" for value in row] for row in self.values]
        self.rows, self.columns = ROWS[: self.n], COLUMNS[: self.m]
        self.by_column = [list(column) for column in zip(*self.cells, strict=True)]

    def lines(self, form="{}", inside=", ", between=",\n", cells=None):
        return between.join(form.format(inside.join(row)) for row in cells or self.cells)

    def flat(self, inside=", ", cells=None):
        return self.lines(inside=inside, between=f"{inside}\n", cells=cells)

    def labelled(self, inside=" ", rows=None, columns=slice(None), cells=None):
        pairs = zip(rows or self.rows, cells or self.cells, strict=True)
        return "\n".join(inside.join([str(label), *row[columns]]) for label, row in pairs)


def quoted(labels):
    return ", ".join(f'"{label}"' for label in labels)


def counted(count, form="{}", start=1):
    return [form.format(at) for at in range(start, start + count)]


BARE = {
    "python": lambda t: f"import x\ncost = [\n{t.lines('[{}]')}\n]\nprint(cost[0][1])",
    "tuples": lambda t: f"cost = ({t.lines('({})')})",
    "console": lambda t: (
        f">>> c = np.array([{t.lines('[{}]', between=chr(44) + chr(10) + '... ')}])"
    ),
    "numpy printed": lambda t: f"Costs:\n[{t.lines('[{}]', ' ', chr(10))}]",
    "numpy reshaped": lambda t: f"c = np.array([{t.flat()}]).reshape({t.n}, -1)",
    "numpy transposed": lambda t: f"c = np.array([{t.lines('[{}]', cells=t.by_column)}]).T",
    "matlab": lambda t: f"% costs\nC = [{t.lines(inside=' ', between='; ... ' + chr(10))}];",
    "matlab transposed": lambda t: f"C = [{t.lines(between=';', cells=t.by_column)}]';",
    "matlab reshaped": lambda t: (
        f"C = reshape([{t.lines(between=', ', cells=t.by_column)}], {t.n}, {t.m});"
    ),
    "matlab printed": lambda t: (
        f">> C\nC =\n\n  Columns 1 through 2\n\n{t.labelled(rows=[''] * t.n, columns=slice(2))}"
        f"\n\n  Columns 3 through {t.m}\n\n{t.labelled(rows=[''] * t.n, columns=slice(2, None))}"
    ),
    "r by column": lambda t: f"m <- matrix(c({t.flat(cells=t.by_column)}), nrow = {t.n})",
    "r by row": lambda t: f"m <- matrix(c({t.flat()}), {t.n}, {t.m}, byrow = TRUE)",
    "r by ncol": lambda t: f"> m <- matrix(data = c({t.flat()}), byrow=T, ncol={t.m})",
    "r transposed": lambda t: f"m <- t(matrix(c({t.flat()}), {t.m}))",
    "rbind": lambda t: f"m <- rbind({t.lines('c({})')})",
    "cbind": lambda t: f"m <- cbind({t.lines('c({})', cells=t.by_column)})",
    "r printed": lambda t: (
        f"> m\n {' '.join(counted(t.m, '[,{}]'))}\n{t.labelled(rows=counted(t.n, '[{},]'))}"
    ),
    "c": lambda t: f"int main() {{ /* c */\n double c[N][M] = {{{t.lines('{{{}}}')}}};\n}}",
    "c flat": lambda t: f"double c[{t.n}][{t.m}] = {{{t.lines(between=', ')}}};",
    "java": lambda t: f"double[][] c = new double[][] {{{t.lines('new double[] {{{}}}')}}};",
    "minizinc": lambda t: f"n = {t.n};\ncost = [|{t.lines(between=chr(10) + '|')}|];",
    "array2d": lambda t: f"cost = array2d(1..{t.n}, 1..{t.m}, [{t.lines(between=', ')}]);",
    "bracketed lines": lambda t: "cost:\n" + t.lines("[ {} ]", " ", "\n"),
}
LABELLED = {
    "pandas": lambda t: (
        f"pd.DataFrame([{t.lines('[{}]')}], index=[{quoted(t.rows)}], "
        f"columns=[{quoted(t.columns)}])"
    ),
    "pandas by columns": lambda t: "pd.DataFrame({{{}}}, index=[{}])".format(
        ", ".join(
            f'"{y}": [{", ".join(it)}]' for y, it in zip(t.columns, t.by_column, strict=True)
        ),
        quoted(t.rows),
    ),
    "data.frame": lambda t: "d <- data.frame({}, row.names = c({}))".format(
        ", ".join(
            f"{y} = c({', '.join(it)})" for y, it in zip(t.columns, t.by_column, strict=True)
        ),
        quoted(t.rows),
    ),
    "dimnames": lambda t: (
        f"m <- matrix(c({t.flat(cells=t.by_column)}), {t.n},"
        f" dimnames = list(c({quoted(t.rows)}), c({quoted(t.columns)})))"
    ),
    "rownames": lambda t: (
        f"m <- rbind({t.lines('c({})')})\nrownames(m) <- c({quoted(t.rows)})\n"
        f"colnames(m) <- c({quoted(t.columns)})"
    ),
    "opl": lambda t: (
        f"{{string}} W = {{{quoted(t.rows)}}};\n{{string}} J = {{{quoted(t.columns)}}};\n"
        f"float cost[W][J] = [{t.lines('[{}]', ' ', ' ')}];"
    ),
    "minizinc enums": lambda t: (
        f"enum W = {{{', '.join(t.rows)}}}; enum J = {{{', '.join(t.columns)}}};\n"
        f"array[W, J] of float: c = [|{t.lines(between='|')}|];"
    ),
    "ampl": lambda t: f"data;\nparam c: {' '.join(t.columns)} :=\n{t.labelled()};\nend;",
    "ampl transposed": lambda t: (
        f"param c (tr): {' '.join(t.rows)} :=\n{t.labelled(rows=t.columns, cells=t.by_column)};"
    ),
    "ampl in blocks": lambda t: (
        f"param c: pier dock :=\n{t.labelled(columns=slice(2))}\n"
        f": {' '.join(t.columns[2:])} :=\n{t.labelled(columns=slice(2, None))};"
    ),
    "ampl list": lambda t: "param c :=\n{};".format(
        "\n".join(
            f"{x} {y} {cell}"
            for x, row in zip(t.rows, t.cells, strict=True)
            for y, cell in zip(t.columns, row, strict=True)
        )
    ),
    "gams": lambda t: (
        f"Set i / a, b /;\n* note\nTable c(i,j) 'days'\n  pier dock\n{t.labelled(columns=slice(2))}"
        f"\n+ {' '.join(t.columns[2:])}\n{t.labelled(columns=slice(2, None))} ;\nVariable z;"
    ),
    "lingo": lambda t: (
        f"MODEL:\nSETS:\n W /{' '.join(t.rows)}/;\n J;\n LINKS(W, J): COST, X;\nENDSETS\n"
        f"DATA:\n J = {' '.join(t.columns)};\n COST = {t.flat(' ')};\nENDDATA\nEND"
    ),
}


def sheet(t, left=0, beside=()):
    top = [["Crew", *t.columns], *([x, *row] for x, row in zip(t.rows, t.values, strict=True))]
    rows = [*top, *[[None] * (t.m + 1)] * 3]
    return [
        [None] * left + row + [None, *more]
        for row, more in zip(rows, [*beside, *[()] * 9], strict=False)
    ]


VANS = [("Van", "Rate"), *((f"V{at}", at + 60.5) for at in range(7))]
# These can be ambiguous, so a warning may stand in for the right table.
SHEETS = {
    "numbered columns": lambda t: f"Module,{','.join(counted(t.m))}\n{t.labelled(',')}",
    "id column": lambda t: f"Team,{','.join(t.columns)}\n{t.labelled(',', counted(t.n, start=0))}",
    "both numbered": lambda t: f"Crane;{';'.join(counted(t.m))}\n{t.labelled(';', counted(t.n))}",
    "spaces, numbered": lambda t: f"Crew {' '.join(t.columns)}\n{t.labelled(' ', counted(t.n))}",
    "side caption": lambda t: (
        f",,Bays\n,,{','.join(counted(t.m))}\nCranes{t.labelled(',', counted(t.n, ',{}'))}"
    ),
    "two blocks": lambda t: workbook(S=sheet(t, 1, VANS)),
    "settings first": lambda t: workbook(S=[["n", t.n], ["m", t.m], [], *sheet(t)]),
    "capacities": lambda t: (
        f"who,slots,{','.join(t.columns)}\n{t.labelled(',', [f'{x},2' for x in t.rows])}"
    ),
    "edges with ids": lambda t: (
        "link_id,from_node_id,to_node_id,cost\n"
        + "\n".join(
            f"{x * t.m + y},{x},{y + 9},{t.cells[x][y]}" for x in range(t.n) for y in range(t.m)
        )
    ),
}


@pytest.mark.parametrize("form", [*BARE, *LABELLED])
def test_a_program_is_read_right(form):
    for table in map(Table, range(25)):
        labels = {"rows": table.rows, "columns": table.columns} if form in LABELLED else {}
        text = (BARE | LABELLED)[form](table)
        assert pasted(text) == tv.Problem(table.values, **labels), text


@pytest.mark.parametrize("form", SHEETS)
def test_a_sheet_is_never_wrong_in_silence(form):
    right = 0
    for table in map(Table, range(40)):
        problem, said = outcome(source := SHEETS[form](table))
        is_right = problem is not None and problem.to_list() == table.values
        assert is_right or said, source
        right += is_right
    assert right >= 20


@pytest.mark.parametrize("form", [*BARE, *LABELLED])
def test_a_lost_or_spoilt_value_never_passes_in_silence(form):
    for seed in range(12):
        table, dice = Table(seed), Random(seed)
        table.cells[x := dice.randrange(table.n)][y := dice.randrange(table.m)] = "777"
        table.by_column[y][x] = "777"
        text = (BARE | LABELLED)[form](table).replace("777", ["", "7O", "7 7", "2*3"][seed % 4])
        assert outcome(text)[1], text


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("c = [[float('inf'), 2], [np.int64(3), None]]", [[None, 2], [3, None]]),
        ("float c[2][2] = {{1.5f, -2.f}, {1e3, 1_0}};", [[1.5, -2], [1000, 10]]),
        ("param c default 9: a b :=\nd 1 .\ne . 4;", [[1, 9], [9, 4]]),
        ("param c: a b :=\nd 1 .\ne . 4;", [[1, None], [None, 4]]),
        ("m <- matrix(c(1, 2,\n+ 3, NA), 2)", [[1, 3], [2, None]]),
        ("c = {'a': {'b': 1, 'c': 2}, 'd': {'c': 4}}", [[1, 2], [None, 4]]),
        ("n <- 2\nm <- matrix(c(1, 2, 3, 4), n, n)", [[1, 3], [2, 4]]),
        ("M = 5\ncost = [[9, M], [6, 4]]", [[9, 5], [6, 4]]),
        ("C = [9 ... first\n 7; 6 4];", [[9, 7], [6, 4]]),
        ("c = [1 2 3]", [[1, 2, 3]]),
    ],
)
def test_how_programs_write_a_value(text, values):
    assert pasted(text).to_list() == values


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("C = [9 2; 6 4];\nC(1,2) = Inf;", "later"),
        ("cost = np.array([[9, 2], [6, 4]])\ncost = cost.T", "later"),
        ("cost = [[9, 2], [6, 4]]\ncost[0][1] += 3", "later"),
        ('data = {"a": [9, 2], "b": [6, 4]}\ndf = pd.DataFrame(data)', "later"),
        ("cost = np.array([[1, 9], [2, 6]])[:, 1:]", "operations"),
        ("m <- matrix(c(9, 2, 7, 6), nrow=2) |> t()", "operations"),
        ("m <- matrix(c(9, 2, 7, 6), nrow=2) %>% t()", "operations"),
        ("f = [9 2 6 4];\nAeq = [1 1 0 0; 0 0 1 1];", "constraints"),
        ("profit = [|9, 2|6, 4|];\nsolve maximize total;", "maximises"),
    ],
)
def test_what_else_a_program_does_is_pointed_out(text, said):
    assert doubted(text, said).shape[0] == 2


def test_what_a_program_leaves_open_is_said():
    assert doubted("a = [1 2; 3 4]\ncost = [5 6; 7 8]", "for 'a'").value("x1", "y1") == 5
    assert doubted("c = -np.array([[1, 2], [3, 4]])", "operations").value("x1", "y1") == 1
    gams = doubted("Table c(i,j)\n     a   b\nd        2\ne    3   4;", "GAMS takes them for 0")
    assert gams.to_list() == [[None, 2], [3, 4]]
    assert doubted("e = [(0, 0, 5), (0, 1, 3), (1, 0, 4), (1, 1, 7)]", '"edges"').shape == (4, 3)
    assert "common factor" in refusal("A =\n\n   1.0e+03 *\n\n   1.2 3.4\n   2.2 0.5")
    assert "no shape" in refusal("m <- matrix(c(1, 2, 3, 4), nrow = k)")
    assert "never closed" in refusal("c = [[1, 2],\n[3, 4],\n[5")
    assert "'...'" in refusal("[[1 2]\n [3 4]\n ...\n [7 8]]")

"""Sources, encodings, options and limits."""

import io
import tracemalloc

import pytest

from tabourier_viz.errors import ProblemError
from tabourier_viz.model.problem import Problem
from tabourier_viz.readers import limits, read
from tests.readers.checks import doubted, pasted, refusal

TEXT = ";Café;Œuf\nZoë;1 €;2\nBob;3;4\n"
EXPECTED = Problem([[1, 2], [3, 4]], rows=["Zoë", "Bob"], columns=["Café", "Œuf"])


def test_every_kind_of_source_whatever_the_suffix(tmp_path):
    path = tmp_path / "costs é.xlsx"
    path.write_text(TEXT, encoding="utf-8-sig")
    with path.open("rb") as binary, path.open(encoding="utf-8") as text:
        for source in (path, str(path), path.read_bytes(), memoryview(TEXT.encode()), binary, text):
            assert read(source) == EXPECTED
        assert not binary.closed


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode(encoding):
    assert pasted(TEXT.encode(encoding)) == EXPECTED


def test_code_pages():
    assert doubted(TEXT.encode("cp1252"), "encoding=") == EXPECTED
    assert doubted(TEXT.encode().replace("ë".encode(), b"\xeb"), "'Zoë'") == EXPECTED
    assert pasted("Оля,1,2\nЯн,3,4".encode("cp1251"), encoding="cp1251").rows == ("Оля", "Ян")
    assert "not ascii text" in refusal(TEXT.encode(), encoding="ascii")


def test_sources_that_cannot_be_read(tmp_path):
    (closed := io.BytesIO()).close()
    (tmp_path / "bad.csv").write_text("1,2\n3,four")
    cases = [
        (tmp_path / "none.csv", "none.csv: There is no such file"),
        (tmp_path / "bad.csv", "bad.csv: In line 2, cell 2"),
        (tmp_path, "folder|cannot be read"),
        ("1,2\n3,4", "io.StringIO"),
        ("a\0b", "cannot be read"),
        (closed, "cannot be read"),
        (io.TextIOWrapper(io.BytesIO(b"\xe9,1"), encoding="utf-8"), "binary mode"),
        ([[1, 2]], "use Problem"),
        (b"\xd0\xcf\x11\xe0", "old Excel"),
        (b"\x00\x01\xfe\x02\x03", "neither text"),
        (b"<!DOCTYPE html><p>1 2", "web page"),
        (b"%%MatrixMarket matrix\n2 2 1\n1 1 5", "mmread"),
    ]
    for source, said in cases:
        with pytest.raises(ProblemError, match=said):
            read(source)


@pytest.mark.parametrize(
    "options",
    [
        *({"header": 0}, {"index": "yes"}, {"format": "exel"}, {"format": "xlsx"}),
        *({"decimal": ";"}, {"encoding": "klingon"}, {"encoding": "hex"}, {"sheet": "A"}),
        *({"sheet": 1.5}, {"forbidden": [[1]]}, {"forbidden": True}, {"maximize": "no"}),
    ],
)
def test_bad_options(options):
    assert next(iter(options)) in refusal(b"1,2\n3,4", **options)


def refused_in_little_memory(source):
    tracemalloc.start()
    try:
        message = refusal(source)
        assert tracemalloc.get_traced_memory()[1] < 5_000_000
    finally:
        tracemalloc.stop()
    return message


@pytest.mark.parametrize(
    "text",
    [
        "1000000000\n1 1 5\n",
        "1000000000 1000000000\n1 1 5\n",
        "900000\n1 2 3 4 5\n6 7\n",
        "p asn 1000000000 1\nn 1\na 1 2 3",
        "p asn 2 1000000000\nn 1\na 1 2 3",
        "1,1e999999999\n2,3",
        "[[1, 1e-999999999]]",
        "[" * 20_000,
    ],
    ids=lambda text: text[:20],
)
def test_huge_claims(text):
    assert any(word in refused_in_little_memory(text) for word in ("more than", "too deeply"))


def test_a_huge_file_is_not_opened(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(limits.MAX_BYTES + 1)
    assert "268,435,456 bytes" in refused_in_little_memory(tmp_path / "huge.csv")


@pytest.mark.parametrize("separator", ", ")
def test_cells_are_counted_before_they_are_split(separator, monkeypatch):
    monkeypatch.setattr("tabourier_viz.readers.source.MAX_CELLS", 1000)
    assert pasted((separator.join("7" * 30) + "\n") * 30).shape == (30, 30)
    assert "1,000 cells" in refusal((separator.join("7" * 40) + "\n") * 30)


def test_one_long_value_cannot_lengthen_a_large_table():
    text = (",".join("7" * 400) + "\n") * 400
    assert "common denominator" in refusal("1e-9999" + text[1:])

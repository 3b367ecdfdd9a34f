"""A saved transportation table reads back whole."""

import pytest

import tabourier_viz as tv
from tabourier_viz.model.network import transportation_of
from tabourier_viz.readers.dispatch import read_file
from tests.transportation.tables import seeded

PROFITS = tv.Network.from_table(tv.Problem([[4, None], [2, 0.5]], maximize=True), [5, 9], [8, 6])
LABELS = ["supply", "demand", "total", "inf", "x", "=1+1", "a,b", 7, "7.5", "s", "```", "yes"]


def assert_reads_back(network):
    text = tv.to_csv(network).encode()
    for read in (tv.read_network(text), read_file(text, {})):
        assert read == network
        assert transportation_of(read).maximize == transportation_of(network).maximize


def test_the_text():
    assert tv.to_csv(PROFITS) == (
        "maximize profit,y1,y2,supply\nx1,4,x,5\nx2,2,0.5,9\ndemand,8,6,\n"
    )


def test_seeded_tables():
    for seed in range(24):
        assert_reads_back(seeded(seed))


@pytest.mark.parametrize("label", LABELS)
def test_any_label(label):
    for rows, columns in (([label, "b"], ["c", "d"]), (["a", "b"], ["c", label]), [[1, label]] * 2):
        table = tv.Problem([[1, 2], [3, 4]], rows=rows, columns=columns, maximize=True)
        assert_reads_back(tv.Network.from_table(table, [None, 2], [3, 4]))


def test_a_table_that_was_made_from_arcs_is_saved_as_arcs():
    arcs = [("a", "c", None, 1), ("a", "d", None, 2), ("b", "d", None, 3)]
    assert_reads_back(tv.Network(arcs, supplies={"a": 5, "b": 1, "c": -2, "d": -4}))


def test_a_file_with_a_note_added_still_holds_profits():
    read = tv.read_network((tv.to_csv(PROFITS) + "\nFor week 3\n").encode())
    assert read == PROFITS and transportation_of(read).maximize


def test_read_names_the_function_that_reads_it():
    with pytest.warns(tv.ReadingWarning) as warned:
        tv.read(tv.to_csv(PROFITS).encode())
    assert any("tv.read_network" in str(it.message) for it in warned)

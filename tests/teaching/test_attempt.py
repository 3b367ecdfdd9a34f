"""A matching built by hand: what the picture shows must be true of the table."""

import random
import re

import pytest

import tabourier_viz as tv
from tabourier_viz.player.packing import PICTURE_SIZES
from tabourier_viz.teaching.attempt import AttemptPictures
from tests.pictures.geometry import faults, long_labelled, texts
from tests.support import brute_force


def pictures_for(problem, language):
    return AttemptPictures(problem, language, PICTURE_SIZES["practice"])


def told(content):
    return " ".join(next(iter(content.explanations())))


def standing(problem, matching):
    return len(matching), sum(problem.value(*pair) for pair in matching.items())


def test_the_improvements_on_show_lead_to_the_optimum():
    kinds = set()
    for seed in range(24):
        rng = random.Random(seed)
        shape = rng.randint(2, 4), rng.randint(2, 4)
        problem = tv.examples.random(*shape, fill=0.8, low=-5, seed=seed, maximize=seed % 2)
        pictures, matching = pictures_for(problem, ("en", "fr")[seed % 3 == 0]), {}
        for _ in range(8):
            cell = rng.choice(problem.rows), rng.choice(problem.columns)
            matching, _ = pictures.toggled(matching, *cell)
        while (judged := pictures.judged(matching))[1]:
            scene, better = pictures.stage.compose(judged[0]), judged[1]
            tags = [it for it in scene.foreground["graph"] if getattr(it, "share", None)]
            values = [int(tag.shapes[-1].text.replace("−", "-")) for tag in tags]
            shown = dict(matching)
            for value, tag in zip(values, tags, strict=True):
                x, y = (f"{key[0]}{int(key[1:]) + 1}" for key in sorted(tag.ties))
                leaves = matching.get(x) == y
                assert value == problem.value(x, y) * (-1 if leaves else 1)
                if not leaves:
                    shown[x] = y
                elif shown[x] == y:
                    del shown[x]
            assert shown == better.apply(matching)
            change = standing(problem, shown)[1] - standing(problem, matching)[1]
            assert sum(values) == change
            assert (
                faults(scene)
                == faults(pictures.stage.compose(pictures.applied(matching, better)))
                == []
            )
            matching = shown
            kinds.add(better.kind)
        assert standing(problem, matching) == brute_force(problem.to_list(), problem.maximize)
        assert re.match("W (is|est) optimal", told(judged[0]))
    assert kinds == {"add", "cycle", "swap_row", "swap_column"}


def test_the_proof_is_of_the_students_own_optimum():
    scene, better = pictures_for(tv.Problem([[1, 1], [1, 1]]), "en").judged(
        {"x1": "y2", "x2": "y1"}
    )
    assert better is None
    assert "An exchange that brings in (x1, y1) and (x2, y2) is as good" in told(scene)


def test_a_click_says_what_it_did():
    pictures, matching = pictures_for(tv.examples.classroom(), "en"), {"x1": "y1", "x2": "y3"}
    assert pictures.toggled(matching, "x1", "y1") == ({"x2": "y3"}, "(x1, y1) leaves W.")
    kept, news = pictures.toggled(matching, "x2", "y1")
    assert kept == matching and "forbidden" in news
    moved, news = pictures.toggled(matching, "x1", "y3")
    assert moved == {"x1": "y3"} and "(x1, y1) and (x2, y3) leave it" in news


def test_the_largest_table_with_long_labels_is_legible():
    problem = long_labelled()
    pictures = pictures_for(problem, "fr")
    scene = pictures.stage.compose(
        pictures.judged(dict(zip(problem.rows, problem.columns, strict=True)))[0]
    )
    assert faults(scene) == []
    assert len(texts(scene, "table")) >= 12 * 12


@pytest.mark.parametrize(
    ("problem", "message"),
    [(tv.examples.random(2, 13), "up to 12 a side"), (tv.Problem([[None]]), "no allowed cell")],
)
def test_refusals(problem, message):
    with pytest.raises(tv.ProblemError, match=message):
        pictures_for(problem, "en")


def test_a_matching_without_values_is_proved_by_a_cover_of_its_own_size():
    pictures = pictures_for(tv.examples.too_few_neighbours(), "en")
    content, _ = pictures.judged({"Ann": "wash", "Cy": "cook", "Dee": "sing", "Eve": "drive"})
    notes = {**content.board.notes_x, **content.board.notes_y}
    assert {it for it, note in notes.items() if note.tag == "◆"} == {"Ann", "Dee", "cook", "drive"}
    assert "value" not in told(pictures.judged({"Ann": "cook"})[0])

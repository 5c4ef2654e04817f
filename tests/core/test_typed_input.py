import numpy as np
import pytest

from hyperbayes.core.bands import Band, Inputs, match_bands
from hyperbayes.core.errors import HyperBayesError
from hyperbayes.core.feedback import Feedback
from hyperbayes.core.legend import announce_moved_ids, class_key, make_legend
from hyperbayes.core.typed_lists import parse_numbers
from tests.synthetic import said


@pytest.mark.parametrize(
    "text",
    [
        "0.5,0.25,1",
        " 0.5 , 0.25 ,1 ",
        "0,5; 0,25; 1",
        "0,5;0,25;1;",
        "0,5 0,25 1",
        "0,5, 0,25, 1",
        ".5\t.25\n1",
        "[0.5, 0.25, 1]",
        "0,5\u00a00,25 1",
    ],
)
def test_lists_as_people_type_them(text):
    assert parse_numbers(text, "priors") == [0.5, 0.25, 1]


@pytest.mark.parametrize("text", ["a, b", "0.5; nan", "1,000.5; 2", "0,5,0,5; 1"])
def test_a_list_that_is_no_list(text):
    with pytest.raises(HyperBayesError, match="not a list of numbers"):
        parse_numbers(text, "priors")


@pytest.mark.parametrize(
    ("value", "key"),
    [
        (3, 3),
        (3.0, 3),
        (" 3 ", 3),
        ("3,0", 3),
        ("1.000", "1.000"),
        ("-2", -2),
        (" Água ", "água"),
        ("A\u0301gua", "água"),
        ("  ", None),
        (np.nan, None),
    ],
)
def test_class_keys(value, key):
    assert class_key(value) == key


def test_ids_of_zero_and_below_get_free_values():
    feedback = Feedback()
    legend = make_legend([0, 1, -5, 3, 2**40], [None] * 5, {}, feedback)
    announce_moved_ids(legend, feedback)
    assert [(entry.key, entry.value) for entry in legend] == [
        (1, 1),
        (-5, 2),
        (3, 3),
        (0, 4),
        (2**40, 5),
    ]
    assert "Class id 0 cannot be stored in the map, so the class has the value 4" in said(feedback)


def test_too_many_classes():
    with pytest.raises(HyperBayesError, match="more than 1000 classes"):
        make_legend(range(1001), [None] * 1001, {}, Feedback())


def bands(*items):
    return tuple(
        Band(n, "", i) if isinstance(i, int) else Band(n, i) for n, i in enumerate(items, 1)
    )


@pytest.mark.parametrize(
    ("trained", "offered", "places"),
    [
        (bands(500, 600), bands(601, 700, 499), [2, 0]),
        (bands("red", "nir"), bands("NIR", "red"), [1, 0]),
        (bands(500, 600), bands("", ""), [0, 1]),
        (bands(500, 600, ""), bands(600, 500, ""), [1, 0, 2]),
        (bands(500, 500), bands(500, 500), [0, 1]),
        (bands("2020", "dem"), bands("2021", "dem"), [0, 1]),
        (bands(500, 600), bands(500, 800), None),
        (bands("", ""), bands("", "", ""), None),
        (bands(500, 503), bands(501, 900, 950), None),
    ],
)
def test_band_matching(trained, offered, places):
    inputs = Inputs(len(trained), trained, np.zeros(0), np.zeros(0))
    if places:
        assert match_bands(inputs, offered, Feedback()) == places
    else:
        with pytest.raises(HyperBayesError, match="does not fit"):
            match_bands(inputs, offered, Feedback())

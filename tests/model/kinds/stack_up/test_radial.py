# SPDX-License-Identifier: LGPL-2.1-or-later
"""Chains across axes. Limits are ISO 286-2: 20 H7 +21/0, 20 g6 -7/-20, 20 s6 +48/+35 µm."""

import Part
import pytest
from FreeCAD import Vector

from support.chains import chain_of, links, span
from support.parts import at, flat_face, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api

X = Vector(1, 0, 0)


@pytest.fixture
def rotor(doc):
    """A rotor of ⌀49 on a ⌀20 journal, in a stator of ⌀50."""
    stator = solid(doc, "Stator", tube(70, 20, 10).fuse(tube(70, 50, 30, 10)))
    return stator, solid(doc, "Rotor", rod(20, 15).fuse(rod(49, 20, 15)))


@pytest.mark.parametrize("order", [1, -1])
def test_an_air_gap_takes_half_of_each_diameter_and_the_float(doc, rotor, order):
    stator, inner = rotor
    api.attach(round_face(stator, 50), "+0.1/0")
    api.attach(round_face(inner, 49), "0/-0.04")
    api.attach_fit(round_face(stator, 20), round_face(inner, 20), "H7/g6")
    api.add_chain(*[round_face(inner, 49), round_face(stator, 50)][::order])
    chain = chain_of(doc)
    assert links(chain) == [
        ("Float of Rotor in Stator", 0, False),
        ("Rotor ⌀49", -24.5, False),
        ("Stator ⌀50", 25, False),
    ]
    assert span(chain) == pytest.approx((0.5 - 0.0205, 0.5 + 0.05 + 0.02 + 0.0205))


def test_an_interference_fit_does_not_float(doc, rotor):
    stator, inner = rotor
    api.attach_fit(round_face(stator, 20), round_face(inner, 20), "H7/s6")
    api.add_chain(round_face(inner, 49), round_face(stator, 50), surfaces=False)
    assert span(chain_of(doc)) == (0, 0)


def test_an_undeclared_fit_floats_by_the_general_tolerance_until_it_is_declared(doc, rotor):
    stator, inner = rotor
    chain = api.add_chain(round_face(inner, 49), round_face(stator, 50))
    assert span(chain_of(doc)) == (0, 1)  # ±0.3 / 2 twice, and a float of (0.2 + 0.2) / 2
    for name, *_ in links(chain_of(doc)):
        api.declare_link(chain, name)
    assert span(chain_of(doc)) == (0, 1)
    assert not any(assumed for *_, assumed in links(chain_of(doc)))
    api.declare_link(chain, "Float of Rotor in Stator", "H7/g6")
    assert span(chain_of(doc)) == (0.1795, 0.8205)


def test_the_wall_of_a_bush(doc):
    bush = solid(doc, "Bush", tube(70, 60, 20))
    api.attach(round_face(bush, 70), "-0.04/-0.08")
    api.attach(round_face(bush, 60), "+0.06/0")
    chain = api.add_chain(round_face(bush, 70), round_face(bush, 60))
    api.add_link(chain, "Coaxiality", "±0.01")
    assert span(chain_of(doc)) == (4.92, 4.99)


@pytest.fixture
def pins(doc):
    """Two ⌀20 pins with heads of ⌀30 and ⌀24 in a plate, 80 apart in X and 60 in Y."""
    holes = [rod(20, 10, 0, 20, 20), rod(20, 10, 0, 100, 80)]
    plate = solid(doc, "Plate", Part.makeBox(130, 110, 10).cut(holes))
    first = solid(doc, "First", rod(20, 10, 0, 20, 20).fuse(rod(30, 5, 10, 20, 20)))
    second = solid(doc, "Second", rod(20, 10, 0, 100, 80).fuse(rod(24, 5, 10, 100, 80)))
    pairs = api.find_fits(doc)
    api.attach_fits(pairs, "H7/g6")
    api.attach_distance(pairs[0].hole, pairs[1].hole, "100 ±0.03")
    return plate, round_face(first, 30), round_face(second, 24)


def test_a_centre_distance_with_the_float_of_two_fits(doc, pins):
    api.add_chain(*pins[1:])
    assert span(chain_of(doc)) == (99.929, 100.071)


def test_the_gap_between_two_heads(doc, pins):
    api.add_chain(*pins[1:], surfaces=True)
    assert span(chain_of(doc)) == (72.729, 73.271)  # each head is ±0.2 / 2


def test_a_given_direction_turns_with_the_assembly(doc, pins):
    api.add_chain(*pins[1:], direction=(0, -2, 0))
    top = doc.addObject("App::Part", "Top")
    top.addObjects([doc.Plate, doc.First, doc.Second])
    top.Placement = at(3, 4, 5, Vector(1, 2, 3), 50)
    assert ("Plate", 60, True) in links(chain_of(doc))


@pytest.mark.parametrize(
    ("direction", "cause"),
    [((0, 0, 1), "not both square"), ((0, 0, 0), "zero vector"), ("up", "three numbers")],
)
def test_a_direction_that_measures_nothing_is_refused(pins, direction, cause):
    with pytest.raises(ToleranceError, match=cause):
        api.add_chain(*pins[1:], direction=direction)


@pytest.mark.parametrize(("surfaces", "nominal"), [(None, 20), (True, 5)])
def test_from_a_plane_to_an_axis_or_a_flank(doc, pins, surfaces, nominal):
    plate, head, _ = pins
    api.add_chain(flat_face(plate, 0, axis=X), head, surfaces=surfaces)
    assert chain_of(doc)["nominal"] == nominal


def test_a_roller_between_two_plates_enters_with_its_whole_diameter(doc):
    lower = solid(doc, "Lower", Part.makeBox(40, 40, 8))
    roller = solid(doc, "Roller", Part.makeCylinder(10, 30, Vector(5, 20, 18), X))
    upper = solid(doc, "Upper", Part.makeBox(40, 40, 8, Vector(0, 0, 28)))
    api.attach(round_face(roller, 20), "g6")
    api.add_chain(flat_face(lower, 8), flat_face(upper, 28))
    chain = chain_of(doc)
    assert links(chain) == [("Roller ⌀20", 20, False)]
    assert span(chain) == (19.98, 19.993)
    assert (chain["rss"]["minimum"], chain["rss"]["maximum"]) == (19.98, 19.993)


def test_a_pin_modelled_with_its_clearance_floats_by_all_of_it(doc):
    block = solid(doc, "Block", Part.makeBox(20, 20, 5).cut(rod(3.2, 5, 0, 8, 8)))
    pin = solid(doc, "Pin", rod(3, 9, 0, 8, 8))
    api.attach_fit(round_face(block, 3.2), round_face(pin, 3), "+0.1/0 / 0/-0.1")
    api.attach_distance(flat_face(block, 0, axis=X), round_face(block, 3.2), "±0.05")
    api.add_chain(flat_face(block, 0, axis=X), round_face(pin, 3))
    assert span(chain_of(doc)) == (7.75, 8.25)


def test_the_distance_of_two_crossed_axes(doc):
    worm = Part.makeCylinder(6, 60, Vector(0, 45, 20), X)
    box = solid(doc, "Box", Part.makeBox(60, 60, 40).cut([rod(20, 40, 0, 30, 15), worm]))
    api.add_chain(round_face(box, 20), round_face(box, 12))
    assert links(chain_of(doc)) == [("Box", 30, True)]

# SPDX-License-Identifier: LGPL-2.1-or-later
import Part
import pytest
from FreeCAD import Vector

import tolerancewb as tw
from support.parts import bushing, flat_face, rod, round_face, solid
from tolerancewb import ToleranceError, api
from tolerancewb.engine.sizes.designation import parse_fit, parse_size


def envelopes(doc):
    return [size["envelope"] for size in api.check(doc).to_dict()["sizes"]]


@pytest.mark.parametrize("mark", [" Ⓔ", "Ⓔ", "(E)", " ( e )", " (Е)", " ⓔ", " [E]"])
@pytest.mark.parametrize("size", ["20h7", "20 E7", "20 ±0.1", "19.9/20.1", "20h7 (0/-0.021)"])
def test_the_mark_changes_no_limit_and_is_read_back(size, mark):
    spec = parse_size(size + mark)
    assert spec.envelope
    assert parse_size(str(spec)) == spec
    assert tw.limits(size + mark) == tw.limits(size)


@pytest.mark.parametrize("text", ["20 Ⓔ", "20 Ⓔ7", "Ⓔ", "20h7 Ⓔ Ⓔ", "Ⓔ 20h7"])
def test_the_mark_is_no_class(text):
    with pytest.raises(ToleranceError):
        tw.limits(text)


@pytest.mark.parametrize(
    ("text", "sides"),
    [("20 H7 Ⓔ/g6", (True, False)), ("20 H7/g6 Ⓔ", (False, True)), ("H7(E)/g6(E)", (True, True))],
)
def test_in_a_fit_it_belongs_to_the_side_that_it_follows(text, sides):
    spec = parse_fit(text)
    assert (spec.hole.envelope, spec.shaft.envelope) == sides
    assert parse_fit(str(spec)) == spec


def test_a_new_fit_keeps_it_and_attach_removes_it(doc):
    housing, _, shaft = bushing(doc)
    faces = round_face(housing, 52), round_face(shaft, 52)
    size = api.attach(faces[1], "52h7 (E)")
    assert "⌀52 h7 (E)" in size.Label
    api.attach_fit(*faces, "H7/g6")
    assert (size.Designation, envelopes(doc)) == ("g6 Ⓔ", [True, False])
    api.attach_fit(*faces, "H7 Ⓔ/h6")
    assert envelopes(doc) == [True, True]
    api.attach(faces[1], "h6")
    assert envelopes(doc) == [False, True]
    assert "(E)" not in size.Label


def test_it_needs_a_feature_of_size(doc):
    stair = solid(doc, "Stair", Part.makeBox(20, 9, 5).fuse(Part.makeBox(10, 9, 12)))
    half = solid(doc, "Half", rod(20, 5).common(Part.makeBox(30, 30, 5, Vector(0, -15, 0))))
    cone = solid(doc, "Taper", Part.makeCone(10, 9, 20))
    for refused in (
        lambda: api.attach_distance(flat_face(stair, 5), flat_face(stair, 12), "±0.1 Ⓔ"),
        lambda: api.attach(round_face(half, 20), "h7 Ⓔ"),
        lambda: api.attach_cone((cone, "Face1"), "h7 Ⓔ"),
    ):
        with pytest.raises(ToleranceError, match="Ⓔ needs"):
            refused()
    with pytest.raises(ToleranceError, match="Ⓔ belongs to the size"):
        api.attach_geometric(flat_face(stair, 0), "flatness", 0.1, modifier="E")
    assert (
        "12 h9 (E)" in api.attach_distance(flat_face(stair, 0), flat_face(stair, 12), "h9Ⓔ").Label
    )

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which part holds a dowel, and what the datums of two bolted or pinned parts leave open."""

import Part
import pytest
from FreeCAD import Vector

from support.parts import face_where, flat_face, rod, round_face, solid
from tolerancewb import api

X, Y = Vector(1, 0, 0), Vector(0, 1, 0)
PLACES = (10, 50)


def block(doc, name, z, diameter, places=PLACES, cut=(), add=()):
    """A plate from z to z + 10. Its datums are A at z = 0, B at x = 0 and C at y = -20."""
    shape = Part.makeBox(60, 40, 10, Vector(0, -20, z))
    for tool in (*(rod(diameter, 10, z, x) for x in places if diameter), *cut):
        shape = shape.cut(tool)
    part = solid(doc, name, shape.fuse(list(add)) if add else shape)
    datums = flat_face(part, 0), flat_face(part, 0, axis=X), flat_face(part, -20, axis=Y)
    for face, letter in zip(datums, "ABC", strict=True):
        api.attach_datum(face, letter)
    return part


def locate(part, size, zone, datums="A", places=PLACES):
    for x in places:
        face = face_where(
            part,
            lambda f, x=x: isinstance(f.Surface, Part.Cylinder) and f.Surface.Center.x == x,
        )
        if size:
            api.attach(face, size)
        api.attach_geometric(face, "position", zone, datums)


def only(doc):
    (pattern,) = api.check(doc).to_dict()["patterns"]
    return pattern


def screwed(doc, cover, base):
    api.add_bolt_pattern(round_face(cover, 6.6), round_face(base, 5), "M6", fixed=True)
    return only(doc)


@pytest.mark.parametrize(
    ("size", "kind", "margin"),
    [
        ("+0.1/0", "fixed", (6.2 - 0.1) - (6 + 0.05 + 0.1)),  # the dowel follows the bonus
        ("+0.2/+0.1", "floating", min(6.2 - 0.1, 6.1 - 0.05) - 6),
    ],
)
def test_a_dowel_without_a_tolerance_floats_only_in_a_hole_that_is_always_wider(
    doc, size, kind, margin
):
    cover, base = block(doc, "Cover", 0, 6.2), block(doc, "Base", -10, 6)
    for x in PLACES:
        solid(doc, "Dowel", rod(6, 16, -8, x))
    locate(cover, "+0.1/0", "0.1 M")
    locate(base, size, "0.05 M")
    found = only(doc)
    assert (found["kind"], found["status"]) == (kind, "pass" if margin > 0 else "fail")
    assert found["margin"] == pytest.approx(margin)
    assert any("taken as fixed in Base" in a for a in found["assumptions"]) == (kind == "fixed")
    assert found["working"][4]["formula"] == ("F + t + T" if kind == "fixed" else "MMS − t")


@pytest.mark.parametrize(("datums", "margins"), [("A|B|C", [-0.1]), ("A", [])])
def test_a_single_pin_is_judged_only_if_the_datums_keep_the_parts_from_shifting(
    doc, datums, margins
):
    """6.2 - 6 - 0.2 - 0.1 = -0.1"""
    cover = block(doc, "Cover", 0, 6.2, PLACES[:1])
    base = block(doc, "Base", -10, None, add=[rod(6, 8, 0, PLACES[0])])
    locate(cover, "+0.1/0", "0.2 M", datums, PLACES[:1])
    locate(base, "0/-0.1", "0.1 M", datums, PLACES[:1])
    result = api.check(doc)
    assert [each["margin"] for each in result.to_dict()["patterns"]] == margins
    assert result.passed == (not margins)


@pytest.mark.parametrize(
    ("cover_datums", "base_datums", "assumption"),
    [
        ("A|B|C", "A|B|C", None),
        ("A|B|C", "A|C|B", None),
        ("A|B|C", "A", "The lower datums do not correspond"),
        ("A|B", "A|C", "The lower datums do not correspond"),
        ("D", "A", "Datum D of Cover does not meet datum A of Base"),
    ],
)
def test_datums_that_do_not_correspond_are_named(doc, cover_datums, base_datums, assumption):
    cover, base = block(doc, "Cover", 0, 6.6), block(doc, "Base", -10, 5)
    api.attach_datum(flat_face(cover, 10), "D")
    locate(cover, "+0.2/0", "0.2 M", cover_datums)
    locate(base, None, 0.3, base_datums)
    found = screwed(doc, cover, base)
    assert found["margin"] == 0.1  # 6.6 - 6 - 0.2 - 0.3
    assert [assumption in each for each in found["assumptions"]] == [True] * bool(assumption)


def test_holes_of_one_part_on_different_datums_are_named(doc):
    cover, base = block(doc, "Cover", 0, 6.6), block(doc, "Base", -10, 5)
    locate(cover, "+0.2/0", "0.2 M", "A|B|C", PLACES[:1])
    locate(cover, "+0.2/0", "0.2 M", "A|C|B", PLACES[1:])
    locate(base, None, 0.3, "A|B|C")
    (assumption,) = screwed(doc, cover, base)["assumptions"]
    assert "name different datums" in assumption


@pytest.mark.parametrize(("fit", "status"), [("H7/h6", "pass"), ("H7/js6", "broken")])
def test_a_spigot_may_shift_with_no_least_clearance_but_not_with_less(doc, fit, status):
    cover = block(doc, "Cover", 0, 6.6, add=[rod(20, 4, -4, 30)])
    base = block(doc, "Base", -10, 5, cut=[rod(20, 10, -10, 30)])
    for part in (cover, base):
        api.attach_datum(round_face(part, 20), "D")
    locate(cover, "+0.2/0", "0.2 M", "A|D(M)")
    locate(base, None, 0.3, "A|D")
    api.attach_fit(round_face(base, 20), round_face(cover, 20), fit)
    assert screwed(doc, cover, base)["status"] == status

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The holes of a large plate share one list of their siblings, and are followed as safely."""

import json

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from support.hole_patterns import hole_at
from support.parts import circle, rectangle, rod, sketched, solid
from tolerancewb import api
from tolerancewb.model.references import shared_lists
from tolerancewb.model.references.reference import references
from tolerancewb.model.storage import store

ROW = range(0, 300, 10)


def drilled(places, thickness=10):
    plate = Part.makeBox(700, 20, thickness, Vector(-50, -10, 0))
    return plate.cut([rod(5, thickness, 0, x) for x in places])


def toleranced(doc, places=(50, 100, 150)):
    plate = solid(doc, "Plate", drilled(ROW))
    return plate, [api.attach(hole_at(plate, x), "H7") for x in places]


def places(doc):
    """Where each size's hole is; ``None`` for a lost one."""
    found = (references(size)[0].search()[1] for size in store.stored(doc, store.Kind.SIZE))
    return [hole and round(hole.centre.x) for hole in found]


def reopened(doc, tmp_path):
    path = str(tmp_path / "copy.FCStd")
    doc.saveCopy(path)
    FreeCAD.closeDocument(doc.Name)
    return FreeCAD.openDocument(path)


def test_the_list_is_stored_once_and_an_old_one_is_dropped(doc):
    plate, sizes = toleranced(doc)
    plate.Shape = drilled([-20, *ROW])
    doc.recompute()
    assert all(len(size.Signature) < 400 for size in sizes)
    assert [hasattr(size, "SharedLists") for size in sizes] == [True, False, False]
    (held,) = json.loads(sizes[0].SharedLists).values()
    assert len(json.loads(held)) == 31


@pytest.mark.parametrize("longest", [24, 1000], ids=["shared", "inline"])
@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ([-30, -20, *ROW], [50, 100, 150]),
        ([x for x in ROW if x not in (10, 100)], [50, None, 150]),
        (range(10, 310, 10), [None, None, None]),
        (range(0, 600, 20), [None, None, None]),
    ],
    ids=["added", "deleted", "shifted by one pitch", "pitch doubled"],
)
def test_a_reopened_row_is_followed_or_lost(tmp_path, doc, monkeypatch, longest, row, expected):
    first = FreeCAD.newDocument()
    with monkeypatch.context() as patch:
        patch.setattr(shared_lists, "_LONGEST_INLINE", longest)
        toleranced(first)
    again = reopened(first, tmp_path)
    again.Plate.Shape = drilled(row, 12)
    again.recompute()
    assert places(again) == expected


def test_the_list_outlasts_the_object_that_held_it(doc, tmp_path):
    first = FreeCAD.newDocument()
    _, sizes = toleranced(first)
    first.removeObject(sizes[0].Name)
    first.recompute()
    again = reopened(first, tmp_path)
    again.Plate.Shape = drilled([-20, *ROW], 12)
    assert places(again) == [100, 150]


def test_a_pasted_size_takes_the_list_from_its_first_document(doc):
    _, sizes = toleranced(doc)
    other = FreeCAD.newDocument()
    other.copyObject(sizes[1], True)
    other.Plate.Shape = drilled([-20, *ROW], 12)
    other.recompute()
    assert places(other) == [100]


@pytest.mark.parametrize("damage", ["", "[", '{"a": 1}', "altered"])
def test_without_its_list_a_hole_is_known_only_on_the_same_shape(doc, tmp_path, damage):
    first = FreeCAD.newDocument()
    plate, (size,) = toleranced(first, [100])
    size.SharedLists = size.SharedLists.replace("[[", "[[1") if damage == "altered" else damage
    assert places(first) == [100]
    plate.Shape = drilled(range(10, 310, 10))
    again = reopened(first, tmp_path)
    assert places(again) == [None]
    again.Plate.Shape = drilled(ROW)
    again.recompute()
    assert places(again) == [100]
    assert again.Size.Status == "pass"


def test_the_circles_of_a_large_sketch_are_followed_after_reopening(doc, tmp_path):
    first = FreeCAD.newDocument()
    body = first.addObject("PartDesign::Body", "Plate")
    sketched(body, "Pad", "Pad", [*rectangle(400, 20, -50, -10), *(circle(5, x) for x in ROW)])
    size = api.attach(hole_at(body, 100), "H7")
    assert len(size.Signature) < 650
    again = reopened(first, tmp_path)
    again.PadSketch.delGeometry(5)
    again.recompute()
    assert places(again) == [100]

# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCAD
import Part
import pytest

from support.parts import at, link, plate, rod, solid, tube
from tolerancewb import api
from tolerancewb.engine.errors import ModelError
from tolerancewb.model.assembly.instances import instances
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.part_settings import set_bought, settings_of


def bearing(doc):
    box = doc.addObject("App::Part", "Bearing")
    box.addObjects([solid(doc, "Inner", tube(26, 20, 9)), solid(doc, "Outer", tube(42, 36, 9))])
    return box


def bodies(doc):
    """The label of each rigid piece, and how many solids it has."""
    found = {}
    for instance in ToleranceModel(doc).instances:
        for index in range(len(instance.geometry.solids)):
            found.setdefault(instance.body(index), []).append(instance.body_label)
    return sorted((*set(labels), len(labels)) for labels in found.values())


def test_the_solids_of_a_bought_part_are_one_piece_until_it_is_undone(doc):
    rings = solid(doc, "Rings", Part.makeCompound([tube(26, 20, 9), tube(42, 36, 9)]))
    record = set_bought(rings)
    assert (record.Label, record.Status) == ("Bought (Rings)", "pass")
    assert bodies(doc) == [("Rings", 2)]
    doc.undo()
    assert bodies(doc) == [("Rings", 1), ("Rings", 1)]
    assert settings_of(doc, rings) is None


def test_each_occurrence_of_a_bought_container_is_a_piece_of_its_own(doc):
    box = bearing(doc)
    second = link(doc, "Second", box, at(z=40))
    solid(doc, "Shaft", rod(20, 60))
    record = set_bought(second)
    assert settings_of(doc, box) is record
    assert bodies(doc) == [("Bearing", 2), ("Second", 2), ("Shaft", 1)]
    assert [i.label for i in instances(doc) if not i.is_bought] == ["Shaft"]
    assert set_bought(box, False) is record
    assert len(bodies(doc)) == 5


@pytest.mark.parametrize("show_elements", [True, False])
def test_each_element_of_an_array_is_bought_on_its_own(doc, show_elements):
    array = link(doc, "Row", bearing(doc))
    array.ShowElement, array.ElementCount = show_elements, 2
    doc.recompute()
    set_bought(array)
    assert bodies(doc) == [("Row[1]", 2), ("Row[2]", 2)]


@pytest.mark.parametrize("in_own_file", [True, False])
def test_a_part_in_another_file(doc, tmp_path, in_own_file):
    box = bearing(doc)
    doc.saveAs(str(tmp_path / "bearing.FCStd"))
    top = FreeCAD.newDocument("Top")
    top.saveAs(str(tmp_path / "top.FCStd"))
    left, _ = link(top, "Left", box), link(top, "Right", box, at(z=40))
    set_bought(box if in_own_file else left)
    for each in (doc, top):
        each.save()
    for each in (top, doc):
        FreeCAD.closeDocument(each.Name)
    assert bodies(FreeCAD.openDocument(str(tmp_path / "top.FCStd"))) == [("Left", 2), ("Right", 2)]


def test_a_feature_stands_for_its_body(doc):
    body = plate(doc, [])
    assert set_bought(doc.Pad).Part is body


def test_a_record_whose_part_is_gone_is_harmless(doc):
    set_bought(solid(doc, "Pin", rod(8, 20)))
    doc.removeObject("Pin")
    solid(doc, "Pin", rod(6, 20))
    assert [i.is_bought for i in instances(doc)] == [False]
    assert api.check(doc).passed


def test_only_parts_can_be_bought(doc):
    with pytest.raises(ModelError, match="Folder is neither a part"):
        set_bought(doc.addObject("App::DocumentObjectGroup", "Folder"))
    with pytest.raises(ModelError, match="not 'Pin'"):
        set_bought("Pin")
    assert len(doc.Objects) == 1

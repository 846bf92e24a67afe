# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from support.parts import at, bushing, circle, link, plate, rod, sketched, solid
from tolerancewb.model.assembly.instances import instances
from tolerancewb.model.storage.files import opened

X = Vector(1, 0, 0)


def assert_placed_as_freecad_places_them(found):
    for instance in found:
        middle = instance.place(instance.geometry.cylinders[0]).centre
        expected = Part.getShape(instance.root, instance.path).optimalBoundingBox(False).Center
        assert middle.distanceToPoint(expected) < 1e-4, instance.label


def test_a_body_counts_once_and_operands_not_at_all(doc):
    plate(doc, [(8, 20, 20), (8, 60, 20)])
    bushing(doc)
    assert sorted(i.label for i in instances(doc)) == ["Housing", "Plate", "Shaft"]


def test_nested_containers_and_links_add_up_their_placements(doc):
    pin = solid(doc, "Pin", rod(8, 20, z=3))
    pin.Placement = at(1, 2, 3, X, 30)
    inner, outer = doc.addObject("App::Part", "Inner"), doc.addObject("App::Part", "Outer")
    inner.addObject(pin)
    outer.addObject(inner)
    inner.Placement, outer.Placement = at(10, 0, 0, angle=90), at(0, 50, 0, X, 45)
    link(doc, "Again", inner, at(0, 0, 70), outer)
    link(doc, "Follower", pin, at(5, 5, 5), outer).LinkTransform = True
    link(doc, "Chained", doc.Follower, at(-40, 0, 0, X, 10), outer)
    found = instances(doc)
    assert sorted(i.label for i in found) == ["Again/Pin", "Chained", "Follower", "Pin"]
    assert {i.part for i in found} == {pin}
    assert_placed_as_freecad_places_them(found)


@pytest.mark.parametrize("show_elements", [True, False])
def test_each_element_of_a_link_array_is_an_occurrence(doc, show_elements):
    array = link(doc, "Pins", solid(doc, "Pin", rod(8, 20)), at(0, 9, 0))
    array.ShowElement = show_elements
    array.ElementCount = 3
    places = [at(x) for x in (0, 20, 40)]
    array.PlacementList = places
    for element, place in zip(array.ElementList, places, strict=False):
        element.Placement = place
    doc.recompute()
    found = instances(doc)
    assert [i.label for i in found] == ["Pins[1]", "Pins[2]", "Pins[3]"]
    assert [round(i.place(i.geometry.cylinders[0]).centre.x) for i in found] == [0, 20, 40]
    assert_placed_as_freecad_places_them(found)


def test_the_members_of_folders_and_link_groups_count_once(doc):
    top, folder = doc.addObject("App::Part", "Top"), doc.addObject("App::DocumentObjectGroup", "F")
    top.addObject(folder)
    folder.addObject(solid(doc, "Filed", rod(8, 20)))
    group = doc.addObject("App::LinkGroup", "Set")
    group.ElementList = [solid(doc, "Grouped", rod(6, 20))]
    group.Placement = at(30)
    doc.recompute()
    found = instances(doc)
    assert sorted(i.label for i in found) == ["Filed", "Grouped"]
    assert_placed_as_freecad_places_them(found)


def test_the_source_of_an_assemblys_links_is_not_an_occurrence(doc):
    link(doc, "Placed", solid(doc, "Pin", rod(8, 20)), at(30), doc.addObject("App::Part", "Top"))
    assert [i.label for i in instances(doc)] == ["Placed"]


def test_hiding_a_part_does_not_remove_it(doc):
    solid(doc, "Pin", rod(8, 20)).Visibility = False
    assert [i.label for i in instances(doc)] == ["Pin"]


@pytest.mark.parametrize(("scale", "diameter"), [((-1, 1, 1), 8), ((2, 2, 2), 16)])
def test_a_mirroring_or_scaling_link(doc, scale, diameter):
    copy = link(doc, "Copy", solid(doc, "Pin", rod(8, 20, x=12)), at(y=50))
    copy.ScaleVector = Vector(*scale)
    doc.recompute()
    instance = next(i for i in instances(doc) if i.label == "Copy")
    shaft = instance.place(instance.geometry.cylinders[0])
    assert (shaft.kind, round(shaft.diameter, 6)) == ("shaft", diameter)
    assert_placed_as_freecad_places_them([instance])


def shafts(doc):
    """The x and y of every shaft that the document shows."""
    found = [i.place(c) for i in instances(doc) for c in i.geometry.cylinders]
    assert {c.kind for c in found} == {"shaft"}
    return sorted((round(c.centre.x), round(c.centre.y)) for c in found)


@pytest.mark.parametrize(("shown", "expected"), [(True, [(-13, 2), (13, 2)]), (False, [(-13, 2)])])
def test_a_mirror_is_a_part_and_so_is_its_source_unless_hidden(doc, shown, expected):
    pin = solid(doc, "Pin", rod(8, 20, x=12))
    pin.Placement, pin.Visibility = at(1, 2), shown
    mirror = doc.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Normal = pin, X
    doc.recompute()
    assert shafts(doc) == expected


def test_a_mirrored_link_to_a_container(doc):
    box = doc.addObject("App::Part", "Box")
    box.addObject(solid(doc, "Pin", rod(8, 20, x=12)))
    link(doc, "Copy", box, at(y=50)).ScaleVector = Vector(-1, 1, 1)
    doc.recompute()
    assert shafts(doc) == [(-12, 50), (12, 0)]


@pytest.mark.parametrize("kind", ["compound", "links", "expanded links"])
@pytest.mark.parametrize("in_container", [False, True])
def test_a_draft_array_replaces_its_source(doc, kind, in_container):
    draft = pytest.importorskip("Draft")
    pin = solid(doc, "Pin", rod(8, 20))
    pin.Placement = at(y=5)
    steps = Vector(20, 0, 0), Vector(0, 30, 0), Vector(0, 0, 30)
    array = draft.make_ortho_array(pin, *steps, 3, 1, 1, use_link=kind != "compound")
    array.Placement = at(y=10)
    if in_container:
        doc.addObject("App::Part", "Top").addObjects([pin, array])
    doc.recompute()
    if kind == "expanded links":
        array.ExpandArray = True
        doc.recompute()
    assert shafts(doc) == [(0, 15), (20, 15), (40, 15)]


def test_a_draft_clone_is_a_part_beside_its_source(doc):
    draft = pytest.importorskip("Draft")
    draft.make_clone(solid(doc, "Pin", rod(8, 20))).Placement = at(30)
    doc.recompute()
    assert shafts(doc) == [(0, 0), (30, 0)]


@pytest.mark.parametrize("show_elements", [True, False])
def test_a_link_array_of_a_container(doc, show_elements):
    box = doc.addObject("App::Part", "Box")
    box.addObjects([solid(doc, "Pin", rod(8, 20)), solid(doc, "Peg", rod(6, 20, y=15))])
    array = link(doc, "Row", box)
    array.ShowElement, array.ElementCount = show_elements, 2
    array.PlacementList = places = [at(20), at(40)]
    for element, place in zip(array.ElementList, places, strict=False):
        element.Placement = place
    doc.recompute()
    assert shafts(doc) == [(20, 0), (20, 15), (40, 0), (40, 15)]
    assert len({i.key for i in instances(doc)}) == 4


@pytest.mark.parametrize("in_container", [False, True])
@pytest.mark.parametrize("follows", [False, True])
def test_a_link_to_one_object_inside_a_container(doc, follows, in_container):
    box = doc.addObject("App::Part", "Box")
    box.addObjects([solid(doc, "Pin", rod(8, 20)), solid(doc, "Peg", rod(6, 20, y=15))])
    box.Placement, doc.Pin.Placement = at(100), at(y=-9)
    top = doc.addObject("App::Part", "Top") if in_container else None
    link(doc, "One", (box, ["Pin."]), at(y=50), top).LinkTransform = follows
    doc.recompute()
    found = instances(doc)
    assert sorted(i.label for i in found) == ["One", "Peg", "Pin"]
    assert {i.part for i in found} == {doc.Pin, doc.Peg}
    assert_placed_as_freecad_places_them(found)


def test_a_link_to_a_face_is_no_part(doc):
    link(doc, "Skin", (solid(doc, "Pin", rod(8, 20)), ["Face1"]), at(30))
    assert [i.label for i in instances(doc)] == ["Pin"]


def test_the_tool_of_a_partdesign_boolean_is_no_part(doc):
    body, tool = plate(doc, []), doc.addObject("PartDesign::Body", "Tool")
    sketched(tool, "Pad", "Peg", [circle(8, 20, 20)], Length=10)
    boolean = body.newObject("PartDesign::Boolean", "Boolean")
    boolean.Type = "Cut"
    boolean.addObjects([tool])
    doc.recompute()
    (found,) = instances(doc)
    assert (found.part, [c.kind for c in found.geometry.cylinders]) == (body, ["hole"])


def test_hidden_members_of_a_container_count(doc):
    box = doc.addObject("App::Part", "Box")
    box.addObject(solid(doc, "Pin", rod(8, 20)))
    doc.Pin.Visibility = box.Visibility = False
    assert shafts(doc) == [(0, 0)]


@pytest.mark.skipif(FreeCAD.Version()[0] == "0", reason="the Assembly workbench came with 1.0")
@pytest.mark.parametrize("rigid", [True, False])
def test_a_sub_assembly_counts_where_it_is_inserted(doc, rigid):
    inner, top = (doc.addObject("Assembly::AssemblyObject", name) for name in ("Inner", "Top"))
    link(doc, "Placed", solid(doc, "Pin", rod(8, 20)), at(y=5), inner)
    for x in (30, 60):
        sub = top.newObject("Assembly::AssemblyLink", "Sub")
        sub.LinkedObject, sub.Placement = inner, at(x)
        doc.recompute()
        sub.Rigid = rigid
        doc.recompute()
    assert shafts(doc) == [(30, 5), (60, 5)]
    assert len({i.label for i in instances(doc)}) == 2


@pytest.mark.parametrize(
    ("name", "solids"),
    [
        ("as1-oc-214.stp", 18),
        ("as1_pe_203.stp", 18),
        ("nist_ctc_01_asme1_ap242.stp", 1),
        ("nist_ctc_03_asme1_ap242.stp", 1),
        ("push_device.step", 67),
        ("AssemblyExample.FCStd", 13),
        ("crank_and_slider_assembly.FCStd", 4),
        ("asm4_shaft/asm_tuto1.FCStd", 49),
        ("drone_gimbal_a2plus.FCStd", 13),
        ("puzzle_robot_a2plus.FCStd", 77),
        ("cuvette_holder_techdraw.FCStd", 1),
        ("pieza1_techdraw.FCStd", 1),
    ],
)
def test_public_models_have_the_solids_that_are_listed_for_them(public_model, name, solids):
    if name.startswith(("Assembly", "crank")) and FreeCAD.Version()[0] == "0":
        pytest.skip("the Assembly workbench came with 1.0")
    with opened(public_model(name)) as doc:
        assert sum(len(i.geometry.solids) for i in instances(doc)) == solids

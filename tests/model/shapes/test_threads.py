# SPDX-License-Identifier: LGPL-2.1-or-later
import FreeCAD
import pytest
from FreeCAD import Vector

from support.parts import at, circle, plate, rod, sketched, solid
from tolerancewb import api
from tolerancewb.model.cache import CACHE
from tolerancewb.model.shapes.features import geometry_of


def holes(part):
    """The x of each small hole and whether it is threaded; nothing wider may be."""
    found = geometry_of(part).cylinders
    assert not any(c.threaded for c in found if c.diameter > 7)
    return sorted((round(c.centre.x), c.threaded) for c in found if c.diameter < 7)


@pytest.fixture
def body(doc):
    """A plate with a counterbored M6 at x = 20, and a plain hole of its drill's size at 100."""
    made = plate(doc, [], 20)
    hole = sketched(made, "Hole", "Hole", [circle(6, 20, 20)], z=20, ThreadType="ISOMetricProfile")
    sizes = hole.getEnumerationsOfProperty("ThreadSize")
    hole.ThreadSize = next(size for size in sizes if size.startswith("M6"))
    hole.Threaded, hole.DepthType, hole.HoleCutType = True, "ThroughAll", "Counterbore"
    hole.HoleCutDiameter, hole.HoleCutDepth = 11, 6
    doc.recompute()
    sketched(made, "Pocket", "Plain", [circle(hole.Diameter.Value, 100, 60)], z=20, Length=20)
    made.Placement = at(0, 7, 9, Vector(1, 0, 0), 40)
    doc.recompute()
    return made


def test_only_the_tapped_length_is_threaded(doc, body):
    assert holes(body) == [(20, True), (100, False)]
    assert len(geometry_of(body).cylinders) == 3
    doc.Hole.Threaded = False
    doc.recompute()
    assert holes(body) == [(20, False), (100, False)]


def test_patterned_and_mirrored_copies_are_threaded_also_after_reopening(doc, body, tmp_path):
    row = doc.addObject("PartDesign::LinearPattern", "Row")
    row.Originals, row.Direction = [doc.Hole], (doc.HoleSketch, ["H_Axis"])
    row.Length, row.Occurrences = 30, 3
    body.addObject(row)
    body.Tip = row
    mirror = doc.addObject("PartDesign::Mirrored", "Mirror")
    plane = body.newObject("PartDesign::Plane", "Middle")
    plane.Placement = at(45, axis=Vector(0, 1, 0), angle=90)
    mirror.Originals, mirror.MirrorPlane = [doc.Hole], (plane, [""])
    body.addObject(mirror)
    body.Tip = mirror
    doc.recompute()
    expected = [(20, True), (35, True), (50, True), (70, True), (100, False)]
    assert holes(body) == expected
    doc.saveAs(str(tmp_path / "tapped.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    assert holes(FreeCAD.openDocument(str(tmp_path / "tapped.FCStd")).Plate) == expected


def test_threads_carry_over_into_mirrors_booleans_and_clones(doc, body):
    mirror = doc.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Base, mirror.Normal = body, Vector(-5, 0, 0), Vector(1, 0, 0)
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = body, solid(doc, "Tool", rod(30, 5, 300))
    copy = doc.addObject("PartDesign::Body", "Copy")
    clone = copy.newObject("PartDesign::FeatureBase", "Clone")
    clone.BaseFeature, copy.Tip = body, clone
    doc.recompute()
    mirrored = geometry_of(mirror).cylinders
    xs = [(mirror.Placement.multVec(c.centre).x, c.threaded) for c in mirrored if c.diameter < 7]
    assert sorted((round(x), threaded) for x, threaded in xs) == [(-110, False), (-30, True)]
    assert holes(cut) == holes(copy) == [(20, True), (100, False)]


def test_a_body_that_is_fused_into_another_brings_its_threads(doc, body):
    base = doc.addObject("PartDesign::Body", "Base")
    sketched(base, "Pad", "Boss", [circle(16, 60, 30)], Length=60)
    boolean = base.newObject("PartDesign::Boolean", "Boolean")
    boolean.addObjects([body])
    doc.recompute()
    assert holes(base) == [(20, True), (100, False)]


def test_both_diameters_of_a_modelled_thread_are_threaded(doc, body):
    doc.Hole.DepthType, doc.Hole.Depth, doc.Hole.HoleCutDepth = "Dimension", 4, 1
    doc.Hole.ModelThread = True
    doc.Hole.Refine = doc.Plain.Refine = False  # FreeCAD 1.0 cannot refine a helix
    doc.recompute()
    assert (doc.Hole.isValid(), doc.Plain.isValid()) == (True, True)
    assert holes(body) == [(20, True), (20, True), (100, False)]


def test_a_thread_that_freecad_has_misread_stays_a_thread_and_fails_the_check(doc, body):
    assert api.check(doc).passed
    doc.Hole.ThreadSize = 0  # as 1.0 leaves a file of 1.1: the smallest size, and the old shape
    doc.Hole.purgeTouched()
    CACHE.clear(shapes=True)
    assert holes(body) == [(20, True), (100, False)]
    (problem,) = api.check(doc).problems
    assert (problem.object, "drilled ⌀5" in problem.message) == ("Hole", True)

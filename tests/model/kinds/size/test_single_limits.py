# SPDX-License-Identifier: LGPL-2.1-or-later
"""A size with one limit is stored and inspected, and breaks whatever needs the other limit."""

import json
import math

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from support.bearings import mounted
from support.chains import chain_of, declare, span
from support.parts import at, bushing, flat_face, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.cli import text
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.model.kinds.size import edits
from tolerancewb.model.snapshot import ToleranceModel


def block(doc, name, x, z, length, height):
    obj = doc.addObject("Part::Box", name)
    obj.Length, obj.Width, obj.Height, obj.Placement = length, 10, height, at(x, 0, z)
    doc.recompute()
    return obj


def assert_broken(doc, obj, cause):
    doc.recompute()
    assert obj.Status == "broken"
    assert cause in obj.Message
    assert not api.check(doc).passed


def test_it_is_stored_checked_inspected_and_reported(doc, tmp_path):
    stored = declare(block(doc, "Shim", 0, 0, 10, 11.8), 0, 11.8, "MAX. 12")
    api.attach(round_face(solid(doc, "Bush", tube(30, 20, 10)), 20), "min")
    doc.saveAs(str(tmp_path / "open.FCStd"))
    name = stored.Name
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "open.FCStd"))
    stored = doc.getObject(name)
    assert (stored.Label, stored.Designation, stored.Status) == ("12 max (Shim)", "12 max", "pass")
    values = stored.NominalValue, stored.UpperTolerance, stored.LowerTolerance
    assert [each.Value for each in values] == [11.8, 0.2, -math.inf]
    result = api.check(doc)
    found = json.loads(json.dumps(result.to_dict(), allow_nan=False))
    assert found["passed"]
    for key in ("sizes", "inspection"):
        ends = {row["part"]: (row["minimum"], row["maximum"]) for row in found[key]}
        assert ends == {"Shim": (None, 12), "Bush": (20, None)}
    assert {row["text"] for row in found["inspection"]} == {"12 max", "⌀20 min"}
    assert "12 max, at most 12 mm" in "\n".join(text.check(result))
    assert "⌀20 min" in api.export_report(doc, tmp_path / "open.html").read_text("utf-8")
    assert "inf" not in api.export_report(doc, tmp_path / "open.csv").read_text("utf-8")
    for suffix in ("xlsx", "pdf"):
        assert api.export_report(doc, tmp_path / f"open.{suffix}").stat().st_size


def test_a_model_beyond_the_limit_is_refused_or_broken_and_a_bare_word_follows(doc):
    shim = block(doc, "Shim", 0, 0, 10, 12.5)
    with pytest.raises(ToleranceError, match=r"12 max does not hold: the model measures 12\.5"):
        declare(shim, 0, 12.5, "12 max")
    stored = declare(shim, 0, 12.5, "≥12")
    shim.Height = 11.9
    assert_broken(doc, stored, "12 min does not hold")
    stored.Designation = "max"
    doc.recompute()
    assert (stored.Label, stored.Status) == ("11.9 max (Shim)", "pass")


def test_a_fit_is_refused_or_broken_at_any_temperature(doc):
    housing, _, shaft = bushing(doc)
    faces = round_face(housing, 52), round_face(shaft, 52)
    for part in (housing, shaft):
        api.set_expansion(part, 12)
    api.set_temperatures(doc, [80])
    fit = api.attach_fit(*faces, "H7/g6", 0, 1)
    assert fit.Status == "pass"
    api.attach(faces[1], "52 max")
    assert_broken(doc, fit, "52 max has no lower limit")
    (result,) = api.check(doc).to_dict()["fits"]
    assert (result["min_clearance"], result["temperatures"]) == (None, [])
    with pytest.raises(ToleranceError, match="⌀52 shaft of Shaft, 52 max has no lower limit"):
        api.attach_fit(*faces, None, 0, 1)
    assert api.attach_fit(*faces, "H7/g6", 0, 1).Status == "pass"


def test_a_bearings_ring_keeps_its_two_limits(doc):
    bearing, shaft, _ = mounted(doc)
    api.attach_bearing_seat(round_face(bearing, 25), round_face(shaft, 25), level="normal")
    with pytest.raises(ToleranceError, match="cannot be 25 max"):
        api.attach(round_face(bearing, 25), "max")


@pytest.mark.parametrize("right", [None, "±0.01"])
def test_a_stack_up_takes_neither_a_general_tolerance_nor_another_path(doc, right):
    base, beam = block(doc, "Base", 0, -5, 100, 5), block(doc, "Beam", 0, 20, 100, 5)
    left, other = block(doc, "Left", 0, 0, 10, 20), block(doc, "Right", 90, 0, 10, 20)
    chain = api.add_chain(flat_face(base, 0), flat_face(beam, 20), 0, 100)
    for open_post, post in ((left, other), (other, left))[: 2 if right else 1]:
        if right:
            declare(post, 0, 20, right)
        size = declare(open_post, 0, 20, "20 min")
        assert_broken(doc, chain, f"20 min ({open_post.Label}): 20 min has no upper limit")
    with pytest.raises(ToleranceError, match="no upper limit"):
        api.set_distribution(size, "uniform")
    size.Designation = "±0.01"
    assert span(chain_of(doc)) == (19.99, 20.01)
    declare(base, -5, 0, "5 min")
    assert chain_of(doc)["status"] == "pass"


@pytest.mark.parametrize("diameter", [49, 22, 20])
def test_a_radial_stack_up_needs_both_limits_of_each_radius_and_bearing(doc, diameter):
    bores = tube(70, 20, 10).fuse([tube(70, 50, 30, 10), tube(70, 22, 10, 40)])
    stator = solid(doc, "Stator", bores)
    rotor = solid(doc, "Rotor", rod(20, 15).fuse([rod(49, 20, 15), rod(22, 15, 35)]))
    for journal in (20, 22):
        api.attach(round_face(stator, journal), "+0.02/0")
        api.attach(round_face(rotor, journal), "0/-0.02")
    chain = api.add_chain(round_face(rotor, 49), round_face(stator, 50), 0, 5)
    assert chain.Status == "pass"
    api.attach(round_face(rotor, diameter), "max")
    assert_broken(doc, chain, f"{diameter} max has no lower limit")


def plate(doc, name, z, diameter):
    shape = Part.makeBox(60, 40, 10, Vector(0, -20, z)).cut(rod(diameter, 10, z, 30))
    part = solid(doc, name, shape)
    api.attach_datum(flat_face(part, 0), "A")
    return part, round_face(part, diameter)


def test_a_bolt_pattern_does_not_pass_on_a_general_tolerance(doc):
    (_, hole), (_, tapped) = plate(doc, "Cover", 0, 6.6), plate(doc, "Base", -10, 5)
    api.attach(hole, "+0.2/0")
    api.attach_geometric(hole, "position", "0.1 M", ["A"])
    api.attach_geometric(tapped, "position", 0.1, ["A"])
    pattern = api.add_bolt_pattern(hole, tapped, "M6", fixed=True)
    assert pattern.Status == "pass"
    api.attach(hole, "6.6 min")
    assert_broken(doc, pattern, "6.6 min has no upper limit")


def test_pins_that_jam_do_not_pass_once_their_hole_has_one_limit(doc):
    _, hole = plate(doc, "Cover", 0, 6.2)
    base = solid(doc, "Base", Part.makeBox(60, 40, 10, Vector(0, -20, -10)).fuse(rod(6, 8, 0, 30)))
    side = {"level": 0, "axis": Vector(1, 0, 0)}
    api.attach_datum(flat_face(base, 0), "A")
    for part, face in ((doc.Cover, hole), (base, round_face(base, 6))):
        api.attach_datum(flat_face(part, **side), "B")
        api.attach(face, "±0.05")
        api.attach_geometric(face, "position", "⌀0.3 M", ["A", "B"])
    assert [each.status for each in api.check(doc).patterns] == ["fail"]
    api.attach(hole, "min")
    (pattern,) = api.check(doc).patterns
    assert (pattern.status, "6.2 min has no upper limit" in pattern.message) == ("broken", True)


def test_the_envelope_is_not_carried_over_to_a_single_limit(doc):
    face = round_face(solid(doc, "Pin", rod(12, 30)), 12)
    api.attach(face, "h7 Ⓔ")
    plan = edits.plan_size(edits.measure_faces(face), parse_size("max"))
    stored = edits.save_size(ToleranceModel(doc), plan)
    assert (stored.Designation, stored.Status) == ("max", "pass")


def test_a_modifier_needs_the_limit_that_it_counts_from(doc):
    _, hole = plate(doc, "Cover", 0, 6.6)
    size = api.attach(hole, "min")
    frame = api.attach_geometric(hole, "position", "⌀0.1 M", ["A"])
    assert (frame.Status, api.check(doc).notes) == ("pass", ())
    assert api.attach_geometric(hole, "position", "⌀0.1 L", ["A"]).Status == "fail"
    assert "Ⓛ counts from the upper limit" in frame.Message
    size.Designation = "max"
    assert api.attach_geometric(hole, "position", "⌀0.1 M", ["A"]).Status == "fail"
    assert "Ⓜ counts from the lower limit" in frame.Message
    assert not api.check(doc).passed


def test_a_stack_up_takes_no_bonus_from_an_open_size(doc):
    part, hole = plate(doc, "Cover", 0, 6.6)
    side = flat_face(part, 0, axis=Vector(1, 0, 0))
    api.attach_datum(side, "B")
    size = api.attach(hole, "+0.2/0")
    api.attach_geometric(hole, "position", "⌀0.1 M", ["A", "B"])
    chain = api.add_chain(side, hole, 0, 100, surfaces=False)
    assert span(chain_of(doc)) == (29.85, 30.15)
    size.Designation = "min"
    assert_broken(doc, chain, "6.6 min has no upper limit")

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Patterns that the check finds, against sums done here."""

import Part
import pytest
from FreeCAD import Vector

from support.parts import (
    at,
    circle,
    face_where,
    flat_face,
    link,
    rectangle,
    rod,
    round_face,
    sketched,
    solid,
)
from tolerancewb import ToleranceError, api
from tolerancewb.cli import text
from tolerancewb.report.formats import html

PLACES = (10, 50)


def block(doc, name, z, diameter, places=PLACES, cut=(), add=()):
    """A plate from z to z + 10, whose face at 0 is its datum A."""
    shape = Part.makeBox(60, 40, 10, Vector(0, -20, z))
    holes = [rod(diameter, 10, z, x) for x in places] if diameter else []
    for tool in (*holes, *cut):
        shape = shape.cut(tool)
    part = solid(doc, name, shape.fuse(list(add)) if add else shape)
    api.attach_datum(flat_face(part, 0), "A")
    return part


def round_at(part, diameter, x):
    def wanted(face):
        surface = face.Surface
        is_round = isinstance(surface, Part.Cylinder)
        return is_round and abs(2 * surface.Radius - diameter) + abs(surface.Center.x - x) < 1e-6

    return face_where(part, wanted)


def locate(part, nominal, size, zone, places=PLACES, datums=("A",), **options):
    for x in places:
        face = round_at(part, nominal, x)
        if size:
            api.attach(face, size)
        api.attach_geometric(face, "position", zone, datums, **options)


def bolted(doc, zone="0.3 M", size="+0.2/0", **options):
    cover, base = block(doc, "Cover", 0, 6.6), block(doc, "Base", -10, 5)
    locate(cover, 6.6, size, zone, **options)
    locate(base, 5, None, 0.3)
    return cover, base


def state(cover, base, fastener="M6", diameter=5, **options):
    return api.add_bolt_pattern(
        round_face(cover, 6.6), round_face(base, diameter), fastener, **options
    )


def only(doc):
    (pattern,) = api.check(doc).to_dict()["patterns"]
    return pattern


def undecided(doc):
    result = api.check(doc)
    assert result.patterns == ()
    (note,) = (note.message for note in result.notes if "undecided" in note.message)
    return note


def test_a_stated_screw_decides_what_the_shapes_cannot(doc):
    cover, base = bolted(doc)
    assert "The fastener is not known" in undecided(doc)
    assert api.check(doc).passed
    stored = state(cover, base, fixed=True)
    found = only(doc)
    assert [found[key] for key in ("status", "kind", "count", "margin", "assumptions")] == [
        *("pass", "fixed", 2, 0, [])
    ]
    assert (stored.Label, stored.Status) == ("2× M6 (Cover, Base)", "pass")
    assert state(cover, base, "m5", fixed=True) is stored
    assert only(doc)["margin"] == 1
    doc.undo()
    assert stored.Designation == "M6"
    stored.Designation = "bolt"
    assert (only(doc)["status"], api.check(doc).passed) == ("broken", False)


def test_a_failing_pattern_fails_the_check_and_names_a_value_that_passes(doc):
    cover, base = bolted(doc, "0.5 M")
    state(cover, base, fixed=True).Label = "<b>"
    result = api.check(doc)
    assert not result.passed
    assert "Interferes by up to 0.2 mm. It would pass with position ⌀0.3" in only(doc)["message"]
    lines, page = "\n".join(text.check(result)), html.render(result).decode()
    assert "Pattern <b>: FAIL" in lines
    assert "<h3>&lt;b&gt;" in page
    assert all("2× ⌀6.6 hole" in out for out in (lines, page))
    assert "⌀0.5 Ⓜ | A" in lines
    assert '⌀0.5 <span class="ring">M</span> | A' in page


@pytest.mark.parametrize(
    ("zone", "size", "margin"),
    [("0.2", "+0.2/0", 0.1), ("0.2 L", "+0.2/0", -0.1), ("0.2 M", None, -0.1)],
)
def test_modifiers_and_an_assumed_size(doc, zone, size, margin):
    state(*bolted(doc, zone, size), fixed=True)
    assert only(doc)["margin"] == margin
    assert ("⌀6.6 ±0.2, by ISO 2768-m" in "".join(only(doc)["assumptions"])) == (size is None)


def test_a_hole_without_a_round_zone_is_never_passed(doc):
    cover, base = bolted(doc, places=PLACES[:1])
    state(cover, base, fixed=True)
    assert "undecided at 1 of 2 places. There is no position" in only(doc)["message"]
    locate(cover, 6.6, "+0.2/0", 0.1, PLACES[1:], diameter=False)
    assert "has no ⌀" in only(doc)["message"]
    assert not api.check(doc).passed


def test_modelled_bolts_float_under_counterbores_and_an_offset_counts(doc):
    bores = [rod(11, 4, 6, x) for x in PLACES]
    cover, base = block(doc, "Cover", 0, 6.6, cut=bores), block(doc, "Base", -10, 6.6, (10, 50.1))
    bolt = solid(doc, "Bolt", rod(6, 20, -14).fuse(rod(10, 4, 6)))
    bolt.Placement = at(10)
    link(doc, "Second", bolt, at(50))
    locate(cover, 6.6, "H13", "0.6 M")
    locate(base, 6.6, "H13", "0.6 M", (10, 50.1))
    found = only(doc)
    assert (found["kind"], found["count"], found["margin"]) == ("floating", 2, -0.1)
    assert "0.1 mm apart. It would pass with position ⌀0.5" in found["message"]
    assert found["assumptions"] == ["The fastener is taken as at most ⌀6, as modelled"]


def test_pins_of_a_part(doc):
    cover = block(doc, "Cover", 0, 6.2)
    base = block(doc, "Base", -10, None, add=[rod(6, 8, 0, x) for x in PLACES])
    locate(cover, 6.2, "+0.1/0", "0.1 M")
    assert "no position tolerance on the ⌀6 shaft of Base" in undecided(doc)
    locate(base, 6, "0/-0.1", "0.05 M")
    assert (only(doc)["kind"], only(doc)["margin"]) == ("pin", 0.05)


def test_a_pressed_dowel_follows_the_bonus_of_its_hole(doc):
    cover, base = block(doc, "Cover", 0, 6.2), block(doc, "Base", -10, 6)
    dowel = solid(doc, "Dowel", rod(6, 16, -8, 10))
    link(doc, "Second", dowel, at(40))
    api.attach(round_face(dowel, 6), "m6")  # +0.012/+0.004
    locate(cover, 6.2, "+0.1/0", "0.1 M")
    locate(base, 6, "H7", "0.05 M")  # +0.012/0
    assert (only(doc)["kind"], only(doc)["margin"]) == ("fixed", 0.026)


def test_a_single_shaft_just_follows_its_hole(doc):
    cover = block(doc, "Cover", 0, 6, PLACES[:1])
    solid(doc, "Shaft", rod(6, 20, 0, 10))
    locate(cover, 6, "H7", 0.1, PLACES[:1])
    result = api.check(doc)
    assert result.patterns == ()
    assert not any("undecided" in note.message for note in result.notes)


def test_a_spigot_must_be_a_datum_of_both_frames(doc):
    cover = block(doc, "Cover", 0, 6.6, add=[rod(20, 4, -4, 30)])
    base = block(doc, "Base", -10, 5, cut=[rod(20, 10, -10, 30)])
    locate(cover, 6.6, "H13", "0.3 M")
    locate(base, 5, None, 0.3)
    state(cover, base, fixed=True)
    assert "located by the ⌀20 shaft of Cover" in only(doc)["message"]
    for part, diameter, datum in ((cover, 6.6, "B(M)"), (base, 5, "B")):
        api.attach_datum(round_face(part, 20), "B")
        locate(part, diameter, None, 0.3, datums=["A", datum])
    api.attach_fit(round_face(base, 20), round_face(cover, 20), "H7/k6")
    assert "clearance fit" in only(doc)["message"]
    api.attach_fit(round_face(base, 20), round_face(cover, 20), "H7/g6")
    assert (only(doc)["status"], only(doc)["assumptions"]) == ("pass", [])


def test_a_partdesign_thread_names_its_screw(doc):
    cover = block(doc, "Cover", 0, 6.6, (10, 50, 30))
    base = doc.addObject("PartDesign::Body", "Base")
    sketched(base, "Pad", "Pad", rectangle(60, 40, 0, -20), -10, Length=10)
    holes = [circle(5, x) for x in PLACES]
    taps = sketched(base, "Hole", "Taps", holes, ThreadType="ISOMetricProfile", Threaded=True)
    sizes = taps.getEnumerationsOfProperty("ThreadSize")
    taps.ThreadSize = next(size for size in sizes if size.split("x")[0] == "M6")
    doc.recompute()
    locate(cover, 6.6, "H13", "0.3 M")
    locate(base, 5, None, 0.25, datums=())
    found = only(doc)
    assert (found["summary"], found["margin"]) == ("2× M6, fixed: least clearance 0.05 mm", 0.05)
    assert "no datum" in found["assumptions"][0]
    assert "1 more like the ⌀6.6 hole of Cover meet" in found["assumptions"][1]
    state(cover, base, "M5")
    assert "Base is tapped M6" in only(doc)["message"]


def test_refusals_store_nothing(doc):
    cover, base = block(doc, "Cover", 0, 6.6), block(doc, "Base", -10, 5, (30,))
    before = len(doc.Objects)
    with pytest.raises(ToleranceError, match="on one axis"):
        state(cover, base)
    with pytest.raises(ToleranceError, match="not a fastener"):
        state(cover, base, "6H7")
    with pytest.raises(ToleranceError, match="joins two holes"):
        api.add_bolt_pattern(flat_face(cover, 0), round_face(base, 5), "M6")
    assert len(doc.Objects) == before


def test_a_lost_hole_breaks_the_pattern_until_it_is_reattached(doc):
    cover, base = block(doc, "Cover", 0, 6.6), block(doc, "Base", -10, 5)
    stored = state(cover, base, fixed=True)
    doc.removeObject(base.Name)
    assert (only(doc)["status"], only(doc)["count"]) == ("broken", 0)
    api.reattach(stored, round_face(block(doc, "Other", -10, 5), 5))
    assert only(doc)["count"] == 2

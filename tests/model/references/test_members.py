# SPDX-License-Identifier: LGPL-2.1-or-later
"""One object on several features. ISO 286-2: 6.6 H13 +220/0, H7 +15/0, m6 +15/+6 µm."""

import random

import FreeCAD
import pytest
from FreeCAD import Vector

from support.chains import chain_of, links, span
from support.hole_patterns import ROW, drilled, hole_at, holed_plate, holes_of
from support.parts import circle, flat_face, link, plate, rod, round_face, sketched, solid
from tolerancewb import ToleranceError, api
from tolerancewb.model.reattach import lost
from tolerancewb.model.references import members
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind


@pytest.fixture
def lid(doc):
    return holed_plate(doc)


def place_of(doc, result):
    """The x of the face that a member's own link names."""
    obj, number = doc.getObject(result.owner.name), result.member.number
    is_first = number == getattr(obj, "MemberNumbers", [1])[0]
    part, (name,) = getattr(obj, "LinkedGeometry" if is_first else f"LinkedGeometryMember{number}")
    return round(part.Shape.getElement(name).Surface.Center.x)


def uppers(doc, part="Lid"):
    """The upper deviation in µm of each sound hole, by its x."""
    sizes = [size for size in api.check(doc).sizes if size.limits and size.is_diameter]
    sizes = [size for size in sizes if size.part == part]
    found = {place_of(doc, size): int(size.limits.upper_mm * 1000) for size in sizes}
    assert len(found) == len(sizes)
    return found


def labels(doc, kind=Kind.SIZE):
    return [obj.Label for obj in store.stored(doc, kind)]


def reshape(part, holes):
    part.Shape = drilled(holes)
    part.Document.recompute()


def pins(doc, places=ROW):
    return [round_face(solid(doc, f"Pin{x}", rod(6.6, 20, 0, x)), 6.6) for x in places]


def test_four_holes_are_one_size_one_frame_and_one_roughness(doc, lid):
    api.attach_datum(flat_face(lid, 0), "A")
    size = api.attach(holes_of(lid), "H13")
    frame = api.attach_geometric(holes_of(lid), "position", 0.3, ["A"], "M")
    finish = api.attach_roughness(iter(holes_of(lid)), 3.2)
    assert [each.Label for each in (size, frame, finish)] == [
        "4× ⌀6.6 H13 (Lid)",
        "4× Position | ⌀0.3 (M) | A (Lid)",
        "4× Ra 3.2 (Lid)",
    ]
    assert size.LinkedGeometry == (lid, [hole_at(lid, 10)[1]])
    result = api.check(doc)
    assert result.passed
    listed = [(s["member"], s["members"], s["maximum"]) for s in result.to_dict()["sizes"]]
    assert listed == [(n, 4, 6.82) for n in (1, 2, 3, 4)]
    faces = tuple((int(name[4:]),) for _, name in holes_of(lid))
    assert {each.tolerance.feature.members for each in result.sizes} == {faces}
    numbers = [item.number for item in result.inspection]
    assert numbers == [f"{balloon}.{n}" for balloon in (1, 2, 3) for n in (1, 2, 3, 4)]


def test_one_face_is_stored_as_before_however_it_is_given(doc, lid):
    first, second = holes_of(lid)[:2]
    alone, listed = api.attach(first, "H13"), api.attach([second, second], "H13")
    assert alone.PropertiesList == listed.PropertiesList
    assert not [name for name in alone.PropertiesList if "Member" in name or "Pattern" in name]
    assert "member" not in api.check(doc).to_dict()["sizes"][1]
    both = api.attach((lid, [first[1], second[1]]), "H7")
    assert (both, labels(doc)) == (alone, ["2× ⌀6.6 H7 (Lid)"])


def test_what_is_no_pattern_is_refused_by_name(doc, lid, monkeypatch):
    other = solid(doc, "Other", drilled({10: 6.6, 30: 8}))
    flats = [flat_face(lid, 0), flat_face(lid, 20, axis=Vector(0, 1, 0))]
    refused = {
        r"⌀6.6 hole at Face\d+ of Other and the ⌀8 hole at Face\d+": holes_of(other, (10, 30)),
        "are on Lid and Other": [hole_at(lid, 10), hole_at(other, 10)],
        "the list is empty": [],
        "Select a face of Lid": [hole_at(lid, 10), (lid, "Edge1")],
    }
    for message, faces in refused.items():
        with pytest.raises(ToleranceError, match=message):
            api.attach(faces, "H13")
        with pytest.raises(ToleranceError, match=message):
            api.attach_geometric(faces, "position", 0.1)
    with pytest.raises(ToleranceError, match="lies between two faces"):
        api.attach(flats, "±0.1")
    with pytest.raises(ToleranceError, match="must be alike"):
        api.attach_geometric([flats[0], hole_at(lid, 10)], "flatness", 0.1)
    with pytest.raises(ToleranceError, match="one face, not a list"):
        api.attach_geometric(flats, "flatness", 0.1, opposite=flat_face(lid, 10))
    monkeypatch.setattr(members, "MOST_MEMBERS", 3)
    with pytest.raises(ToleranceError, match="at most 3 features, not 4"):
        api.attach_roughness(holes_of(lid), 0.8)
    assert store.stored(doc, *Kind) == []


def test_a_profile_and_a_roughness_take_any_faces_and_a_flatness_any_planes(doc, lid):
    flats = [flat_face(lid, 0), flat_face(lid, 10)]
    api.attach_geometric(flats, "flatness", 0.1)
    api.attach_geometric([*flats, hole_at(lid, 10)], "surface profile", 0.4)
    api.attach_roughness([flats[0], hole_at(lid, 10)], 1.6)
    result = api.check(doc)
    assert result.passed
    assert [each["members"] for each in result.to_dict()["geometric"]] == [2, 2, 3, 3, 3, 2, 2]


def test_a_fault_of_the_whole_pattern_is_reported_once(doc, lid):
    api.attach_geometric(holes_of(lid), "position", 0.3, ["A"])
    api.attach(holes_of(lid), "H13").Designation = "h13"
    messages = [problem.message for problem in api.check(doc).problems]
    assert len(messages) == 2
    assert not any("of the pattern" in message for message in messages)


@pytest.mark.parametrize("place", ROW[::2])
def test_a_lost_hole_is_named_and_re_attached_alone(doc, place):
    lid = plate(doc, [(6.6, x, 20) for x in ROW])
    size = api.attach(holes_of(lid), "H13")
    frame = api.attach_geometric(holes_of(lid), "position", 0.3)
    number = ROW.index(place) + 1
    pocket = [obj for obj in lid.Group if obj.TypeId == "PartDesign::Pocket"][number - 1]
    lid.removeObject(pocket)
    doc.removeObject(pocket.Name)
    doc.recompute()
    for obj in (size, frame):
        assert obj.Status == "broken"
        assert obj.Message.startswith(f"No. {number} of the pattern: Its hole is gone")
    assert uppers(doc, "Plate") == {x: 220 for x in ROW if x != place}
    with pytest.raises(ToleranceError, match=r"is already No\. 4 of"):
        api.reattach(size, hole_at(lid, 100))

    for diameter, x in ((9, 80), (6.6, 45)):
        sketched(
            lid, "Pocket", "Again", [circle(diameter, x, 60)], Type="ThroughAll", Reversed=True
        )
    with pytest.raises(ToleranceError, match="must be alike"):
        api.reattach(size, hole_at(lid, 80), number)
    api.reattach(size, hole_at(lid, 45), number)
    assert (size.Status, frame.Status) == ("pass", "pass")
    assert set(uppers(doc, "Plate")) == {45, *ROW} - {place}


@pytest.mark.parametrize("resized", [(10,), (10, 30), (30, 60, 100)])
def test_the_resized_holes_break_and_the_others_keep_their_limits(doc, lid, resized):
    size = api.attach(holes_of(lid), "H13")
    frame = api.attach_geometric(holes_of(lid), "position", 0.3)
    reshape(lid, {x: 7 if x in resized else 6.6 for x in ROW})
    assert uppers(doc) == {x: 220 for x in ROW if x not in resized}
    number = ROW.index(resized[0]) + 1
    message = f"No. {number} of the pattern: It measures ⌀7, but the pattern is ⌀6.6"
    assert [(obj.Status, obj.Message) for obj in (size, frame)] == [("broken", message)] * 2
    reshape(lid, dict.fromkeys(ROW, 7))
    assert (size.Label, size.Status, frame.Status) == ("4× ⌀7 H13 (Lid)", "pass", "pass")


def test_a_resized_hole_leaves_its_pattern_even_for_the_same_tolerance(doc, lid):
    size = api.attach(holes_of(lid), "H13")
    frame = api.attach_geometric(holes_of(lid), "position", 0.3)
    reshape(lid, {**dict.fromkeys(ROW, 6.6), 30: 7})
    assert api.attach(hole_at(lid, 30), "H13") is not size
    assert api.attach_geometric(hole_at(lid, 30), "position", 0.3) is not frame
    assert (size.MemberNumbers, frame.MemberNumbers) == ([1, 3, 4], [1, 3, 4])
    assert api.check(doc).passed


def test_attaching_the_remaining_holes_drops_a_lost_one(doc, lid):
    size = api.attach(holes_of(lid), "H13")
    reshape(lid, dict.fromkeys(ROW[1:], 6.6))
    assert api.attach(holes_of(lid, ROW[1:]), "H13") is size
    assert (size.Label, size.Status) == ("3× ⌀6.6 H13 (Lid)", "pass")
    assert [item.number for item in api.check(doc).inspection] == ["1.2", "1.3", "1.4"]


@pytest.mark.parametrize("place", ROW[::2])
def test_a_hole_leaves_only_for_another_tolerance_and_undo_brings_it_back(doc, lid, place):
    size = api.attach(holes_of(lid), "H13")
    frame = api.attach_geometric(holes_of(lid), "position", 0.3)
    api.set_distribution(size, "uniform")
    assert api.attach(hole_at(lid, place), "6.6 H13") is size
    assert api.attach_geometric(hole_at(lid, place), "position", 0.3) is frame
    assert size.Designation == "H13"
    assert api.attach(hole_at(lid, place), "H7").Distribution == "uniform"
    api.attach_geometric(hole_at(lid, place), "position", 0.1)
    after = {x: 15 if x == place else 220 for x in ROW}
    assert uppers(doc) == after
    assert labels(doc) == ["3× ⌀6.6 H13 (Lid)", "⌀6.6 H7 (Lid)"]
    assert labels(doc, Kind.FRAME) == ["3× Position | ⌀0.3 (Lid)", "Position | ⌀0.1 (Lid)"]
    doc.undo()
    doc.undo()
    assert uppers(doc) == dict.fromkeys(ROW, 220)
    for step in [doc.undo] * doc.UndoCount + [doc.redo] * 9:
        step()
    assert uppers(doc) == after


def test_undoing_the_growth_of_a_pattern_leaves_no_stale_link(doc, lid):
    """FreeCAD would crash on such a link as the document closes."""
    size = api.attach(hole_at(lid, 10), "H13")
    assert api.attach(holes_of(lid), "H13") is size
    doc.undo()
    assert (lid.InList, uppers(doc)) == ([size], {10: 220})
    doc.redo()
    assert uppers(doc) == dict.fromkeys(ROW, 220)
    doc.openTransaction("Delete")
    doc.removeObject(lid.Name)
    doc.commitTransaction()
    assert size.LinkedGeometryMember3 is None
    doc.undo()
    assert uppers(doc) == dict.fromkeys(ROW, 220)


@pytest.mark.parametrize("is_aborted", [False, True])
def test_a_document_closes_right_after_its_pattern_was_taken_back(doc, is_aborted):
    for count in (1, 2, 3):
        own = FreeCAD.newDocument("Own")
        own.UndoMode, holes = 1, holes_of(holed_plate(own))
        size = api.attach(holes[:count], "H7")
        if is_aborted:
            own.openTransaction("Try")
        api.attach(holes, "H7")
        (own.abortTransaction if is_aborted else own.undo)()
        assert (len(members.members_of(size)), size.State) == (count, ["Up-to-date"])
        FreeCAD.closeDocument(own.Name)


def test_any_series_of_attachments_gives_each_hole_its_last_tolerance(doc, lid):
    chance, expected = random.Random(7), {}
    for _ in range(25):
        places = chance.sample(ROW, chance.randint(1, 4))
        text, upper = chance.choice([("H13", 220), ("H7", 15), ("+0.1/0", 100)])
        faces, steps, before = holes_of(lid, places), doc.UndoCount, dict(expected)
        api.attach(faces if faces[1:] else faces[0], text)
        expected |= dict.fromkeys(places, upper)
        assert uppers(doc) == expected
        result = api.check(doc)
        assert result.problems == ()
        for size in result.sizes:
            assert size.name.startswith(f"{size.member.count}× " if size.member.count > 1 else "⌀")
        if chance.random() < 0.3 and doc.UndoCount > steps:
            doc.undo()
            expected = before
            assert uppers(doc) == expected


def test_single_sizes_join_a_pattern_with_their_fits(doc, lid):
    fits = api.attach_fits(list(zip(holes_of(lid), pins(doc), strict=True)), "H7/m6")
    size = api.attach(holes_of(lid), "H7")
    assert [fit.Hole for fit in fits] == [size] * 4
    result = api.check(doc)
    assert (result.passed, result.notes) == (True, ())
    assert [fit["max_clearance"] for fit in result.to_dict()["fits"]] == [0.009] * 4
    doc.undo()
    assert len({fit.Hole for fit in fits} - {None}) == 4
    assert api.check(doc).passed


def test_sizes_that_say_more_than_a_pattern_are_not_merged(doc, lid):
    _, second, third = (api.attach(face, "H13") for face in holes_of(lid)[:3])
    api.set_distribution(second, "uniform")
    with pytest.raises(ToleranceError, match="A pattern has one process"):
        api.attach(holes_of(lid), "H13")
    doc.addObject("Part::Box", "Gauge").setExpression("Length", f"{third.Name}.NominalValue")
    with pytest.raises(ToleranceError, match="an expression in Gauge refers"):
        api.attach(holes_of(lid, (10, 60)), "H13")
    api.attach_matched_fit(hole_at(lid, 100), pins(doc, [100])[0], "H7/f6 MF")
    with pytest.raises(ToleranceError, match="side of a matched fit"):
        api.attach(holes_of(lid, (10, 100)), "H7")
    assert uppers(doc) == {10: 220, 30: 220, 60: 220, 100: 15}


def test_a_fit_on_one_member_leaves_the_other_holes_alone(doc, lid):
    size, shafts = api.attach(holes_of(lid), "H7"), pins(doc)
    kept = api.attach_fit(hole_at(lid, 30), shafts[1], "H7/m6")
    assert (kept.Hole, size.Label) == (size, "4× ⌀6.6 H7 (Lid)")
    loose = api.attach_fit(hole_at(lid, 10), shafts[0], "H13/m6")
    matched = api.attach_matched_fit(hole_at(lid, 60), shafts[2], "H7/f6 MF")
    assert size not in (loose.Hole, matched.Hole)
    assert uppers(doc) == {10: 220, 30: 15, 60: 15, 100: 15}
    result = api.check(doc)
    assert result.passed
    assert [note.message for note in result.notes] == ["Mates with Pin100 at ⌀6.6, with no fit yet"]
    api.attach(hole_at(lid, 30), "+0.1/0")
    assert (kept.Maximum.Value, size.MemberNumbers) == (pytest.approx(0.094), [4])


def test_a_fit_on_every_member_keeps_the_pattern(doc, lid):
    size = api.attach(holes_of(lid), "H13")
    api.attach_fits(list(zip(holes_of(lid), pins(doc), strict=True)), "H7/m6")
    assert (size.Label, uppers(doc)) == ("4× ⌀6.6 H7 (Lid)", dict.fromkeys(ROW, 15))


def test_each_hole_is_a_link_of_its_own_and_takes_a_suggestion_alone(doc, lid):
    size = api.attach(holes_of(lid), "+0.2/0")
    api.attach_distance(*holes_of(lid, (10, 30)), "±0.05")
    web = api.add_chain(*holes_of(lid, (10, 30)), minimum=13.2, surfaces=True)
    assert span(chain_of(doc)) == pytest.approx((13.4 - 0.05 - 2 * 0.1, 13.45))
    radii = [each for each in api.get_chain(web).links if abs(each.sensitivity) == 0.5]
    assert len({each.key for each in radii}) == 2
    assert len(links(chain_of(doc))) == 3
    suggestions = api.check(doc).chains[0].suggestions
    api.apply_suggestion(web, next(s for s in suggestions if s.changes[0].link == radii[0].name))
    assert sorted(uppers(doc).values())[1:] == [200] * 3
    assert (size.Label, web.Status) == ("3× ⌀6.6 +0.2/0 (Lid)", "pass")
    api.declare_link(web, radii[1].name, "H7")
    assert [uppers(doc)[x] for x in (60, 100)] == [200, 200]


def test_each_hole_has_a_zone_of_its_own_in_a_stack_up(doc, lid):
    api.attach_datum(flat_face(lid, 0), "A")
    api.attach_datum(flat_face(lid, 0, axis=Vector(1, 0, 0)), "B")
    api.attach(holes_of(lid), "+0.2/0")
    api.attach_geometric(holes_of(lid), "position", 0.3, ["A", "B"], "M")
    api.add_chain(*holes_of(lid, (10, 60)))
    assert span(chain_of(doc)) == pytest.approx((49.5, 50.5))  # half of 0.3 + 0.2 at each hole


def test_each_hole_is_a_joint_of_its_own(doc, lid):
    base = holed_plate(doc, "Base", 5, -10)
    api.attach(holes_of(lid), "H13")
    api.attach_geometric(holes_of(lid), "position", 0.3, modifier="M")
    api.attach_geometric(holes_of(base), "position", 0.2)
    bolts = api.add_bolt_pattern(hole_at(lid, 10), hole_at(base, 10), "M6", fixed=True)

    def margin():
        (found,) = api.check(doc).to_dict()["patterns"]
        return found["count"], found["margin"], found["status"]

    assert margin() == (4, 0.1, "pass")  # (6.6 - 0.3) - (6 + 0.2)
    api.attach_geometric(hole_at(base, 60), "position", 0.4)
    assert (margin(), bolts.Status) == ((4, -0.1, "fail"), "fail")


@pytest.mark.parametrize("is_deleted", [False, True])
def test_a_transfer_moves_the_members_that_find_their_holes(doc, lid, is_deleted):
    size = api.attach(holes_of(lid), "H13")
    revision = solid(doc, "Next", drilled(dict.fromkeys(ROW[1:], 6.6)))
    if is_deleted:
        doc.removeObject(lid.Name)
    assert api.transfer([size], revision) == [size]
    assert uppers(doc, "Next") == dict.fromkeys(ROW[1:], 220)
    assert size.Message.startswith("No. 1 of the pattern")
    assert [end.end for end in lost(ToleranceModel(doc))] == [1]
    revision.Shape = revision.Shape.cut(rod(6.6, 4, 0, 80, 12))
    doc.recompute()
    api.reattach(size, hole_at(revision, 80), 1)
    assert (size.Label, size.Status) == ("4× ⌀6.6 H13 (Next)", "pass")


def test_a_duplicate_is_on_the_holes_of_the_duplicated_part(doc, lid):
    copy = doc.copyObject(api.attach(holes_of(lid), "H13"), True)
    doc.recompute()
    part = copy.LinkedGeometry[0]
    assert part is not lid
    assert uppers(doc, part.Label) == uppers(doc) == dict.fromkeys(ROW, 220)


def test_a_pattern_is_copied_with_its_part_and_survives_saving(doc, lid, tmp_path):
    api.attach(holes_of(lid), "H13")
    api.attach(hole_at(lid, 10), "H7")
    other = FreeCAD.newDocument("Pasted")
    other.copyObject(store.stored(doc, Kind.SIZE), True)
    other.saveAs(str(tmp_path / "pasted.FCStd"))
    FreeCAD.closeDocument(other.Name)
    assert uppers(FreeCAD.openDocument(str(tmp_path / "pasted.FCStd"))) == uppers(doc)
    assert uppers(doc) == {10: 15, 30: 220, 60: 220, 100: 220}


@pytest.mark.parametrize("in_assembly", [False, True])
def test_a_pattern_on_a_part_in_another_file(doc, tmp_path, in_assembly):
    own = FreeCAD.newDocument("Own")
    lid = holed_plate(own)
    if not in_assembly:
        api.attach(holes_of(lid), "H7")
    own.saveAs(str(tmp_path / "own.FCStd"))
    doc.saveAs(str(tmp_path / "stage.FCStd"))
    shown = link(doc, "Shown", lid)
    size = api.attach(holes_of(shown), "H7")
    assert size.Document is (doc if in_assembly else own)
    api.attach_fit(hole_at(shown, 60), pins(doc, [60])[0], "H7/m6")
    assert api.attach(hole_at(shown, 10), "H13").Document is size.Document
    own.saveAs(str(tmp_path / "renamed.FCStd"))
    doc.save()
    for each in (doc, own):
        FreeCAD.closeDocument(each.Name)
    (tmp_path / "own.FCStd").unlink()
    result = api.check(FreeCAD.openDocument(str(tmp_path / "stage.FCStd")))
    assert result.passed
    assert sorted(s.member.count for s in result.sizes if s.part == "Lid") == [1, 3, 3, 3]
    assert not any("does not sit" in note.message for note in result.notes)


def test_a_fit_in_a_closed_file_does_not_pass_on_another_hole(doc, tmp_path):
    own = FreeCAD.newDocument("Own")
    lid = holed_plate(own)
    api.attach(holes_of(lid), "H7")
    own.saveAs(str(tmp_path / "own.FCStd"))
    doc.saveAs(str(tmp_path / "stage.FCStd"))
    api.attach_fit(hole_at(link(doc, "Shown", lid), 100), pins(doc, [100])[0], "H7/m6")
    doc.save()
    FreeCAD.closeDocument(doc.Name)
    api.attach(hole_at(lid, 100), "H13")
    (fit,) = api.check(FreeCAD.openDocument(str(tmp_path / "stage.FCStd"))).fits
    assert (fit.status, "has left the pattern" in fit.message) == ("broken", True)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("MemberNumbers", None),
        ("MemberNumbers", []),
        ("MemberNumbers", [1, 2, 3]),
        ("MemberNumbers", [1, 2, 3, 4, 4]),
        ("SignatureMember3", None),
        ("LinkedGeometryMember2", None),
        ("PatternSize", float("nan")),
    ],
)
def test_a_damaged_pattern_is_named_and_not_read_in_part(doc, lid, name, value):
    size = api.attach(holes_of(lid), "H13")
    if value is None:
        size.removeProperty(name)
        size.touch("Label")  # or FreeCAD before 1.1 frees a removed link after its owner
    else:
        setattr(size, name, value)
    result = api.check(doc)
    assert (result.passed, result.sizes) == (False, ())
    assert f"It is damaged: its property {name}" in result.problems[0].message

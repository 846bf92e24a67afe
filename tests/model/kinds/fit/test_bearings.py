# SPDX-License-Identifier: LGPL-2.1-or-later
"""Seats that are chosen for a load, and what the check makes of later changes."""

import pytest

from support.bearings import mounted, rings
from support.pages import END_ON, page_with
from support.parts import rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.model.kinds.fit import bearings
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage.part_settings import bought_parts

LOAD = {"load": 1500, "rating": 14000}


def seated(doc, **options):
    bearing, shaft, housing = mounted(doc)
    faces = round_face(bearing, 25), round_face(shaft, 25)
    return bearing, shaft, housing, faces, api.attach_bearing_seat(*faces, **LOAD, **options)


def fits(doc):
    return [str(item.fit) for item in api.check(doc).fits]


def test_both_seats_in_one_undo_step_and_in_the_report(doc, tmp_path):
    bearing, *_ = seated(doc, both=True)
    assert fits(doc) == ["25 0/-0.01 / 25 k5", "52 H7 / 52 0/-0.013"]
    assert api.check(doc).passed
    assert bought_parts(doc) == {bearing}
    report = api.export_report(doc, tmp_path / "report.html").read_text(encoding="utf-8")
    assert "<li>GB/T 275-1993, ISO 492:2014</li>" in report
    doc.undo()
    assert (fits(doc), bought_parts(doc)) == ([], set())


def test_a_changed_class_fails_and_an_allowed_one_is_kept(doc):
    bearing, _, housing, faces, _ = seated(doc, both=True, housing_class="G7")
    api.attach(faces[1], "g6")
    assert "shaft k5, not g6" in api.check(doc).fits[0].message
    api.attach_bearing_seat(round_face(bearing, 52), round_face(housing, 52), both=True, **LOAD)
    assert fits(doc) == ["25 0/-0.01 / 25 k5", "52 G7 / 52 0/-0.013"]


def test_a_changed_diameter_fails_until_the_seat_is_chosen_again(doc):
    bearing, shaft, *_ = seated(doc)
    bearing.Shape, shaft.Shape = rings(31), rod(31, 60, -20)
    doc.recompute()
    (result,) = api.check(doc).fits
    assert result.status == "fail"
    assert "has 0/-0.01, but ISO 492:2014 gives 0/-0.012" in result.message
    api.attach_bearing_seat(round_face(bearing, 31), round_face(shaft, 31), **LOAD)
    assert api.check(doc).passed


def test_a_ring_is_not_typed_over(doc):
    *_, faces, (fit,) = seated(doc)
    with pytest.raises(ToleranceError, match=r"ISO 492.*0/-0\.01 / k6"):
        api.attach_fit(*faces, "H7/k6")
    with pytest.raises(ToleranceError, match="ISO 492"):
        api.attach(faces[0], "H7")
    api.attach_fit(*faces, "0/-0.010 / k5", max_clearance=0)
    assert fits(doc) == ["25 0/-0.01 / 25 k5"]
    fit.Duty = ""
    api.attach_fit(*faces, "H7/k6")
    assert fits(doc) == ["25 H7/k6"]


def test_a_refusal_changes_nothing(doc):
    bearing, shaft, _ = mounted(doc)
    spacer = solid(doc, "Spacer", tube(32, 25, 10, 15))
    ring, seat = round_face(bearing, 25), round_face(shaft, 25)
    api.attach_fit(round_face(spacer, 25), seat, "F8/g6")
    for faces, options, message in [
        ((ring, seat), LOAD, "already makes"),
        ((seat, ring), LOAD, "ring comes first"),
        ((ring, seat), {"bearing": "ball_thrust", "inner": "axial_only"}, "no fit to attach"),
        ((ring, seat), {**LOAD, "housing_class": "H7"}, "not being attached"),
    ]:
        with pytest.raises(ToleranceError, match=message):
            api.attach_bearing_seat(*faces, **options)
    assert (fits(doc), bought_parts(doc)) == (["25 F8/g6"], set())


def test_the_bearing_is_told_by_its_shape(doc):
    bearing, shaft, housing = mounted(doc, "Solid")
    housing.Label, model = "Bearing housing", ToleranceModel(doc)
    inner = bearings.likely_seat(model, round_face(bearing, 25), round_face(shaft, 25))
    outer = bearings.likely_seat(model, round_face(housing, 52), round_face(bearing, 52))
    assert (inner, outer) == ("shaft", "housing")


def test_a_drawing_shows_the_seats_classes_alone(doc):
    page, _ = page_with(doc, seated(doc, both=True)[:3], END_ON)
    texts = sorted(dimension.FormatSpec for dimension in api.annotate(page))
    assert len(texts) == 2
    assert [text.split()[-1] for text in texts] == ["H7", "k5"]

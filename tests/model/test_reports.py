# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a report takes from the model: its file, and where its chains run."""

import hashlib

import pytest
from FreeCAD import Placement, Rotation, Vector

from support.parts import flat_face, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.model.kinds.stack_up import sections


def view_of(doc):
    doc.recompute()
    return api.check(doc, pictures=True).chains[0].view


def area(contour):
    return (
        sum(
            abs(
                sum(
                    a[0] * b[1] - a[1] * b[0]
                    for a, b in zip(loop, (*loop[1:], loop[0]), strict=True)
                )
            )
            for loop in contour.loops
        )
        / 2
    )


def lengths(view):
    return [end[0] - start[0] for start, end in (*view.links, view.gap)]


@pytest.fixture
def cup(doc):
    """A plug that is 18 long on the floor of a cup that is 20 deep."""
    cup = solid(doc, "Cup", rod(40, 5).fuse(tube(40, 30, 20, 5)).removeSplitter())
    plug = solid(doc, "Plug", rod(20, 18, 5))
    api.add_chain(flat_face(plug, 23), flat_face(cup, 25))
    return cup, plug


@pytest.mark.parametrize("turn", [Rotation(), Rotation(Vector(1, 2, 3), 50)])
def test_the_section_holds_the_axis_wherever_the_parts_lie(doc, cup, turn):
    for part in cup:
        part.Placement = Placement(Vector(7, 80, -9), turn).multiply(part.Placement)
    view = view_of(doc)
    areas = {contour.label: area(contour) for contour in view.contours}
    assert areas == pytest.approx({"Cup": 40 * 5 + 10 * 20, "Plug": 20 * 18}, rel=1e-3)
    assert lengths(view) == pytest.approx([-18, 20, 2])
    assert view.links[0][0] == pytest.approx(view.gap[0])
    assert api.check(doc).chains[0].view is None


def test_radii_run_from_flank_to_axis_and_back(doc):
    stator = solid(doc, "Stator", tube(70, 20, 10).fuse(tube(70, 50, 30, 10)))
    rotor = solid(doc, "Rotor", rod(20, 15).fuse(rod(49, 20, 15)))
    api.add_chain(round_face(rotor, 49), round_face(stator, 50))
    view = view_of(doc)
    ends = [abs(end[0]) for run in (*view.links, view.gap) for end in run]
    assert ends == pytest.approx([24.5, 0, 0, 0, 0, 25, 24.5, 25])


def test_a_part_with_too_many_faces_is_a_box(doc, cup, monkeypatch):
    monkeypatch.setattr(sections, "_MOST_FACES", 3)
    boxes = {each.label: area(each) for each in view_of(doc).contours if not each.is_cut}
    assert boxes == pytest.approx({"Cup": 40 * 25}, rel=1e-2)


def test_the_report_names_the_file_and_draws_the_chain(doc, cup, tmp_path):
    assert api.check(doc).source is None
    model = tmp_path / "cup.FCStd"
    doc.saveAs(str(model))
    page = api.export_report(doc, tmp_path / "r.html").read_text(encoding="utf-8")
    assert hashlib.sha256(model.read_bytes()).hexdigest() in page
    assert "runs in the model" in page
    assert "Assumes ISO 2768-m" in page.partition("<h2>Assumptions")[2].partition("<h2>")[0]
    assert api.export_report(doc, tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")


def test_an_unknown_suffix_is_refused_before_the_check(tmp_path):
    with pytest.raises(ToleranceError, match="ends in"):
        api.export_report(None, tmp_path / "r.doc")


def test_a_matched_fit_never_shows_the_limits_of_its_classes(doc, tmp_path):
    ring, drum = solid(doc, "Ring", tube(3200, 3000, 90)), solid(doc, "Drum", rod(3000, 90))
    api.attach_matched_fit(round_face(ring, 3000), round_face(drum, 3000), "H6/f6 MF")
    page = api.export_report(doc, tmp_path / "r.html").read_text(encoding="utf-8")
    assert "from the measured hole" in page
    assert not any(limit in page for limit in ("3000.135", "2999.72", "2999.855"))

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Equal holes get one stored object, and one row among the results."""

import pytest

from support.gui import (
    Button,
    catch_up,
    check,
    choose,
    click,
    double_click,
    press,
    pump,
    refusals,
    run,
    select,
    selection,
    type_into,
)
from support.hole_patterns import ROW, drilled, hole_at, holed_plate, holes_of
from support.parts import rod, round_face, solid
from tolerancewb import api
from tolerancewb.gui.panels.reattach import ReattachPanel
from tolerancewb.model.storage import store

pytestmark = pytest.mark.gui


@pytest.fixture
def lid(doc):
    return holed_plate(doc)


def labels(doc, kind=store.Kind.SIZE):
    return sorted(obj.Label for obj in store.stored(doc, kind))


def rows():
    results = check().results
    return [text for n in range(results.count()) if "\n" in (text := results.item(n).text())]


def test_the_check_box_gives_all_equal_holes_one_size_and_one_row(doc, lid):
    panel = run("AttachTolerance", hole_at(lid, 30))
    type_into(panel.designation, "H13")
    assert panel.same.text() == "The same on the 4 equal holes"
    click(panel.same)
    assert selection() == set(holes_of(lid))
    assert panel.limits.text() == "4× ⌀6.6 H13: 6.600 … 6.820 mm (+0.220/0)"
    press(Button.Ok)
    assert (labels(doc), doc.UndoCount) == (["4× ⌀6.6 H13 (Lid)"], 1)
    assert rows() == ["4× ⌀6.6 H13 (Lid)\n6.600 … 6.820 mm (+0.220/0)"]
    check().results.setCurrentRow(1)
    pump()
    assert selection() == set(holes_of(lid))


@pytest.mark.parametrize("is_open", [False, True])
def test_three_selected_holes_get_one_frame(doc, lid, is_open):
    holes = holes_of(lid, ROW[:3])
    panel = run("Geometric", *(() if is_open else holes))
    if is_open:
        select(*holes)
    choose(panel.frame.characteristic, "Roundness")
    type_into(panel.frame.value, "0.05")
    press(Button.Ok)
    (label,) = labels(doc, store.Kind.FRAME)
    assert label.startswith("3× Roundness")


def test_two_holes_give_a_distance_unless_the_box_is_ticked(doc, lid):
    panel = run("AttachTolerance", *holes_of(lid, ROW[:2]))
    type_into(panel.designation, "±0.1")
    assert panel.limits.text().startswith("20 ±0.1")
    click(panel.same)
    press(Button.Ok)
    assert labels(doc) == ["2× ⌀6.6 ±0.1 (Lid)"]


@pytest.mark.parametrize("command", ["AttachTolerance", "Geometric"])
def test_unlike_holes_are_refused(doc, command):
    plate = solid(doc, "Plate", drilled({10: 6, 30: 6, 60: 8}))
    panel = run(command, *holes_of(plate, ROW[:3]))
    assert "must be alike" in panel.face_refusal.text()


def test_a_pattern_is_edited_as_a_whole_and_one_hole_can_leave_it(doc, lid):
    panel = double_click(api.attach(holes_of(lid), "H13"))
    select(hole_at(lid, 60))
    type_into(panel.designation, "H11")
    press(Button.Ok)
    assert labels(doc) == ["4× ⌀6.6 H11 (Lid)"]
    panel = run("AttachTolerance", hole_at(lid, 60))
    assert not panel.warnings.text()
    type_into(panel.designation, "H7")
    assert panel.warnings.text() == "It leaves the pattern 4× ⌀6.6 H11 (Lid)"
    press(Button.Ok)
    assert labels(doc) == ["3× ⌀6.6 H11 (Lid)", "⌀6.6 H7 (Lid)"]


def test_a_lost_hole_breaks_the_row_and_the_editor_and_opens_reattach(doc, lid):
    size = api.attach(holes_of(lid), "H13")
    panel = double_click(size)
    lid.Shape = drilled(dict.fromkeys(ROW[:3], 6.6))
    doc.recompute()
    assert "Re-attach" in refusals(panel)[0]
    press(Button.Cancel)
    (row,) = rows()
    assert "No. 4 of the pattern" in row
    assert isinstance(double_click(size), ReattachPanel)


def test_the_fit_of_one_member_opens_with_that_hole(doc, lid):
    api.attach(holes_of(lid), "H7")
    pin = round_face(solid(doc, "Pin", rod(6.6, 10, 0, 60)), 6.6)
    panel = double_click(api.attach_fit(hole_at(lid, 60), pin, "H7/g6"))
    assert [field.face() for field in panel.fields] == [hole_at(lid, 60), pin]


def test_a_stack_up_says_that_a_distribution_is_the_whole_patterns(doc, lid):
    api.attach(holes_of(lid), "H13")
    panel = double_click(api.add_chain(*holes_of(lid, ROW[:2]), surfaces=True))
    panel.tabs.setCurrentIndex(1)
    choose(panel.details.shape, "Uniform")
    assert "applies to every feature of 4× ⌀6.6 H13 (Lid)" in panel.notes.text()


def test_a_typed_count_must_match_the_ticked_holes(doc, lid):
    panel = run("AttachTolerance", hole_at(lid, 30))
    type_into(panel.designation, "4x 6.6 H13")
    assert "is 4, but the number of selected features is 1" in panel.designation.refusal.text()
    click(panel.same)
    press(Button.Ok)
    assert labels(doc) == ["4× ⌀6.6 H13 (Lid)"]


def test_the_open_results_panel_tells_of_a_new_hole(doc, lid):
    api.attach(holes_of(lid), "H13")
    results = check().results
    lid.Shape = drilled(dict.fromkeys((*ROW, 112), 6.6))
    doc.recompute()
    catch_up()
    texts = [results.item(n).text() for n in range(results.count())]
    assert sum("Equal holes of Lid without such a tolerance: 1." in text for text in texts) == 1

# SPDX-License-Identifier: LGPL-2.1-or-later
import pytest

from support.chains import declare
from support.gui import Button, choose, console_text, double_click, press, refusals, run, select
from support.parts import flat_face, round_face, solid, tube
from tolerancewb import api
from tolerancewb.gui.panels.base import Panel

pytestmark = pytest.mark.gui


@pytest.fixture
def revision(doc):
    old = solid(doc, "Old", tube(40, 20, 10))
    api.attach(round_face(old, 20), "H7")
    declare(old, 0, 10, "±0.1")
    return solid(doc, "New", tube(40, 20, 10))


def test_lost_faces_are_picked_one_after_the_other(doc, revision):
    doc.removeObject("Old")
    doc.recompute()
    panel = run("Reattach")
    assert panel.lost.count() == 3
    select(flat_face(revision, 0))
    assert "belongs on a hole" in refusals(panel)[0]
    for face in (round_face(revision, 20), flat_face(revision, 0), flat_face(revision, 10)):
        select(face)
        assert not api.check(doc).passed
        press(Button.Ok)
    assert Panel.current is None
    assert api.check(doc).passed
    assert "api.reattach(" in console_text()


@pytest.mark.parametrize("path", ["", "Face1"])
def test_all_tolerances_move_to_the_next_revision(doc, revision, path):
    panel = run("Reattach")
    assert "Nothing is lost" in refusals(panel)[0]
    choose(panel.what, "All tolerances of Old")
    select((revision, path))
    assert panel.outcome.text() == "2 of 2 find their faces on New."
    assert {size.part for size in api.check(doc).sizes} == {"Old"}
    press(Button.Ok)
    assert {size.part for size in api.check(doc).sizes} == {"New"}


def test_a_bought_part_has_an_icon_and_an_editor(doc, revision):
    record = api.treat_as_one_part(revision)
    assert record.ViewObject.Proxy.getIcon().endswith("Tolerance_Part.svg")
    double_click(record).bought.click()
    press(Button.Ok)
    assert not record.Bought


def test_a_lost_datum_is_listed_and_takes_a_new_face(doc):
    datum = api.attach_datum(flat_face(solid(doc, "Old", tube(40, 20, 10)), 0), "A")
    doc.removeObject("Old")
    new = solid(doc, "New", tube(40, 20, 10))
    panel = run("Reattach")
    assert panel.lost.item(0).text().startswith("Datum A (Old)")
    assert panel.what.count() == 2
    select(flat_face(new, 0))
    press(Button.Ok)
    assert (datum.Label, datum.Status) == ("Datum A (New)", "pass")

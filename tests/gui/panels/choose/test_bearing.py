# SPDX-License-Identifier: LGPL-2.1-or-later
import pytest

from support.bearings import mounted
from support.gui import Button, choose, press, refusals, run, type_into
from support.parts import round_face
from tolerancewb import api

pytestmark = pytest.mark.gui


def test_both_seats_from_one_face_and_the_load_comes_back(doc):
    _, shaft, housing = mounted(doc)
    panel = run("ChooseFit", round_face(housing, 52))
    choose(panel.topics, "Bearing seat")
    fields = {key: entry.editor for key, entry in panel.page.entries.items()}
    assert fields["seat"].currentText() == "Outer ring of Bearing"
    assert (fields["bore"].text(), fields["outside"].text()) == ("25", "52")
    type_into(fields["load"], "3000")
    type_into(fields["rating"], "14000")
    assert "no shaft class" in refusals(panel)[0]
    type_into(fields["load"], "1500")
    choose(fields["split"], "Yes")
    assert panel.summary.text() == "Shaft ⌀25 k5, interference fit. Housing ⌀52 H7, clearance fit"
    panel.page.finish.setChecked(True)
    press(Button.Ok)
    result = api.check(doc)
    assert len(result.controls) == 4
    assert (result.passed, len(result.fits), doc.UndoCount) == (True, 2, 1)

    page = run("ChooseFit", round_face(shaft, 25)).page
    assert page.values("load", "split") == {"load": 1500, "split": "yes"}

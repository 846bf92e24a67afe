# SPDX-License-Identifier: LGPL-2.1-or-later
"""Choose fit on conical faces."""

import pytest

from support.cones import cone_face, seated
from support.gui import Button, choose, double_click, press, run, type_into
from tolerancewb import api
from tolerancewb.gui.panels.base import Panel

pytestmark = pytest.mark.gui


def test_a_cone_fit_is_attached_and_opens_again(doc):
    sleeve, plug = seated(doc)
    panel = run("ChooseFit", cone_face(plug), cone_face(sleeve))
    page = panel.page
    assert [entry.editor.text() for entry in (page.diameter, page.length, page.taper)] == [
        "40",
        "50",
        "1:10",
    ]
    choose(page.fixed_by.editor, "Displacement")
    type_into(page.least.editor, "-0,05")
    type_into(page.most.editor, "-0,02")
    assert "push together 0.2 … 0.5 mm" in panel.summary.text()
    press(Button.Ok)
    assert api.check(doc).to_dict()["cone_fits"][0]["min_clearance"] == -0.05
    double_click(doc.ConeFit)
    page = Panel.current.page
    assert (page.fixed_by.value(), page.least.get()) == ("displacement", -0.05)
    Panel.close_current()
    double_click(doc.ConeFit.Shaft)
    type_into(Panel.current.page.tolerance.editor, "h6 AT6")
    press(Button.Ok)
    assert doc.ConeFit.Shaft.Label == "⌀40 h6 1:10 AT6 (Spindle)"

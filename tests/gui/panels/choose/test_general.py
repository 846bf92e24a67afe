# SPDX-License-Identifier: LGPL-2.1-or-later
import pytest

from support.gui import Button, choose, press, run, type_into
from support.parts import round_face, solid, tube

pytestmark = pytest.mark.gui


def test_a_washer_gets_a_stampings_grade_and_the_document_a_class(doc):
    washer = solid(doc, "Washer", tube(60, 12, 2))
    panel = run("ChooseFit", round_face(washer, 12))
    choose(panel.topics, "General tolerances")
    page = panel.page
    assert panel.summary.text() == "12 ±0.2, ISO 2768-m"
    choose(page.standard.editor, "Stamping: sizes")
    choose(page.grade.editor, "ST7, cut")
    assert panel.summary.text() == "12 ±0.2, GB/T 13914-ST7"
    press(Button.Ok)
    assert (doc.Part.GeneralTolerance, doc.Part.SheetThickness.Value) == ("GB/T 13914-ST7", 2)

    panel = run("ChooseFit")
    choose(panel.topics, "General tolerances")
    choose(panel.page.grade.editor, "c, coarse")
    choose(panel.page.kind.editor, "Angle")
    type_into(panel.page.length.editor, "40")
    assert panel.summary.text() == "±1°, ISO 2768-c"
    press(Button.Ok)
    assert doc.Tolerances.GeneralTolerance == "c"


def test_the_geometric_class_is_looked_up_set_and_kept(doc):
    panel = run("ChooseFit")
    choose(panel.topics, "General tolerances")
    choose(panel.page.geometric.editor, "K")
    choose(panel.page.kind.editor, "Flatness")
    type_into(panel.page.length.editor, "250")
    assert panel.summary.text() == "Flatness 0.4 mm, class K"
    press(Button.Ok)
    panel = run("ChooseFit")
    choose(panel.topics, "General tolerances")
    assert panel.summary.text() == "ISO 2768-mK"

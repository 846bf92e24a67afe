# SPDX-License-Identifier: LGPL-2.1-or-later
import pytest

from support.gui import Button, choose, press, run, type_into
from support.parts import round_face, solid, tube
from tolerancewb import api

pytestmark = pytest.mark.gui


def test_two_holes_get_their_screw_and_none_make_a_calculator(doc):
    cover, base = solid(doc, "Cover", tube(30, 6.6, 5)), solid(doc, "Base", tube(30, 5, 9, -9))
    holes = round_face(cover, 6.6), round_face(base, 5)
    for hole in holes:
        api.attach_geometric(hole, "position", 0.3)
    panel = run("ChooseFit", *holes)
    type_into(panel.page.fastener.editor, "M6")
    assert "would pass with position ⌀0.2" in panel.verdict.text()
    press(Button.Ok)
    assert (doc.BoltPattern.Designation, doc.BoltPattern.Fixed) == ("M6", True)

    panel = run("ChooseFit")
    choose(panel.topics, "Bolt pattern")
    type_into(panel.page.fastener.editor, "M10")
    type_into(panel.page.hole.editor, "11H13")
    assert panel.summary.text() == "M10, floating: position ⌀1 Ⓜ on both parts"
    press(Button.Cancel)

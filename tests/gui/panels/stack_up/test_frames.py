# SPDX-License-Identifier: LGPL-2.1-or-later
import pytest

from support.gui import run
from support.parts import round_face, solid, tube
from tolerancewb import api
from tolerancewb.gui.qt import QtCore

pytestmark = pytest.mark.gui


def test_a_zone_and_its_bonus_are_shown_but_not_typed_over(doc):
    bush = solid(doc, "Bush", tube(40, 20, 10))
    outside, bore = round_face(bush, 40), round_face(bush, 20)
    api.attach(outside, "0/-0.04")
    api.attach(bore, "+0.06/0")
    api.attach_datum(outside, "A")
    api.attach_geometric(bore, "coaxiality", 0.02, ["A"], "M")
    panel = run("NewStackup", outside, bore)
    rows = list(map(panel.links.topLevelItem, range(panel.links.topLevelItemCount())))
    held = {row.text(0)[2:] for row in rows if not row.flags() & QtCore.Qt.ItemIsEditable}
    assert held == {"Bush ⌀20 hole coaxiality", "Bush ⌀20 hole bonus"}
    # (39.96 - 20.06 - 0.08) / 2 and (40 - 20 + 0.02) / 2
    assert "Worst case 9.910 … 10.010 mm" in panel.outcome.totals.text()

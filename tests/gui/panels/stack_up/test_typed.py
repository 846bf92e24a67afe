# SPDX-License-Identifier: LGPL-2.1-or-later
import pytest

from support.gui import choose, click, refusals, run
from tolerancewb.gui.panels.base import Panel

pytestmark = pytest.mark.gui


def test_the_import_offers_the_option_that_it_asks_for_and_names_what_is_unused(doc, tmp_path):
    path = tmp_path / "bush.csv"
    rows = "Name,Nominal,Upper Tolerance,Lower Tolerance,Direction,Supplier\n"
    path.write_bytes(f"{rows}座孔,40,0.025,0,+,x\n衬套,40,0.042,0.026,-,y\nTotal,0".encode("gbk"))
    click(run("NewStackup").type_links)
    panel = Panel.current
    panel.load(str(path))
    lists = panel.options.lists
    assert "--unsigned-lower" in refusals(panel)[0]
    assert [name for name, box in lists.items() if box.isVisible()] == ["unsigned_lower"]
    choose(lists["unsigned_lower"], "plus: 0.02 is +0.02")
    assert "Worst case -0.042 … -0.001 mm" in panel.outcome.totals.text().replace("−", "-")
    for unused in ("row 4 'Total'", "F 'Supplier'"):
        assert unused in panel.file_notes.text()
    assert lists["encoding"].isVisible()
    choose(lists["encoding"], "gbk")
    assert "garbled" not in panel.file_notes.text()

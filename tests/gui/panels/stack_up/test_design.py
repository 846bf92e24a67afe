# SPDX-License-Identifier: LGPL-2.1-or-later
import pytest

from support.design_chains import chain, gear_play, link
from support.gui import choose, click, pump, type_into
from tolerancewb.gui.panels.stack_up.design import DesignBox

pytestmark = pytest.mark.gui


@pytest.fixture
def applied():
    return []


@pytest.fixture
def box(applied):
    made = DesignBox(applied.append)
    made.setFixedWidth(380)
    made.show()
    made.show_chain(gear_play())
    yield made
    made.deleteLater()
    pump()


def rows(box):
    items = map(box.table.topLevelItem, range(box.table.topLevelItemCount()))
    return [[item.text(n) for n in range(box.table.columnCount())] for item in items]


def test_an_allocation_is_shown_and_applied(box, applied):
    assert not any(widget.isVisible() for widget in (box.table, box.apply, box.link))
    choose(box.method, "Allocate an equal ISO grade")
    assert box.link.currentText() == "Automatic"
    assert rows(box)[:2] == [["A1", "43 +0.188/+0.1", "0.088"], ["A2", "30 h9", "0.052"]]
    click(box.apply)
    assert [change.link for change in applied[0].changes] == ["A1", "A2", "A3", "A4"]


def test_the_choice_outlives_edits_and_a_refusal_takes_apply_away(box):
    choose(box.method, "Solve one link")
    choose(box.link, "A2")
    assert "overspend by 0.11" in box.refusal.text()
    assert not any(widget.isVisible() for widget in (box.apply, box.table))
    box.show_chain(None)
    assert box.refusal.text() == "Complete the stack-up first"
    box.show_chain(chain(gear_play().links, 0.1, 0.6))
    assert rows(box) == [["A2", "30 -0.08/-0.22", "0.14"]]
    assert box.apply.isVisible()
    assert not box.refusal.isVisible()


def test_shims_fitting_and_groups_follow_the_typing(box):
    parts = [link("Housing", "60 +0.2/0"), link("Stack", "57 0/-0.18", -1)]
    box.show_chain(chain(parts, 0.05, 0.2))
    choose(box.method, "Set of shims")
    choose(box.link, "A new shim that narrows the gap")
    type_into(box.tolerance, "thin")
    assert "not a length" in box.refusal.text()
    type_into(box.tolerance, "0,03")
    assert rows(box)[3] == ["4", "3.36 … 3.38", "3.31 0/-0.03"]
    assert not box.apply.isVisible()
    box.show_chain(chain(parts, 3.1, 3.3))
    choose(box.method, "Fitting at assembly")
    type_into(box.stock, "0.1")
    assert rows(box) == [["Housing", "60 +0.4/+0.2", "0.28"]]
    choose(box.method, "Selective assembly")
    assert len(rows(box)) == 3
    box.groups.setValue(1)
    assert "FAILS" in box.summary.text()

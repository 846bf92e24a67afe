# SPDX-License-Identifier: LGPL-2.1-or-later
"""A stored pattern on a page: one dimension with a count, one frame, and one balloon for each."""

import pytest

from support.hole_patterns import ROW, drilled, hole_at, holed_plate, holes_of
from support.pages import END_ON, page_with, printed
from tolerancewb import api
from tolerancewb.drawing.stored.dimensions import toleranced_dimensions
from tolerancewb.drawing.stored.symbols import balloons_on, symbols_on
from tolerancewb.drawing.techdraw.pages import settle


@pytest.fixture
def page(doc):
    lid = holed_plate(doc)
    api.attach(holes_of(lid), "H13")
    api.attach_geometric(holes_of(lid), "position", 0.3, modifier="M")
    page, _ = page_with(doc, [lid], END_ON)
    api.annotate(page)
    return page


def shown(page):
    settle(page.Document)
    sizes = [each.WrittenText[0] for each in toleranced_dimensions(page)]
    return sorted([*sizes, *(symbol.Says for symbol in symbols_on(page))])


def test_a_hole_that_leaves_and_joins_again_changes_the_count(doc, page):
    whole = ["4× position | ⌀0.3 Ⓜ", "4× ⌀6.6 H13"]
    assert shown(page) == whole
    api.add_balloons(page)
    assert sorted(balloon.Says for balloon in balloons_on(page)) == ["1", "2"]
    api.attach(hole_at(doc.Lid, 10), "H7")
    assert shown(page) == ["3× position | ⌀0.3 Ⓜ", "3× ⌀6.6 H13", "position | ⌀0.3 Ⓜ", "⌀6.6 H7"]
    api.attach(holes_of(doc.Lid), "H13")
    assert shown(page) == whole
    assert api.check(doc).passed


def test_a_lost_hole_is_not_counted_and_fails_the_check(doc, page):
    doc.Lid.Shape = drilled({x: 6.6 for x in ROW if x != 30})
    doc.recompute()
    assert {"3× position | ⌀0.3 Ⓜ", "3× ⌀6.6 H13"} <= set(shown(page))
    assert not api.check(doc).passed


@pytest.mark.gui
def test_the_printed_page_has_one_dimension(page, tmp_path):
    assert [text for text in printed(page, tmp_path) if "6.6" in text] == ["4× ⌀6.6 H13"]

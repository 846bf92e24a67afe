# SPDX-License-Identifier: LGPL-2.1-or-later
"""The frame, the title block and the free room of a sheet. Margins are those of ISO 5457."""

import pytest

from support.pages import page_with
from support.parts import rod, solid
from tolerancewb.drawing.layout.tables import free_spot
from tolerancewb.drawing.layout.template import area_in, drawing_area
from tolerancewb.drawing.techdraw import figures, pages
from tolerancewb.engine.figures import Figure


def test_stock_template(doc):
    area = drawing_area(pages.new_page(doc, "Sheet", size="A3"))
    assert area.frame == pytest.approx((20, 10, 410, 287), abs=1)
    assert area.title_block[:3] == pytest.approx((230, 10, 410), abs=2)
    assert 55 < area.title_block.top < 72


def test_own_template_in_other_units_with_a_block_as_wide_as_the_frame():
    svg = b"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2100 2970">
        <g transform="scale(10)" style="fill:none;stroke:black;stroke-width:0.5">
        <rect x="25" y="5" width="180" height="287"/><path d="M25,252 h180 M100,252 v40"/></g>
        <text x="300" y="200" font-size="50">Confidential</text></svg>"""
    area = area_in(svg, 210, 297)
    assert area.frame == pytest.approx((25, 5, 205, 292), abs=1)
    assert area.title_block == pytest.approx((25, 5, 205, 45), abs=2)
    assert area.blocks[1] == pytest.approx((30, 276, 60, 281), abs=1)


@pytest.mark.parametrize("svg", [b"", b"<svg", b'<svg xmlns="http://www.w3.org/2000/svg"/>'])
def test_no_frame_leaves_a_margin(svg):
    area = area_in(svg, 297, 210)
    assert area.frame == pytest.approx((10, 10, 287, 200), abs=1)
    assert area.title_block is None


def test_page_without_template(doc):
    page = doc.addObject("TechDraw::DrawPage", "Page")
    assert drawing_area(page).frame == (10, 10, 287, 200)


def test_free_spot(doc):
    page, view = page_with(doc, [solid(doc, "Bar", rod(20, 80))])
    area, spot = drawing_area(page), free_spot(page, 60, 30)
    assert 2 < area.frame.right - (spot.x + 30) < 12
    assert 2 < spot.y - 15 - area.title_block.top < 12
    assert free_spot(page, 200, 90) is None
    assert free_spot(page, 200, 90, ignore=[view]) is not None
    assert free_spot(page, 5000, 1) is None


@pytest.mark.parametrize(
    ("size", "gap"),
    [((90, 40), (0, 40)), ((80, 190), (80, 10)), ((200, 120), (0, 120)), ((130, 150), (130, 10))],
)
def test_free_spot_is_the_nearest_beside_or_above_what_covers_the_corner(doc, size, gap):
    page = pages.new_page(doc, "Sheet")
    cover = figures.create(page, "Cover", Figure(*size, (), ()))
    cover.X, cover.Y, page.Template = 287 - size[0] / 2, size[1] / 2, None
    spot = free_spot(page, 40, 20)
    assert (287 - spot.x - 20, spot.y - 10) == pytest.approx(gap, abs=6)

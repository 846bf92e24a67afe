# SPDX-License-Identifier: LGPL-2.1-or-later
"""The frame, the title block and the free room of a sheet. Margins are those of ISO 5457."""

import numpy as np
import pytest

from support.pages import page_with
from support.parts import rod, solid
from tolerancewb.drawing import pages
from tolerancewb.drawing.placing import sheet
from tolerancewb.drawing.placing.obstacles import COLLISION, Ink, Obstacles
from tolerancewb.drawing.placing.places import Places, Rect, may_touch
from tolerancewb.drawing.placing.template import area_in


def test_stock_template(doc):
    area = sheet.drawing_area(pages.new_page(doc, "Sheet", size="A3"))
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
    assert sheet.drawing_area(page).frame == (10, 10, 287, 200)


def test_free_spot(doc):
    page, view = page_with(doc, [solid(doc, "Bar", rod(20, 80))])
    area, spot = sheet.drawing_area(page), sheet.free_spot(page, 60, 30)
    assert 2 < area.frame.right - (spot.x + 30) < 12
    assert 2 < spot.y - 15 - area.title_block.top < 12
    assert sheet.free_spot(page, 200, 90) is None
    assert sheet.free_spot(page, 200, 90, ignore=[view]) is not None
    assert sheet.free_spot(page, 5000, 1) is None


def test_a_box_that_is_called_clear_is_clear():
    random = np.random.default_rng(5)
    obstacles, segments = Obstacles(Rect(0, 0, 200, 200)), random.uniform(0, 200, (8, 2, 2))
    obstacles.add_strokes(segments)
    centres = random.uniform(20, 180, (300, 2))
    clear = obstacles.box_costs(Places.with_leader((20, 6), centres, (0, 0))) < COLLISION
    share = np.linspace(0, 1, 1500)[:, None, None]
    points = (segments[:, 0] * share + segments[:, 1] * (1 - share)).reshape(-1, 2)
    gaps = np.array([(abs(points - centre) - (10, 3)).max(axis=1).min() for centre in centres])
    assert (gaps[clear] > 0).all()
    assert clear[gaps > 1.5].all()
    assert 50 < clear.sum() < 250


def test_box_with_a_leader_shuns_hatching_and_taken_places():
    obstacles = Obstacles(Rect(0, 0, 100, 100))
    corners = np.array([(10, 40), (40, 40), (40, 60), (10, 60)], float)
    obstacles.add_region(np.stack([corners, np.roll(corners, 1, axis=0)], axis=1), Ink.HATCHING)
    places = Places.with_leader((16, 6), [(25, 50), (75, 50), (50, 80)], (50, 50))
    order = []
    for _ in range(3):
        row, cost = obstacles.best(places, np.arange(3.0))
        obstacles.take(places.only([row]))
        order.append(row)
        assert cost < COLLISION
    assert order == [1, 2, 0]
    assert obstacles.best(places, np.arange(3.0))[1] >= COLLISION


def test_the_best_place_is_that_of_trying_them_all():
    random = np.random.default_rng(8)
    obstacles = Obstacles(Rect(0, 0, 200, 200))
    obstacles.add_strokes(random.uniform(0, 200, (14, 2, 2)))
    obstacles.add_rect(Rect(40, 40, 160, 160), Ink.PART)
    for _ in range(12):
        centres, tip = random.uniform(-10, 210, (400, 2)), random.uniform(50, 150, 2)
        places, drawbacks = Places.with_leader((24, 5), centres, tip), random.uniform(0, 90, 400)
        every = drawbacks + obstacles.box_costs(places) + obstacles.line_costs(places)
        row, cost = obstacles.best(places, drawbacks)
        assert (row, cost) == (every.argmin(), pytest.approx(every.min(), abs=1e-3))
        obstacles.take(places.only([row]))


def test_places_that_may_not_touch_lie_apart():
    random = np.random.default_rng(9)
    centres, turns = random.uniform(0, 90, (40, 2)), random.uniform(-1.5, 1.5, 40)
    directions = np.stack([np.cos(turns), np.sin(turns)], axis=1)
    lines = np.stack([centres, centres - 25 * directions], axis=1)[:, None]
    near = may_touch(Places((20, 5), centres, directions, lines, lines[:, :0]), 1.5)
    own = [complex(x, y) for x in range(-10, 11) for y in (-2.5, 0, 2.5)] + list(range(-25, -10))
    points = (centres @ [1, 1j])[:, None] + np.exp(1j * turns)[:, None] * np.array(own)
    gaps = abs(points[:, None, :, None] - points[None, :, None]).min(axis=(2, 3))
    assert (gaps[~near] > 1.5).all()
    assert not near[gaps > 15].any()
    assert (~near).sum() > 800

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The map of a sheet and the search on it, against plain geometry."""

import cmath
from functools import partial

import numpy as np
import pytest

from tolerancewb.drawing.layout.obstacles import COLLISION, Ink, Obstacles
from tolerancewb.drawing.layout.placer import Candidates, best
from tolerancewb.drawing.paper import Place, Places, Rect, segments_of, xy


def with_leaders(size, centres, tip):
    at, half = np.array(centres, float), np.array(size) / 2
    start = np.broadcast_to(tip, at.shape)
    leaders = np.stack([start, np.clip(start, at - half, at + half)], axis=1)[:, None]
    return Places(size, at, leaders, leaders[:, :0])


def random_box(random):
    turn = random.choice([0, np.pi / 2, random.uniform(-1.5, 1.5)])
    size = random.uniform(8, 30), random.uniform(4, 8)
    return Place(size, complex(*random.uniform(20, 180, 2)), cmath.rect(1, turn))


def along(segments):
    return np.concatenate([np.linspace(start, end, 2000) for start, end in segments])


def gap(place, points):
    """How far the nearest point lies outside a box, along or across it."""
    own = (points - place.centre) / place.direction
    return np.maximum(abs(own.real) - place.size[0] / 2, abs(own.imag) - place.size[1] / 2).min()


def rim(place):
    corners = [
        complex(x * place.size[0], y * place.size[1]) / 2
        for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))
    ]
    return place.centre + place.direction * along(zip(corners, np.roll(corners, 1), strict=True))


@pytest.mark.parametrize("kind", ["edges", "leaders", "boxes"])
def test_a_box_that_is_called_clear_is_clear(kind):
    random = np.random.default_rng(5)
    obstacles, segments = Obstacles(Rect(0, 0, 200, 200)), random.uniform(3, 197, (8, 2, 2))
    points = along(segments_of(segments))
    if kind == "edges":
        obstacles.add_strokes(segments)
    elif kind == "leaders":
        obstacles.add_lines(segments_of(segments))
    else:
        taken = [random_box(random) for _ in range(20)]
        points = np.concatenate([[box.centre for box in taken], *(rim(box)[::10] for box in taken)])
        for box in taken:
            obstacles.take(box)
    boxes = [random_box(random) for _ in range(800)]
    clear = np.array([obstacles.box_cost(box) < COLLISION for box in boxes])
    gaps = np.array([gap(box, points) for box in boxes])
    assert gaps[clear].min() > 0
    assert clear[gaps > 2].all()
    assert 200 < clear.sum() < 600


@pytest.mark.parametrize(
    "centre", [-50 + 50j, 50 - 50j, 50 + 150j, 150 + 50j, 95 + 50j, 1e9 + 1e9j]
)
def test_what_is_off_the_sheet_is_not_clear_and_takes_nothing_from_its_middle(centre):
    obstacles, place = Obstacles(Rect(0, 0, 100, 100)), Place((20, 6), centre)
    assert obstacles.box_cost(place) >= COLLISION
    assert obstacles.line_cost(place._replace(lines=[(50 + 50j, centre + 10)])) >= COLLISION
    obstacles.take(place._replace(lines=[(centre, centre + 10)]))
    assert obstacles.box_cost(Place((60, 90), 45 + 50j)) == 0


def test_a_line_pays_for_each_line_that_it_crosses():
    random = np.random.default_rng(6)
    obstacles = Obstacles(Rect(0, 0, 200, 200))
    old = segments_of(random.uniform(5, 195, (6, 2, 2)))
    obstacles.add_lines(old)

    def parts(line, other):
        first, second = (((end - line[0]) / (line[1] - line[0])).imag for end in other)
        return first * second < 0

    lines = segments_of(random.uniform(5, 195, (300, 2, 2)))
    crossed = [sum(parts(line, each) and parts(each, line) for each in old) for line in lines]
    costs = [obstacles.line_cost(Place((1, 1), 0, extensions=[line])) for line in lines]
    assert max(crossed) > 2
    assert (
        sum(cost != 25 * count for cost, count in zip(costs, crossed, strict=True)) <= 2
    )  # at ends


def test_a_dimension_line_may_go_on_from_another_but_not_lie_on_it():
    obstacles = Obstacles(Rect(0, 0, 100, 100))
    obstacles.add_lines([(20 + 50j, 50 + 50j)])
    chained, into = (Place((1, 1), 0, lines=[(x + 50j, 80 + 50j)]) for x in (50, 46))
    assert obstacles.line_cost(chained) == 0
    assert 60 < obstacles.line_cost(into) < COLLISION


def test_a_line_may_cross_an_edge_but_not_run_along_it():
    obstacles = Obstacles(Rect(0, 0, 100, 100))
    obstacles.add_strokes(np.array([[(20, 50), (80, 50)]], float))
    across, on = (Place((1, 1), 0, lines=[(40 + 50j, end)]) for end in (40 + 80j, 55 + 50j))
    assert obstacles.line_cost(across) == 0
    assert obstacles.line_cost(across._replace(lines=[(40 + 20j, 40 + 80j)]), per_edge=7) == 7
    assert obstacles.line_cost(on) >= COLLISION
    assert obstacles.line_cost(Place((1, 1), 0, extensions=on.lines)) == 0


def test_box_with_a_leader_shuns_hatching_and_taken_places():
    obstacles = Obstacles(Rect(0, 0, 100, 100))
    corners = np.array([(10, 40), (40, 40), (40, 60), (10, 60)], float)
    obstacles.add_region(np.stack([corners, np.roll(corners, 1, axis=0)], axis=1), Ink.HATCHING)
    places = with_leaders((16, 6), [(25, 50), (75, 50), (50, 80)], (50, 50))
    order, offered = [], Candidates.upright(obstacles.raster, places, np.arange(3.0))
    for _ in range(3):
        place, cost, row = best(obstacles, offered)
        obstacles.take(place)
        order.append(row)
        assert cost < COLLISION
    assert order == [1, 2, 0]
    assert best(obstacles, offered).cost >= COLLISION


@pytest.mark.parametrize("has_core", [False, True])
def test_the_best_place_is_that_of_trying_them_all(has_core):
    random = np.random.default_rng(8)
    obstacles = Obstacles(Rect(0, 0, 200, 200))
    obstacles.add_strokes(random.uniform(0, 200, (14, 2, 2)))
    obstacles.add_rect(Rect(40, 40, 160, 160), Ink.PART)
    rays, distances = np.exp(1j * np.linspace(0.1, 6, 24)), np.linspace(15, 120, 15)
    clear = 0
    for _ in range(14):
        tip, costs = complex(*random.uniform(30, 170, 2)), random.uniform(0, 90, (15, 24))
        centres = tip + (distances[:, None] + 4j) * rays

        def at(stop, track, tip=tip, centres=centres):
            line = tip, tip + distances[stop] * rays[track]
            return Place((24, 5), centres[stop, track], rays[track], [line])

        cells = obstacles.raster.points(xy(centres))
        core = partial(at, 0) if has_core else None
        choice = best(obstacles, Candidates((24, 5), rays, cells, costs, at, core))
        cheapest = min(
            drawback + obstacles.box_cost(at(*where)) + obstacles.line_cost(at(*where))
            for where, drawback in np.ndenumerate(costs)
        )
        if cheapest < COLLISION:
            assert choice.cost == pytest.approx(cheapest, abs=1e-3)
            clear += 1
        else:
            assert choice.cost >= cheapest
        obstacles.take(choice.place)
    assert clear > 8

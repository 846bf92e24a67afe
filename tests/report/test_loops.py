# SPDX-License-Identifier: LGPL-2.1-or-later
import random
from decimal import Decimal
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest

from tolerancewb import chains
from tolerancewb.engine.chains.evaluation import judge
from tolerancewb.engine.figures import FONT_MM, text_width
from tolerancewb.engine.loop_diagram import arrows, loop_figure
from tolerancewb.engine.results import CheckResult
from tolerancewb.report.formats import html
from tolerancewb.report.views import loop_diagram


def end_play(name="Housing", **options):
    links = [
        chains.link(name, "60 +0.1/0"),
        chains.link("Play", "±0.02"),
        chains.link("Spacer", "119.2 ±0.2", -0.5),
    ]
    return judge(chains.chain(links, 0.3, 0.7, "End play", **options))


def texts(svg):
    return [n.text for n in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]


def test_each_arrow_starts_where_the_last_ended_and_the_closing_link_spans_the_gap():
    ends = [(arrow.start_mm, arrow.end_mm) for arrow in arrows(end_play().analysis)]
    assert ends == [(0, 60), (60, 60), (60, Decimal("0.4")), (0, Decimal("0.4"))]


def test_it_states_links_result_and_requirement():
    assert texts(loop_diagram(end_play())) == [
        *("End play", "+", "Housing", "60 +0.1/0", "+", "Play", "0 ±0.02"),
        *("−0.5", "Spacer", "119.2 ±0.2", "=", "Closing link", "0.4"),
        *("Worst case 0.28 … 0.62", "Required 0.3 … 0.7 by worst case", "FAILS"),
    ]


def test_a_statistical_verdict_stands_beside_its_own_range():
    # 0.45 ± √(0.05² + 0.02² + 0.1²)
    assert texts(loop_diagram(end_play(method="rss")))[-3:] == [
        "RSS 0.3364 … 0.5636",
        "Required 0.3 … 0.7 by RSS",
        "Passes",
    ]


@pytest.mark.parametrize("name", ['<b>&amp;"</text>', "6205-2RS v1.2", "轴承 Корпус", "a\x01b"])
def test_names_stay_text_and_keep_their_points_and_hyphens(name):
    shown = name.replace("\x01", " ")
    assert shown in texts(loop_diagram(end_play(name)))
    assert {shown, "119,2 ±0,2"} <= {
        label.text for label in loop_figure(end_play(name), ",").labels
    }


def test_the_html_report_shows_it():
    result = end_play()
    page = html.render(CheckResult("Gearbox", (result,))).decode()
    assert loop_diagram(result) in page


@pytest.mark.parametrize("seed", range(12))
def test_arrows_point_the_right_way_and_no_text_meets_anything(seed):
    pick = random.Random(seed).choice
    rows = [(pick([0, 0.01, 5, 400]), pick([1, -1])) for _ in range(pick([1, 3, 30]))]
    links = [
        chains.link(f"{n}{pick(['W', '轴', 'ab ']) * pick([1, 40])}", f"{size} ±0.001", sign)
        for n, (size, sign) in enumerate(rows)
    ]
    figure = loop_figure(judge(chains.chain(links)))
    marks = [stroke.points for stroke in figure.strokes if stroke.filled]
    closing = round(sum(size * sign for size, sign in rows), 6)
    for points, length in zip(marks, [*(a * b for a, b in rows), closing], strict=True):
        assert (len(points) == 4) == (length == 0)
        assert length == 0 or (points[0][0] > points[1][0]) == (length > 0)
    assert all(a[0][1] < b[0][1] for a, b in pairwise(marks))
    leftmost = min(x for points in marks for x, _ in points)
    for label in figure.labels:
        beside = marks[0][0][1] - 1 < label.y < marks[-1][0][1] + 1
        assert label.x + text_width(label.text) < (leftmost if beside else figure.width_mm)
    for a, b in combinations(figure.labels, 2):
        assert abs(a.y - b.y) > FONT_MM or a.x + text_width(a.text) < b.x

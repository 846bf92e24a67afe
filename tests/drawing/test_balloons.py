# SPDX-License-Identifier: LGPL-2.1-or-later
"""The inspection sheet's numbers on a page."""

from itertools import pairwise

import numpy as np
import pytest

from support.overlap import UNITS_PER_MM, Print, Word
from support.pages import SIDE, page_with
from support.parts import rod, round_face, solid
from tolerancewb import api
from tolerancewb.drawing.plan.balloons import listed
from tolerancewb.drawing.stored.symbols import balloons_on
from tolerancewb.drawing.symbols.svg import paths_of
from tolerancewb.drawing.techdraw.pages import settle
from tolerancewb.model.storage import store


@pytest.fixture
def page(doc):
    shaft = solid(
        doc, "Shaft", rod(20, 40).fuse([rod(30, 50, 40), rod(50, 20, 90)]).removeSplitter()
    )
    api.attach(round_face(shaft, 20), "k6")
    api.attach(round_face(shaft, 30), "f7")
    api.attach_geometric(round_face(shaft, 50), "straightness", "⌀0.02")
    return page_with(doc, [shaft], SIDE)[0]


def said(page):
    return sorted(balloon.Says for balloon in balloons_on(page))


def ring_of(balloon):
    return np.array(next(paths_of(balloon))[0])


def test_balloons_follow_the_model_and_are_never_doubled(doc, page):
    first = api.add_balloons(page)
    assert api.add_balloons(page) == first
    assert said(page) == [item.number for item in api.check(doc).inspection] == ["1", "2", "3"]
    with store.transaction(doc, "Edit"):
        doc.removeObject("Size")
        api.attach_roughness(round_face(doc.Shaft, 30), 0.8)
        settle(doc)
    assert said(page) == ["2", "3", "4"]
    assert api.check(doc).passed
    api.remove_balloons(page)
    assert said(page) == []
    doc.undo()
    assert said(page) == ["2", "3", "4"]
    balloons_on(page)[0].Says = "9"
    assert "inspection sheet's number" in api.check(doc).problems[0].message


def test_a_moved_balloon_stays_where_the_user_put_it(doc, page):
    balloon = api.add_balloons(page)[0]
    before = ring_of(balloon)
    balloon.Y = balloon.Y.Value + 20
    for _ in range(2):
        api.annotate(page)
        assert ring_of(balloon) == pytest.approx(before + np.array([0, 20]), abs=0.05)


def test_the_numbers_of_equal_features_are_joined():
    assert listed(["10", "8", "9", "3", "4", "A1", "A2", "A3"]) == "3,4,8-10,A1-A3"


@pytest.mark.gui
def test_no_ring_meets_anything_on_the_exported_page(page, tmp_path):
    api.annotate(page)
    bare = Print(page, tmp_path)
    rings = [ring_of(balloon) for balloon in api.add_balloons(page)]
    printed = Print(page, tmp_path)
    assert printed.overlaps() == []
    for ring in rings:
        points = ring * [UNITS_PER_MM, -UNITS_PER_MM] + [0, printed.size[1]]
        (left, top), (right, bottom) = points.min(axis=0), points.max(axis=0)
        box = Word("", np.array([(left, top), (right, top), (right, bottom), (left, bottom)]), 0)
        assert box.is_cut_by(printed.strokes)
        assert not box.is_cut_by(bare.strokes)
        assert not any(word.is_cut_by(np.array(list(pairwise(points)))) for word in bare.words)

# SPDX-License-Identifier: LGPL-2.1-or-later
import Part
import pytest

from support.parts import bushing, rod, round_face, solid
from tolerancewb import api
from tolerancewb.model.progress import Cancelled, reporting, tick
from tolerancewb.model.shapes.features import geometry_of


def parts_read(work):
    ticks = []
    with reporting(lambda done, total, what: ticks.append((done, what))):
        work()
    return sorted(what for done, what in ticks if done == 0 and what.startswith("Reading "))


def test_ticks_reach_the_callback_only_inside_the_block():
    ticks = []
    with reporting(lambda *step: ticks.append(step)):
        tick(1, 2, "Inside")
    tick(2, 2, "Outside")
    assert ticks == [(1, 2, "Inside")]


def test_a_read_that_is_cancelled_inside_a_part_leaves_nothing_half_done(doc):
    holes = [rod(2, 5, x=5 + 5 * n, y=5) for n in range(60)]
    strip = solid(doc, "Strip", Part.makeBox(310, 10, 5).cut(holes))

    def cancel_midway(done, total, what):
        if what == "Reading Strip" and 0 < done < total:
            raise Cancelled

    with reporting(cancel_midway), pytest.raises(Cancelled):
        api.check(doc)
    assert (len(geometry_of(strip).cylinders), len(geometry_of(strip).planes)) == (60, 6)


def test_a_check_after_an_edit_reads_only_the_changed_part(doc):
    housing, _, shaft = bushing(doc)
    pins = [solid(doc, f"Pin{n}", rod(8, 20, x=200 + 20 * n)) for n in range(3)]
    api.attach_fit(round_face(housing, 52), round_face(shaft, 52), "H7/g6")
    api.check(doc)

    def edit_and_check():
        shaft.Height = 70
        pins[0].Placement.Base.y = 40
        for changed in (shaft, pins[0]):  # a whole recompute would read them before the check does
            changed.recompute()
        assert api.check(doc).passed

    assert parts_read(edit_and_check) == ["Reading Shaft"]
    assert parts_read(lambda: api.check(doc)) == []

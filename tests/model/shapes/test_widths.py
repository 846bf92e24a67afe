# SPDX-License-Identifier: LGPL-2.1-or-later
import Part
import pytest

from support.keys import X, block, keyed
from support.parts import at, flat_face, link, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.model.kinds.size.declared import all_sizes
from tolerancewb.model.snapshot import ToleranceModel


def sizes(doc):
    found = all_sizes(ToleranceModel(doc))
    return [(s.measure.kind, s.limits.nominal, s.limits.upper, s.limits.lower) for s in found]


def test_either_wall_of_a_keyway_gives_the_one_slot(doc):
    wall, _ = keyed(doc)
    size = api.attach(wall, "14N9")
    assert api.attach(flat_face(doc.Hub, 7, axis=X), "N9") is size
    assert (size.ToleranceKind, sizes(doc)) == ("Distance", [("slot", 14, 0, -0.043)])


@pytest.mark.parametrize(
    ("text", "kind", "nominal"),
    [("14 ±0.1", "slot", 14), ("13.9/14.1", "slot", 14), ("43 ±0.1", "tab", 43), ("h9", "tab", 43)],
)
def test_the_designation_says_which_way_a_wall_is_measured(doc, text, kind, nominal):
    api.attach(keyed(doc)[0], text)
    assert sizes(doc)[0][:2] == (kind, nominal)


def test_a_wall_that_could_mean_two_sizes_is_refused(doc):
    with pytest.raises(ToleranceError, match="a 14 slot and of a 43 tab"):
        api.attach(keyed(doc)[0], "±0.1")
    stepped = block(40, 0).cut(block(10, 5, 2)).cut(block(16, 5, 6)).removeSplitter()
    wall = flat_face(solid(doc, "Stepped", stepped), 5, axis=X)
    with pytest.raises(ToleranceError, match="a 10 slot and of a 16 slot"):
        api.attach(wall, "H11")
    api.attach(wall, "16H11")
    assert sizes(doc) == [("slot", 16, 0.11, 0)]


def test_the_next_slot_of_a_comb_is_hidden_behind_the_first(doc):
    comb = solid(doc, "Comb", block(40, 0).cut(block(6, 5, 2)).cut(block(8, 20, 2)))
    comb.Placement = at(3, 4, 5, X, 30)
    api.attach(flat_face(comb, 8, axis=X), "H9")
    assert sizes(doc) == [("slot", 6, 0.03, 0)]


def test_a_key_in_its_keyway_is_checked_like_any_fit(doc):
    api.attach_fit(*keyed(doc), "14N9/h9", max_clearance=0.04)
    result = api.check(doc)
    (found,) = result.fits
    assert (found.fit.min_clearance, found.fit.max_clearance) == (-0.043, 0.043)
    assert (found.status, result.notes) == ("fail", ())


@pytest.mark.parametrize("move", [at(x=1), at(y=60), at(z=40), at(angle=10)])
def test_a_key_elsewhere_is_noted_until_a_copy_sits_there(doc, move):
    api.attach_fit(*keyed(doc), "N9/h9")
    doc.Key.Placement = move
    doc.recompute()
    assert ["tab does not sit in the slot" in n.message for n in api.check(doc).notes] == [True]
    link(doc, "Copy", doc.Key)
    assert api.check(doc).notes == ()


def test_a_tab_modelled_with_clearance(doc):
    api.attach_fit(*keyed(doc, 13.8), "+0.1/0 / 0/-0.1")
    result = api.check(doc)
    assert (result.fits[0].fit.min_clearance, result.fits[0].fit.max_clearance) == (0.2, 0.4)
    assert result.notes == ()


def test_refusals_name_their_cause(doc):
    wall, side = keyed(doc)
    cone = solid(doc, "Cone", Part.makeCone(5, 0, 9))
    box = block(20, 200)
    rounded = solid(doc, "Rounded", box.makeFillet(3, box.Edges[:1]))
    for call, cause in [
        (lambda: api.attach_fit(side, wall, "N9/h9"), "slot comes first"),
        (lambda: api.attach_fit(round_face(doc.Hub, 50), side, "H7/h6"), "or a slot and a tab"),
        (lambda: api.attach_fit(wall, side, "12N9/h9"), "model measures 14"),
        (lambda: api.attach(side, "N9"), "the 14 tab of Key"),
        (lambda: api.attach(flat_face(cone, 0), "±0.1"), "no wall lies opposite"),
        (lambda: api.attach(round_face(rounded, 6), "h6"), "fillet or an arc of 90°"),
    ]:
        with pytest.raises(ToleranceError, match=cause):
            call()
    assert sizes(doc) == []


def test_a_half_shell_picked_by_hand_takes_a_fit(doc):
    shell = solid(doc, "Shell", tube(30, 20, 10).common(block(40, -20, 0, 20)))
    shaft = solid(doc, "Shaft", rod(20, 30))
    assert api.find_fits(doc) == []
    api.attach_fit(round_face(shell, 20), round_face(shaft, 20), "H7/g6")
    result = api.check(doc)
    assert (result.fits[0].fit.min_clearance, result.notes) == (0.007, ())

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Tolerances that are copied with their parts work on the copies."""

import FreeCAD
import pytest

from support import parts
from support.chains import declare
from support.everything import everything
from support.parts import at, flat_face, link, round_face
from tolerancewb import api
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind


def block(doc, name, x, z, length, height):
    obj = doc.addObject("Part::Box", name)
    obj.Length, obj.Width, obj.Height, obj.Placement = length, 10, height, at(x, 0, z)
    doc.recompute()
    return obj


def moved_aside(copies):
    for obj in copies:
        if hasattr(obj, "Placement"):
            obj.Placement = at(y=500).multiply(obj.Placement)


def spans(doc):
    chains = api.check(doc).to_dict()["chains"]
    return [tuple(each["worst_case"].values()) if each["worst_case"] else None for each in chains]


def pinned_bridge(doc, as_links):
    """A beam on posts of 20 ±0.01 and 20 ±0.05. The path is pinned to the second."""
    sizes = {"Base": (0, -5, 100, 5), "Beam": (0, 20, 100, 5)}
    sizes |= {"Left": (0, 0, 10, 20), "Right": (90, 0, 10, 20)}
    shown = [block(doc, name, *each) for name, each in sizes.items()]
    declare(doc.Left, 0, 20, "±0.01")
    declare(doc.Right, 0, 20, "±0.05")
    for n, part in enumerate(shown if as_links else ()):
        shown[n] = link(doc, f"{part.Name}Link", part, part.Placement)
        part.Visibility = False
    api.pin_path(api.add_chain(flat_face(shown[0], 0), flat_face(shown[1], 20)), 0)
    assert spans(doc) == [(19.95, 20.05)]
    return shown


@pytest.mark.parametrize("as_links", [False, True])
@pytest.mark.parametrize("elsewhere", [False, True])
def test_a_pinned_stack_up_follows_the_copies(doc, as_links, elsewhere):
    pinned_bridge(doc, as_links)
    target = FreeCAD.newDocument("Target") if elsewhere else doc
    if elsewhere:  # where the names are taken
        pinned_bridge(target, as_links)
    before = set(target.Objects)
    target.copyObject(doc.Objects)
    copies = [obj for obj in target.Objects if obj not in before]
    moved_aside(copies)
    assert spans(target) == [(19.95, 20.05)] * 2
    target.recompute()
    (right,) = (obj for obj in copies if getattr(obj, "Designation", "") == "±0.05")
    right.Designation = "±0.1"
    target.recompute()
    assert spans(target) == [(19.95, 20.05), (19.9, 20.1)]


def test_a_stack_up_that_is_copied_with_its_links_alone_ends_on_the_new_links(doc):
    shown = pinned_bridge(doc, as_links=True)
    moved_aside(doc.copyObject([*shown, doc.Chain]))
    for each in shown:
        doc.removeObject(each.Name)
    doc.recompute()
    assert spans(doc) == [None, (19.95, 20.05)]


def test_a_stack_up_of_format_1_follows_the_copies_of_its_parts(doc):
    cup, _, upper, lid = parts.end_play(doc)
    chain = api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40))
    chain.removeProperty("OccurrenceNames")
    chain.removeProperty("OccurrenceObjects")
    moved_aside(doc.copyObject(doc.Objects))
    doc.removeObject(cup.Name)
    assert spans(doc) == [None, (-0.3, 1.1)]  # 40 ±0.3, 25 ±0.2 and 14.6 ±0.2


@pytest.mark.parametrize("elsewhere", [False, True])
def test_every_kind_stands_without_the_originals(doc, elsewhere):
    def build(into):
        everything(into)
        into.Chain.UseMinimum = into.Chain.UseMaximum = False

    def verdicts(of):
        found = api.check(of).to_dict()
        assert (found["passed"], found["problems"]) == (True, [])
        counts = {kind: len(store.stored(of, kind)) for kind in Kind}
        return counts, spans(of), [(f["min_clearance"], f["max_clearance"]) for f in found["fits"]]

    build(doc)
    expected = verdicts(doc)
    target = FreeCAD.newDocument("Target") if elsewhere else doc
    if elsewhere:
        build(target)
    originals = [obj.Name for obj in target.Objects]
    moved_aside(target.copyObject(doc.Objects))
    target.recompute()
    assert api.check(target).passed
    for name in originals:
        target.removeObject(name)
    target.recompute()
    assert verdicts(target) == expected


def test_the_copy_of_a_body_takes_its_tolerance_through_its_own_edits(doc):
    body = parts.plate(doc, [(20, 60, 40)])
    size = api.attach(round_face(body, 20), "H7")
    copy = doc.copyObject(size, True)
    part = copy.LinkedGeometry[0]
    moved_aside([part])
    doc.recompute()
    parts.sketched(part, "Pocket", "P", [parts.circle(8, 15, 15)], Type="ThroughAll", Reversed=True)
    doc.recompute()
    assert part is not body
    assert [str(each.limits) for each in api.check(doc).sizes] == ["20 H7", "20 H7"]

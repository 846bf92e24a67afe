# SPDX-License-Identifier: LGPL-2.1-or-later
import Part
import pytest

from support.parts import end_play, flat_face, rod, round_face, solid, tube
from tolerancewb import api
from tolerancewb.engine.errors import ModelError
from tolerancewb.model.reattach import lost, reattach, transfer
from tolerancewb.model.snapshot import ToleranceModel


def block(holes, height=10):
    shape = Part.makeBox(120, 80, height)
    for diameter, x in holes:
        shape = shape.cut(rod(diameter, height, x=x, y=40))
    return shape


def missing(doc):
    return [(end.owner.Name, end.suffix) for end in lost(ToleranceModel(doc))]


def sizes(doc):
    return [
        (size.part, size.limits and float(size.limits.nominal)) for size in api.check(doc).sizes
    ]


@pytest.fixture
def old(doc):
    part = solid(doc, "Old", block([(20, 20), (12, 60)]))
    api.attach(round_face(part, 20), "H7")
    api.attach(round_face(part, 12), "H8")
    api.attach_distance(flat_face(part, 0), flat_face(part, 10), "±0.1")
    return part


def test_a_lost_size_is_reattached_in_one_undo_step(doc, old):
    old.Shape = block([(12, 60), (16, 100), (6, 80)])
    doc.recompute()
    assert missing(doc) == [("Size", "")]
    reattach(doc.Size, round_face(old, 16))
    assert missing(doc) == []
    assert (doc.Size.NominalValue.Value, doc.Size.Status) == (16, "pass")
    doc.undo()
    assert missing(doc) == [("Size", "")]


def test_refusals_change_nothing(doc, old):
    before = doc.Size.Signature, doc.Distance.Signature, doc.UndoCount
    for obj, face, end, message in [
        (doc.Size, flat_face(old, 0), None, "belongs on a hole, but .* is a flat face"),
        (doc.Size, round_face(old, 12), None, "is already on the ⌀12 hole"),
        (doc.Size, round_face(old, 20), 2, "is 1, not 2"),
        (doc.Distance, flat_face(old, 0), None, "Neither face"),
        (doc.Distance, flat_face(old, 10), 1, "coincide"),
        (old, flat_face(old, 0), None, "Old is not a size"),
    ]:
        with pytest.raises(ModelError, match=message):
            reattach(obj, face, end)
    assert (doc.Size.Signature, doc.Distance.Signature, doc.UndoCount) == before


def test_a_distance_on_a_replaced_part_is_repaired_end_by_end(doc, old):
    doc.removeObject("Old")
    new = solid(doc, "New", block([], 14))
    with pytest.raises(ModelError, match="Both faces"):
        reattach(doc.Distance, flat_face(new, 0))
    reattach(doc.Distance, flat_face(new, 0), 1)
    reattach(doc.Distance, flat_face(new, 14))
    assert sizes(doc)[2] == ("New", 14)


def test_a_chain_follows_the_distance_that_lost_the_same_face(doc):
    _, _, upper, lid = end_play(doc)
    distance = api.attach_distance(flat_face(lid, 40), flat_face(lid, 44), "±0.1")
    chain = api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40))
    doc.removeObject("Lid")
    cover = solid(doc, "Cover", rod(60, 5, 40))
    reattach(distance, flat_face(cover, 40), 1)
    assert missing(doc) == [(distance.Name, "2")]
    assert chain.Occurrence2 == ["Cover"]
    assert chain.NominalValue.Value == pytest.approx(0.4)


def test_the_equal_face_of_another_deleted_part_does_not_follow(doc):
    for name in ("Left", "Right"):
        api.attach(round_face(solid(doc, name, block([(20, 20)])), 20), "H7")
    for name in ("Left", "Right"):
        doc.removeObject(name)
    reattach(doc.Size, round_face(solid(doc, "New", block([(20, 20)])), 20))
    assert missing(doc) == [("Size001", "")]


@pytest.mark.parametrize("deleted", [False, True])
def test_transfer_places_what_it_can_and_returns_the_rest(doc, old, deleted):
    if deleted:
        doc.removeObject("Old")
    new = solid(doc, "New", block([(12, 100), (20, 20)]))
    assert transfer([doc.Size, doc.Size001, doc.Distance], new) == [doc.Size001]
    assert sizes(doc) == [("New", 20), ("", None) if deleted else ("Old", 12), ("New", 10)]


def test_transfer_moves_only_the_end_of_a_chain_that_was_on_the_part(doc):
    _, _, upper, lid = end_play(doc)
    chain = api.add_chain(flat_face(upper, 39.6), flat_face(lid, 40))
    doc.removeObject("Lid")
    assert transfer([chain], solid(doc, "Cover", rod(60, 5, 40))) == []
    assert (chain.Occurrence, chain.Occurrence2) == (["Upper"], ["Cover"])


@pytest.mark.parametrize("deleted", [False, True])
def test_half_a_distance_is_transferred_only_if_it_is_broken_anyway(doc, deleted):
    part = solid(doc, "Old", block([(20, 20), (12, 60)]))
    distance = api.attach_distance(round_face(part, 20), round_face(part, 12), "±0.1")
    if deleted:
        doc.removeObject("Old")
    assert transfer([distance], solid(doc, "New", block([(20, 20)]))) == [distance]
    assert missing(doc) == ([(distance.Name, "2")] if deleted else [])
    assert distance.LinkedGeometry[0].Name == ("New" if deleted else "Old")


def test_what_a_copy_has_lost_does_not_follow_to_the_original(doc):
    part = solid(doc, "Block", tube(60, 20, 10))
    size = api.attach(round_face(part, 20), "H7")
    roughness = api.attach_roughness(round_face(part, 20), 1.6)
    part.Shape = rod(60, 10).cut(rod(8, 10, x=20))
    doc.recompute()
    twin, _, copied = doc.copyObject([part, size, roughness], True)
    doc.recompute()
    reattach(size, round_face(part, 8))
    assert (roughness.Status, copied.Status) == ("pass", "broken")
    assert copied.LinkedGeometry[0] is twin


def test_what_one_revision_left_behind_does_not_move_to_the_next(doc):
    first = solid(doc, "First", block([(20, 30), (12, 80)]))
    kept, dropped = (api.attach(round_face(first, size), "H7") for size in (20, 12))
    assert transfer([kept, dropped], solid(doc, "Second", block([(20, 30)]))) == [dropped]
    doc.removeObject("First")
    third = solid(doc, "Third", block([(20, 30), (8, 80)]))
    assert transfer([kept, dropped], third) == [dropped]
    assert (kept.LinkedGeometry[0], dropped.Status) == (third, "broken")

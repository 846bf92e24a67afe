# SPDX-License-Identifier: LGPL-2.1-or-later
"""The step from format 1 to format 2 only adds, and keeps earlier releases from misreading."""

import shutil

import FreeCAD
import pytest

from support.hole_patterns import holes_of
from support.kept import STORED, assert_whole, expected_in
from tolerancewb import ToleranceError, api, watch
from tolerancewb.model.cache import CACHE
from tolerancewb.model.storage import index, store
from tolerancewb.model.storage.store import Kind
from tolerancewb.model.sync import sync

FOLDER = STORED / "format-1"


@pytest.fixture
def old(doc, tmp_path):
    with watch.drawings_as_saved():
        kept = FreeCAD.openDocument(str(shutil.copy(FOLDER / "freecad-0.20.FCStd", tmp_path)))
        kept.UndoMode = 1
        yield kept


def versions(doc):
    return {obj.FormatVersion for obj in store.stored(doc, *Kind)}


def identities(doc):
    stored = store.stored(doc, *Kind)
    return [(o.Name, o.ID, o.Label, getattr(o, "InspectionNumber", None)) for o in stored]


def test_opening_changes_nothing_and_a_recompute_raises_every_object(old):
    before, properties = identities(old), {obj: set(obj.PropertiesList) for obj in old.Objects}
    found = api.check(old).to_dict()
    assert versions(old) == {1}
    sync(old)
    assert (versions(old), identities(old)) == ({2}, before)
    assert all(names <= set(obj.PropertiesList) for obj, names in properties.items())
    assert api.check(old).to_dict() == found
    assert_whole(old, expected_in(FOLDER))


def test_what_format_1_may_go_without_is_added(old):
    (group,), (chain,) = store.stored(old, Kind.GROUP), store.stored(old, Kind.TYPED_CHAIN)
    group.removeProperty("GeneralGeometric")
    chain.removeProperty("Mean")
    sync(old)
    assert (group.GeneralGeometric, store.damaged(old)) == ("none", {})
    assert chain.Mean.Value == pytest.approx(0.41)  # the middle of 0.1 and 0.72
    group.GeneralGeometric = "K"
    assert store.general_note(old) == "ISO 2768-fK"


def test_undoing_a_pattern_gives_back_the_objects_that_it_replaced(old):
    api.attach(holes_of(old.Lid, (-36, 36)), "H13")
    old.undo()
    assert_whole(old, expected_in(FOLDER))


def test_a_release_that_reads_only_format_1_refuses_a_pattern(old, monkeypatch):
    pattern = api.attach(holes_of(old.Lid, (-36, 36)), "H13")
    assert pattern.MemberNumbers == [1, 2]
    monkeypatch.setattr(index, "FORMAT_VERSION", 1)
    CACHE.clear()
    assert pattern in store.stored_by_newer_release(old)
    with pytest.raises(ToleranceError, match="Update the workbench"):
        api.attach(holes_of(old.Lid, (36,)), "H7")

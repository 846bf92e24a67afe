# SPDX-License-Identifier: LGPL-2.1-or-later
"""Every file that was kept of any stored format opens whole, in every FreeCAD."""

import shutil
import zipfile

import FreeCAD
import pytest

from support.kept import CURRENT, MACHINE_PATH, STORED, assert_drawn, assert_whole, expected_in
from support.pages import printed
from tolerancewb import api, watch
from tolerancewb.drawing.techdraw import pages
from tolerancewb.model.storage import store

FILES = sorted(STORED.glob("format-*/*.FCStd"))
every_file = pytest.mark.parametrize("file", FILES, ids=lambda f: f"{f.parent.name}/{f.stem}")


def open_copy(file, folder):
    return FreeCAD.openDocument(str(shutil.copy(file, folder)))


def test_the_current_format_is_kept_with_every_kind_for_every_freecad():
    assert set(expected_in(CURRENT)["kinds"]) == {kind.value for kind in store.Kind}
    kept = {file.stem for file in FILES if file.parent == CURRENT}
    assert kept >= {"freecad-0.20", "freecad-1.0", "freecad-1.1"}


@every_file
def test_it_is_small_and_names_no_machine(file):
    assert file.stat().st_size < 100_000
    with zipfile.ZipFile(file) as archive:
        assert not any(MACHINE_PATH.search(archive.read(name)) for name in archive.namelist())


@every_file
def test_it_is_whole_as_saved_after_a_recompute_and_saved_again(file, doc, tmp_path):
    expected = expected_in(file.parent)
    with watch.drawings_as_saved():
        kept = open_copy(file, tmp_path)
        assert_whole(kept, expected)
    for obj in kept.Objects:
        obj.touch()
    assert_drawn(kept, expected)
    assert [obj.Name for obj in kept.Objects if not obj.isValid()] == []
    assert_whole(kept, expected)
    kept.save()
    FreeCAD.closeDocument(kept.Name)
    assert_whole(FreeCAD.openDocument(str(tmp_path / file.name)), expected)


@pytest.mark.gui
@every_file
def test_its_page_prints_and_still_follows_the_model(file, doc, tmp_path):
    kept = open_copy(file, tmp_path)
    kept.Size.Designation = "52H6"  # +19/0
    pages.settle(kept)
    assert api.check(kept).to_dict()["fits"][0]["max_clearance"] == 0.048
    assert "⌀52 H6/g6" in printed(kept.Page, tmp_path)
    (table,) = [obj for obj in kept.Page.Views if hasattr(obj, "InsetKind") and not obj.ShownChain]
    assert "52.019" in table.Symbol

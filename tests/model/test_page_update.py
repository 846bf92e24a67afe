# SPDX-License-Identifier: LGPL-2.1-or-later
"""What is read once, and not noted, while a page is updated, is read and noted again after it."""

import pytest

from support.parts import rod, round_face, solid
from tolerancewb import api
from tolerancewb.drawing import freshness
from tolerancewb.model.page_update import is_updating_page, page_update
from tolerancewb.model.shapes.features import geometry_of
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store


def fail_while_reading(bar):
    with page_update():
        assert store.stored(bar.Document, store.Kind.SIZE) == []
        assert geometry_of(bar).cylinders[0].diameter == pytest.approx(20)
        with page_update():
            assert is_updating_page()
        raise KeyError


def test_after_a_failed_update_the_model_is_read_and_watched_again(doc):
    bar = solid(doc, "Bar", rod(20, 80))
    with pytest.raises(KeyError):
        fail_while_reading(bar)
    assert not is_updating_page()
    bar.Shape = rod(25, 80)
    size = api.attach(round_face(bar, 25), "h6")
    assert store.stored(doc, store.Kind.SIZE) == [size]
    before = freshness.stamp_of(ToleranceModel(doc))
    size.Label = "Seat"
    assert freshness.stamp_of(ToleranceModel(doc)) != before

# SPDX-License-Identifier: LGPL-2.1-or-later
"""What is read once, and not noted, while a page is updated, is read and noted again after it."""

import pytest

from support.parts import rod, round_face, solid
from tolerancewb import api
from tolerancewb.drawing import freshness
from tolerancewb.model import store
from tolerancewb.model.features import geometry_of
from tolerancewb.model.standstill import stands_still, standstill
from tolerancewb.model.survey import Survey


def fail_while_reading(bar):
    with standstill():
        assert store.stored(bar.Document, store.Kind.SIZE) == []
        assert geometry_of(bar).cylinders[0].diameter == pytest.approx(20)
        with standstill():
            assert stands_still()
        raise KeyError


def test_after_a_failed_update_the_model_is_read_and_watched_again(doc):
    bar = solid(doc, "Bar", rod(20, 80))
    with pytest.raises(KeyError):
        fail_while_reading(bar)
    assert not stands_still()
    bar.Shape = rod(25, 80)
    size = api.attach(round_face(bar, 25), "h6")
    assert store.stored(doc, store.Kind.SIZE) == [size]
    before = freshness.stamp_of(Survey(doc))
    size.Label = "Seat"
    assert freshness.stamp_of(Survey(doc)) != before

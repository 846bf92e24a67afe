# SPDX-License-Identifier: LGPL-2.1-or-later
from decimal import Decimal

from tolerancewb.engine.sizes.classes import Side
from tolerancewb.engine.sizes.preferred import recommended_classes, recommended_fits


def test_preferred_fits_come_first_and_each_fit_once():
    fits = recommended_fits(Decimal(52))
    ranks = [fit.rank for fit in fits]
    assert fits[0] == ("H7/g6", "preferred")
    assert ranks == sorted(ranks, reverse=True)
    assert len(dict(fits)) == len(fits)


def test_an_unconfirmed_rank_is_not_preferred():
    ranks = dict(recommended_fits(Decimal(52)))
    assert {ranks[name] for name in ("H8/h7", "H9/h9", "H11/h11")} == {"common"}


def test_only_what_exists_at_the_size_is_offered():
    assert "H7/t6" in dict(recommended_fits(Decimal(25)))
    assert "H7/t6" not in dict(recommended_fits(Decimal(24)))
    assert "H11/c11" not in dict(recommended_fits(Decimal("0.1")))
    assert recommended_fits(Decimal(501)) == recommended_fits(Decimal(0)) == []


def test_classes():
    shafts = recommended_classes(Decimal(52), Side.SHAFT)
    assert shafts.index("g6") < shafts.index("g5")
    assert all(name.islower() for name in shafts)
    assert "H7" in recommended_classes(Decimal(600), Side.HOLE)

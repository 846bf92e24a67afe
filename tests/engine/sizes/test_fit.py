# SPDX-License-Identifier: LGPL-2.1-or-later
import csv
from decimal import Decimal
from pathlib import Path

import pytest

from tolerancewb import fit


def test_every_printed_fit():
    lines = Path(__file__).with_name("printed_fits.csv").read_text().splitlines()
    rows = list(csv.DictReader(lines[1:]))
    assert len(rows) == 935
    for row in rows:
        found = fit(row["up_to_mm"] + row["fit"], round_js=row["js_rounded"] == "1")
        assert found.max_clearance_mm * 1000 == Decimal(row["max_clearance_um"]), row
        assert found.min_clearance_mm * 1000 == Decimal(row["min_clearance_um"]), row


@pytest.mark.parametrize(
    ("text", "kind"),
    [("5 H7/p6", "interference"), ("25 H7/n6", "transition"), ("25 H7/h6", "clearance")],
)
def test_the_limits_decide_the_kind(text, kind):
    found = fit(text)
    assert found.kind == str(found.kind) == f"{found.kind}" == found.to_dict()["kind"] == kind
    assert str(found) == text


def test_nominal_sizes_may_differ():
    found = fit("3.2 +0.1/0 / 3 0/-0.1")
    assert (found.min_clearance, found.max_clearance) == (0.2, 0.4)
    assert fit(str(found)) == found

# SPDX-License-Identifier: LGPL-2.1-or-later
import math

import pytest

from support.parts import at, flat_face
from tolerancewb import api

RESULTS = ("Minimum", "Maximum", "RssMinimum", "RssMaximum", "Mean", "Sigma", "Ppm", "Passed")


@pytest.fixture
def sheet(doc):
    """Two blocks on a floor, 10 ±0.3 and 12 ±0.4 high, and the step between them in cells."""
    blocks = [doc.addObject("Part::Box", name) for name in ("Floor", "Low", "High")]
    floor, low, high = blocks
    floor.Length, floor.Placement = 40, at(z=-10)
    high.Height, high.Placement = 12, at(x=20)
    doc.recompute()
    api.attach_distance(flat_face(low, 0), flat_face(low, 10), "±0.3")
    api.attach_distance(flat_face(high, 0), flat_face(high, 12), "±0.4")
    api.add_chain(flat_face(low, 10), flat_face(high, 12), maximum=3)
    cells = doc.addObject("Spreadsheet::Sheet", "Sheet")
    for row, name in enumerate(RESULTS, 1):
        cells.set(f"A{row}", f"=Chain.{name}")
    doc.recompute()
    return cells


def values(sheet):
    cells = (sheet.get(f"A{row}") for row in range(1, len(RESULTS) + 1))
    return [getattr(cell, "Value", cell) for cell in cells]


def test_one_recompute_brings_a_sheet_and_what_it_drives_up_to_date(doc, sheet):
    assert values(sheet) == pytest.approx([1.3, 2.7, 1.5, 2.5, 2, 0.5 / 3, 0.001, True], abs=1e-4)
    shim = doc.addObject("Part::Box", "Shim")
    shim.Placement = at(x=100)
    shim.setExpression("Height", "Sheet.A2")
    doc.recompute()
    doc.High.Height = 12.5
    doc.recompute()
    ppm = 1e6 * math.erfc(3 / math.sqrt(2)) / 2
    assert values(sheet) == pytest.approx([1.8, 3.2, 2, 3, 2.5, 0.5 / 3, ppm, False], rel=1e-4)
    assert shim.Shape.BoundBox.ZLength == pytest.approx(3.2)
    assert not [obj.Name for obj in doc.Objects if "Touched" in obj.State]


def test_an_edit_and_its_undo_reach_the_sheet(doc, sheet):
    api.attach_distance(flat_face(doc.Low, 0), flat_face(doc.Low, 10), "±0.1")
    assert values(sheet)[1] == 2.5
    doc.undo()
    doc.recompute()
    assert values(sheet)[1] == 2.7


def test_a_broken_chain_does_not_read_as_good(doc, sheet):
    doc.removeObject("High")
    doc.recompute()
    assert values(sheet)[-2:] == [1e6, False]


def test_a_chain_that_was_saved_without_a_result_gets_it(doc, sheet):
    doc.removeObject(sheet.Name)
    doc.Chain.removeProperty("Mean")
    doc.High.touch()
    doc.recompute()
    assert doc.Chain.Mean.Value == 2

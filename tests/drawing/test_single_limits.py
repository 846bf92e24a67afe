# SPDX-License-Identifier: LGPL-2.1-or-later
"""A drawing prints the stated limit of a size such as ``12 max``, never the modelled size."""

from support.pages import page_with, sectioned
from support.parts import bushing, flat_face, rod, round_face, solid
from tolerancewb import api
from tolerancewb.drawing.stored.dimensions import text_on, toleranced_dimensions


def texts(page):
    return sorted(text_on(dimension).shown for dimension in toleranced_dimensions(page))


def test_it_is_printed_with_its_word_and_follows_an_edit(doc):
    pin = solid(doc, "Pin", rod(11.8, 30))
    size = api.attach(round_face(pin, 11.8), "≤12")
    api.attach_distance(flat_face(pin, 0), flat_face(pin, 30), "min")
    page, _ = page_with(doc, [pin])
    api.annotate(page)
    assert (texts(page), api.check(doc).passed) == (["30 min", "⌀12 max"], True)
    size.Designation = "0/-0.1"
    doc.recompute()
    assert texts(page) == ["30 min", "⌀11.8"]
    size.Designation = "11.5 min"
    doc.recompute()
    assert (texts(page), api.check(doc).passed) == (["30 min", "⌀11.5 min"], True)


def test_the_label_of_a_fit_does_not_keep_its_classes_when_a_side_opens(doc):
    housing, _, shaft = bushing(doc)
    api.attach_fit(round_face(housing, 52), round_face(shaft, 52), "H7/g6")
    page, *_ = sectioned(doc, [housing, shaft])
    api.annotate(page)
    assert texts(page) == ["⌀52 H7/g6"]
    api.attach(round_face(shaft, 52), "max")
    doc.recompute()
    (dimension,) = toleranced_dimensions(page)
    assert "?" in dimension.FormatSpec
    assert "H7" not in dimension.FormatSpec
    assert any("52 max has no lower limit" in each.message for each in api.check(doc).problems)

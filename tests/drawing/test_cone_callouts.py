# SPDX-License-Identifier: LGPL-2.1-or-later
"""A cone's large diameter, taper and angle grade on a drawing."""

from support.cones import cone_face, frustum, spindle
from support.pages import END_ON, page_with, sectioned
from support.parts import rod, solid
from tolerancewb import api
from tolerancewb.drawing import annotation
from tolerancewb.drawing.techdraw import pages


def test_a_side_view_shows_it_and_the_check_guards_it(doc):
    part = solid(doc, "Spindle", spindle())
    stored = api.attach_cone(cone_face(part), "h7 AT7")
    page, _ = page_with(doc, [part])
    (shown,) = api.annotate(page)
    assert shown.FormatSpec == "⌀%.3w h7 (0/-0.025) ⌲1:10 AT7"
    assert shown.X < -35.5 + 20, "it stands beyond the large end"
    assert api.check(doc).passed
    shown.FormatSpec = shown.FormatSpec.replace("AT7", "AT8")
    assert "⌲1:10 AT7" in api.check(doc).problems[0].message
    api.adopt(page)
    assert (stored.Designation, api.check(doc).sizes) == ("h7 AT7", ())
    stored.Designation = "AT6"
    part.Shape = spindle(45, 42.5)
    pages.settle(doc)
    assert (shown.FormatSpec, round(shown.getRawValue(), 4)) == ("⌀%.3w ⌲1:20 AT6", 45)
    assert api.check(doc).passed


def test_an_inner_cone_needs_a_section(doc):
    part = solid(doc, "Sleeve", rod(70, 50).cut(frustum(40, 35, 50)))
    stored = api.attach_cone(cone_face(part), "H8")
    (missing,) = annotation.annotate(page_with(doc, [part], END_ON)[0]).unshown
    assert (missing.object, "section" in missing.message) == (stored.Label, True)
    (shown,) = api.annotate(sectioned(doc, [part])[0])
    assert round(shown.getRawValue(), 4) == 40

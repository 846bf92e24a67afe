# SPDX-License-Identifier: LGPL-2.1-or-later
"""Small drawings for tests, and the text that an exported page really has."""

from xml.etree import ElementTree

from support.parts import flat_face, rod, round_face, solid, tube
from tolerancewb import api
from tolerancewb.drawing.files.export import export_svg
from tolerancewb.drawing.techdraw import pages

END_ON = (0, 0, 1), (1, 0, 0)
SIDE = (0, -1, 0), (0, 0, 1)
"""The Z axis runs to the right."""


def page_with(doc, sources, axes=SIDE, scale=1.0):
    page = pages.new_page(doc, "Sheet")
    return page, pages.add_view(page, sources, *axes, (150, 130), scale)


def sectioned(doc, sources):
    """A page with an end view and a section along the Z axis: (page, section)."""
    page = pages.new_page(doc, "Sheet", size="A3")
    base = pages.add_view(page, sources, *END_ON, (90, 170))
    return page, pages.add_section(page, base, *SIDE, (270, 170))


def stepped_shaft(doc):
    """Four toleranced diameters and two lengths."""
    steps = [rod(25, 20), rod(36, 10, 20), rod(30, 40, 30), rod(26, 20, 70), rod(20, 35, 90)]
    shaft = solid(doc, "Shaft", steps[0].fuse(steps[1:]).removeSplitter())
    for diameter, designation in ((25, "p6"), (30, "f7"), (26, "h6"), (20, "js6")):
        api.attach(round_face(shaft, diameter), designation)
    api.attach_distance(flat_face(shaft, 20), flat_face(shaft, 30), "10 +0.05/-0.55")
    api.attach_distance(flat_face(shaft, 20), flat_face(shaft, 70), "50 ±0.05")
    return shaft


def sleeved(doc):
    """A shaft in a sleeve in a housing, with 52H7/g6 and 30H8/f7: (housing, sleeve, shaft)."""
    housing = solid(doc, "Housing", tube(90, 52, 40))
    sleeve = solid(doc, "Sleeve", tube(52, 30, 25))
    shaft = solid(doc, "Shaft", rod(30, 70, 5))
    api.attach_fit(round_face(housing, 52), round_face(sleeve, 52), "52H7/g6")
    api.attach_fit(round_face(sleeve, 30), round_face(shaft, 30), "30H8/f7")
    api.attach_distance(flat_face(housing, 0), flat_face(housing, 40), "40 +0.1/0")
    return housing, sleeve, shaft


def printed(page, folder):
    """Every piece of text on the exported page."""
    root = ElementTree.parse(export_svg(page, folder / "page.svg")).getroot()
    texts = ("".join(node.itertext()) for node in root.iter("{http://www.w3.org/2000/svg}text"))
    return [" ".join(text.split()) for text in texts if text.strip()]


def detail_of(page, base, anchor, radius, scale=4.0, position=(240, 130)):
    """A detail view, set up as TechDraw's own command does."""
    view = page.Document.addObject("TechDraw::DrawViewDetail", "Detail")
    page.addView(view)
    view.BaseView, view.Source = base, base.Source
    view.Direction, view.XDirection = base.Direction, base.XDirection
    view.AnchorPoint, view.Radius = (*anchor, 0), radius
    view.ScaleType, view.Scale = "Custom", scale
    view.X, view.Y = position
    pages.settle(page.Document)
    return view


def group_of(page, sources, scale=1.0, position=(120, 140)):
    """A projection group: the front, top and left views."""
    group = page.Document.addObject("TechDraw::DrawProjGroup", "Group")
    page.addView(group)
    group.Source, group.ScaleType, group.Scale = sources, "Custom", scale
    for name in ("Front", "Top", "Left"):
        group.addProjection(name)
    group.X, group.Y = position
    pages.settle(page.Document)
    return group

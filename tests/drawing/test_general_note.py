# SPDX-License-Identifier: LGPL-2.1-or-later
from support.pages import page_with
from support.parts import solid, tube
from tolerancewb import api
from tolerancewb.drawing.stored.pages import is_carrier
from tolerancewb.drawing.techdraw import pages


def said(page):
    notes = [view for view in page.Views if view.isDerivedFrom("TechDraw::DrawViewAnnotation")]
    shown = [note.Text[0] for note in notes if not is_carrier(note)]
    return " | ".join([*page.Template.EditableTexts.values(), *shown])


def test_the_note_names_only_what_the_drawn_parts_have(doc):
    washer, bush = solid(doc, "Washer", tube(60, 12, 2)), solid(doc, "Bush", tube(30, 14, 9, 2))
    api.set_general_tolerance(washer, "ST7", thickness=2)
    alone, both = page_with(doc, [washer])[0], page_with(doc, [washer, bush])[0]
    for page in (alone, both, both):
        api.annotate(page)
    assert "GB/T 13914-ST7" in said(alone)
    assert said(both).count("see part drawings") == 1
    assert "2768" not in said(alone) + said(both)
    assert not api.check(doc).problems
    api.set_general_tolerance(washer, None)
    assert "but the model takes ISO 2768-m" in api.check(doc).problems[0].message
    pages.settle(doc)
    assert "ISO 2768-m" in said(alone)
    assert "ISO 2768-m" in said(both)
    assert not api.check(doc).problems


def test_the_note_names_the_parts_standard_too(doc):
    bush = solid(doc, "Bush", tube(30, 14, 9))
    api.set_general_tolerance(bush, "GB/T 1804-m")
    page = page_with(doc, [bush])[0]
    api.annotate(page)
    assert "GB/T 1804-m" in said(page)
    assert "2768" not in said(page)


def test_the_note_names_the_geometric_class(doc):
    page = page_with(doc, [solid(doc, "Bush", tube(30, 14, 9))])[0]
    api.annotate(page)
    for note in ("ISO 2768-mK", "GB/T 1804-m, GB/T 1184-H"):
        api.set_general_tolerance(doc, note)
        assert f"the model takes {note}" in api.check(doc).problems[0].message
        api.annotate(page)
        assert note in said(page)
        assert not api.check(doc).problems

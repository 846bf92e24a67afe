# SPDX-License-Identifier: LGPL-2.1-or-later
"""Deviations are those of the tables in ISO 286-2."""

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from support.dimensioning import HOLES, circle_at, draw, drilled, line_at, state
from support.pages import END_ON, page_with, sectioned
from support.parts import bushing, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.drawing.objects import dimensions_on
from tolerancewb.drawing.stored.dimensions import toleranced_dimensions
from tolerancewb.drawing.techdraw.pages import settle


def sizes(doc):
    return sorted((s.limits.nominal, s.limits.upper, s.limits.lower) for s in api.check(doc).sizes)


def messages(findings):
    return {finding.object: finding.message for finding in findings}


def test_counts_classes_and_numbers_are_adopted_in_one_undo_step(doc):
    page, view = page_with(doc, [drilled(doc)], END_ON)
    drawn = [
        draw(page, view, "Diameter", circle_at(view, *HOLES[2]), text="4× ⌀%.2w H7"),
        draw(page, view, "Diameter", circle_at(view, 0, 0), text="⌀%.2w H8", deviations=(0.033, 0)),
        draw(page, view, "Distance", line_at(view, 0, 30), deviations=(0.2, -0.1)),
        draw(page, view, "DistanceY", line_at(view, 50, 0), text="%.2w ±0,05"),
    ]
    plain = draw(page, view, "Radius", circle_at(view, 0, 0))
    settle(doc)
    before, steps = list(map(state, drawn)), doc.UndoCount
    result = api.adopt(page)
    assert (len(result.adopted), result.unread, doc.UndoCount) == (4, [], steps + 1)
    assert sizes(doc) == [*[(8, 0.015, 0)] * 4, (20, 0.033, 0), (60, 0.05, -0.05), (100, 0.2, -0.1)]
    assert set(toleranced_dimensions(page)) == set(drawn) == set(dimensions_on(page)) - {plain}
    assert api.check(doc).passed
    assert api.adopt(page) == type(result)()
    doc.undo()
    assert (sizes(doc), list(map(state, drawn))) == ([], before)


def test_what_is_not_adopted_is_named_and_left_alone(doc):
    plate = drilled(doc)
    page, view = page_with(doc, [plate], END_ON)
    api.attach(round_face(plate, 20), "H7")
    a, b, c, d = (circle_at(view, *hole) for hole in HOLES)
    drawn = [
        draw(page, view, "Diameter", a, text="⌀%.2w H7", deviations=(0.018, 0), label="Misprint"),
        draw(page, view, "Diameter", circle_at(view, 0, 0), text="⌀%.2w H9", label="Other"),
        draw(page, view, "Diameter", b, text="3× ⌀%.2w H7", label="Miscount"),
        draw(page, view, "Diameter", b, text="⌀%.2w g6", label="Shaft"),
        draw(page, view, "Diameter", b, text="⌀%.2w H7/g6", label="Fit"),
        draw(page, view, "Diameter", b, text="⌀9 H7", label="Typed"),
        draw(page, view, "Radius", b, deviations=(0.1, 0), label="Radius"),
        draw(page, view, "Diameter", c, text="⌀%.2w H7", label="One"),
        draw(page, view, "Diameter", c, text="⌀%.2w H8", label="Two"),
    ]
    draw(page, view, "Diameter", d, text="⌀%.2w F8", label="Good")
    before = list(map(state, drawn))
    result = api.adopt(view)
    assert messages(result.against_standard) == {
        "Misprint": "It prints +0.018/0, but ⌀8 H7 is +0.015/0"
    }
    differing, unread = messages(result.differing), messages(result.unread)
    assert set(differing) == {"Other", "One", "Two"}
    assert "20 H9" in differing["Other"]
    assert "20 H7" in differing["Other"]
    reasons = {
        "Miscount": "there are 4",
        "Shaft": "shaft class",
        "Fit": "nothing that mates",
        "Typed": "measures 8",
        "Radius": "Radius",
    }
    assert {key: reasons[key] in text for key, text in unread.items()} == dict.fromkeys(reasons, 1)
    assert sizes(doc) == [(8, 0.035, 0.013), (20, 0.021, 0)]
    settle(doc)
    assert list(map(state, drawn)) == before


def test_an_adopted_dimension_follows_the_model_and_an_edit_of_it_is_adopted(doc):
    housing, bore, _ = bushing(doc, 50)
    page, view = page_with(doc, [housing], END_ON)
    own = draw(page, view, "Diameter", circle_at(view, 0, 0), text="⌀%.2w H7")
    api.adopt(page)
    bore.Radius = 26
    settle(doc)
    assert own.FormatSpecOverTolerance == "+0.030"
    own.FormatSpec = own.FormatSpec.replace("H7", "H8")
    (change,) = api.adopt(page).updated
    assert change.message.endswith("52 H8, in place of 52 H7")
    assert (sizes(doc), own.FormatSpecOverTolerance) == ([(52, 0.046, 0)], "+0.046")
    own.FormatSpecOverTolerance = "+0.050"
    assert len(api.adopt(page).against_standard) == 1
    assert (sizes(doc), own.FormatSpecOverTolerance) == ([(52, 0.046, 0)], "+0.050")


def test_removing_an_adopted_tolerance_leaves_a_plain_dimension(doc):
    page, view = page_with(doc, [drilled(doc)], END_ON)
    bore = circle_at(view, 0, 0)
    own = draw(page, view, "Diameter", bore, text="⌀%.2w H7 THRU", deviations=(0.021, 0))
    api.adopt(page)
    (size,) = doc.getObjectsByLabel(api.check(doc).sizes[0].name)
    doc.removeObject(size.Name)
    settle(doc)
    assert state(own) == ("Diameter", [bore], "⌀%.2w THRU", 0)
    assert not own.ArbitraryTolerances


def test_a_fit_in_a_section_is_adopted_for_both_parts(doc):
    parts = solid(doc, "Housing", tube(90, 52, 40)), solid(doc, "Shaft", rod(52, 40))
    page, section = sectioned(doc, parts)
    flanks = line_at(section, 0, 26), line_at(section, 0, -26)
    own = draw(page, section, "DistanceY", *flanks, text="⌀%.2w H7/g6")
    draw(page, section, "DistanceY", *flanks, deviations=(0.1, 0), label="Either")
    result = api.adopt(page)
    assert "Without a class" in messages(result.unread)["Either"]
    (fit,) = api.check(doc).fits
    assert (fit.fit.min_clearance, fit.fit.max_clearance) == (0.01, 0.059)
    assert toleranced_dimensions(page) == [own]


def test_threads_on_a_public_drawing_are_not_taken_for_tolerances(doc, public_model):
    model = FreeCAD.openDocument(str(public_model("cuvette_holder_techdraw.FCStd")))
    result = api.adopt(model.Page)
    assert (result.adopted, result.unread, sizes(model)) == ([], [], [])


def holes_page(doc, labels):
    """Gives each (diameter, text, stacked texts...) a hole of its own, and a dimension Label0..."""
    centres = [(40 * (index % 7) - 120, 40 * (index // 7) - 80) for index in range(len(labels))]
    holes = [rod(label[0], 5, 0, *centre) for label, centre in zip(labels, centres, strict=True)]
    plate = solid(doc, "Plate", Part.makeBox(300, 220, 5, Vector(-150, -110, 0)).cut(holes))
    page, view = page_with(doc, [plate], END_ON)
    drawn = []
    for index, (_, text, *stacked) in enumerate(labels):
        circle = circle_at(view, *centres[index])
        own = draw(page, view, "Diameter", circle, text=text, label=f"Label{index}")
        own.Arbitrary = "%" not in text
        if stacked:
            own.EqualTolerance, own.ArbitraryTolerances = False, True
            own.FormatSpecOverTolerance, own.FormatSpecUnderTolerance = stacked
        drawn.append(own)
    settle(doc)
    return page, view, drawn


def outcomes(result):
    found = [(f.object, (kind, f.message)) for kind, each in vars(result).items() for f in each]
    assert len(found) == len(dict(found))
    return dict(found)


def test_a_label_that_may_mean_something_else_is_listed_and_left_alone(doc):
    cases = {
        (5, "⌀%.1f M6 tap"): ("unused", "thread note"),
        (6.6, "⌀%.1f M6 clearance"): ("unused", "thread note"),
        (2.5, "⌀%.1f THRU M3x0.5"): ("unused", "thread note"),
        (5, "⌀%.1f M6 × 1"): ("unused", "thread note"),
        (5, "⌀%.1f M6-6H"): ("unread", "thread note"),
        (6.8, "⌀%.1f M8x1.25-6H THRU"): ("unread", "thread note"),
        (4.2, "⌀%.1f M5 ↧10"): ("unread", "may be a thread"),
        (5, "⌀%.1f M6"): ("unread", "may be a thread"),
        (30.75, "⌀%.2f G1"): ("unread", "pipe thread"),
        (20, "⌀%.0f C1"): ("unread", "chamfer"),
        (8, "⌀%.0f ⌴ ⌀12 H11"): ("unread", "another size"),
        (8, "⌀8 - 10 deep"): ("unread", "unlikely to be the limits"),
        (8, "⌀%.0f -1.5 deep"): ("unread", "cannot be read"),
        (20, "⌀%.0f +0.1/+0.1"): ("unread", "sign is probably missing"),
        (20, "⌀%.0f", "+21", "0"): ("unread", "µm"),
        (20, "⌀%.0f", "+0.2", "0.1"): ("unread", "cannot be read"),
        (19.05, "⌀%.2f RC4"): ("unread", "ASME B4.1"),
        (12, "⌀%.0f max depth 10"): ("unread", "cannot be read"),
        (12, "⌀%.0f max", "+0.1", "0"): ("unread", "cannot be read"),
        (12, "⌀%.0f ±0.1 max"): ("unread", "cannot be read"),
        (12.5, "⌀12 max"): ("unread", "does not hold"),
        (12.7, "⌀.5 min"): ("unread", "far from the size"),
        (12, "H7 ⌀%.0f"): ("unread", "cannot be read"),
        (12, "⌀%.0f press fit"): ("unread", "cannot be read"),
        (12.7, '⌀.500" ±0.1 mm'): ("unread", "two units"),
        (12.7, "⌀.500 ±.005"): ("unread", "measures 12.7"),
        (6, "⌀%.0f zone B4"): ("unread", "part of the note"),
        (6.1, "⌀%.1f not H7"): ("unread", "part of the note"),
        (6.7, "⌀%.1f Н7"): ("unread", "cannot be read"),  # a Cyrillic letter
        (12, "⌀%.0f THRU"): ("unused", "no tolerance"),
    }
    page, _, drawn = holes_page(doc, list(cases))
    before, found = list(map(state, drawn)), outcomes(api.adopt(page))
    for own, (kind, reason) in zip(drawn, cases.values(), strict=True):
        assert (found[own.Label][0], reason in found[own.Label][1]) == (kind, True), own.FormatSpec
    assert (sizes(doc), list(map(state, drawn))) == ([], before)


def test_a_single_limit_is_adopted_and_then_written_in_one_way(doc):
    cases = {
        (12, "⌀%.0f max"): "⌀%.3w max",
        (11.8, "⌀12 MAX."): "⌀12 max",
        (8.1, "min. ⌀8"): "⌀8 min",
        (6, "⌀%.0f min THRU"): "⌀%.3w min THRU",
    }
    page, _, drawn = holes_page(doc, list(cases))
    result = api.adopt(page)
    assert (len(result.adopted), result.unread) == (4, [])
    found = api.check(doc)
    ends = {size.limits.nominal: (size.limits.minimum, size.limits.maximum) for size in found.sizes}
    assert ends == {12: (None, 12), 11.8: (None, 12), 8.1: (8, None), 6: (6, None)}
    assert ([own.FormatSpec for own in drawn], found.passed) == (list(cases.values()), True)
    for edit in ("⌀12 min", "⌀12.1 max", "⌀12", "⌀12 0/-0.2"):
        drawn[1].FormatSpec = edit
        assert "Does not show the model's 12 max" in api.check(doc).problems[0].message
    drawn[1].FormatSpec = "⌀12.1 max"
    assert len(api.adopt(page).updated) == 1
    assert "12.1 max" in {str(size.limits) for size in api.check(doc).sizes}


def test_older_wordings_are_adopted(doc):
    cases = {
        (4, "⌀%.0f M6 (-0.001/-0.009)"): (-0.001, -0.009),
        (5, "⌀%.0f +0.1/0 M6 tap"): (0.1, 0),
        (8, "⌀%.0f H7 in flange"): (0.015, 0),
        (12.7, '⌀.500" +.002/-.000'): (0.0508, 0),
        (19.05, "⌀.7495-.7500 in"): (0, -0.0127),
        (20, "⌀%.0f M7"): (0, -0.021),
        (22, "⌀%.0f", "", "-0.1"): (0, -0.1),
        (24, "⌀23.98 - ⌀24.02"): (0.02, -0.02),
        (25, "⌀%.0f +0,2"): (0.2, 0),
        (26, "⌀%.0f -0.2 THRU"): (0, -0.2),
        (27, "⌀%.0f ±.005"): (0.005, -0.005),
        (28, "⌀%.0f THRU H7"): (0.021, 0),
    }
    page, _, drawn = holes_page(doc, list(cases))
    result = api.adopt(page)
    assert sizes(doc) == [(label[0], *zone) for label, zone in cases.items()], result
    assert drawn[1].FormatSpec.endswith("M6 tap")
    assert "'M6 tap' are not adopted" in messages(result.adopted)["Label1"]
    assert "look like inches" in messages(result.adopted)["Label10"]
    assert drawn[3].FormatSpec == '⌀.500" +.002/-.000'


@pytest.fixture
def inch_doc(doc):
    schema = FreeCAD.Units.getSchema()
    if hasattr(doc, "UnitSystem"):
        doc.UnitSystem = 3
    FreeCAD.Units.setSchema(3)
    yield doc
    FreeCAD.Units.setSchema(schema)


def test_an_inch_page_is_adopted_and_stays_in_inches(inch_doc):
    doc = inch_doc
    labels = [
        (12.7, "⌀%.3f"),
        (19.05, "⌀%.3f ±.005"),
        (25.4, "⌀%.3f", "+.002", "-.000"),
        (31.75, "⌀", "1.251", "1.249"),
        (20, "⌀20 ±0.1"),
    ]
    page, view, drawn = holes_page(doc, labels)
    drawn[0].EqualTolerance, drawn[0].OverTolerance = False, 0.0508
    drawn.append(draw(page, view, "Diameter", state(drawn[1])[1][0], label="Plain"))
    before, result = list(map(state, drawn)), api.adopt(page)
    assert sizes(doc) == [
        (12.7, 0.0508, 0),
        (19.05, 0.127, -0.127),
        (25.4, 0.0508, 0),
        (31.75, 0.0254, -0.0254),
    ]
    assert "unknown unit" in messages(result.unread)["Label4"]
    doc.Plate.touch()
    settle(doc)
    assert list(map(state, dimensions_on(page))) == before


def test_balloons_and_notes_are_named(doc):
    page, view = page_with(doc, [drilled(doc)], END_ON)
    other, _ = page_with(doc, [doc.Plate], END_ON)

    def add(kind, label, on=page, **properties):
        obj = doc.addObject(f"TechDraw::{kind}", label)
        for name, value in properties.items():
            setattr(obj, name, value)
        on.addView(obj)
        return obj

    add("DrawViewBalloon", "Bore", SourceView=view, Text="⌀20 H7")
    add("DrawViewBalloon", "Item", SourceView=view, Text="3")
    add("DrawViewAnnotation", "Holes", Text=["All holes", "+0,1"])
    add("DrawViewAnnotation", "Finish", Text=["Anodise black"])
    add("DrawViewAnnotation", "Elsewhere", other, Text=["±0.1"])
    leader = add("DrawLeaderLine", "Leader", LeaderParent=view)
    markup = "<html><head><style>p {margin:-0.5em}</style></head><body>10 &#177;0.1</body></html>"
    add("DrawRichAnno", "Depth", AnnoParent=leader, AnnoText=markup)
    result = api.adopt(page)
    assert set(messages(result.unread)) == {"Bore", "Holes", "Depth"}
    assert set(messages(result.unused)) == {"Item", "Finish"}
    assert messages(result.unread)["Depth"].startswith("'10 ±0.1' is not on a dimension")
    assert set(outcomes(api.adopt(view))) == {"Bore", "Item", "Depth"}


def test_typed_designations_are_attached_as_they_are_read(doc):
    cases = {
        (4, "Ø4 m6 (+0.004/+0.012)"): (0.012, 0.004),
        (19.05, '3/4" ±.005'): (0.127, -0.127),
        (19.05, '.750" +.003"'): (0.0762, 0),
        (19.05, ".7495-.7500 in"): (0, -0.0127),
        (20, "19.9-20.1"): (0.1, -0.1),
        (24, "⌀23.98 - ⌀24.02"): (0.02, -0.02),
        (30, "30 h7 E"): (0, -0.021),
        (40, "40 -0,2"): (0, -0.2),
        (40, "40 f7 (39.975/39.950)"): (-0.025, -0.05),
        (41, "+.002/-.000"): (0.002, 0),
    }
    for diameter, text in cases:
        face = round_face(solid(doc, "Pin", rod(diameter, 5)), diameter)
        last = api.attach(face, text)
    assert sizes(doc) == sorted((size, *zone) for (size, _), zone in cases.items())
    result = api.check(doc)
    assert [size.limits.nominal for size in result.sizes if size.envelope] == [30]
    assert [note.object for note in result.notes if "like inches" in note.message] == [last.Label]
    for text, cause in ((".750 +.002/-.000", "like inches"), ("R6 ±0.1", "radius")):
        with pytest.raises(ToleranceError, match=cause):
            api.attach(face, text)

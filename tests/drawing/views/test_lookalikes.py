# SPDX-License-Identifier: LGPL-2.1-or-later
"""No dimension seems to measure another feature. The parts' own step lists are the judge."""

import random
from itertools import accumulate, pairwise

import Part
import pytest
from FreeCAD import Vector

from support.overlap import Print
from support.pages import END_ON, SIDE, page_with
from support.parts import at, face_where, flat_face, rod, round_face, solid
from tolerancewb import api
from tolerancewb.drawing.annotation import annotate
from tolerancewb.drawing.layout.shapes import shape_of
from tolerancewb.drawing.sheets.automatic import make_drawing
from tolerancewb.drawing.stored.dimensions import name_of, toleranced_dimensions
from tolerancewb.drawing.stored.symbols import leaders_on, symbols_on
from tolerancewb.drawing.techdraw import pages

FRONT = (0, -1, 0), (1, 0, 0)


def stacked(steps):
    """A solid from (diameter, start, stop) along Z."""
    first, *rest = (rod(diameter, stop - start, start) for diameter, start, stop in steps)
    return first.fuse(rest).removeSplitter()


def face_of(part, step):
    diameter, start, stop = step
    return face_where(
        part,
        lambda f: (
            isinstance(f.Surface, Part.Cylinder)
            and abs(2 * f.Surface.Radius - diameter) < 1e-6
            and start < f.CenterOfMass.z < stop
        ),
    )


def line_of(dimension):
    """A point of its dimension line: in model millimetres from the middle of the view."""
    view = dimension.References2D[0][0]
    point = shape_of(dimension).as_placed().lines[0][0] - complex(view.X.Value, view.Y.Value)
    return point / view.Scale


def dimension_for(page, size):
    name = name_of(page.Document, size)
    return next(each for each in toleranced_dimensions(page) if name in each.AnnotatedSizes)


def passed_steps(steps, own, level):
    """The other steps within a tenth of a diameter that lie between a step and a level."""
    low, high = min(own[1], level), max(own[2], level)
    return [
        step
        for step in steps
        if step is not own and abs(step[0] - own[0]) <= own[0] / 10
        if min(step[2], high) - max(step[1], low) > 0.01
    ]


def doubts(outcome):
    return {n.object for n in outcome.notices if "could be read as" in n.message}


def turned_part(doc, seed):
    """A shaft or a housing whose few diameters repeat. Some steps are datums, or have frames."""
    rng = random.Random(seed)
    diameters = [rng.choice([30, 40])]
    for _ in range(rng.randint(3, 6)):
        diameters.append(rng.choice([d for d in (30, 31, 40, 42, 52) if d != diameters[-1]]))
    lengths = [rng.choice([6, 9, 14, 26]) for _ in diameters]
    for n in range(1, len(diameters) - 1):
        if diameters[n - 1] == diameters[n + 1]:  # across a groove they would be one feature
            lengths[n] = max(lengths[n], 14)
    levels = list(accumulate(lengths, initial=0))
    steps = [(d, a, b) for d, (a, b) in zip(diameters, pairwise(levels), strict=True)]
    is_housing = seed % 3
    part = solid(
        doc, "Part", rod(70, levels[-1]).cut(stacked(steps)) if is_housing else stacked(steps)
    )
    chosen = rng.sample(steps, 4)
    sizes = {step: api.attach(face_of(part, step), "H7" if is_housing else "g6") for step in chosen}
    for step, letter in zip(chosen, "ABC", strict=False):
        api.attach_datum(face_of(part, step), letter)
    api.attach_geometric(face_of(part, chosen[3]), "position", 0.05, ["A"])
    page = pages.new_page(doc, "Sheet", size="A3")
    scale, sense = rng.choice([0.5, 1]), rng.choice([1, -1])
    axes = (0, -1, 0), (0, 0, sense)
    if is_housing:
        base = pages.add_view(page, [part], *END_ON, (70, 170), scale)
        pages.add_section(page, base, *axes, (270, 170))
    else:
        pages.add_view(page, [part], *axes, (270, 170), scale)
    return page, steps, sizes, lambda x: levels[-1] / 2 + sense * x


@pytest.mark.parametrize("seed", range(12))
def test_no_diameter_passes_a_step_of_about_its_size(doc, seed):
    page, steps, sizes, level_at = turned_part(doc, seed)
    outcome = annotate(page)
    assert (outcome.unshown, doubts(outcome)) == ([], set())
    for step, size in sizes.items():
        dimension = dimension_for(page, size)
        assert dimension.Type == "DistanceY"
        assert passed_steps(steps, step, level_at(line_of(dimension).real)) == []


@pytest.mark.gui
@pytest.mark.parametrize("seed", [0, 1])
def test_the_printed_lines_are_where_they_were_planned(doc, tmp_path, seed):
    page, _, sizes, _ = turned_part(doc, seed)
    annotate(page)
    strokes = Print(page, tmp_path).strokes / 10
    for step, size in sizes.items():
        dimension = dimension_for(page, size)
        view = dimension.References2D[0][0]
        x = view.X.Value + line_of(dimension).real * view.Scale
        there = strokes[(abs(strokes[..., 0] - x) < 0.5).all(axis=1)]
        assert abs(there[:, 0, 1] - there[:, 1, 1]).max() >= step[0] * view.Scale - 0.1


def test_a_housing_s_datums_stand_at_their_own_ends(doc):
    outside = [(100, 0, 20), (72, 20, 96), (124, 96, 110), (70, 110, 115)]
    inside = [(52, 0, 28), (46, 28, 86), (52, 86, 115)]
    housing = solid(doc, "Housing", stacked(outside).cut(stacked(inside)))
    seats = {inside[0]: "H7", inside[2]: "H7", outside[3]: "g6"}
    sizes = {step: api.attach(face_of(housing, step), text) for step, text in seats.items()}
    api.attach_datum(face_of(housing, outside[3]), "B")
    api.attach_datum(face_of(housing, inside[0]), "D")
    api.attach_datum(face_of(housing, inside[2]), "E")
    page = pages.new_page(doc, "Sheet", size="A3")
    base = pages.add_view(page, [housing], *END_ON, (70, 170), 0.5)
    pages.add_section(page, base, *FRONT, (270, 252))  # no room above, at the pilot
    outcome = annotate(page)
    assert (outcome.unshown, doubts(outcome)) == ([], set())
    for step, size in sizes.items():
        level = 115 / 2 + line_of(dimension_for(page, size)).imag
        assert passed_steps([*outside, *inside], step, level) == []


def test_a_groove_is_measured_in_it_and_its_seat_beside_it(doc):
    steps = [(25, 0, 4), (23.9, 4, 5.3), (25, 5.3, 20), (31, 20, 70), (23.9, 70, 80)]
    shaft = solid(doc, "Shaft", stacked(steps))
    groove = api.attach(face_of(shaft, steps[1]), "h12")
    seat = api.attach(face_of(shaft, steps[2]), "k5")
    page, _ = page_with(doc, [shaft])
    assert annotate(page).notices == []
    assert 4 < 40 + line_of(dimension_for(page, groove)).real < 5.3
    assert 5.3 < 40 + line_of(dimension_for(page, seat)).real < 20


def padded_block(doc, pads):
    """A block 10 high with a pad 20 wide and 8 high at each x."""
    raised = [Part.makeBox(20, 30, 8, Vector(x, 0, 10)) for x in pads]
    return solid(doc, "Block", Part.makeBox(120, 30, 10).fuse(raised).removeSplitter())


def top_of_pad(block, x):
    return face_where(block, lambda f: (f.CenterOfMass - Vector(x + 10, 15, 18)).Length < 1e-6)


@pytest.mark.parametrize("own", range(3))
@pytest.mark.parametrize("pads", [(0, 50, 100), (40, 70, 100), (0, 30, 60)])
def test_a_height_does_not_pass_another_pad_of_that_height(doc, pads, own):
    block = padded_block(doc, pads)
    api.attach_distance(flat_face(block, 0), top_of_pad(block, pads[own]), "18 ±0.02")
    page, _ = page_with(doc, [block], FRONT)
    outcome = annotate(page)
    assert outcome.notices == []
    steps = [(18, x, x + 20) for x in pads]
    assert passed_steps(steps, steps[own], 60 + line_of(outcome.annotations[0]).real) == []


def test_a_sign_s_extension_line_does_not_pass_another_pad(doc):
    block = padded_block(doc, (44, 66, 88))
    for letter, x in (("A", 44), ("B", 66)):
        api.attach_datum(top_of_pad(block, x), letter)
        api.attach_geometric(top_of_pad(block, x), "flatness", 0.01)
    api.attach_roughness(top_of_pad(block, 66), 0.8)
    page, view = page_with(doc, [block], FRONT, 0.5)
    annotate(page)
    assert len(symbols_on(page)) == 5
    ends = [v for leader in leaders_on(page) for v in leader.LeaderLines]
    level = view.Y.Value + 9 * 0.5
    on_level = [
        (x - view.X.Value) * 2 + 60
        for x, y in zip(ends[::2], ends[1::2], strict=True)
        if abs(y - level) < 0.1
    ]
    assert on_level
    assert max(on_level) < 88


def test_a_distance_to_a_hole_does_not_pass_its_neighbour(doc):
    holes = [rod(8, 10, 0, 40, y) for y in (15, 45)]
    plate = solid(doc, "Plate", Part.makeBox(100, 90, 10).cut(holes))
    upper = face_where(plate, lambda f: (f.CenterOfMass - Vector(40, 45, 5)).Length < 1e-6)
    api.attach_distance(flat_face(plate, 0, axis=Vector(1, 0, 0)), upper, "40 ±0.05")
    page, view = page_with(doc, [plate], END_ON)
    view.Y = 152  # the frame leaves no room above
    outcome = annotate(page)
    assert outcome.notices == []
    assert 45 + line_of(outcome.annotations[0]).imag > 15


def test_a_label_that_the_user_moves_along_another_seat_is_named(doc):
    steps = [(25, 0, 20), (31, 20, 60), (25, 60, 80)]
    shaft = solid(doc, "Shaft", stacked(steps))
    api.attach(face_of(shaft, steps[0]), "k6")
    page, _ = page_with(doc, [shaft])
    (dimension,) = api.annotate(page)
    dimension.X, dimension.Y = -55, 0
    assert annotate(page).notices == []
    dimension.X = 55
    assert doubts(annotate(page)) == {dimension.Label}


def test_a_distance_with_no_place_of_its_own_is_named(doc):
    """Each face has a neighbour at its level on the way to the other."""
    pieces = [
        Part.makeBox(100, 20, 10),
        *(Part.makeBox(10, 20, 5, Vector(x, 0, 10)) for x in (0, 20)),
        *(Part.makeBox(10, 20, 5, Vector(x, 0, -5)) for x in (70, 90)),
    ]
    block = solid(doc, "Block", pieces[0].fuse(pieces[1:]).removeSplitter())
    ends = (
        face_where(block, lambda f, middle=middle: (f.CenterOfMass - middle).Length < 1e-6)
        for middle in (Vector(5, 10, 15), Vector(95, 10, -5))
    )
    api.attach_distance(*ends, "20 ±0.05")
    outcome = annotate(page_with(doc, [block], FRONT)[0])
    assert doubts(outcome) == {outcome.annotations[0].Label}


@pytest.mark.parametrize("behind", [20, 19.8])
def test_a_circle_with_its_like_behind_it_is_named_or_seen_from_the_side(doc, behind):
    bores = [(behind, 0, 15), (30, 15, 45), (20, 45, 60)]
    block = solid(doc, "Block", Part.makeBox(60, 60, 60, Vector(-30, -30, 0)).cut(stacked(bores)))
    api.attach(face_of(block, bores[2]), "H7")
    outcome = annotate(page_with(doc, [block], END_ON)[0])
    assert doubts(outcome) == {outcome.annotations[0].Label}
    (outcome,) = make_drawing(doc).values()
    assert (outcome.notices, outcome.annotations[0].Type != "Diameter") == ([], True)


def test_a_pad_behind_another_is_named_or_seen_from_elsewhere(doc):
    block = padded_block(doc, (0, 100))
    api.attach_distance(flat_face(block, 0), top_of_pad(block, 0), "18 ±0.02")
    block.Placement = at(angle=-90)  # the other pad is now in front
    outcome = annotate(page_with(doc, [block], FRONT)[0])
    assert doubts(outcome) == {outcome.annotations[0].Label}
    (outcome,) = make_drawing(doc).values()
    assert (len(outcome.annotations), outcome.notices) == (1, [])


def test_equal_fits_at_both_ends_of_a_shaft_stay_at_their_own_ends(doc):
    shaft = solid(doc, "Shaft", rod(20, 100))
    fits = {}
    for z, designation in ((10, "H7"), (75, "F8")):
        bush = solid(doc, "Bush", rod(40, 15, z).cut(rod(20, 15, z)))
        fits[20, z, z + 15] = api.attach(round_face(bush, 20), designation)
    page = pages.new_page(doc, "Sheet", size="A3")
    base = pages.add_view(page, [shaft, *doc.findObjects(Name="Bush")], *END_ON, (70, 170))
    pages.add_section(page, base, *SIDE, (270, 170))
    assert annotate(page).notices == []
    for step, size in fits.items():
        level = 50 + line_of(dimension_for(page, size)).real
        assert passed_steps(list(fits), step, level) == []


def test_a_slot_behind_a_bore_of_its_width_is_named(doc):
    slot = Part.makeBox(6, 5, 20, Vector(-3, 12, 10))
    shaft = solid(doc, "Shaft", rod(30, 40).cut([slot, rod(6, 40)]))
    api.attach(flat_face(shaft, 3, axis=Vector(1, 0, 0)), "N9")
    page = pages.new_page(doc, "Sheet", size="A3")
    base = pages.add_view(page, [shaft], *END_ON, (70, 170))
    outcome = annotate(pages.add_section(page, base, *SIDE, (270, 170)))
    assert doubts(outcome) == {outcome.annotations[0].Label}
    (outcome,) = make_drawing(doc).values()
    assert (len(outcome.annotations), outcome.notices) == (1, [])


@pytest.mark.parametrize("scale", [0.5, 1])
def test_a_frame_s_leader_does_not_join_the_dimension_of_the_opposite_hole(doc, scale):
    centres = [Vector(28, -28, 5), Vector(-28, 28, 5)]
    disc = solid(doc, "Disc", rod(124, 10).cut([rod(5, 10, 0, c.x, c.y) for c in centres]))
    api.attach_datum(flat_face(disc, 0), "A")
    for centre, text in zip(centres, ("H7", "F8"), strict=True):
        hole = face_where(disc, lambda f, centre=centre: (f.CenterOfMass - centre).Length < 1e-6)
        api.attach(hole, text)
        api.attach_geometric(hole, "position", 0.02 if text == "H7" else 0.05, ["A"])
    page = pages.new_page(doc, "Sheet", size="A3")
    pages.add_view(page, [disc], *END_ON, (200, 170), scale)
    annotate(page)
    assert len(leaders_on(page)) == 2
    for leader in leaders_on(page):
        x, y = leader.LeaderLines[::2], leader.LeaderLines[1::2]
        assert len({a - 200 > b - 170 for a, b in zip(x, y, strict=True)}) == 1  # one side


def test_a_datum_on_a_pad_behind_another_is_named(doc):
    block = padded_block(doc, (0, 100))
    api.attach_datum(top_of_pad(block, 0), "A")
    block.Placement = at(angle=-90)
    page, _ = page_with(doc, [block], FRONT)
    assert doubts(annotate(page)) == {symbols_on(page)[0].Label}
    (outcome,) = make_drawing(doc).values()
    assert (len(outcome.annotations), outcome.notices) == (1, [])


def doweled_plate(doc, own, others):
    """A plate with ⌀8 pegs, at 1:2. At the frame, its left has no room for text."""
    pegs = [rod(8, 12, 12, x, 35) for x in (own, *others)]
    plate = solid(doc, "Plate", Part.makeBox(120, 70, 12).fuse(pegs))
    middle = Vector(own, 35, 18)
    api.attach(face_where(plate, lambda f: (f.CenterOfMass - middle).Length < 1e-6), "m6")
    page, view = page_with(doc, [plate], FRONT, 0.5)
    view.X = 56
    return page


def text_span(dimension):
    """From where to where its text runs, in the X of a plate that is 120 long."""
    view, place = dimension.References2D[0][0], shape_of(dimension).as_placed()
    middle = place.centre.real - view.X.Value
    return [60 + (middle + side * place.size[0] / 2) / view.Scale for side in (-1, 1)]


@pytest.mark.parametrize(
    ("own", "other"), [(20, 100), (20, 85), (100, 20), (90, 110), (60, 75), (60, 45)]
)
def test_a_diameter_s_text_stays_on_its_side_of_a_peg_of_its_size(doc, own, other):
    outcome = annotate(doweled_plate(doc, own, [other]))
    assert outcome.notices == []
    start, stop = text_span(outcome.annotations[0])
    assert stop < other - 4 if own < other else start > other + 4


def test_a_diameter_whose_text_must_pass_a_peg_of_its_size_is_named(doc):
    outcome = annotate(doweled_plate(doc, 60, [45, 75]))
    assert doubts(outcome) == {outcome.annotations[0].Label}


def test_a_text_that_the_user_moves_past_a_peg_of_its_size_is_named(doc):
    page = doweled_plate(doc, 20, [100])
    (dimension,) = api.annotate(page)
    dimension.X, dimension.Y = 50, 0
    assert doubts(annotate(page)) == {dimension.Label}


def test_a_leader_that_the_user_moves_through_a_circle_of_its_size_is_named(doc):
    holes = [rod(8, 10, 0, at, at) for at in (50, 65)]
    plate = solid(doc, "Plate", Part.makeBox(100, 100, 10).cut(holes))
    middle = Vector(50, 50, 5)
    api.attach(face_where(plate, lambda f: (f.CenterOfMass - middle).Length < 1e-6), "H7")
    page, _ = page_with(doc, [plate], END_ON)
    outcome = annotate(page)
    assert outcome.notices == []
    (dimension,) = outcome.annotations
    dimension.X, dimension.Y = 58, 62
    assert doubts(annotate(page)) == {dimension.Label}
    dimension.X, dimension.Y = -58, 62
    assert doubts(annotate(page)) == set()

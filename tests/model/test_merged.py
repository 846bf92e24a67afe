# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a merge or a paste brings into a document is checked against what is there."""

import FreeCAD
import pytest

from support.everything import everything
from support.parts import at, end_play, flat_face, link, rod, round_face, solid, tube
from tolerancewb import api
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind


def problems(doc):
    return [f"{each.object}: {each.message}" for each in api.check(doc).problems]


@pytest.fixture(params=["merge", "paste"])
def bring(request, doc, tmp_path):
    """Brings another document into ``doc``, which has a tolerance of its own."""
    api.attach(round_face(solid(doc, "Rod", rod(8, 5, x=99)), 8), "h9")

    def into_doc(other):
        if request.param == "merge":
            other.saveAs(str(tmp_path / "other.FCStd"))
            doc.mergeProject(other.FileName)
        else:
            doc.copyObject([other.Tolerances], True)
        doc.recompute()

    return into_doc


@pytest.fixture
def other(doc):
    """10 H7/g6 has at least 5 µm, of which an aluminium pin takes 11.5 µm in 100 K."""
    made = FreeCAD.newDocument("Other")
    bush, pin = solid(made, "Bush", tube(18, 10, 20)), solid(made, "Pin", rod(10, 30))
    api.attach_fit(round_face(bush, 10), round_face(pin, 10), "H7/g6", 0.002)
    api.set_expansion(bush, 11.5)
    api.set_expansion(pin, 23)
    return made


def test_groups_that_agree_are_no_problem_and_numbers_stay_distinct(doc, other, bring):
    bring(other)
    assert api.check(doc).passed
    assert [size.InspectionNumber for size in store.stored(doc, Kind.SIZE)] == [
        1,
        3,
        4,
    ]  # 2 was given


def test_a_fit_that_fails_when_hot_still_fails_in_its_new_document(doc, other, bring):
    api.set_temperatures(other, [120])
    bring(other)
    assert doc.Fit.Status == "fail"
    (problem,) = problems(doc)
    assert problem.startswith("Tolerances001: It is for 120 °C, but Tolerances is for 20 °C")
    api.set_temperatures(doc, [30])
    assert api.check(doc).passed


@pytest.mark.parametrize("note", ["ISO 2768-c", "ISO 2768-mK", "GB/T 1804-m"])
def test_two_general_tolerances_are_a_problem_until_one_is_set(doc, other, bring, note):
    api.set_general_tolerance(other, note)
    bring(other)
    (problem,) = problems(doc)
    assert f"Tolerances001: Its general tolerance is {note}, but that of Tolerances is" in problem
    api.set_general_tolerance(doc, note)
    assert (problems(doc), store.general_note(doc)) == ([], note)


@pytest.mark.parametrize(
    ("name", "changed"),
    [
        ("Part", {"Bought": False}),
        ("Part", {"UseExpansion": True, "Expansion": 23.0}),
        ("Part", {"GeneralTolerance": "c"}),
        ("Distance", {"Designation": "±0.3"}),
        ("Distance", {"Distribution": "uniform"}),
        ("Cone", {"Designation": "H9"}),
        ("Contact", {"Designation": "±0.3"}),
        ("BoltPattern", {"Designation": "M5"}),
        ("Roughness", {"Designation": "Ra 3.2"}),
        ("Frame", {"Designation": "position | ⌀0.1 | A"}),
    ],
)
def test_a_pasted_copy_that_says_something_else_is_named_with_its_original(doc, name, changed):
    everything(doc)
    original = doc.getObject(name)
    copy = doc.copyObject(original)
    doc.recompute()
    assert problems(doc) == []
    store.update(copy, **changed)
    doc.recompute()
    assert any(copy.Label in each and f"{original.Label} gives" in each for each in problems(doc))
    doc.removeObject(copy.Name)
    assert problems(doc) == []


def test_a_pasted_datum_on_another_face_may_not_keep_its_letter(doc):
    cup, *_ = end_play(doc)
    first, second = (
        api.attach_datum(flat_face(cup, 40), "A"),
        api.attach_datum(flat_face(cup, -5), "B"),
    )
    doc.copyObject(first)
    first.Designation = "C"
    doc.copyObject(second).Designation = "A"
    assert ["A also names" in each for each in problems(doc)] == [True, True]


def test_a_setting_goes_to_every_copy_of_a_parts_object(doc):
    cup, *_ = end_play(doc)
    doc.copyObject(api.set_expansion(cup, 23))
    api.set_expansion(cup, 12)
    assert [each.Expansion for each in store.stored(doc, Kind.PART)] == [12, 12]
    api.set_expansion(cup, None)
    assert store.stored(doc, Kind.PART) == []


def saved(name, folder):
    doc = FreeCAD.newDocument(name)
    doc.saveAs(str(folder / f"{name}.FCStd"))
    return doc


def test_a_linked_file_with_a_coarser_class_is_not_taken_for_a_finer_one(doc, tmp_path):
    ring, top = solid(saved("Ring", tmp_path), "Ring", tube(40, 20, 10)), saved("Top", tmp_path)
    api.set_general_tolerance(ring.Document, "c")
    api.set_temperatures(ring.Document, [80])
    shown = link(top, "Shown", ring)
    api.add_chain(flat_face(shown, 0), flat_face(shown, 10), 9.7, 10.3)
    (problem,) = problems(top)
    assert "general tolerance ISO 2768-c, but this document assumes the finer ISO 2768-m" in problem
    assert any("is checked at 80 °C" in note.message for note in api.check(top).notes)
    api.set_general_tolerance(ring, "c")
    result = api.check(top).to_dict()
    assert result["chains"][0]["worst_case"] == {"minimum": 9.5, "maximum": 10.5}
    assert (result["passed"], result["problems"]) == (False, [])


def test_two_sub_assemblies_that_disagree_on_a_part_are_both_named(doc, tmp_path):
    ring, top = solid(saved("Ring", tmp_path), "Ring", tube(40, 20, 10)), saved("Top", tmp_path)
    for name, expansion in (("Left", 11), ("Right", 23)):
        assert problems(top) == []
        shown = link(saved(name, tmp_path), "Shown", ring)
        api.set_expansion(shown, expansion)
        link(top, name, shown, at(x=10 * expansion))
    api.set_expansion(ring, 5)
    (problem,) = problems(top)
    assert ("in Left" in problem, "in Right" in problem) == (True, True)
    top.Left.LinkedObject.Document.removeObject("Part")
    assert problems(top) == []


def paste_without_group(source, target):
    target.copyObject([obj for obj in source.Objects if store.kind_of(obj) is not Kind.GROUP])
    target.recompute()


def reopened(doc, path):
    doc.saveAs(str(path))
    FreeCAD.closeDocument(doc.Name)
    return FreeCAD.openDocument(str(path))


@pytest.mark.parametrize("chosen", [[], [30]])
def test_a_fit_pasted_without_its_group_names_the_dropped_temperature(other, tmp_path, chosen):
    api.set_temperatures(other, [20, 120])
    target = FreeCAD.newDocument("Target")
    paste_without_group(other, target)
    target = reopened(target, tmp_path / "target.FCStd")
    target.UndoMode = 1
    (problem,) = problems(target)
    assert problem.startswith(f"{target.Fit.Label}: It was copied from a document that is checked")
    assert "at 120 °C" in problem
    api.set_temperatures(target, chosen)
    assert api.check(target).passed
    target.undo()
    assert problems(target) == [problem]


@pytest.mark.parametrize(
    ("source", "target", "is_named"),
    [("c", "m", True), ("mL", "mH", True), ("mK", "m", True), ("f", "m", False), ("c", "c", False)],
)
def test_a_paste_into_a_finer_general_tolerance_is_named(doc, source, target, is_named):
    everything(doc)
    api.set_general_tolerance(doc, source)
    new = FreeCAD.newDocument("Target")
    api.set_general_tolerance(new, target)
    paste_without_group(doc, new)
    api.set_temperatures(new, [])  # which says nothing about the general tolerance
    named = {p.object for p in api.check(new).problems if f"ISO 2768-{source}, but" in p.message}
    judged = store.stored(new, Kind.FIT, Kind.CHAIN, Kind.TYPED_CHAIN, Kind.BOLTS)
    assert len(judged) >= 3
    assert named == {obj.Label for obj in judged if is_named}
    api.set_general_tolerance(new, target)
    assert not any("was copied" in each for each in problems(new))


def test_a_paste_from_a_variant_of_the_same_file_is_named(other, tmp_path):
    api.set_temperatures(other, [120])
    other.saveAs(str(tmp_path / "hot.FCStd"))
    other.saveCopy(str(tmp_path / "cold.FCStd"))
    cold = FreeCAD.openDocument(str(tmp_path / "cold.FCStd"))
    api.set_temperatures(cold, [])
    paste_without_group(other, cold)
    assert ["at 120 °C" in each for each in problems(cold)] == [True]


def test_settings_that_change_in_an_objects_own_document_are_no_problem(other, tmp_path):
    other.UndoMode = 1
    api.set_temperatures(other, [120])
    other.undo()
    assert problems(other) == []
    api.set_temperatures(other, [120])
    api.set_general_tolerance(other, "c")
    store.update(other.Tolerances, OperatingTemperatures=[], GeneralTolerance="f")
    other.copyObject(other.Fit)  # before a recompute, so both remember the earlier settings
    assert problems(other) == []
    again = reopened(other, tmp_path / "renamed.FCStd")
    assert problems(again) == []
    again.recompute()
    assert problems(again) == []


@pytest.mark.parametrize("text", ["", "{", "[1]", '{"owner": 1}'])
def test_an_object_that_remembers_nothing_takes_its_new_documents_settings(doc, other, text):
    api.set_temperatures(other, [120])
    other.Fit.Conditions = text
    paste_without_group(other, doc)
    assert problems(doc) == []

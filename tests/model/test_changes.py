# SPDX-License-Identifier: LGPL-2.1-or-later
"""After any edit, the sync has stored just what a sync without any cache stores."""

import random
from contextlib import suppress

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from support.parts import at, flat_face, link, rod, round_face, solid, tube
from tolerancewb import ToleranceError, api
from tolerancewb.model import preferences
from tolerancewb.model.cache import CACHE, Memo
from tolerancewb.model.kinds.stack_up import checking
from tolerancewb.model.storage import store
from tolerancewb.model.sync import sync

LASTING = {"relabel", "attach", "require", "temperature", "general", "buy", "hide", "undo", "redo"}
"""The edits that usually stay. After the others, later edits would find little left to change."""
HAS_JOINTS = int(FreeCAD.Version()[0]) >= 1


def block(doc, name, height, x=0, z=0, length=20):
    box = doc.addObject("Part::Box", name)
    box.Length, box.Width, box.Height, box.Placement = length, 20, height, at(x, 0, z)
    doc.recompute()
    return box


def towers(doc):
    """Two towers on a base, and a free block. A beam across their tops is a shorter path."""
    base = block(doc, "Base", 10, z=-10, length=100)
    left = [block(doc, "Left", 10), block(doc, "LeftTop", 10, z=10)]
    right = [block(doc, "Right", 15, x=80), block(doc, "RightTop", 15, x=80, z=15)]
    for part in (left[0], *right):
        low = part.Placement.Base.z
        api.attach_distance(flat_face(part, low), flat_face(part, low + part.Height.Value), "±0.1")
    step = api.add_chain(flat_face(left[1], 20), flat_face(right[1], 30), 9.4, 10.6, "Step")
    return base, block(doc, "Free", 10, x=300, z=20), step


def contents(doc):
    return {
        obj.Name: {name: str(getattr(obj, name)) for name in obj.PropertiesList}
        for obj in doc.Objects
        if hasattr(obj, "ToleranceKind")
    }


def require_same_as_without_caches(doc, history=()):
    written = contents(doc)
    shapes = {known: known.shapes for known in CACHE.documents.values()}
    with CACHE.set_aside():
        for known in shapes:
            known.shapes = Memo()
        sync(doc)
    for known, kept in shapes.items():
        known.shapes = kept
    assert written == contents(doc), history


class Gone(Exception):
    """An earlier edit has deleted what this one needs."""


class Workshop:
    """A model with most kinds of stored object, and the edits that can be made to it."""

    def __init__(self, doc, folder, seed):
        self.doc, self.rng = doc, random.Random(seed)
        self.library = FreeCAD.newDocument()
        self.washer = solid(self.library, "Washer", tube(16, 8.4, 2))
        api.attach_distance(flat_face(self.washer, 0), flat_face(self.washer, 2), "±0.05")
        for each in (self.library, doc):
            each.saveAs(str(folder / f"{each.Name}.FCStd"))
        doc.UndoMode = 1
        _, free, _ = towers(doc)
        api.attach_distance((free, "Face5"), (free, "Face6"), "±0.01")
        block(doc, "Cap", 5, z=30, length=100)
        hub = solid(doc, "Hub", tube(20, 8, 10).translated(Vector(50, 10, 0)))
        lid = solid(doc, "Lid", tube(20, 9, 4, 12).translated(Vector(50, 10, 0)))
        pin = solid(doc, "Pin", rod(8, 25, 0, 50, 10))
        link(doc, "Copy", doc.Right, at(0, 200))
        link(doc, "Washer", self.washer, at(50, 10, 10))
        api.attach_fit(round_face(hub, 8), round_face(pin, 8), "H7/g6", 0.004, 0.031)
        api.attach_roughness(round_face(pin, 8), 1.6)
        for part, level, bore in ((hub, 10, 8), (lid, 12, 9)):
            api.attach_datum(flat_face(part, level), "A")
            api.attach_geometric(round_face(part, bore), "position", 0.1, ["A"])
        api.add_bolt_pattern(round_face(lid, 9), round_face(hub, 8), "M6")
        api.add_chain(flat_face(lid, 16), flat_face(pin, 25), 8.5, 9.5, "Overhang")
        api.add_chain(round_face(pin, 8), round_face(hub, 20), name="Wall", surfaces=True)
        for part in (*doc.findObjects("Part::Feature"), self.washer):
            part.addProperty("App::PropertyMap", "Material")
            part.Material = {"ThermalExpansionCoefficient": "12 um/m/K"}
        api.set_temperatures(doc, [40])
        self.library.recompute()
        doc.recompute()
        doc.clearUndos()

    def pick(self, type_name="Part::Feature"):
        return self.rng.choice(self.doc.findObjects(type_name))

    def stored(self, *kinds):
        if not (found := store.stored(self.doc, *(kinds or store.Kind))):
            raise Gone
        return self.rng.choice(found)

    def named(self, name):
        if (found := self.doc.getObject(name)) is None:
            raise Gone
        return found

    def move(self):
        self.pick().Placement.Base.z += self.rng.choice((-10, -2, 2, 10))

    def move_into_the_gap(self):
        self.named("Free").Placement = at(self.rng.choice((-10, 0, 10)), 0, 20)

    def grow_into_the_gap(self):
        self.named("Free").Placement = at(-50, 0, 20)
        self.doc.recompute()
        self.named("Free").Length = 60

    def grow(self):
        box = self.pick("Part::Box")
        box.Length, box.Height = self.rng.choice((20, 80, 300)), self.rng.choice((10, 10, 15))

    def add_into_the_gap(self):
        shim = solid(self.doc, "Shim", Part.makeBox(20, 20, 10, Vector(0, 0, 20)))
        api.attach_distance((shim, "Face5"), (shim, "Face6"), "±0.002")

    def relabel(self):
        self.rng.choice((self.pick, self.stored))().Label = f"Name {self.rng.random():.3f}"

    def retolerance(self):
        size = self.stored(store.Kind.DISTANCE)
        size.Designation = self.rng.choice(("±0.01", "±0.3", "+0.2/0", "nonsense"))

    def attach(self):
        box = self.pick("Part::Box")
        api.attach_distance((box, "Face5"), (box, "Face6"), self.rng.choice(("±0.02", "±0.4")))

    def require(self):
        self.stored(store.Kind.CHAIN, store.Kind.FIT).RequiredMaximum = self.rng.uniform(0, 20)

    def overwrite_result(self):
        self.stored(store.Kind.CHAIN, store.Kind.FIT, store.Kind.DISTANCE).Status = "other"

    def damage(self):
        self.stored(store.Kind.SIZE, store.Kind.DISTANCE).removeProperty("Cpk")

    def delete(self):
        self.doc.removeObject(self.rng.choice((self.pick, self.stored))().Name)

    def paste(self):
        obj = self.stored(store.Kind.DISTANCE, store.Kind.SIZE, store.Kind.FRAME, store.Kind.CHAIN)
        self.doc.copyObject(obj, self.rng.random() < 0.5)

    def relink(self):
        """The link is there from the start: FreeCAD 1.0.0 cannot undo the creation of one."""
        self.named("Copy").LinkedObject = self.pick("Part::Box")
        self.named("Copy").Placement = self.rng.choice((at(20), at(0, 0, 20)))

    def hide(self):
        part = self.pick()
        part.Visibility = not part.Visibility

    def fuse(self):
        self.doc.addObject("Part::MultiFuse", "Fusion").Shapes = [self.pick(), self.named("Base")]

    def fail(self):
        self.named(self.rng.choice(("Left", "Right"))).Width = 0

    def material(self):
        self.named("Pin").Material = {
            "ThermalExpansionCoefficient": f"{self.rng.randint(40, 60)} um/m/K"
        }

    def temperature(self):
        api.set_temperatures(self.doc, [self.rng.choice((60, 90))])

    def general(self):
        api.set_general_tolerance(self.rng.choice((self.doc, self.pick())), self.rng.choice("fmc"))

    def preference(self):
        for group in store.groups_in(self.doc):
            self.doc.removeObject(group.Name)
        self.doc.recompute()
        preferences.set_general_class(self.rng.choice("fcv"))

    def buy(self):
        api.treat_as_one_part(self.pick(), self.rng.random() < 0.7)

    def contact(self):
        api.add_contact((self.named("LeftTop"), "Face6"), (self.named("Free"), "Face5"), "±0.01")

    def pin(self):
        api.pin_path(self.stored(store.Kind.CHAIN), self.rng.choice((0, None)))

    def edit_linked_shape(self):
        self.washer.Shape = tube(16, 8.4, self.rng.choice((1.5, 2, 2)))
        self.library.recompute()

    def edit_linked_tolerance(self):
        self.library.Distance.Designation = self.rng.choice(("±0.01", "±0.5"))

    def undo(self):
        self.doc.undo()

    def redo(self):
        self.doc.redo()

    def edits(self):
        """Yield the name of each edit after making it. Many are undone, so that the model lasts."""
        names = [name for name in vars(Workshop) if not name.startswith("_")]
        names = [name for name in names if name not in ("pick", "stored", "named", "edits")]
        for name in self.rng.sample(names, len(names)):
            if name not in ("undo", "redo"):
                self.doc.openTransaction(name)
            with suppress(ToleranceError, Gone):
                getattr(self, name)()
            if self.rng.random() < 0.3:
                sync(self.doc)
                yield f"{name}, before its recompute"
            self.doc.recompute()
            self.doc.commitTransaction()
            yield name
            if name not in LASTING or self.rng.random() < 0.2:
                self.doc.undo()
                self.doc.recompute()
                yield "undo"


@pytest.fixture
def usual_class():
    before = preferences.general_class()
    yield
    preferences.set_general_class(before)


@pytest.mark.parametrize("seed", range(2))
def test_random_edits_leave_no_stale_result(doc, tmp_path, usual_class, seed):
    history, results = [], set()
    for name in Workshop(doc, tmp_path, seed).edits():
        history.append(name)
        require_same_as_without_caches(doc, history)
        results.add(tuple((o.Status, o.Maximum.Value) for o in store.stored(doc, store.Kind.CHAIN)))
    assert len(results) > 3


@pytest.fixture
def traced(monkeypatch):
    """The labels of the stack-ups that have been traced."""
    labels, judge = [], checking.judge_stored
    monkeypatch.setattr(
        checking, "judge_stored", lambda model, obj: labels.append(obj.Label) or judge(model, obj)
    )
    return labels


def test_an_unrelated_part_costs_no_search_until_it_grows_into_a_shorter_path(doc, traced):
    _, free, step = towers(doc)
    api.attach_distance((free, "Face5"), (free, "Face6"), "±0.01")
    assert step.Maximum.Value == pytest.approx(10 + 0.2 + 3 * 0.1)
    traced.clear()
    free.Width = 30
    doc.recompute()
    assert traced == []
    # Its underside lies on the left tower, and its top carries a cap that rests on the right one.
    block(doc, "Cap", 5, z=30, length=100)
    free.Placement = at(-50, 0, 20)
    doc.recompute()
    assert step.Maximum.Value == pytest.approx(10.5)
    free.Length = 60
    doc.recompute()
    assert step.Maximum.Value == pytest.approx(10.01)


@pytest.mark.skipif(not HAS_JOINTS, reason="0.20 has no Assembly workbench")
def test_a_joint_between_distant_parts_is_followed(doc):
    import JointObject

    _, free, step = towers(doc)
    api.attach_distance((free, "Face5"), (free, "Face6"), "±0.01")
    assembly = doc.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.addObjects(doc.findObjects("Part::Box"))
    group = assembly.newObject("Assembly::JointGroup", "Joints")

    def join(*ends):
        joint = group.newObject("App::FeaturePython", "Joint")
        JointObject.Joint(joint, JointObject.JointTypes.index("Distance"))
        joint.Proxy = None  # or the solver would move the parts
        old = FreeCAD.Version()[:2] == ["1", "0"]
        joint.Reference1, joint.Reference2 = (
            (assembly, [f"{obj.Name}.{name}"] * 2) if old else (obj, [name] * 2)
            for obj, name in ends
        )
        return joint

    def assumed():
        sync(doc)
        require_same_as_without_caches(doc)
        return step.Message

    assert "LeftTop" in assumed()
    joint = join((doc.LeftTop, "Face6"), (free, "Face5"))
    block(doc, "Cap", 5, z=30, length=320)
    assembly.addObject(doc.Cap)
    assert "Joint" in assumed()
    joint.Label = "Spacing"
    assert "Spacing" in assumed()
    free.Placement = at(400, 0, 20)
    assert "LeftTop" in assumed()
    free.Placement = at(300, 0, 20)
    assert "Spacing" in assumed()
    joint.JointType = "Parallel"
    assert "LeftTop" in assumed()


def test_a_part_outside_the_assembly_is_followed(doc):
    *_, step = towers(doc)
    assembly = doc.addObject("App::Part", "Assembly")
    assembly.Type = "Assembly"
    assembly.addObjects([each for each in doc.findObjects("Part::Box") if each is not doc.LeftTop])
    doc.recompute()
    assert step.Maximum.Value == pytest.approx(10.5)
    doc.LeftTop.Placement = at(90, 0, 0)
    sync(doc)
    assert step.NominalValue.Value == pytest.approx(20)


def test_a_recompute_and_a_check_notice_what_no_observer_has_seen(doc):
    *_, step = towers(doc)
    assert step.Passed
    for observer in CACHE.edit_observers:
        FreeCAD.removeDocumentObserver(observer)
    try:
        doc.Distance.Designation = "±1"
        assert not api.check(doc).passed
        doc.Distance.Designation = "±2"
        doc.recompute()
    finally:
        for observer in CACHE.edit_observers:
            FreeCAD.addDocumentObserver(observer)
    assert (step.Passed, step.Maximum.Value) == (False, pytest.approx(12.4))


def test_a_closed_document_is_forgotten(doc):
    other = FreeCAD.newDocument()
    name = other.Name
    towers(other)
    assert name in CACHE.documents
    FreeCAD.closeDocument(name)
    assert name not in CACHE.documents

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Edit a toleranced parametric part at random, and judge each reference against its design."""

import random
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass, field

import FreeCAD
import Part
from FreeCAD import Placement, Vector

from support.parametric.families import FAMILIES
from support.parametric.modelling import DRIVES, Modeller
from tolerancewb import api, watch
from tolerancewb.engine.errors import ModelError
from tolerancewb.model.assembly.instances import instances
from tolerancewb.model.references.reference import references

TOLERANCES = 7
_POSES = [(0, 0, 0, (0, 0, 1), 0), (10, -20, 30, (1, 0, 0), 90), (5, 6, 7, (1, 2, 3), 30)]


@dataclass
class Model:
    design: object
    modeller: Modeller
    tolerances: dict = field(default_factory=dict)
    """For each stored object's name, its face by each of its keys, as it last was."""


@dataclass(frozen=True)
class Outcome:
    verdict: str
    """``right``, ``lost`` or ``wrong``: the worst among all tolerances after one edit."""
    changes: int
    """How many changes were made between two recomputes; 0 for Undo and Redo."""
    family: str
    story: str


@contextmanager
def without_the_addon():
    FreeCAD.removeDocumentObserver(watch.start())
    try:
        yield
    finally:
        FreeCAD.addDocumentObserver(watch.start())


class Trial:
    def __init__(self, seed, folder):
        rng = self.rng = random.Random(seed)
        self.file, self.family = str(folder / f"part{seed}.FCStd"), FAMILIES[seed % len(FAMILIES)]
        modeller = Modeller(rng.choice(DRIVES), rng.choice(_POSES), rng.random() < 0.5)
        self.name = f"seed {seed}, {self.family.__name__}, {modeller.drive}"
        self.doc = FreeCAD.newDocument("Trial")
        self.doc.UndoMode = 1
        self.model, self.done, self.undone = Model(self.family(rng), modeller), [], []
        modeller.build(self.doc, self.model.design)
        self.recompute()
        self.tolerate()

    def edit(self):
        """Make one change or several, recompute once, and judge what became of the tolerances."""
        roll = self.rng.random()
        if self.undone and roll < 0.5:
            return self.step("redo", self.undone, self.done)
        if self.done and roll > 0.94:
            return self.step("undo", self.done, self.undone)
        count, how = self.rng.choice((1, 1, 1, 2, 3, 4)), self.rng.random()
        self.done.append(deepcopy(self.model))
        self.undone = []
        if how < 0.2:
            with without_the_addon():
                self.reopen()
                names = ["without the add-on", *self.change(count)]
                self.doc.saveAs(self.file)
            self.reopen()
        else:
            names = [self.reopen()] if how < 0.3 else []
            self.doc.openTransaction("Edit")
            names += [self.duplicate()] if 0.3 <= how < 0.34 else []
            names += self.change(count)
        outcome = self.judge(count, names)
        self.tolerate()
        self.doc.commitTransaction()
        return outcome

    def step(self, name, taken, given):
        getattr(self.doc, name)()
        given.append(self.model)
        self.model = taken.pop()
        return self.judge(0, [name])

    def change(self, count):
        names = []
        for _ in range(count):
            names.append(self.model.design.change(self.rng))
            self.model.modeller.build(self.doc, self.model.design)
        self.recompute()
        return names

    def recompute(self):
        self.doc.recompute()
        failed = [
            (obj.Name, obj.getStatusString()) for obj in self.doc.Objects if not obj.isValid()
        ]
        assert not failed, (self.name, failed)

    def reopen(self):
        self.doc.saveAs(self.file)
        FreeCAD.closeDocument(self.doc.Name)
        self.doc = FreeCAD.openDocument(self.file)
        self.doc.UndoMode, self.done = 1, []
        return "reopen"

    def duplicate(self):
        """Go on with a duplicate of the part and its tolerances, which is edited straight away."""
        model = self.model
        names = [*model.modeller.names.values(), *model.tolerances]
        copies = self.doc.copyObject([self.doc.getObject(name) for name in names], True)
        new = {name: copy.Name for name, copy in zip(names, copies, strict=True)}
        model.modeller.names = {key: new[name] for key, name in model.modeller.names.items()}
        model.tolerances = {new[name]: keys for name, keys in model.tolerances.items()}
        return "duplicate"

    def numbers(self):
        """The number of the face at each key's point, read with FreeCAD alone."""
        modeller = self.model.modeller
        shape = Part.Shape(modeller.part(self.doc).Shape)
        shape.Placement = Placement()
        boxes = [(face, face.BoundBox) for face in shape.Faces]
        for _, box in boxes:
            box.enlarge(0.5)
        found = {}
        for key, wanted in self.model.design.faces().items():
            point = modeller.pose.multVec(Vector(*wanted.point))
            at = [n for n, (face, box) in enumerate(boxes, 1) if _holds(face, box, point, wanted)]
            assert at, f"{self.name} was not built as designed: it lacks {key}, {wanted}"
            found[key] = at[0]
        return found

    def resolved(self, name, shown):
        """The numbers of the faces that a tolerance is on: none if lost, 0 on another part."""
        (reference,) = references(self.doc.getObject(name))
        try:
            part, feature = reference.read(shown)
        except ModelError:
            return ()
        return feature.faces if part is self.model.modeller.part(self.doc) else (0,)

    def tolerate(self):
        """Put tolerances on more faces. Some whose faces are gone stay, and must stay lost."""
        model, numbers, shown = self.model, self.numbers(), instances(self.doc)
        faces, taken, alive = model.design.faces(), set(), 0
        for name, keys in list(model.tolerances.items()):
            on = self.resolved(name, shown)
            if on:
                kept = [key for key in keys if numbers.get(key) in on]
                same = [key for key in numbers if numbers[key] in on]
                model.tolerances[name] = {key: faces[key] for key in self.held(kept, same)}
                taken, alive = taken | set(on), alive + 1
            elif keys.keys() & faces.keys() or self.rng.random() < 0.3:
                self.doc.removeObject(name)
                del model.tolerances[name]
        for key in self.rng.sample(list(faces), len(faces)):
            if alive < TOLERANCES and numbers[key] not in taken:
                face = model.modeller.part(self.doc), f"Face{numbers[key]}"
                if faces[key].diameter:
                    name = api.attach(face, "±0.1").Name
                else:
                    name = api.attach_roughness(face, 1.6).Name
                on = self.resolved(name, shown)
                assert numbers[key] in on, (self.name, key)
                model.tolerances[name] = {k: faces[k] for k in faces if numbers[k] in on}
                taken, alive = taken | set(on), alive + 1

    def held(self, kept, same):
        """A piece of a comb has new ends once it is cut or joined. A step stays itself."""
        return kept if kept and self.family.__name__ != "Comb" else same

    def judge(self, count, names):
        numbers, faces, shown = self.numbers(), self.model.design.faces(), instances(self.doc)
        faults = []
        for name, keys in self.model.tolerances.items():
            on = self.resolved(name, shown)
            now = [key for key in numbers if numbers[key] in on]
            exists = keys.keys() & faces.keys()
            is_drawn_again = not exists and any(faces[key] in keys.values() for key in now)
            if on and not (keys.keys() & now or is_drawn_again):
                faults.append(("wrong", name, keys, now))
            elif exists and not on:
                faults.append(("lost", name, keys))
        verdict = max((fault[0] for fault in faults), default="right")
        story = f"{self.name}: {', '.join(names)}: {faults}"
        return Outcome(verdict, count, self.family.__name__, story)


def _holds(face, box, point, wanted):
    return (
        box.isInside(point)
        and abs(2 * getattr(face.Surface, "Radius", 0) - wanted.diameter) < 1e-6
        and face.isInside(point, 1e-5, True)
    )


def outcomes(seeds, edits_each, folder):
    """Yield the outcome of each edit. A document is given up after a wrong one."""
    for seed in seeds:
        trial = Trial(seed, folder)
        try:
            for _ in range(edits_each):
                outcome = trial.edit()
                yield outcome
                if outcome.verdict == "wrong":
                    break
        finally:
            FreeCAD.closeDocument(trial.doc.Name)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""Edit toleranced parts at random, and judge each reference against the part's design."""

import random
from copy import deepcopy
from dataclasses import dataclass, field

import FreeCAD
import Part
from FreeCAD import Placement, Vector

from support import builders
from support.designs import Flat, Plate, Round, Shaft
from support.parts import at
from tolerancewb import api
from tolerancewb.engine.errors import ModelError
from tolerancewb.model.assembly.instances import instances
from tolerancewb.model.reattach import reattach, transfer
from tolerancewb.model.references.reference import references
from tolerancewb.model.sync import sync

MODELS = [
    (Plate, "body", builders.Body),
    (Shaft, "revolved", builders.Body),
    (Plate, "imported", builders.Imported),
    (Plate, "body", builders.Body),
    (Shaft, "padded", builders.Body),
    (Plate, "booleans", builders.Booleans),
    (Shaft, "imported", builders.Imported),
]
TOLERANCES_PER_PART = 7


@dataclass
class Model:
    design: object
    builder: object
    tolerances: dict = field(default_factory=dict)
    """For each stored object's name, the keys of the faces that it was put on."""


@dataclass(frozen=True)
class Outcome:
    verdict: str
    """``right``, ``lost`` or ``wrong``: the worst among all tolerances after one edit."""
    edit: str
    details: list


class Workshop:
    """One document with one part, and later perhaps a copy of it."""

    def __init__(self, seed, folder):
        self.rng, self.file = random.Random(seed), str(folder / f"edits{seed}.FCStd")
        self.doc = FreeCAD.newDocument("Edits")
        self.doc.UndoMode = 1
        design, style, builder = MODELS[seed % len(MODELS)]
        self.name = f"seed {seed}, {style} {design.__name__.lower()}"
        self.models = [Model(design(self.rng, style), builder())]
        self.undone, self.done = [], []
        self.models[0].builder.build(self.doc, self.models[0].design, self.rng)
        self.models[0].design.begin_run()
        self.tolerate(self.models[0])

    def edit(self):
        """Make one edit, or a run of them that the workbench does not see, and judge it."""
        rng, roll = self.rng, self.rng.random()
        if self.undone and roll < 0.5:
            self.doc.redo()
            self.done.append(self.models)
            self.models = self.undone.pop()
            return self.judge("redo")
        if self.done and roll > 0.92:
            self.doc.undo()
            self.undone.append(self.models)
            self.models = self.done.pop()
            return self.judge("undo")
        self.done.append(deepcopy(self.models))
        self.undone = []
        self.doc.openTransaction("Edit")
        model = rng.choice(self.models)
        if isinstance(model.builder, builders.Imported) and rng.random() < 0.25:
            names = [self.change(model), self.import_revision(model)]
        else:
            names = [self.any_edit(model) for _ in range(rng.choice((1, 1, 1, 1, 1, 1, 2, 3)))]
        sync(self.doc)
        outcome = self.judge(" + ".join(names))
        self.repair(outcome)
        for each in self.models:
            each.design.begin_run()
            if each.tolerances:
                self.tolerate(each)
        self.doc.commitTransaction()
        if "reopen" in names:
            self.done = []
        return outcome

    def any_edit(self, model):
        roll, part = self.rng.random(), model.builder.part(self.doc)
        if roll < 0.04:
            part.Placement = at(self.rng.randint(-99, 99), 7, 3, Vector(1, 2, 3), roll * 5000)
            return "move part"
        if roll < 0.07:
            for name in model.builder.names.values():
                self.doc.getObject(name).Label = f"Renamed {self.rng.randrange(10**6)}"
            return "rename"
        if roll < 0.12:
            self.doc.commitTransaction()
            self.doc.saveAs(self.file)
            FreeCAD.closeDocument(self.doc.Name)
            self.doc = FreeCAD.openDocument(self.file)
            self.doc.UndoMode = 1
            return "reopen"
        if roll < 0.17 and len(self.models) == 1:
            return self.copy(model, with_tolerances=roll < 0.15)
        return self.change(model)

    def change(self, model):
        name = model.design.change(self.rng)
        model.builder.build(self.doc, model.design, self.rng)
        return name

    def copy(self, model, with_tolerances):
        twin = deepcopy(model)
        kept = [
            name
            for name in model.tolerances
            if with_tolerances and all(end.linked_part for end in self.ends(name))
        ]
        names = [*model.builder.names.values(), *kept]
        copies = self.doc.copyObject([self.doc.getObject(name) for name in names], True)
        new = {name: copy.Name for name, copy in zip(names, copies, strict=True)}
        twin.builder.names = {key: new[name] for key, name in model.builder.names.items()}
        twin.tolerances = {new[name]: model.tolerances[name] for name in kept}
        twin.builder.part(self.doc).Placement = at(y=300)
        self.models.append(twin)
        return "copy with tolerances" if with_tolerances else "copy"

    def import_revision(self, model):
        """Replace the part by a new object that is read from a STEP file."""
        old = model.builder.part(self.doc)
        shape = old.Shape.copy()
        shape.Placement = Placement()
        shape.exportStep(f"{self.file}.step")
        new = self.doc.addObject("Part::Feature", "Revision")
        new.Shape, new.Placement = Part.read(f"{self.file}.step"), old.Placement
        self.doc.removeObject(old.Name)
        model.builder.names["part"] = new.Name
        transfer([self.doc.getObject(name) for name in model.tolerances], new)
        return "transfer"

    def ends(self, name):
        return references(self.doc.getObject(name))

    def tolerate(self, model):
        """Put tolerances on more faces. Those whose faces are gone stay, and must stay lost."""
        faces = model.design.faces()
        sizes = [keys for name, keys in model.tolerances.items() if "Roughness" not in name]
        taken = [keys[0] for keys in sizes if keys[0] in faces]
        bare = [key for key in faces if key not in (*taken, "start", "bottom")]
        self.rng.shuffle(bare)
        has_control = len(sizes) < len(model.tolerances)
        for key in bare[: max(TOLERANCES_PER_PART - len(taken), 0)]:
            if isinstance(faces[key], Round):
                keys = [key]
                obj = api.attach(self.face(model, key), "±0.1")
            elif key != model.design.datum(faces[key]):
                keys = [key, model.design.datum(faces[key])]
                obj = api.attach_distance(*(self.face(model, each) for each in keys), "±0.1")
            else:
                continue
            model.tolerances[obj.Name] = keys
            if not has_control:
                has_control = True
                model.tolerances[api.attach_roughness(self.face(model, key), 1.6).Name] = [key]

    def face(self, model, key):
        part = model.builder.part(self.doc)
        wanted = model.design.faces()[key]
        return part, f"Face{face_numbers(part, wanted)[0]}"

    def judge(self, edit):
        shown, details = instances(self.doc), []
        for model in self.models:
            faces, own = model.design.faces(), model.builder.part(self.doc)
            for name, keys in model.tolerances.items():
                for end, (reference, key) in enumerate(zip(self.ends(name), keys, strict=True), 1):
                    try:
                        part, feature = reference.read(shown)
                    except ModelError:
                        verdict = "lost" if key in faces else "right"
                    else:
                        there = key in faces and part is own
                        right = there and feature.faces[0] in face_numbers(own, faces[key])
                        verdict = "right" if right else "wrong"
                    if verdict != "right":
                        details.append((verdict, name, end, faces.get(key)))
        worst = max((each[0] for each in details), default="right")
        return Outcome(worst, f"{self.name}: {edit}", details)

    def repair(self, outcome):
        """Re-attach what was lost, so that the next edit is judged on its own."""
        for _, name, end, _ in outcome.details:
            model = next(model for model in self.models if name in model.tolerances)
            if outcome.verdict == "lost":
                face = self.face(model, model.tolerances[name][end - 1])
                reattach(self.doc.getObject(name), face, end)


def face_numbers(part, wanted):
    """The faces of a part that lie where its design puts one, read with FreeCAD alone."""
    shape = Part.Shape(part.Shape)
    shape.Placement = Placement()
    found = [n for n, face in enumerate(shape.Faces, 1) if _lies_on(face, wanted)]
    assert found, f"{part.Name} was not built as designed: it lacks {wanted}"
    return found


def _lies_on(face, wanted):
    surface = face.Surface
    if isinstance(wanted, Flat):
        return (
            isinstance(surface, Part.Plane)
            and face.normalAt(0, 0)[wanted.axis] * wanted.sign > 0.999
            and abs(surface.Position[wanted.axis] - wanted.level) < 1e-5
            and (not wanted.around or (face.CenterOfMass - Vector(*wanted.around)).Length < 1e-3)
        )
    return (
        isinstance(surface, Part.Cylinder)
        and abs(2 * surface.Radius - wanted.diameter) < 1e-5
        and abs(surface.Center.x - wanted.x) + abs(surface.Center.y - wanted.y) < 1e-5
        and wanted.low < face.CenterOfMass.z < wanted.high
    )


def outcomes(seeds, edits_each, folder):
    """Yield the outcome of each edit. A document is given up after a wrong one."""
    for seed in seeds:
        workshop = Workshop(seed, folder)
        try:
            for _ in range(edits_each):
                outcome = workshop.edit()
                yield outcome
                if outcome.verdict == "wrong":
                    break
        finally:
            FreeCAD.closeDocument(workshop.doc.Name)

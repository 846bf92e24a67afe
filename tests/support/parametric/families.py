# SPDX-License-Identifier: LGPL-2.1-or-later
"""Families of ordinary parametric parts, with round sizes so that faces often take others' places.

A design knows a point on each of its faces without asking FreeCAD or the workbench. A face's key
lasts as long as the face. Any change is allowed that leaves a sound part.
"""

import math
from copy import deepcopy
from itertools import accumulate, combinations, pairwise, product
from typing import ClassVar, NamedTuple

import Draft
from FreeCAD import Vector

from support.parametric.modelling import polygon, rectangle
from support.parts import at

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
THROUGH = {"Type": "ThroughAll", "Reversed": True}


class Face(NamedTuple):
    point: tuple
    diameter: float = 0
    """Zero for a flat face."""


def bore(x, y, z, diameter):
    """A hole or a peg along Z."""
    return Face((x + 0.3 * diameter, y + 0.4 * diameter, z), diameter)


def turned(x, y, degrees):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return x * cos - y * sin, x * sin + y * cos


def apart(points, distance):
    return all(math.dist(a, b) >= distance for a, b in combinations(points, 2))


class Design:
    SIZES: ClassVar = {}
    """The values that each size of the whole part may have."""
    ITEM: ClassVar = {}
    """The same for each of its steps, holes or slots, which can also be added and deleted."""
    COUNT = range(1)

    def __init__(self, rng):
        self.last_key = 0
        while True:
            self.size = _drawn(rng, self.SIZES)
            self.items = {
                self._key(): _drawn(rng, self.ITEM) for _ in range(rng.choice(self.COUNT))
            }
            if self.is_sound():
                break

    def __getattr__(self, name):
        try:
            return self.__dict__["size"][name]
        except KeyError:
            raise AttributeError(name) from None

    def _key(self):
        self.last_key += 1
        return self.last_key

    def is_sound(self):
        return True

    def change(self, rng):
        """Change one size, or add or delete one item, and say which."""
        edits = ["size"] + ["size", "item", "item", "item", "add", "delete"] * bool(self.ITEM)
        while True:
            before = deepcopy((self.size, self.items))
            name = self._try(rng, rng.choice(edits))
            is_new = (self.size, self.items) != before
            if is_new and len(self.items) in self.COUNT and self.is_sound():
                return name
            self.size, self.items = before

    def _try(self, rng, edit):
        if edit == "add":
            items = list(self.items.items())
            items.insert(rng.randint(0, len(items)), (self._key(), _drawn(rng, self.ITEM)))
            self.items = dict(items)
            return edit
        if edit == "delete":
            del self.items[rng.choice(list(self.items))]
            return edit
        choices = self.SIZES if edit == "size" else self.ITEM
        values = self.size if edit == "size" else rng.choice(list(self.items.values()))
        name = rng.choice(list(choices))
        values[name] = rng.choice(choices[name])
        return f"{edit} {name}"


def _drawn(rng, choices):
    return {name: rng.choice(values) for name, values in choices.items()}


class StepBlock(Design):
    """One sketch with many edges, padded."""

    SIZES: ClassVar = {"base": (0, 5, 10), "stretch": (1, 2), "depth": (10, 20, 30), "floor": (0,)}
    ITEM: ClassVar = {"length": (10, 20, 30), "height": (10, 15, 20, 25)}
    COUNT = range(2, 7)

    def is_sound(self):
        return all(a["height"] != b["height"] for a, b in pairwise(self.items.values()))

    def lines(self):
        edges = [0, *accumulate(item["length"] * self.stretch for item in self.items.values())]
        corners, height = {}, self.floor
        for (key, item), x in zip(self.items.items(), edges, strict=False):
            corners[key, "riser"] = x, height
            height = item["height"] + self.base
            corners[key, "tread"] = x, height
        return polygon(corners | {"end": (edges[-1], height), "floor": (edges[-1], self.floor)})

    def faces(self):
        found = {"near": Face((1, 1, 0)), "far": Face((1, 1, self.depth))}
        for key, (x0, y0, x1, y1) in self.lines().items():
            found[key, y1 > y0] = Face(((x0 + x1) / 2, (y0 + y1) / 2, 1))
        return found

    def build(self, m):
        m.body()
        m.feature("pad", "Pad", Profile=m.sketch("pad", self.lines()), Length=self.depth)


class TurnedShaft(StepBlock):
    """One revolved sketch. One cell changes all its diameters."""

    SIZES: ClassVar = {"base": (0, 5, 10), "stretch": (1, 2), "floor": (2, 4, 5)}

    def faces(self):
        return {
            (key, y1 > y0): Face(((x0 + x1) / 2, 0, (y0 + y1) / 2), 2 * y0 * (y0 == y1))
            for key, (x0, y0, x1, y1) in self.lines().items()
        }

    def build(self, m):
        m.body()
        sketch = m.sketch("turned", self.lines())
        m.feature("turned", "Revolution", Profile=sketch, ReferenceAxis=(sketch, ["H_Axis"]))


class Bracket(Design):
    """An angle with a lip and holes, all in one sketch, extruded in the Part workbench."""

    SIZES: ClassVar = {
        "length": (80, 90, 100),
        "base": (10, 15, 20),
        "lip": (5, 10),
        "lip_width": (10, 20),
        "wall": (10, 15, 20),
        "height": (30, 40),
        "depth": (10, 20),
    }
    ITEM: ClassVar = {"x": (30, 40, 50, 60, 70), "diameter": (4, 5, 6)}
    COUNT = range(1, 4)

    def is_sound(self):
        return apart([(item["x"],) for item in self.items.values()], 10)

    def lines(self):
        w, t, top, inner = (
            self.length,
            self.base,
            self.base + self.lip,
            self.length - self.lip_width,
        )
        corners = [(0, 0), (w, 0), (w, top), (inner, top), (inner, t), (self.wall, t)]
        corners += [(self.wall, self.height), (0, self.height)]
        return polygon({("line", n): corner for n, corner in enumerate(corners)})

    def faces(self):
        found = {"near": Face((1, 1, 0)), "far": Face((1, 1, self.depth))}
        found |= {key: bore(item["x"], 5, 1, item["diameter"]) for key, item in self.items.items()}
        for key, (x0, y0, x1, y1) in self.lines().items():
            found[key] = Face(((x0 + x1) / 2, (y0 + y1) / 2, 1))
        return found

    def build(self, m):
        holes = {key: (item["x"], 5, item["diameter"]) for key, item in self.items.items()}
        sketch = m.sketch("outline", self.lines() | holes, in_body=False)
        sizes = {"Base": sketch, "DirMode": "Normal", "Solid": True, "LengthFwd": self.depth}
        m.get("part", "Part::Extrusion", **sizes)


class PaddedShaft(Design):
    """A pad for each step. Neighbours of one diameter merge, and part again."""

    SIZES: ClassVar = {"base": (0, 5, 10)}
    ITEM: ClassVar = {"length": (10, 20, 30), "diameter": (15, 20, 25, 30)}
    COUNT = range(2, 6)

    def steps(self):
        levels = [0, *accumulate(item["length"] for item in self.items.values())]
        sizes = (item["diameter"] + self.base for item in self.items.values())
        return list(zip(self.items, sizes, levels, levels[1:], strict=False))

    def faces(self):
        steps, found = self.steps(), {}
        sizes = [0, *(size for _, size, *_ in steps), 0]
        for n, (key, size, low, high) in enumerate(steps):
            found[key] = bore(0, 0, (low + high) / 2, size)
            for level, other in ((low, sizes[n]), (high, sizes[n + 2])):
                if other < size:
                    found[key, level == high] = Face((size / 2 - 1, 0, level))
        return found

    def build(self, m):
        m.body()
        for key, size, low, high in self.steps():
            sketch = m.sketch(key, {key: (0, 0, size)}, at(z=low))
            m.feature(key, "Pad", Profile=sketch, Length=high - low)


class Plate(Design):
    """Holes on a grid, pocketed from one sketch. One cell shifts them all, one sets their pitch."""

    SIZES: ClassVar = {"thickness": (10, 15, 20), "pitch": (20, 40), "start": (20, 40)}
    ITEM: ClassVar = {"column": range(4), "row": range(2), "diameter": (5, 6, 8)}
    COUNT = range(1, 6)

    def places(self):
        return {
            key: (self.start + item["column"] * self.pitch, 20 + 20 * item["row"])
            for key, item in self.items.items()
        }

    def is_sound(self):
        return apart(self.places().values(), 20)

    def holes(self):
        return {key: (*xy, self.items[key]["diameter"]) for key, xy in self.places().items()}

    def blank_faces(self):
        top = self.thickness
        return {"top": Face((1, 1, top)), "bottom": Face((1, 1, 0)), "left": Face((0, 1, 1))}

    def faces(self):
        return self.blank_faces() | {k: bore(x, y, 1, d) for k, (x, y, d) in self.holes().items()}

    def blank(self, m):
        m.body()
        outline = m.sketch("pad", rectangle("blank", 0, 0, 260, 140))
        m.feature("pad", "Pad", Profile=outline, Length=self.thickness)

    def build(self, m):
        self.blank(m)
        m.feature("holes", "Pocket", Profile=m.sketch("holes", self.holes()), **THROUGH)


class CounterboredPlate(Plate):
    """A Hole feature. A bore can take the diameter that its counterbore had."""

    SIZES: ClassVar = Plate.SIZES | {"bore": (5, 8, 10), "wider": (2, 3, 5), "sunk": (0, 3, 5)}

    def faces(self):
        found, top = self.blank_faces(), self.thickness
        for key, (x, y) in self.places().items():
            found[key] = bore(x, y, 1, self.bore)
            if self.sunk:
                found[key, "wide"] = bore(x, y, top - 1, self.bore + self.wider)
                found[key, "seat"] = Face((x + self.bore / 2 + 0.5, y, top - self.sunk))
        return found

    def build(self, m):
        self.blank(m)
        sketch = m.sketch("holes", self.holes(), at(z=self.thickness))
        kind = "Counterbore" if self.sunk else "None"
        hole = m.feature("holes", "Hole", Profile=sketch, HoleCutType=kind)
        hole.Diameter = self.bore
        hole.HoleCutDiameter, hole.HoleCutDepth = self.bore + self.wider, self.sunk


class PocketedPlate(Plate):
    """Rectangular pockets from one sketch: equal floors, and walls in line."""

    SIZES: ClassVar = Plate.SIZES | {"deep": (3, 5)}
    ITEM: ClassVar = {"column": range(4), "row": range(2), "diameter": (10, 16)}
    COUNT = range(1, 4)

    def faces(self):
        found, top = self.blank_faces(), self.thickness
        for key, (x, y, side) in self.holes().items():
            found[key] = Face((x + 1, y + 1, top - self.deep))
            found[key, "left"] = Face((x, y + 1, top - 1))
            found[key, "right"] = Face((x + side, y + 1, top - 1))
            found[key, "front"] = Face((x + 1, y, top - 1))
        return found

    def build(self, m):
        self.blank(m)
        lines = {}
        for key, (x, y, side) in self.holes().items():
            lines |= rectangle(key, x, y, x + side, y + 10)
        sketch = m.sketch("pockets", lines, at(z=self.thickness))
        m.feature("pockets", "Pocket", Profile=sketch, Length=self.deep)


class HoleRow(Plate):
    """A linear pattern of a hole and of a square boss."""

    SIZES: ClassVar = {
        "thickness": (10, 15),
        "pitch": (10, 20, 40),
        "start": (10, 20, 30, 50),
        "count": (2, 3, 4, 5),
        "diameter": (4, 5, 6),
        "boss": (5, 10),
    }
    ITEM: ClassVar = {}
    COUNT = range(1)

    def copies(self, x, y):
        return {n: (x + n * self.pitch, y) for n in range(self.count)}

    def faces(self):
        found, top = self.blank_faces(), self.thickness
        for n, (x, y) in self.copies(self.start, 10).items():
            found["hole", n] = bore(x, y, 1, self.diameter)
        for n, (x, y) in self.copies(self.start, 20).items():
            found["boss", n] = Face((x, y, top + self.boss))
        return found

    def originals(self, m):
        self.blank(m)
        sketch = m.sketch("hole", {"hole": (self.start, 10, self.diameter)})
        hole = m.feature("hole", "Pocket", Profile=sketch, **THROUGH)
        square = rectangle("boss", self.start - 2, 18, self.start + 2, 22)
        profile = m.sketch("boss", square, at(z=self.thickness))
        return sketch, [hole, m.feature("boss", "Pad", Profile=profile, Length=self.boss)]

    def row(self, sketch, axis, pitch, count):
        return {"Direction": (sketch, [axis]), "Occurrences": count, "Length": pitch * (count - 1)}

    def build(self, m):
        sketch, originals = self.originals(m)
        row = self.row(sketch, "H_Axis", self.pitch, self.count)
        m.feature("row", "LinearPattern", Originals=originals, **row)


class HoleGrid(HoleRow):
    """A multi-transform of two linear patterns."""

    SIZES: ClassVar = HoleRow.SIZES | {"count": (2, 3), "rows": (2, 3), "gap": (20, 40)}

    def copies(self, x, y):
        places = product(range(self.count), range(self.rows))
        return {(i, j): (x + i * self.pitch, y + j * self.gap) for i, j in places}

    def build(self, m):
        sketch, originals = self.originals(m)
        sizes = {"H_Axis": (self.pitch, self.count), "V_Axis": (self.gap, self.rows)}
        rows = [
            m.member(axis, "PartDesign::LinearPattern", **self.row(sketch, axis, *each))
            for axis, each in sizes.items()
        ]
        m.feature("grid", "MultiTransform", Originals=originals, Transformations=rows)


class MirroredPlate(Plate):
    """Holes and their mirror images, which can change sides."""

    SIZES: ClassVar = {"thickness": (10, 15), "pitch": (20, 40), "start": (-50, -30, -10, 10)}
    COUNT = range(1, 4)

    def is_sound(self):
        return apart([(s * x, y) for x, y in self.places().values() for s in (1, -1)], 20)

    def faces(self):
        found = {"top": Face((1, 1, self.thickness)), "bottom": Face((1, 1, 0))}
        for (key, (x, y, diameter)), side in product(self.holes().items(), (1, -1)):
            found[key, side] = bore(side * x, y, 1, diameter)
        return found

    def build(self, m):
        m.body()
        outline = m.sketch("pad", rectangle("blank", -150, 0, 150, 60))
        m.feature("pad", "Pad", Profile=outline, Length=self.thickness)
        sketch = m.sketch("holes", self.holes())
        holes = m.feature("holes", "Pocket", Profile=sketch, **THROUGH)
        m.feature("mirror", "Mirrored", Originals=[holes], MirrorPlane=(sketch, ["V_Axis"]))


class Flange(Design):
    """A polar pattern of a hole and of a pocket, whose walls turn with it."""

    SIZES: ClassVar = {
        "thickness": (10, 15),
        "count": (2, 3, 4, 6, 8),
        "angle": (180, 270, 360),
        "phase": (0, 30, 45, 90),
        "radius": (30, 40),
        "diameter": (5, 6, 8),
        "centre": (20, 30),
    }

    def angles(self):
        pitch = self.angle / (self.count - (self.angle != 360))
        return [self.phase + n * pitch for n in range(self.count)]

    def round_faces(self):
        found = {"top": Face((20, 0, self.thickness)), "bottom": Face((20, 0, 0))}
        found |= {"rim": bore(0, 0, 1, 140), "centre": bore(0, 0, 1, self.centre)}
        for n, angle in enumerate(self.angles()):
            found["hole", n] = bore(*turned(self.radius, 0, angle), 1, self.diameter)
        return found

    def faces(self):
        walls = {("wall", n): Face((*turned(55, 0, a), 1)) for n, a in enumerate(self.angles())}
        return self.round_faces() | walls

    def build(self, m):
        m.body()
        outline = m.sketch("pad", {"rim": (0, 0, 140), "centre": (0, 0, self.centre)})
        m.feature("pad", "Pad", Profile=outline, Length=self.thickness)
        curves = {"hole": (self.radius, 0, self.diameter)} | rectangle("pocket", 55, -3, 62, 3)
        sketch = m.sketch("holes", curves, at(angle=self.phase))
        holes = m.feature("holes", "Pocket", Profile=sketch, **THROUGH)
        ring = {"Axis": (sketch, ["N_Axis"]), "Angle": self.angle, "Occurrences": self.count}
        m.feature("ring", "PolarPattern", Originals=[holes], **ring)


class ArrayedFlange(Flange):
    """A polar Draft array of a cylinder, cut from a ring."""

    faces = Flange.round_faces

    def build(self, m):
        disc = m.placed("disc", "Part::Cylinder", Radius=70, Height=self.thickness)
        centre = m.placed("centre", "Part::Cylinder", z=-5, Radius=self.centre / 2, Height=40)
        x, y = turned(self.radius, 0, self.phase)
        drill = m.placed("drill", "Part::Cylinder", x, y, -5, Radius=self.diameter / 2, Height=40)
        array = m.get(
            "array",
            lambda: Draft.make_array(drill, Vector(), 360, 2, use_link=m.is_refined),
            Center=m.pose.Base,
            Axis=m.pose.Rotation.multVec(Z),
            Angle=self.angle,
            NumberPolar=self.count,
        )
        ring = m.get("ring", "Part::Cut", Base=disc, Tool=centre)
        m.get("part", "Part::Cut", Base=ring, Tool=array)


class ArrayedPlate(HoleGrid):
    """An orthogonal Draft array of a cylinder, cut from a box."""

    SIZES: ClassVar = HoleGrid.SIZES | {"count": (2, 3, 4), "rows": (1, 2), "boss": (False, True)}

    def faces(self):
        holes = self.copies(self.start, 10).items()
        return self.blank_faces() | {n: bore(x, y, 1, self.diameter) for n, (x, y) in holes}

    def build(self, m):
        box = m.placed("box", "Part::Box", Length=260, Width=140, Height=self.thickness)
        sizes = {"Radius": self.diameter / 2, "Height": 40}
        drill = m.placed("drill", "Part::Cylinder", self.start, 10, -5, **sizes)
        array = m.get(
            "array",
            lambda: Draft.make_array(drill, X, Y, 2, 1, use_link=m.is_refined),
            IntervalX=m.pose.Rotation.multVec(X * self.pitch),
            IntervalY=m.pose.Rotation.multVec(Y * self.gap),
            NumberX=self.count,
            NumberY=self.rows,
            Fuse=self.boss,
        )
        m.get("part", "Part::Cut", Base=box, Tool=array)


class Fixture(Plate):
    """Part primitives: bored blocks and pegs, fused onto a box."""

    ITEM: ClassVar = Plate.ITEM | {"height": (5, 10, 15)}
    COUNT = range(1, 5)

    def faces(self):
        found = self.blank_faces()
        for key, (x, y, diameter) in self.holes().items():
            top = self.thickness + self.items[key]["height"]
            found[key] = bore(x, y, top - 1, diameter)
            found[key, "top"] = Face((x + 5, y + 5, top) if key % 2 else (x, y, top))
            if key % 2:
                found[key, "left"] = Face((x - 6, y, top - 1))
        return found

    def build(self, m):
        solids = [m.placed("box", "Part::Box", Length=260, Width=140, Height=self.thickness)]
        for key, (x, y, diameter) in self.holes().items():
            z, height = self.thickness, self.items[key]["height"]
            solid = m.placed(key, "Part::Cylinder", x, y, z, Radius=diameter / 2, Height=height)
            if key % 2:
                sizes = {"Length": 12, "Width": 12, "Height": height}
                block = m.placed((key, "block"), "Part::Box", x - 6, y - 6, z, **sizes)
                solid = m.get((key, "cut"), "Part::Cut", Base=block, Tool=solid)
            solids.append(solid)
        m.get("part", "Part::MultiFuse", Shapes=solids)


class Comb(Design):
    """Slots cut the top face and a cross hole into pieces. A piece has a key at each end."""

    SIZES: ClassVar = {"start": (10, 30), "height": (20, 30), "deep": (12, 15), "bore": (5, 8)}
    ITEM: ClassVar = {"x": (0, 20, 40, 60, 80), "width": (5, 10)}
    COUNT = range(1, 4)

    def slots(self):
        return {
            key: (self.start + item["x"], self.start + item["x"] + item["width"])
            for key, item in self.items.items()
        }

    def is_sound(self):
        return apart([(item["x"],) for item in self.items.values()], 20)

    def faces(self):
        top, ends = self.height, {"first": 1, "last": 139}
        found = {"bottom": Face((1, 1, 0)), "left": Face((0, 1, 1))}
        for key, (low, high) in self.slots().items():
            ends |= {(key, "before"): low - 1, (key, "after"): high + 1}
            found[key, "floor"] = Face((low + 1, 1, top - self.deep))
            found[key, "wall"] = Face((low, 1, top - 1))
        for key, x in ends.items():
            found[key, "top"] = Face((x, 1, top))
            found[key, "bore"] = Face(
                (x, 10 + 0.3 * self.bore, top - 6 + 0.4 * self.bore), self.bore
            )
        return found

    def build(self, m):
        m.body()
        outline = m.sketch("pad", rectangle("blank", 0, 0, 140, 20))
        m.feature("pad", "Pad", Profile=outline, Length=self.height)
        lines = {}
        for key, (low, high) in self.slots().items():
            lines |= rectangle(key, low, -5, high, 25)
        sketch = m.sketch("slots", lines, at(z=self.height))
        m.feature("slots", "Pocket", Profile=sketch, Length=self.deep)
        across = at(axis=Vector(1, 1, 1), angle=120)
        sketch = m.sketch("bore", {"bore": (10, self.height - 6, self.bore)}, across)
        m.feature("bore", "Pocket", Profile=sketch, **THROUGH)


FAMILIES = (
    *(StepBlock, TurnedShaft, Bracket, PaddedShaft, Plate, CounterboredPlate, PocketedPlate),
    *(HoleRow, HoleGrid, MirroredPlate, Flange, ArrayedFlange, ArrayedPlate, Fixture, Comb),
)

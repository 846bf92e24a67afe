# SPDX-License-Identifier: LGPL-2.1-or-later
"""Make a document agree with a design by changing only what differs, as a designer would."""

import Part
import Sketcher
from FreeCAD import Placement, Vector

from support.parts import at, circle

DRIVES = ("dragged", "dimensioned", "spreadsheet")
"""How sketches get their sizes: without constraints, by constraints, or from cells."""


def polygon(corners):
    """The lines of an outline. Each corner has the key of the line that starts at it."""
    points = list(corners.values())
    ends = points[1:] + points[:1]
    return {key: (*a, *b) for key, a, b in zip(corners, points, ends, strict=True)}


def rectangle(key, x0, y0, x1, y1):
    corners = {"front": (x0, y0), "right": (x1, y0), "back": (x1, y1), "left": (x0, y1)}
    return polygon({(key, side): corner for side, corner in corners.items()})


class Modeller:
    """Holds names, not objects, so it outlives undo and reopening, and can be copied.

    A curve is ``(x0, y0, x1, y1)`` for a line, or ``(x, y, diameter)`` for a circle.
    """

    def __init__(self, drive, pose, is_refined):
        self.drive, self._pose, self.is_refined = drive, pose, is_refined
        self.names, self.curves, self.cells = {}, {}, {}

    @property
    def pose(self):
        """Where the design's coordinates lie in the part's."""
        x, y, z, axis, angle = self._pose
        return at(x, y, z, Vector(*axis), angle)

    def part(self, doc):
        return doc.getObject(self.names["part"])

    def build(self, doc, design):
        self.doc, self.used, self.tip = doc, [], None
        if self.drive == "spreadsheet":
            self.get("sheet", "Spreadsheet::Sheet")
        design.build(self)
        for key in [key for key in self.names if key not in self.used]:
            gone = doc.getObject(self.names.pop(key))
            if body := gone.getParentGeoFeatureGroup():
                body.Group = [each for each in body.Group if each is not gone]
            for path, _ in gone.ExpressionEngine:  # 26.3 can crash on the cell's next change
                gone.setExpression(path, None)
            doc.removeObject(gone.Name)
            self.curves.pop(key, None)
        del self.doc

    def get(self, key, kind, **values):
        """``kind`` is a type's name, or a function that makes the object."""
        if key not in self.names:
            name = kind.partition("::")[2] if isinstance(kind, str) else None
            self.names[key] = (self.doc.addObject(kind, name) if name else kind()).Name
        self.used.append(key)
        obj = self.doc.getObject(self.names[key])
        if hasattr(obj, "Refine"):
            values["Refine"] = self.is_refined
        for name, value in values.items():
            is_size = hasattr(getattr(obj, name), "Unit")
            if is_size and self.drive == "spreadsheet":
                self._bind(obj, name, (key, name), value)
            else:
                setattr(obj, name, value)
        return obj

    def placed(self, key, kind, x=0, y=0, z=0, **values):
        return self.get(key, kind, Placement=self.pose.multiply(at(x, y, z)), **values)

    def body(self, key="part"):
        self.body_key, self.tip = key, None
        return self.get(key, "PartDesign::Body")

    def member(self, key, kind, **values):
        obj, body = self.get(key, kind), self.doc.getObject(self.names[self.body_key])
        if obj not in body.Group:
            body.Group = [*body.Group, obj]
        return self.get(key, kind, **values)

    def feature(self, key, kind, **values):
        """Add the next step of the body."""
        base = self.tip and self.doc.getObject(self.tip)
        feature = self.member(key, f"PartDesign::{kind}", **values)
        feature.BaseFeature, self.tip = base, feature.Name
        self.doc.getObject(self.names[self.body_key]).Tip = feature
        return feature

    def sketch(self, key, curves, placement=None, in_body=True):
        key = key, "sketch"
        sketch = (self.member if in_body else self.get)(key, "Sketcher::SketchObject")
        sketch.Placement = self.pose.multiply(placement or Placement())
        drawn = self.curves.setdefault(key, [])
        for gone in [each for each in drawn if each not in curves]:
            sketch.delGeometry(drawn.index(gone))
            drawn.remove(gone)
        for name in [each for each in curves if each not in drawn]:
            drawn.append(name)
            self._draw(sketch, (key, name), curves[name])
        self._resize(sketch, key, {name: curves[name] for name in drawn})
        return sketch

    def _draw(self, sketch, key, sizes):
        if len(sizes) == 3:
            index = sketch.addGeometry(circle(sizes[2], *sizes[:2]))
            held = [("DistanceX", index, 3), ("DistanceY", index, 3), ("Diameter", index)]
        else:
            index = sketch.addGeometry(Part.LineSegment(Vector(*sizes[:2]), Vector(*sizes[2:])))
            held = [(f"Distance{axis}", index, end) for end in (1, 2) for axis in "XY"]
        if self.drive != "dragged":
            pairs = zip(held, sizes, strict=True)
            constraints = [Sketcher.Constraint(*what, float(size)) for what, size in pairs]
            for n, constraint in enumerate(constraints if self.drive == "spreadsheet" else ()):
                constraint.Name = f"size{self._cell((*key, n))}"
            sketch.addConstraint(constraints)

    def _resize(self, sketch, key, curves):
        if self.drive == "spreadsheet":
            for name, sizes in curves.items():
                for n, size in enumerate(sizes):
                    path = f"Constraints.size{self._cell((key, name, n))}"
                    self._bind(sketch, path, (key, name, n), size)
        elif self.drive == "dimensioned":
            held = iter(enumerate(constraint.Value for constraint in sketch.Constraints))
            for sizes in curves.values():
                own = [(*next(held), size) for size in sizes]
                if any(value != size for _, value, size in own):
                    sketch.setDatum(own[-1][0], 999.0)  # a line's ends may never coincide
                    for index, _, size in own:
                        sketch.setDatum(index, float(size))
        else:
            geometry = sketch.Geometry
            for curve, sizes in zip(geometry, curves.values(), strict=True):
                if len(sizes) == 3:
                    curve.Location, curve.Radius = Vector(*sizes[:2]), sizes[2] / 2
                else:
                    curve.EndPoint = Vector(-999, -999, 0)  # a line's ends may never coincide
                    curve.StartPoint, curve.EndPoint = Vector(*sizes[:2]), Vector(*sizes[2:])
            sketch.Geometry = geometry

    def _cell(self, key):
        return self.cells.setdefault(key, f"A{len(self.cells) + 1}")

    def _bind(self, obj, path, key, value):
        sheet, cell = self.doc.getObject(self.names["sheet"]), self._cell(key)
        if sheet.getContents(cell).lstrip("=") != f"{value:g}":
            sheet.set(cell, f"{value:g}")
            obj.setExpression(path, None)  # after Redo, FreeCAD can lose track of the cell
        if path not in [name.lstrip(".") for name, _ in obj.ExpressionEngine]:
            obj.setExpression(path, f"{sheet.Name}.{cell}")

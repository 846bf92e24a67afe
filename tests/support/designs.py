# SPDX-License-Identifier: LGPL-2.1-or-later
"""Plates and stepped shafts as plain numbers, and random changes to them.

A design knows where each of its faces must be without asking FreeCAD or the workbench.
"""

from dataclasses import dataclass, field
from itertools import accumulate, count

HOLE_DIAMETERS = (4, 5, 6, 8)
STEP_DIAMETERS = (16, 20, 24, 25, 30, 36, 40)
STEP_LENGTHS = (10, 15, 20, 25, 32)
_CELLS = [(x, y) for x in range(10, 120, 20) for y in (30, 50, 70)]
_numbers = count()


@dataclass(frozen=True)
class Round:
    """A hole or a shaft along Z."""

    kind: str
    diameter: float
    x: float
    y: float
    low: float
    high: float


@dataclass(frozen=True)
class Flat:
    """A face at ``level`` on an axis, looking along ``sign``; ``around`` is its middle."""

    axis: int
    sign: int
    level: float
    around: tuple = ()


@dataclass(eq=False)
class Item:
    """A circle in a sketch, or a modelling step; ``kind`` says which of the fields count."""

    kind: str
    diameter: float = 0
    length: float = 0
    x: float = 0
    y: float = 0
    times: int = 0
    circles: list = field(default_factory=list)
    on: int = -1
    """The key of the circle or the shaft step that a chamfer, a fillet or a groove is on."""
    key: int = field(default_factory=lambda: next(_numbers))


class Design:
    """``items`` are the steps after the first solid, in the order of the model tree."""

    def __init__(self, style):
        self.style, self.items = style, []
        self.begin_run()

    def begin_run(self):
        """Forget what limits the edits that the workbench sees all at once."""
        self.pattern_changed, self.sizes = False, {}
        self.seen = {item.key: {c.key: c.diameter for c in item.circles} for item in self.items}

    def change(self, rng):
        """Make one random change, and return its name."""
        name = rng.choice(self.EDITS)
        while not getattr(self, name)(rng):
            name = rng.choice(self.EDITS)
        # On FreeCAD 0.20, a circle replaced by an equal one gives the same file as one that moved.
        for item in self.of("holes"):
            seen, keys = self.seen.get(item.key, {}), [circle.key for circle in item.circles]
            deleted = [diameter for key, diameter in seen.items() if key not in keys]
            for circle in item.circles:
                while circle.key not in seen and circle.diameter in deleted:
                    circle.diameter -= 0.5
        return name

    def of(self, *kinds):
        return [item for item in self.items if item.kind in kinds]

    def insert(self, rng, item):
        self.items.insert(rng.randint(0, len(self.items)), item)
        self.tidy()
        return True

    def reorder(self, rng):
        if len(self.items) < 2:
            return False
        return self.insert(rng, self.items.pop(rng.randrange(len(self.items))))

    def delete_feature(self, rng):
        if len(self.items) < 2:
            return False
        self.items.remove(rng.choice(self.items))
        self.tidy()
        return True


class Plate(Design):
    EDITS = (
        *("resize_plate", "resize_hole", "resize_hole", "move_hole", "shift_sketch"),
        *("add_holes", "add_circle", "delete_circle", "add_pocket", "change_pocket"),
        *("break_edge", "change_pattern", "reorder", "delete_feature"),
    )

    def __init__(self, rng, style):
        super().__init__(style)
        self.size = [130, 90, 10]
        self.free = rng.sample(_CELLS, len(_CELLS))
        self.items.append(Item("pattern", 5, length=12, x=10, y=10, times=3))
        for _ in range(2):
            self.add_holes(rng)
        self.add_pocket(rng)

    def faces(self):
        """Every face that may carry a tolerance, by a key that lasts as long as the face."""
        width, _, height = self.size
        found = {"bottom": Flat(2, -1, 0), "top": Flat(2, 1, height), "end": Flat(0, 1, width)}
        found["start"] = Flat(0, -1, 0)
        for circle in self.circles():
            found[circle.key] = Round("hole", circle.diameter, circle.x, circle.y, 0, height)
        for row in self.of("pattern"):
            for n in range(row.times):
                x = row.x + n * row.length
                found[row.key, n] = Round("hole", row.diameter, x, row.y, 0, height)
        for pocket in self.of("pocket"):
            found[pocket.key] = Flat(2, -1, pocket.length, (pocket.x, pocket.y, pocket.length))
        return found

    def datum(self, flat):
        return "start" if flat.axis == 0 else "bottom"

    def circles(self):
        return [circle for item in self.items for circle in item.circles]

    def tidy(self):
        """Keep each chamfer and fillet after its hole, and drop it with its hole."""
        for edge in self.of("chamfer", "fillet"):
            owners = [i for i in self.items if edge.on in [c.key for c in i.circles]]
            if not owners or self.items.index(owners[0]) > self.items.index(edge):
                self.items.remove(edge)
                if owners:
                    self.items.insert(self.items.index(owners[0]) + 1, edge)

    def new_circle(self, diameter):
        x, y = self.free.pop()
        return Item("circle", diameter, x=x, y=y)

    def resize_plate(self, rng):
        axis = rng.choice((0, 1, 2, 2))
        self.size[axis] = _other(
            rng, ((130, 140, 150), (90, 100), (10, 12, 16))[axis], self.size[axis]
        )
        return True

    def resize_hole(self, rng):
        sketches = self.of("holes", "drilled", "pattern")
        if not sketches:
            return False
        item = rng.choice(sketches)
        some = item.kind == "holes" and rng.random() < 0.6
        circles = [rng.choice(item.circles)] if some else item.circles or [item]
        diameter = _other(rng, HOLE_DIAMETERS, circles[0].diameter)
        for circle in circles:
            circle.diameter = diameter
        return True

    def move_hole(self, rng):
        if self.style == "imported" or not (self.free and self.circles()):
            return False
        circle = rng.choice(self.circles())
        cell = min(_CELLS, key=lambda c: abs(c[0] - circle.x) + abs(c[1] - circle.y))
        circle.x, circle.y = self.free.pop()
        self.free.insert(rng.randint(0, len(self.free)), cell)
        return True

    def shift_sketch(self, rng):
        if self.style == "imported" or not self.of("holes", "drilled"):
            return False
        for circle in rng.choice(self.of("holes", "drilled")).circles:
            circle.y += 2 if circle.y % 10 == 0 else -2
        return True

    def add_holes(self, rng):
        times, diameter = rng.randint(1, 3), rng.choice(HOLE_DIAMETERS)
        if len(self.free) < times:
            return False
        circles = [self.new_circle(diameter) for _ in range(times)]
        return self.insert(rng, Item(rng.choice(("holes", "holes", "drilled")), circles=circles))

    def add_circle(self, rng):
        if not (self.free and self.of("holes")):
            return False
        item = rng.choice(self.of("holes"))
        item.circles.append(self.new_circle(item.circles[0].diameter))
        return True

    def delete_circle(self, rng):
        sketches = [item for item in self.of("holes") if len(item.circles) > 1]
        if not sketches:
            return False
        circles = rng.choice(sketches).circles
        del circles[rng.randrange(len(circles))]
        self.tidy()
        return True

    def add_pocket(self, rng):
        if not self.free:
            return False
        x, y = self.free.pop()
        return self.insert(rng, Item("pocket", 12, rng.choice((3, 4)), x, y))

    def change_pocket(self, rng):
        if not self.of("pocket"):
            return False
        pocket = rng.choice(self.of("pocket"))
        if rng.random() < 0.6:
            pocket.length = _other(rng, (3, 4, 6), pocket.length)
        else:
            pocket.diameter = _other(rng, (10, 12, 14), pocket.diameter)
        return True

    def break_edge(self, rng):
        taken = [item.on for item in self.items]
        sharp = [circle.key for circle in self.circles() if circle.key not in taken]
        kind = rng.choice(("chamfer", "fillet"))
        return bool(sharp) and self.insert(rng, Item(kind, on=rng.choice(sharp)))

    def change_pattern(self, rng):
        # Once both pitch and count have changed, nobody could say which hole is which.
        if self.pattern_changed or not self.of("pattern"):
            return False
        self.pattern_changed = True
        (row,) = self.of("pattern")
        if self.style == "imported" or rng.random() < 0.5:
            row.times = _other(rng, (2, 3, 4, 5), row.times)
        else:
            row.length = _other(rng, (12, 15, 18, 24), row.length)
        return True


class Shaft(Design):
    EDITS = (
        *("resize_step", "resize_step", "lengthen_step", "lengthen_step", "add_step"),
        *("delete_step", "add_groove", "break_edge", "resize_bore", "reorder", "delete_feature"),
    )

    def __init__(self, rng, style):
        super().__init__(style)
        seat, collar, end = rng.choice((20, 25)), rng.choice((30, 36)), 16
        self.steps = [Item("step", d, rng.choice(STEP_LENGTHS)) for d in (seat, collar, seat, end)]
        self.items.append(Item("bore", 6, 7.5))
        self.gone = set()

    def change(self, rng):
        # A step replaced by one of its diameter or its length gives the file of one changed size.
        self.sizes = self.sizes or {step.key: (step.diameter, step.length) for step in self.steps}
        name, keys = super().change(rng), [step.key for step in self.steps]
        deleted = [sizes for key, sizes in self.sizes.items() if key not in keys]
        for step in self.steps:
            while step.key not in self.sizes and step.diameter in [d for d, _ in deleted]:
                step.diameter += 2.5
            while step.key not in self.sizes and step.length in [length for _, length in deleted]:
                step.length += 1
            while step.key not in self.sizes and (step.diameter, step.length) in self.gone:
                step.length += 1  # to draw a deleted step again is to undo its deletion
            while self._stands_in(step):
                step.length += 1
        self.gone.update(deleted)
        return name

    def _stands_in(self, step):
        """Whether a step has taken on both sizes of another, which lost them in the same run."""
        now = {each.key: (each.diameter, each.length) for each in self.steps}
        given_up = [sizes for key, sizes in self.sizes.items() if now.get(key) != sizes]
        return now[step.key] != self.sizes.get(step.key) and now[step.key] in given_up

    def levels(self):
        return [0, *accumulate(step.length for step in self.steps)]

    def faces(self):
        """A shoulder belongs to the thicker of its two steps."""
        levels, found = self.levels(), {}
        diameters = [0, *(step.diameter for step in self.steps), 0]
        for n, step in enumerate(self.steps):
            found[step.key] = Round("shaft", step.diameter, 0, 0, levels[n], levels[n + 1])
            if diameters[n] < step.diameter:
                found[step.key, -1] = Flat(2, -1, levels[n])
            if diameters[n + 2] < step.diameter:
                found[step.key, 1] = Flat(2, 1, levels[n + 1])
        for bore in self.of("bore"):
            found[bore.key] = Round("hole", bore.diameter, 0, 0, 0, bore.length)
        return found

    def datum(self, flat):
        return self.steps[0].key, -1

    def tidy(self):
        keys = [step.key for step in self.steps]
        self.items = [item for item in self.items if item.on in (-1, *keys)]

    def _diameter_for(self, rng, neighbours):
        return rng.choice([d for d in STEP_DIAMETERS if d not in [n.diameter for n in neighbours]])

    def resize_step(self, rng):
        n = rng.randrange(len(self.steps))
        self.steps[n].diameter = self._diameter_for(rng, self.steps[max(n - 1, 0) : n + 2])
        return True

    def lengthen_step(self, rng):
        step = rng.choice(self.steps)
        step.length = _other(rng, STEP_LENGTHS, step.length)
        return True

    def add_step(self, rng):
        if len(self.steps) > 4:
            return False
        n = rng.randint(1, len(self.steps) - 1)
        self.steps.insert(
            n, Item("step", self._diameter_for(rng, self.steps), rng.choice((11, 17)))
        )
        return True

    def delete_step(self, rng):
        n = rng.randint(1, len(self.steps) - 2)
        if len(self.steps) < 4 or self.steps[n - 1].diameter == self.steps[n + 1].diameter:
            return False
        del self.steps[n]
        self.tidy()
        return True

    def add_groove(self, rng):
        plain = [s.key for s in self.steps if s.key not in [g.on for g in self.of("groove")]]
        return bool(plain) and self.insert(rng, Item("groove", on=rng.choice(plain)))

    def break_edge(self, rng):
        ends = (self.steps[0].key, self.steps[-1].key)
        sharp = [key for key in ends if key not in [e.on for e in self.of("chamfer", "fillet")]]
        kind = rng.choice(("chamfer", "fillet"))
        return bool(sharp) and self.insert(rng, Item(kind, on=rng.choice(sharp)))

    def resize_bore(self, rng):
        for bore in self.of("bore"):
            bore.diameter = _other(rng, HOLE_DIAMETERS, bore.diameter)
        return bool(self.of("bore"))


def _other(rng, choices, current):
    return rng.choice([choice for choice in choices if choice != current])

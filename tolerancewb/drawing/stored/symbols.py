# SPDX-License-Identifier: LGPL-2.1-or-later
"""The symbols, leaders and balloons that a page has, and the tolerances that they stand for."""

from __future__ import annotations

from dataclasses import replace
from typing import TypeGuard, cast

import numpy as np

from tolerancewb.drawing.objects import BalloonView, ControlView, DrawPage, LeaderView, symbols_with
from tolerancewb.drawing.paper import Floats
from tolerancewb.drawing.stored.dimensions import (
    SizeIndex,
    is_dragged,
    member_name,
    require_readable,
    toleranced_dimensions,
)
from tolerancewb.drawing.symbols.content import Symbol, drawn_controls, symbols_of
from tolerancewb.drawing.symbols.svg import BLACK, RED, svg_of
from tolerancewb.engine.figures import Figure
from tolerancewb.model.kinds.geometric.controls import Control, controls_of
from tolerancewb.model.objects import DocumentObject
from tolerancewb.model.snapshot import ToleranceModel

ENVELOPE = "Envelope"
"""The ``SignKind`` of Ⓔ. Any other is the name of a stored kind."""


class ControlIndex:
    """A model's controls and leader notes, by the names that a page has for them."""

    def __init__(self, model: ToleranceModel) -> None:
        self._named = {member_name(model.doc, each): each for each in drawn_controls(model)}

    def of(self, drawn: ControlView) -> list[Control]:
        """Return those of a symbol's controls that still exist, the counted ones too."""
        return self._found([*drawn.ShownControls, *drawn.EqualControls])

    def symbol(self, drawn: ControlView) -> Symbol | None:
        """Return what a symbol should say; ``None`` if its controls are no longer those of one."""
        own, equals = self._found(drawn.ShownControls), self._found(drawn.EqualControls)
        found, others = symbols_of(own), symbols_of(equals)
        if len(found) != 1 or len(found[0].controls) < len(drawn.ShownControls):
            return None
        if len(others) != drawn.Count - 1 or any(other.text != found[0].text for other in others):
            return None
        return replace(found[0], equals=tuple(equals), count=drawn.Count)

    def _found(self, names: list[str]) -> list[Control]:
        return [self._named[name] for name in names if name in self._named]


def symbols_on(page: DrawPage) -> list[ControlView]:
    """Return the datums, frames, surface textures, leader notes and Ⓔ of a page."""
    return require_readable(cast("list[ControlView]", symbols_with(page, "SignKind")))


def leaders_on(page: DrawPage) -> list[LeaderView]:
    """Return the leaders of a page's symbols."""
    return cast("list[LeaderView]", symbols_with(page, "LeaderOf"))


def balloons_on(page: DrawPage) -> list[BalloonView]:
    """Return the inspection balloons of a page."""
    return cast("list[BalloonView]", symbols_with(page, "BalloonOf"))


def is_control_view(obj: DocumentObject) -> TypeGuard[ControlView]:
    """Whether an object is one of those that ``symbols_on`` returns."""
    return hasattr(obj, "SignKind")


def is_balloon(obj: DocumentObject) -> TypeGuard[BalloonView]:
    """Whether an object is an inspection balloon."""
    return hasattr(obj, "BalloonOf")


def is_moved(drawn: ControlView) -> bool:
    """Whether the user chose a symbol's place."""
    return bool(drawn.ShownOn) and is_dragged(drawn)


def middle_of(drawn: ControlView) -> Floats:
    """Return where the middle of a symbol's picture is on the sheet."""
    return np.array([drawn.X.Value + drawn.PictureOffset.x, drawn.Y.Value + drawn.PictureOffset.y])


def picture_for(drawn: ControlView, figure: Figure, fails: bool) -> str:
    """Return the SVG that shows a figure in a symbol's place: in red, if its control fails."""
    return svg_of(figure, RED if fails else BLACK, (drawn.PictureOffset.x, drawn.PictureOffset.y))


def controls_shown_on(pages: list[DrawPage], model: ToleranceModel) -> set[Control]:
    """Return the controls that some pages show, as symbols or as basic dimensions."""
    controls, sizes = ControlIndex(model), SizeIndex(model)
    labels = (sizes.content(each) for page in pages for each in toleranced_dimensions(page))
    boxed = {size.obj for c in labels if c and c.is_exact for size in (*c.sizes, *c.equals)}
    drawn = (each for page in pages for each in symbols_on(page) if not each.IsLost)
    exact = {control for control in controls_of(model) if control.obj in boxed}
    return exact | {control for each in drawn for control in controls.of(each)}


def stays_put(drawn: ControlView) -> bool:
    """Whether dimensions must make room for a symbol: the user has placed it, or it is lost."""
    return drawn.SignKind != ENVELOPE and (drawn.IsLost or is_moved(drawn))

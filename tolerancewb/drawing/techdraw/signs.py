# SPDX-License-Identifier: LGPL-2.1-or-later
"""The native symbols that stand for controls, and what they remember.

A sign is one symbol that the user may move, and another for its leader, which follows. Neither is
locked: 26.3 paints a locked symbol in the middle of the sheet.
"""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np
from FreeCAD import Vector

from tolerancewb.drawing.labels import units
from tolerancewb.drawing.paper import Floats
from tolerancewb.drawing.stored.dimensions import (
    FORMAT_VERSION,
    SizeIndex,
    is_marked,
    stored_names,
    toleranced_dimensions,
)
from tolerancewb.drawing.stored.symbols import ENVELOPE, ControlIndex, leaders_on, symbols_on
from tolerancewb.drawing.symbols import bodies
from tolerancewb.drawing.symbols.content import Symbol
from tolerancewb.drawing.symbols.svg import svg_of
from tolerancewb.drawing.techdraw import figures, removal
from tolerancewb.drawing.techdraw.snapping import SnapGrid
from tolerancewb.engine.figures import Figure
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store

_BLACK, _RED = "#000000", "#cc0000"
_SAME_PLACE_MM = 0.01
_PROPERTIES = (
    ("AnnotationFormat", "Integer", "The version of the stored format"),
    ("SignKind", "String", "Datum, Frame, Roughness or Envelope"),
    ("ShownControls", "StringList", "The controls that it shows"),
    ("EqualControls", "StringList", "The other controls that its count includes"),
    ("Count", "Integer", "How many equal features it stands for"),
    ("Says", "String", "The same in words"),
    ("DecimalSign", "String", "The decimal sign when annotated"),
    ("WrittenPicture", "String", "A checksum of the picture that the model last gave"),
    ("IsLost", "Bool", "Whether its face is lost, or in no view"),
    ("ShownOn", "String", "The name of its view; for Ⓔ, of its dimension"),
    ("PictureOffset", "Vector", "From the symbol's middle to that of its picture"),
    ("PictureSize", "Vector", "The width and the height of its picture"),
    ("ViewAt", "Vector", "Where that view was"),
    ("PlacedAt", "Vector", "Where it was put. Elsewhere the user has put it"),
)


def create(page: Any, kind: str) -> Any:
    """Add a sign that says nothing yet."""
    sign = figures.create(page, f"{kind}Sign", Figure(1, 1, (), ()))
    for name, type_name, tip in _PROPERTIES:
        store.add_hidden(sign, name, type_name, tip)
    sign.AnnotationFormat, sign.SignKind, sign.Count = FORMAT_VERSION, kind, 1
    sign.DecimalSign = units.decimal_sign()
    move(sign, np.zeros(2))
    return sign


def write(sign: Any, model: ToleranceModel, subject: Symbol, *, force: bool) -> bool:
    """Draw what the model says, and return whether that has changed.

    An edit by the user stays while it has not, unless ``force`` is set.
    """
    said = sign.Says
    store.update(
        sign,
        ShownControls=stored_names(sign.Document, tuple(c.obj for c in subject.controls)),
        EqualControls=stored_names(sign.Document, tuple(c.obj for c in subject.equals)),
        Count=subject.count,
        Says=subject.text,
        IsLost=False,
    )
    show(sign, subject.body(sign.DecimalSign).figure, subject.fails(model), force=force)
    return said not in ("", subject.text)


def show(sign: Any, figure: Figure, fails: bool = False, *, force: bool) -> None:
    """Give a sign a picture, if that is a new one or is forced."""
    picture = _picture(sign, figure, fails)
    store.update(sign, PictureSize=Vector(figure.width_mm, figure.height_mm, 0))
    if force or sign.WrittenPicture != _checksum(picture):
        store.update(sign, Symbol=picture, WrittenPicture=_checksum(picture))
        figures.finish(sign)


def mark(page: Any, sign: Any) -> None:
    """Put a red note in place of a sign, which comes back there."""
    store.update(sign, IsLost=True)
    show(sign, bodies.lost_body(sign.Says).figure, force=True)
    remove_leader(page, sign)


def put(sign: Any, at: Floats, grid: SnapGrid) -> None:
    """Choose the place of a sign's picture, which is to be shown afterwards."""
    middle = grid.nearest(at)
    store.update(sign, PictureOffset=Vector(*(at - middle).round(2)), PlacedAt=Vector(*middle))
    move(sign, middle)


def move(symbol: Any, to: Floats) -> None:
    """Move the middle of a symbol."""
    for _ in range(2):  # on the way there, 1.0 may pull it into line with a view
        store.update(symbol, X=float(to[0]), Y=float(to[1]))
    figures.finish(symbol)


def lead(page: Any, sign: Any, figure: Figure, at: Floats, lines: Floats, grid: SnapGrid) -> None:
    """Give a sign a leader, whose figure has its middle at a point."""
    leader, middle = _leader_of(page, sign), grid.nearest(at)
    if leader is None:
        leader = figures.create(page, "SignLeader", figure)
        store.add_hidden(leader, "LeaderOf", "String", "The name of its sign")
        store.add_hidden(leader, "LeaderLines", "FloatList", "Its lines on the sheet")
        leader.LeaderOf = sign.Name
    if leader.ViewObject is not None:
        store.update(leader.ViewObject, ShowInTree=False)
        if hasattr(leader.ViewObject, "StackOrder"):  # above the faces of views, below its sign
            store.update(leader.ViewObject, StackOrder=1)
            store.update(sign.ViewObject, StackOrder=2)
    x, y = (at - middle).round(2).tolist()
    store.update(leader, Symbol=svg_of(figure, offset=(x, y)), Visibility=sign.Visibility)
    store.update(leader, LeaderLines=lines.round(2).ravel().tolist())
    move(leader, middle)


def remove_leader(page: Any, sign: Any) -> None:
    """Delete a sign's leader, if it has one."""
    if (leader := _leader_of(page, sign)) is not None:
        removal.remove(leader)


def remove(page: Any, sign: Any) -> None:
    """Delete a sign with all that belongs to it."""
    remove_leader(page, sign)
    removal.remove(sign)


def remove_orphans(page: Any, exist: set[str]) -> None:
    """Delete the signs of deleted controls of this document, and the leaders of deleted signs."""
    for sign in symbols_on(page):
        names = [*sign.ShownControls, *sign.EqualControls]
        if not any(name in exist or "#" in name for name in names):
            remove(page, sign)
    left = {sign.Name for sign in symbols_on(page)}
    for leader in leaders_on(page):
        if leader.LeaderOf not in left:
            removal.remove(leader)


def rewrite(page: Any, model: ToleranceModel) -> list[str]:
    """Correct what signs say, which needs no projection, and return the labels that changed."""
    drawn = [sign for sign in symbols_on(page) if sign.SignKind != ENVELOPE and not sign.IsLost]
    named, was_touched = ControlIndex(model), "Touched" in page.State
    changed = [
        sign.Label
        for sign in drawn
        if (subject := named.subject(sign)) and write(sign, model, subject, force=False)
    ]
    if not was_touched:
        page.purgeTouched()
    return changed


def audit(page: Any, model: ToleranceModel) -> Iterator[Finding]:
    """Name the signs that are lost, out of date or edited, and each Ⓔ that is missing or stale."""
    named, known = ControlIndex(model), SizeIndex(model)
    enveloped = {
        dimension.Name: dimension
        for dimension in toleranced_dimensions(page)
        if not is_marked(dimension)
        if (content := known.content(dimension)) and content.has_envelope
    }
    for sign in symbols_on(page):
        name = f"{sign.Label} on {page.Label}"
        if sign.IsLost:
            yield Finding(
                name, Message("Cannot show {}: its face is lost, or in no view", sign.Says)
            )
        elif sign.SignKind == ENVELOPE:
            is_wanted = enveloped.pop(sign.ShownOn, None) is not None
            if not is_wanted or sign.WrittenPicture != _checksum(sign.Symbol):
                yield Finding(name, Message("No longer says what the model says. Annotate again"))
        elif not (subject := named.subject(sign)) or sign.Symbol != _picture(
            sign, subject.body(sign.DecimalSign).figure, subject.fails(model)
        ):
            yield Finding(name, Message("No longer says what the model says. Annotate again"))
    for dimension in enveloped.values():
        yield Finding(
            Message("{} on {}", dimension.Label, page.Label),
            Message("Lacks the model's Ⓔ. Annotate again"),
        )


def _leader_of(page: Any, sign: Any) -> Any | None:
    return next((each for each in leaders_on(page) if each.LeaderOf == sign.Name), None)


def _picture(sign: Any, figure: Figure, fails: bool) -> str:
    offset = sign.PictureOffset.x, sign.PictureOffset.y
    return svg_of(figure, _RED if fails else _BLACK, offset)


def _checksum(picture: str) -> str:
    return f"{zlib.crc32(picture.encode()):08x}"

# SPDX-License-Identifier: LGPL-2.1-or-later
"""What is stored about a face, so that it can be known again."""

from __future__ import annotations

import json
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, cast

from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.cache import CACHE, Memo
from tolerancewb.model.objects import Document
from tolerancewb.model.references import shared_lists
from tolerancewb.model.references.lineage.sources import FaceSource
from tolerancewb.model.references.recognition.forms import AxialSection, Checksums, Form, rounded
from tolerancewb.model.references.shared_lists import SharedList

_SPANS = {"plane": 3, "inner cone": 2, "outer cone": 2, "freeform face": 3}
_MOST_REMEMBERED = 10_000
_KEYS = {"siblings": "kin", "face_count": "census"}
"""The fields that are stored under another name."""


class Piece(NamedTuple):
    """What tells a face from others with the same sources, as when a slot has cut it in two."""

    among: int = 1
    """How many such faces there are."""
    rank: tuple[int, ...] = (0, 0, 0)
    """How many of them lie before it along X, Y and Z."""
    neighbours: tuple[FaceSource, ...] = ()
    """The sources of faces that touch it and none of the others."""


@dataclass(frozen=True)
class Signature:
    """What is remembered about a feature."""

    form: Form
    part: str
    """The part that it was on, which tells equal faces of two deleted parts apart."""
    layout: int
    step: str
    """The modelling step or the pattern that put it there; empty for an imported face."""
    siblings: tuple[Checksums, ...]
    """Itself and its siblings, in the order of their places."""
    rank: tuple[int, ...]
    """How many of its siblings lie before it along X, Y and Z."""
    face_count: int
    """How many features of any kind the same step made; for a freeform face, ``rounded_edges``."""
    was_lost: bool = False
    is_dormant: bool = False
    """Whether it was lost while its step made nothing of the kind, as when it is suppressed."""
    row: tuple[AxialSection, ...] = ()
    """Itself and its siblings on the same axis, for a cylinder or a cone."""
    wall: Signature | None = None
    """The hole or the shaft that a flat face is the shoulder, the end or the floor of."""
    sources: tuple[FaceSource, ...] = ()
    """Where it comes from. A part without history, and stored format 1, have none."""
    piece: Piece = Piece()  # noqa: RUF009 - a tuple
    shape: int = 0
    """The part's ``checksum``; 0 in stored format 1."""
    outline: int = 0
    """A checksum of the kinds of the part's steps, which a duplicate of the part shares."""
    positions: tuple[tuple[str, int], ...] = ()
    """Where in that history each object stands that a source names."""
    circle_number: int = 0
    """The lasting number of its sketch circle. Stored format 1 has this in place of sources."""
    is_partial: bool = False
    """Whether a list that it shares with others is missing. It is never stored like that."""

    @cached_property
    def whole_text(self) -> str:
        """The stored form that needs nothing else."""
        return json.dumps(self, default=_as_data, separators=(",", ":"))

    @cached_property
    def stored_form(self) -> tuple[str, list[SharedList[object]]]:
        """The text that names its long lists by their digests, and those lists."""
        lists: list[SharedList[object]] = []
        return json.dumps(_naming_lists(self, lists), separators=(",", ":")), lists


def parsed(doc: Document, text: str) -> Signature:
    """Read a stored form of a signature."""
    known = CACHE.of(doc).shapes.value(Signature, Memo)
    if text in known:
        return cast(Signature, known[text])
    missing = []

    def with_list(data: dict[str, Any]) -> object:
        if data.keys() != {"list"}:
            return data
        key = SharedList, data["list"]
        if key not in known and (found := shared_lists.text_of(doc, data["list"])):
            items = json.loads(found, parse_constant=int)
            known[key] = SharedList(_checksums(x) if isinstance(x, list) else int(x) for x in items)
        missing.append(key not in known)
        return known.get(key, ())

    if len(known) > _MOST_REMEMBERED:
        known.clear()
    try:
        data = json.loads(text, parse_constant=int, object_hook=with_list)  # int refuses NaN
        signature = _from_data(data)
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError):
        raise ModelError(Message("The stored description of its face is damaged")) from None
    if any(missing):
        return replace(signature, is_partial=True)
    known[text] = signature
    return signature


def _as_data(value: object) -> dict[str, Any]:
    """Leave out what has its default, since a document holds many signatures."""
    assert is_dataclass(value)
    held = ((field, getattr(value, field.name)) for field in fields(value))
    return {_KEYS.get(f.name, f.name): each for f, each in held if each != f.default}


def _naming_lists(value: object, lists: list[SharedList[object]]) -> object:
    if isinstance(value, SharedList):
        lists.append(value)
        return {"list": value.digest}
    if isinstance(value, Signature | Form):
        return {key: _naming_lists(each, lists) for key, each in _as_data(value).items()}
    return [_naming_lists(each, lists) for each in value] if isinstance(value, tuple) else value


def _checksums(row: list[Any]) -> Checksums:
    return Checksums(*map(int, row))


def _from_data(data: dict[str, Any]) -> Signature:
    form = data["form"]
    (dx, dy, dz), (x, y, z) = form["direction"], form["centre"]
    span = rounded(*form["span"])
    if len(span) != _SPANS.get(form["kind"], 1):
        raise ValueError(span)
    step, _, circle_number = data["origin"] if "origin" in data else (data["step"], 0, 0)
    siblings = data["kin"]
    if isinstance(siblings, SharedList) and not isinstance(siblings[0], Checksums):
        raise TypeError(siblings)
    among, piece_rank, neighbours = data.get("piece", Piece())
    return Signature(
        Form(str(form["kind"]), rounded(dx, dy, dz), rounded(x, y, z), float(form["size"]), span),
        str(data["part"]),
        int(data["layout"]),
        str(step),
        siblings if isinstance(siblings, SharedList) else tuple(map(_checksums, siblings)),
        tuple(map(int, data["rank"])),
        int(data["census"]),
        bool(data.get("was_lost")),
        bool(data.get("is_dormant")),
        tuple(
            AxialSection(int(mark), float(low), float(high))
            for mark, low, high in data.get("row", ())
        ),
        _from_data(data["wall"]) if data.get("wall") else None,
        tuple(map(FaceSource.from_data, data.get("sources", ()))),
        Piece(
            int(among), tuple(map(int, piece_rank)), tuple(map(FaceSource.from_data, neighbours))
        ),
        int(data.get("shape", 0)),
        int(data.get("outline", 0)),
        tuple((str(name), int(position)) for name, position in data.get("positions", ())),
        int(circle_number),
    )

# SPDX-License-Identifier: LGPL-2.1-or-later
"""How stored fits name their sizes, and what a matched fit means for a size."""

from __future__ import annotations

from contextlib import suppress
from decimal import Decimal
from itertools import product
from typing import Protocol, cast

from tolerancewb.engine.errors import ModelError, ToleranceError
from tolerancewb.engine.fits import matched
from tolerancewb.engine.fits.design_cases import DesignCase
from tolerancewb.engine.messages import Message
from tolerancewb.engine.sizes.designation import parse_size
from tolerancewb.engine.sizes.specs import FitSpec
from tolerancewb.model.objects import DocumentObject, StoredObject, open_documents
from tolerancewb.model.references.members import DeclaredMember
from tolerancewb.model.storage import store
from tolerancewb.model.storage.addresses import point_at, target_of
from tolerancewb.model.storage.schema import member_numbers
from tolerancewb.model.storage.store import Kind

SIDES = "Hole", "Shaft"
"""The properties of a fit that link to its sizes."""
_MEMBER_TIP = "Which member of a pattern of sizes"


class StoredFit(StoredObject, Protocol):
    """A ``Fit``."""

    SameSize: bool
    Duty: str


def side_of(fit: StoredFit, side: str) -> tuple[DocumentObject | None, int]:
    """Return the size that is a fit's ``Hole`` or ``Shaft``, and the number of its member."""
    return target_of(fit, side)[0], getattr(fit, f"{side}Member", 1)


def write_side(fit: StoredFit, side: str, size: StoredObject, number: int) -> None:
    """Make one member of a stored size a fit's ``Hole`` or ``Shaft``."""
    point_at(fit, side, size)
    store.note_hidden(fit, (f"{side}Member", "Integer", _MEMBER_TIP), number, 1)


def redirect_fits(old: DeclaredMember, size: StoredObject, number: int) -> list[StoredFit]:
    """Let the fits of all open documents follow a hole or a shaft into another stored size."""
    docs = (doc for doc in open_documents().values() if not doc.Partial)
    fits = cast("list[StoredFit]", [fit for doc in docs for fit in store.stored(doc, Kind.FIT)])
    changed = []
    for fit, side in product(fits, SIDES):
        if side_of(fit, side) == (old.obj, old.member.number):
            write_side(fit, side, size, number)
            changed.append(fit)
    return changed


def require_own_sizes(fit: StoredFit) -> None:
    """Refuse a matched fit with a size that another fit relies on: its class no longer holds."""
    for side, name in zip(SIDES, (Message("hole"), Message("shaft")), strict=True):
        size = target_of(fit, side)[0]
        if size is None or size.Document is not fit.Document or _fits_of(size) != [fit]:
            raise ModelError(
                Message(
                    "It is matched, so its {} needs a tolerance in this document that "
                    "serves no other fit",
                    name,
                )
            )
        if len(member_numbers(size)) > 1:
            raise ModelError(Message("It is matched, so its {} cannot be in a pattern", name))


def is_matched(size: DocumentObject) -> bool:
    """Whether a stored size is a side of a matched fit, even of a broken one."""
    for fit in _fits_of(size):
        with suppress(ToleranceError):  # the fit itself reports a damaged design case
            case = DesignCase.from_text(fit.Duty)
            if case and case.topic == matched.TOPIC:
                return True
    return False


def matching_of(size: DocumentObject, nominal_mm: Decimal) -> matched.MatchedFit | None:
    """Return the matched fit that a stored size is a side of, or refuse one that is broken."""
    for fit in _fits_of(size):
        case = DesignCase.from_text(fit.Duty)
        if case and case.topic == matched.TOPIC:
            require_own_sizes(fit)
            sides = [cast(StoredObject, target_of(fit, side)[0]) for side in SIDES]
            spec = FitSpec(*(parse_size(side.Designation) for side in sides))
            return matched.match(spec.fit(nominal_mm), case.inputs)
    return None


def _fits_of(size: DocumentObject) -> list[StoredFit]:
    users = dict.fromkeys(size.InList)
    return [cast(StoredFit, fit) for fit in users if store.kind_of(fit) is Kind.FIT]

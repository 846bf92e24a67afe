# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the dimension that a page already has for a tolerance: the workbench's or the user's."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from tolerancewb.drawing import dimensions
from tolerancewb.drawing.labels import reading, writing
from tolerancewb.drawing.views.callouts import Callout
from tolerancewb.drawing.views.existing import anchor_of, is_note
from tolerancewb.drawing.views.matching import Anchor


class Drawn:
    """The dimensions that a page has before it is updated."""

    def __init__(self, page: Any, ours: list[Any], asked: bool) -> None:
        self._doc, self._asked = page.Document, asked
        self._taken: dict[Any, Callout] = {}
        self._ours = {(dimensions.view_of(d), *d.AnnotatedSizes): d for d in ours[::-1]}
        self._users: dict[Any, list[Any]] = defaultdict(list)
        for dimension in dimensions.all_on(page):
            if not dimensions.is_ours(dimension):
                self._users[dimensions.view_of(dimension)].append(dimension)

    def find(self, callout: Callout) -> tuple[Any, Anchor | None]:
        """A dimension that the user has drawn since replaces one of the workbench's."""
        view = callout.view
        if not (self._ours or self._users):
            return None, None
        own = self._ours.get((view.view, *dimensions.names(self._doc, callout.content.key)))
        if own is None or not writing.is_borrowed(own):
            for dimension in self._users[view.view]:
                anchor = anchor_of(view, dimension, callout.features)
                if anchor and self._may_borrow(dimension, callout):
                    return dimension, anchor
        elif anchor := anchor_of(view, own, callout.features):
            return own, anchor
        return own, None

    def _may_borrow(self, dimension: Any, callout: Callout) -> bool:
        """It shows one tolerance only, and loses one of its own only when the user has asked."""
        content = callout.content
        if content.is_support:
            return True
        if dimension.TheoreticalExact and not content.is_exact:
            return False
        has_own = not self._asked and reading.has_tolerance(dimension)
        if is_note(dimension) or (has_own and reading.disagreement(dimension, content)):
            return False
        if not self._asked and reading.is_in_inches(dimension):  # it would turn into millimetres
            return False
        return self._taken.setdefault(dimension, callout).content.key == content.key

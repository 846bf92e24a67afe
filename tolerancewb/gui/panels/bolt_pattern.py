# SPDX-License-Identifier: LGPL-2.1-or-later
"""Edit a stored bolt pattern."""

from __future__ import annotations

from contextlib import suppress

from tolerancewb.engine.errors import ToleranceError
from tolerancewb.gui.panels.choose.panel import ChooseFitPanel
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.ends import stored_ends
from tolerancewb.model.objects import Document, StoredObject


class BoltPatternPanel(ChooseFitPanel):
    """Choose fit, opened at that topic with the pattern's two holes."""

    def __init__(self, doc: Document, stored: StoredObject) -> None:
        super().__init__(doc, stored)
        self.topics.setCurrentIndex([page.topic for page in self.pages].index("bolts"))

    def stored_faces(self) -> list[Face | None]:
        with suppress(ToleranceError):
            return [end.face for end in stored_ends(self.model, self.stored)]
        return []

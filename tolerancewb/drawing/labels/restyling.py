# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give one annotation a style of its own."""

from __future__ import annotations

from typing import Any

from tolerancewb.drawing import dimensions
from tolerancewb.drawing.labels import styles
from tolerancewb.drawing.labels.styles import AS_PREFERRED, FitStyle, Style
from tolerancewb.drawing.pages import settle
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.messages import Message
from tolerancewb.model.storage import store


def set_style(annotation: Any, style: str | None, fit_style: str | None) -> None:
    """Set the styles that are given, in one undo step. A fit's style may stand first."""
    if not dimensions.is_ours(annotation):
        name = getattr(annotation, "Label", repr(annotation))
        raise ModelError(Message("{} is not a dimension that shows a tolerance of the model", name))
    if fit_style is None and styles.spelling(style) in [known.value for known in FitStyle]:
        style, fit_style = None, style
    values = {}
    if style is not None:
        values["ToleranceStyle"] = _choice(Style, style)
    if fit_style is not None:
        values["FitStyle"] = _choice(FitStyle, fit_style)
    with store.transaction(annotation.Document, "Change annotation style"):
        store.update(annotation, **values)
        settle(annotation.Document)


def _choice(kind: Any, name: str) -> str:
    is_preferred = styles.spelling(name) == AS_PREFERRED
    return AS_PREFERRED if is_preferred else str(styles.named(kind, name).value)

# SPDX-License-Identifier: LGPL-2.1-or-later
"""The note that names the general tolerance: in the title block, or else in a text beside it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from tolerancewb.drawing.objects import views_of
from tolerancewb.drawing.stored.tables import is_carrier
from tolerancewb.drawing.techdraw import figures
from tolerancewb.drawing.views.projection import ProjectedView
from tolerancewb.engine.errors import ModelError
from tolerancewb.engine.figures import FONT_MM, text_width
from tolerancewb.engine.general.grades import note_of
from tolerancewb.engine.messages import Message
from tolerancewb.engine.status import Finding
from tolerancewb.model.kinds.part.general import general_of
from tolerancewb.model.kinds.part.thermal import settings_in
from tolerancewb.model.kinds.stack_up.checking import judge_stored
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import store
from tolerancewb.model.storage.store import Kind

NO_ROOM = "Found no clear place on the sheet. Move it, or use a larger sheet"
_NAME = "General tolerances"
_MIXED = "see part drawings"
_STATED = re.compile(
    r"(?:(?:DIN|EN|ISO|GB/?T?)\s*)*(2768|1804|13914)(?:[-–][12]\b)?"
    r"(?:[:\-–—]\d{4})?[\s:,\-–—−]*"
    r"(?:class\s+)?([sf]t\d+|[fmcv])(?:[hkl]E?|edium|ine|oarse)?\b",
    re.IGNORECASE,
)
_GEOMETRIC = re.compile(
    r"(?:2768|1184)[\d\s:,\-–—−]*(?:class\s+)?[fmcv]?[ -]?([hkl])E?\b", re.IGNORECASE
)


def write(
    page: Any, model: ToleranceModel, views: list[ProjectedView], notices: list[Finding]
) -> None:
    """Give a page its note. Of the user's words, only a wrong class in the field is replaced."""
    field, drawn = _field(page), _drawn(page, model)
    note = _note(drawn)
    store.add_hidden(page, "GeneralNote", "String", "The note as the workbench last wrote it")
    follow(page, model)
    said = page.Template.EditableTexts[field].strip() if field else ""
    if field and (not said.strip("-–— ") or _contradicts(page, drawn, said)):
        match = _STATED.search(said)
        text = note
        if match:
            text = _corrected(said, match, note)
            message = f"The title block said “{said}”. It now says “{text}”, as the model does"
            notices.append(Finding(_NAME, message))
        _fill_in(page, field, text)
    elif not field and not any(_STATED.search(text) or note in text for text in _texts(page)):
        _add_text(page, views, note, notices)
    store.update(page, GeneralNote=note)
    notices += [Finding(_NAME, message) for message in _disagreements(page, model, foreign=True)]


def follow(page: Any, model: ToleranceModel) -> list[str]:
    """Change the note with the setting, unless the user has reworded it. Name it if it changed."""
    old = getattr(page, "GeneralNote", "")
    if not old or old == (new := _note(_drawn(page, model))):
        return []
    page.GeneralNote, field = new, _field(page)
    changed = bool(field) and page.Template.EditableTexts[field].strip() == old
    if changed:
        _fill_in(page, field, new)
    for note in _annotations(page):
        if hasattr(note, "PlacedAt") and note.Text == [f"{_NAME} {old}"]:
            note.Text, changed = [f"{_NAME} {new}"], True
            note.recompute()
    return [_NAME] * changed


def audit(page: Any, model: ToleranceModel) -> list[Finding]:
    """Name the notes on an annotated page that contradict the model."""
    if not getattr(page, "GeneralNote", ""):
        return []
    foreign = bool(_foreign(page, model)) and _is_assumed(model)
    return [
        Finding(Message("{} on {}", _NAME, page.Label), text)
        for text in _disagreements(page, model, foreign)
    ]


def _disagreements(page: Any, model: ToleranceModel, foreign: bool) -> Iterator[str]:
    drawn = _drawn(page, model)
    wanted = " and ".join(drawn)
    wrong = [text for text in _texts(page) if _contradicts(page, drawn, text)]
    for text in filter(None, (*wrong, _foreign(page, model) if foreign else "")):
        yield f"The page says “{text}”, but the model takes {wanted}. Change one of them"


def _drawn(page: Any, model: ToleranceModel) -> list[str]:
    """Return the general tolerances of the parts on a page; without parts, the document's."""
    found = set()
    if any(record.GeneralTolerance for record in settings_in(model).values()):
        for instance in (i for view in views_of(page) for i in ProjectedView(view).instances):
            try:
                grade = general_of(model, instance).grade
                found.add(note_of(grade, store.geometric_class(page.Document)))
            except ModelError:  # the check names the part; the page must claim no class for it
                found.add(_MIXED)
    return sorted(found) or [store.general_note(page.Document)]


def _note(drawn: list[str]) -> str:
    return drawn[0] if len(drawn) == 1 else _MIXED


def _stated(text: str) -> set[tuple[str, str]]:
    """Return the number of each standard that a text names, with its class."""
    return {(number, name.lower()) for number, name in _STATED.findall(text)}


def _contradicts(page: Any, drawn: list[str], text: str) -> bool:
    if not (stated := _stated(text)):
        return False
    wanted = ", ".join(drawn)
    classes = _geometric(text) or _geometric(" | ".join(_texts(page)))
    differs = stated != _stated(wanted) or not _geometric(wanted) <= classes
    return _MIXED in drawn or differs


def _geometric(text: str) -> set[str]:
    """Return the classes H, K and L that a text names."""
    return {letter.upper() for letter in _GEOMETRIC.findall(text)}


def _corrected(said: str, match: re.Match[str], note: str) -> str:
    """Change only the class if that is enough, which keeps the DIN and the K of a user's note."""
    wanted = _STATED.search(note)
    if not _geometric(note) <= _geometric(said):
        end = max(each.end() for each in (match, *_GEOMETRIC.finditer(said)))
        return f"{said[: match.start()]}{note}{said[end:]}"
    if wanted and wanted[1] == match[1]:
        return f"{said[: match.start(2)]}{wanted[2]}{said[match.end(2) :]}"
    return f"{said[: match.start()]}{note}{said[match.end() :]}"


def _foreign(page: Any, model: ToleranceModel) -> str:
    """Return what the field says, if that names no general tolerance."""
    field = _field(page)
    said = page.Template.EditableTexts[field].strip() if field else ""
    return "" if _STATED.search(said) or said == _note(_drawn(page, model)) else said


def _is_assumed(model: ToleranceModel) -> bool:
    """Whether the result of a chain rests on the general tolerance."""
    found = (judge_stored(model, obj)[0].analysis for obj in store.stored(model.doc, Kind.CHAIN))
    return any(link.assumed and link.size.tolerance for a in found if a for link in a.links)


def _fields(page: Any) -> dict[str, str]:
    return dict(getattr(page.Template, "EditableTexts", {}))


def _field(page: Any) -> str:
    names = [name for name in sorted(_fields(page)) if "toler" in name.casefold()]
    return min(names, key=lambda name: "general" not in name.casefold(), default="")


def _annotations(page: Any) -> list[Any]:
    notes = [view for view in page.Views if view.isDerivedFrom("TechDraw::DrawViewAnnotation")]
    return [note for note in notes if not is_carrier(note)]


def _texts(page: Any) -> list[str]:
    return [*_fields(page).values(), *(" ".join(note.Text) for note in _annotations(page))]


def _fill_in(page: Any, field: str, text: str) -> None:
    page.Template.EditableTexts = {**_fields(page), field: text}
    page.Template.recompute()
    page.Template.purgeTouched()


def _add_text(page: Any, views: list[ProjectedView], text: str, notices: list[Finding]) -> None:
    note = page.Document.addObject("TechDraw::DrawViewAnnotation", "GeneralTolerances")
    note.Text, note.TextSize = [f"{_NAME} {text}"], FONT_MM
    page.addView(note)
    if not figures.place(page, note, text_width(note.Text[0]), 2 * FONT_MM, views):
        notices.append(Finding(note.Label, NO_ROOM))

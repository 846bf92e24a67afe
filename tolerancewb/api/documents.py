# SPDX-License-Identifier: LGPL-2.1-or-later
"""The settings of parts and documents, re-attaching, the check and its report."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from os import PathLike
from pathlib import Path

from tolerancewb import watch
from tolerancewb.engine.languages import convention_for
from tolerancewb.engine.messages import Message
from tolerancewb.engine.results import CheckResult
from tolerancewb.model import check as checking
from tolerancewb.model import reattach as reattaching
from tolerancewb.model.assembly.instances import Face
from tolerancewb.model.cache import CACHE
from tolerancewb.model.kinds.part import thermal
from tolerancewb.model.kinds.part.general import set_general
from tolerancewb.model.objects import Document, DocumentObject, StoredObject
from tolerancewb.model.progress import tick
from tolerancewb.model.snapshot import ToleranceModel
from tolerancewb.model.storage import part_settings


def treat_as_one_part(obj: DocumentObject, bought: bool = True) -> StoredObject:
    """Treat the solids of a part or a container as one bought part, such as a bearing.

    Args:
        obj: The part, a container of parts, or a link to one.
        bought: False treats them as separate parts again.

    Returns:
        The part's stored settings.

    >>> api.treat_as_one_part(lid).Bought
    True
    """
    return part_settings.set_bought(obj, bought)


def set_general_tolerance(
    target: Document | DocumentObject, grade: str | None, thickness: float | Decimal | None = None
) -> StoredObject | None:
    """Set the tolerance of the sizes that have none of their own.

    Args:
        target: A document, or a part.
        grade: A class such as ``m`` or ``mK``, or for a part also a stamping's grade such as
            ``ST7``. With ``None`` a part follows its document.
        thickness: The sheet's thickness in mm, which a stamping's grade needs.

    Returns:
        The stored object that holds the setting, or ``None`` if none is needed.

    >>> api.set_general_tolerance(doc, "f").GeneralTolerance
    'f'
    """
    return set_general(target, grade, thickness)


def set_temperatures(doc: Document, temperatures: Iterable[float]) -> None:
    """Give the temperatures at which fits and stack-ups must pass, beside 20 °C.

    Args:
        doc: The document.
        temperatures: In °C. An empty list leaves only 20 °C.

    >>> api.set_temperatures(doc, [-20, 80])
    >>> doc.Tolerances.OperatingTemperatures
    [-20.0, 80.0]
    """
    thermal.set_temperatures(doc, temperatures)


def set_expansion(
    obj: DocumentObject, expansion: float | Decimal | None, rise: float = 0
) -> StoredObject | None:
    """Say how a part answers to temperature.

    Args:
        obj: The part, a container of parts, or a link to one.
        expansion: Its coefficient in 10⁻⁶/K. With ``None`` its material's counts.
        rise: How much warmer than its surroundings it runs, in K.

    Returns:
        The part's stored settings, or ``None`` if it needs none.

    >>> api.set_expansion(cup, 23).Expansion
    23.0
    """
    return thermal.set_expansion(obj, expansion, rise)


def reattach(obj: StoredObject, face: Face, end: int | None = None) -> None:
    """Point a stored object at another face.

    Args:
        obj: The stored object.
        face: Its new face.
        end: Which of its faces is meant, counted from 1. It is not needed if just one is lost.

    >>> size = api.attach(plug_side, "h6")
    >>> api.reattach(size, (lid, "Face1"))
    >>> size.NominalValue.Value
    70.0
    """
    reattaching.reattach(obj, face, end)


def transfer(objects: Iterable[StoredObject], new_part: DocumentObject) -> list[StoredObject]:
    """Move stored objects to a part's next revision.

    Args:
        objects: The stored objects.
        new_part: The part that replaces theirs.

    Returns:
        Those that found no face on it.

    >>> size = api.attach(plug_side, "h6")
    >>> api.transfer([size], solid("Revision", rod(52, 39.5)))
    []
    """
    return reattaching.transfer(list(objects), new_part)


def check(doc: Document, *, pictures: bool = False) -> CheckResult:
    """Check every tolerance, fit, stack-up and drawing. Nothing is changed.

    Args:
        doc: The document.
        pictures: Whether to cut the parts of each stack-up too, as a report needs.

    Returns:
        A result with ``.passed``, and ``.to_dict()`` as ``check --json`` prints it.

    >>> fit = api.attach_fit(bore, plug_side, "H7/g6", min_clearance=0.02)
    >>> api.check(doc).passed
    False
    """
    with CACHE.set_aside():
        model = ToleranceModel(doc)
        result = checking.check(model, pictures=pictures)
        if not watch.has_annotations(doc):
            return result
        from tolerancewb.drawing import audit

        return replace(result, problems=(*result.problems, *audit.problems(model)))


def export_report(doc: Document, path: str | PathLike[str], *, language: str | None = None) -> Path:
    """Check a document and write the report.

    Args:
        doc: The document.
        path: Ends in ``.pdf``, ``.html``, ``.xlsx``, ``.csv`` or ``.json``.
        language: ``en``, ``de`` or ``zh-CN``. The default is English. JSON is always English.

    Returns:
        The path.

    >>> size = api.attach(bore, "H7")
    >>> "52.030" in api.export_report(doc, "report.html").read_text("utf-8")
    True
    """
    from tolerancewb.report.export import has_pictures, report_path, write_report

    target, convention = report_path(path), convention_for(language)
    result = check(doc, pictures=has_pictures(target))
    return write_report(
        result,
        target,
        lambda done, total: tick(done, total, Message("Writing the report")),
        convention,
    )

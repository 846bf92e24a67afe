# SPDX-License-Identifier: LGPL-2.1-or-later
"""TechDraw pages. The code for them is loaded on first use."""

from __future__ import annotations

from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from tolerancewb.model.objects import Document, DocumentObject, StoredObject

if TYPE_CHECKING:
    from tolerancewb.drawing.adoption.adopt import Adoption
    from tolerancewb.drawing.objects import BalloonView, DrawPage, DrawView, TableView


def annotate(page_or_view: DocumentObject, *, language: str | None = None) -> list[DrawView]:
    """Create or update the tolerances on a drawing.

    Args:
        page_or_view: A TechDraw page, or one view on it.
        language: That of the page's tables and notes: ``en``, ``de`` or ``zh-CN``. Without it the
            page keeps its own, which is English at first.

    Returns:
        The annotations.

    >>> size = api.attach(bore, "H7")
    >>> assembly, page = api.make_drawing(doc)
    >>> len(api.annotate(page))
    1
    """
    from tolerancewb.drawing import annotation

    return annotation.annotate(page_or_view, language).annotations


def set_style(
    annotation: DocumentObject, style: str | None = None, fit_style: str | None = None
) -> None:
    """Write one annotation in a style of its own.

    Args:
        annotation: One that ``annotate`` returned.
        style: ``class``, ``deviations``, ``class with deviations``, ``limits`` or ``as preferred``.
        fit_style: ``in line``, ``stacked`` or ``as preferred``.

    >>> size = api.attach(bore, "H7")
    >>> assembly, page = api.make_drawing(doc)
    >>> (dimension,) = api.annotate(page)
    >>> api.set_style(dimension, "class")
    >>> dimension.FormatSpec.endswith("H7")
    True
    """
    from tolerancewb.drawing.annotation import set_style as restyle

    restyle(annotation, style, fit_style)


def make_drawing(doc: Document, *, language: str | None = None) -> list[DrawPage]:
    """Add annotated pages with the views that the model's tolerances need.

    Args:
        doc: The document.
        language: That of the words on the pages: ``en``, ``de`` or ``zh-CN``. Without it, English.

    Returns:
        The pages.

    >>> size = api.attach(bore, "H7")
    >>> assembly, page = api.make_drawing(doc)
    >>> page.TypeId
    'TechDraw::DrawPage'
    """
    from tolerancewb.drawing.sheets import automatic

    return list(automatic.make_drawing(doc, language))


def add_fit_table(page: DrawPage) -> TableView:
    """Put a table of a page's ISO classes, with their deviations and limits, on it.

    Args:
        page: A TechDraw page.

    Returns:
        The table.

    >>> size = api.attach(bore, "H7")
    >>> assembly, page = api.make_drawing(doc)
    >>> "52.030" in api.add_fit_table(page).Symbol
    True
    """
    from tolerancewb.drawing import insets

    return insets.add_fit_table(page)


def add_chain_diagram(page: DrawPage, chain: StoredObject) -> TableView:
    """Put a stack-up's loop diagram and result on a page.

    Args:
        page: A TechDraw page.
        chain: A stored stack-up.

    Returns:
        The diagram.

    >>> size = api.attach(bore, "H7")
    >>> assembly, page = api.make_drawing(doc)
    >>> chain = api.add_chain(plug_top, lid_bottom, 0.1, 0.9, "End play")
    >>> "End play" in api.add_chain_diagram(page, chain).Symbol
    True
    """
    from tolerancewb.drawing import insets

    return insets.add_chain_diagram(page, chain)


def add_balloons(page: DocumentObject) -> list[BalloonView]:
    """Put the inspection sheet's numbers beside a page's annotations.

    Args:
        page: A TechDraw page.

    Returns:
        The balloons.

    >>> size = api.attach(bore, "H7")
    >>> assembly, page = api.make_drawing(doc)
    >>> len(api.add_balloons(page))
    1
    """
    from tolerancewb.drawing import annotation
    from tolerancewb.drawing.stored.symbols import balloons_on

    annotation.show_balloons(page)
    return balloons_on(annotation.page_and_views(page)[0])


def remove_balloons(page: DocumentObject) -> None:
    """Take a page's balloons off. The numbers stay with the model.

    Args:
        page: A TechDraw page.

    >>> size = api.attach(bore, "H7")
    >>> assembly, page = api.make_drawing(doc)
    >>> name = api.add_balloons(page)[0].Name
    >>> api.remove_balloons(page)
    >>> doc.getObject(name) is None
    True
    """
    from tolerancewb.drawing import annotation

    annotation.show_balloons(page, wanted=False)


def adopt(page_or_view: DocumentObject) -> Adoption:
    """Read the tolerances that are typed on a drawing into the model.

    Args:
        page_or_view: A TechDraw page, or one view on it.

    Returns:
        The lists ``adopted``, ``updated``, ``against_standard``, ``differing``, ``unread`` and
        ``unused``. Each entry has the dimension's label as ``.object``, and a ``.message``.

    >>> size = api.attach(bore, "H7")
    >>> assembly, page = api.make_drawing(doc)
    >>> len(api.adopt(page).differing)
    0
    """
    from tolerancewb.drawing.adoption import adopt as adopting

    return adopting.adopt(page_or_view)


def export_page(page: DrawPage, path: str | PathLike[str]) -> Path:
    """Write a TechDraw page to a file.

    Args:
        page: A TechDraw page.
        path: Ends in ``.pdf``, ``.svg`` or ``.dxf``. The first two need the GUI.

    Returns:
        The path.

    >>> size = api.attach(bore, "H7")
    >>> assembly, page = api.make_drawing(doc)
    >>> api.export_page(page, "cup.dxf").exists()
    True
    """
    from tolerancewb.drawing.files import export

    return export.export_page(page, path)

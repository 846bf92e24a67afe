# SPDX-License-Identifier: LGPL-2.1-or-later
"""The manual's links lead somewhere, and it leaves nothing out."""

import inspect
import pkgutil
import re
from importlib import import_module

import pytest

from support.manual import CHECKOUT, DOCS, FENCE, PAGES
from tolerancewb.cli import commands

TASKS = re.findall(
    r"\]\((.+?)\)", PAGES[DOCS / "README.md"].partition("## Tasks")[2].partition("\n## ")[0]
)
LINK = re.compile(r'(?:\]\(|src=")(?!https?:)([^)"#]*)#?([^)"]*)')


def links(page):
    """Returns the file and the anchor of each relative link or picture."""
    targets = LINK.findall(FENCE.sub("", PAGES[page]))
    return [((page.parent / name).resolve() if name else page, part) for name, part in targets]


def anchors(page):
    headings = re.findall(r"^#+ (.+)", FENCE.sub("", PAGES[page]), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(CHECKOUT)))
def test_every_link_resolves(page):
    for target, anchor in links(page):
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_index_has_every_page():
    index = DOCS / "README.md"
    assert set(DOCS.glob("*.md")) - {target for target, _ in links(index)} == {index}


def test_every_command_of_the_workbench_leads_to_a_task_page_or_the_tutorial():
    linked = re.findall(r"^\| \[.+?\]\(([^)#]+)", PAGES[DOCS / "workbench.md"], re.MULTILINE)
    assert linked
    assert set(linked) <= {*TASKS, "tutorial.md"}


@pytest.mark.parametrize("name", TASKS)
def test_a_task_page_starts_with_steps_and_a_picture(name):
    opening = PAGES[DOCS / name].partition("\n## ")[0]
    found = re.search(r"^1\. .+?^2\. .+?^3\. .+?^!\[[^]]+\]\(images/", opening, re.M | re.S)
    assert found
    assert len(opening[: found.start()].splitlines()) <= 5


def test_the_manual_says_stack_up_and_names_the_synonym_once():
    prose = " ".join(re.sub(r"`[^`]*`", "", FENCE.sub("", text)) for text in PAGES.values())
    assert re.findall(r"\w+\W+chains?\b", prose, re.IGNORECASE) == ["dimension chain"]


def test_every_picture_is_shown():
    assert set(DOCS.glob("images/*")) <= {target for page in PAGES for target, _ in links(page)}


@pytest.mark.parametrize("name", ["", ".chains", ".handbook", ".api"])
def test_every_public_name_is_in_the_reference_with_its_parameters(name):
    if name == ".api":
        pytest.importorskip("FreeCAD")
    module, text = import_module(f"tolerancewb{name}"), PAGES[DOCS / "scripting.md"]
    for public in module.__all__:
        value = getattr(module, public)
        if inspect.isclass(value):
            assert f"{public}`" in text
            continue
        written = re.search(rf"`{public}\((.*?)\)`", text)
        assert written, public
        named = re.findall(r"(?:^|, )\**(\w+)", written[1])
        assert named == list(inspect.signature(value).parameters), public


def test_every_command_is_in_the_reference():
    rows = re.findall(r"^\| (`.*?) \|", PAGES[DOCS / "command-line.md"], re.MULTILINE)
    listed = set(re.findall(r"`([a-z-]+) ", " ".join(rows)))
    assert {
        each.name.replace("_", "-") for each in pkgutil.iter_modules(commands.__path__)
    } <= listed


def test_every_standard_behind_a_table_is_listed():
    text = PAGES[DOCS / "standards.md"]
    for table in (CHECKOUT / "tolerancewb/engine/data").glob("*.csv"):
        source = table.read_text(encoding="utf-8").partition("\n")[0]
        for standard in re.findall(r"(?:ISO|GB(?:/T)?|JB/\w+) [\d.:-]*\d", source):
            assert standard in text, table.name


def test_the_map_of_the_code_has_every_package():
    text = PAGES[DOCS / "contributing.md"]
    for pattern in ("*/__init__.py", "*/*/__init__.py"):
        for package in (CHECKOUT / "tolerancewb").glob(pattern):
            assert f"`{package.parent.name}`" in text

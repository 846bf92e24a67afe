# SPDX-License-Identifier: LGPL-2.1-or-later
import json
import os
from html.parser import HTMLParser

import pytest

from tolerancewb.engine.errors import FileError
from tolerancewb.engine.results import CheckResult
from tolerancewb.report.export import SUFFIXES, write_report


class Page(HTMLParser):
    def __init__(self, result, folder):
        super().__init__()
        self.tags, self.attributes, self.pieces = [], set(), []
        self.source = write_report(result, folder / "report.html").read_text(encoding="utf-8")
        self.feed(self.source)
        self.text = " ".join(" ".join(self.pieces).split())

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        self.attributes.update(dict(attrs))

    def handle_data(self, data):
        self.pieces.append(data)


def test_verdict_and_every_failure_come_before_the_details(make_result, tmp_path):
    top = Page(make_result(), tmp_path).text.partition(" File ")[0]
    assert "Failed The check covers 3 fits, 2 stack-ups and 2 sizes" in top
    assert "End play : Worst case 0.82 is above the required 0.6" in top
    assert all(f"{name} : Its face is gone" in top for name in ("Dowel", "Lid gap", "Pin"))
    assert "Slide" not in top


@pytest.mark.parametrize(
    "shown",
    [
        "Clearance 0.010 … 0.059",
        "Sleeve 52 g6 −0.010 −0.029 51.971 51.990",
        "Worst case 0.20 … 0.82",
        "RSS 0.2953 … 0.7247",  # 0.51 ± √(0.05² + 0.06² + 0.2²)
        "3 − Spacer (assumed) 24.6 ±0.2 +0.2 −0.2 24.4 24.8 86.8%",
        "− Bearing 15 0/−0.12",
        "hole ⌀52 H7 +0.030 0 52.000 52.030",
        "Assumptions End play : Assumes 24.6 ±0.2 for Spacer",
        "The document is not saved",
        "Notes Cover : Has no fit yet",
        "Standards ISO 2768-1 ISO 286",
    ],
)
def test_page_shows(make_result, tmp_path, shown):
    assert shown in Page(make_result(), tmp_path).text


def test_page_needs_no_other_file(make_result, tmp_path):
    page = Page(make_result(), tmp_path)
    assert page.tags.count("svg") == 4
    assert not page.attributes & {"src", "href"}
    assert "url(" not in page.source


def test_labels_stay_text(make_result, tmp_path):
    mark = '</title><b>&amp;"{0}%s 轴 вал'
    marked = Page(make_result(mark), tmp_path)
    plain = Page(make_result(), tmp_path)
    lines = "text"  # a picture breaks long names
    assert [t for t in marked.tags if t != lines] == [t for t in plain.tags if t != lines]
    assert f"Spacer{mark}" in marked.text


def test_empty_document_says_that_nothing_was_checked(tmp_path):
    assert "nothing was checked" in Page(CheckResult("Empty"), tmp_path).text


def test_json_is_the_result_whatever_the_case_of_the_suffix(make_result, tmp_path):
    result = make_result(" 轴")
    path = write_report(result, str(tmp_path / "a b.JSON"))
    assert json.loads(path.read_bytes()) == result.to_dict()


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_failed_export_leaves_the_earlier_file(make_result, tmp_path, monkeypatch, suffix):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    path = tmp_path / f"report{suffix}"
    path.write_text("earlier")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(FileError, match="No space left"):
        write_report(make_result(), path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.parametrize(
    ("name", "cause"),
    [("a.FCStd", "ends in"), ("a", "ends in"), ("no/a.html", "no folder"), ("d.html", "a folder")],
)
def test_unusable_path_is_refused(make_result, tmp_path, name, cause):
    (tmp_path / "d.html").mkdir()
    with pytest.raises(FileError, match=cause):
        write_report(make_result(), tmp_path / name)

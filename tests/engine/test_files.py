# SPDX-License-Identifier: LGPL-2.1-or-later
"""Replacing a file that Windows holds open. Only its refusal is imitated."""

import errno
from pathlib import Path

import pytest

from tolerancewb.engine.errors import FileError
from tolerancewb.engine.files import replace_file


def hold_open(monkeypatch, tries, code):
    left, replace = iter(range(tries)), Path.replace

    def refuse(draft, target):
        if next(left, None) is None:
            return replace(draft, target)
        error = PermissionError(errno.EACCES, "Access is denied")
        error.winerror = code
        raise error

    monkeypatch.setattr(Path, "replace", refuse)


@pytest.mark.parametrize(
    ("code", "cause"),
    [(5, "open in another program.*Close it"), (32, "Close it"), (None, "Access is denied")],
)
def test_the_cause_is_named_and_the_report_stays_whole(tmp_path, monkeypatch, code, cause):
    report = tmp_path / "report.xlsx"
    report.write_bytes(b"earlier")
    hold_open(monkeypatch, 100, code)
    with pytest.raises(FileError, match=f"report.xlsx: .*{cause}"):
        replace_file(report, b"later")
    assert [(file, file.read_bytes()) for file in tmp_path.iterdir()] == [(report, b"earlier")]


def test_a_file_that_is_held_for_a_moment_is_replaced(tmp_path, monkeypatch):
    report = tmp_path / "report.pdf"
    report.write_bytes(b"earlier")
    hold_open(monkeypatch, 2, 32)
    assert replace_file(report, b"later").read_bytes() == b"later"

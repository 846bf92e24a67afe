# SPDX-License-Identifier: LGPL-2.1-or-later
import pytest

from tolerancewb.chains import read_chain


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "chain.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_chain(path, **options)

    return read

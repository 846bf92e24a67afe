# SPDX-License-Identifier: LGPL-2.1-or-later
import os
from collections import Counter

from support.parametric.families import FAMILIES
from support.parametric.trial import outcomes

EDITS_PER_SEED = 12
KINDS = {0: "undo or redo", 1: "single edits", 2: "runs of edits"}


def test_tolerances_stay_on_the_faces_of_parametric_parts(tmp_path):
    first, end = map(int, os.environ.get("TOLERANCEWB_SEEDS", f"0:{len(FAMILIES)}").split(":"))
    counts = {kind: Counter() for kind in KINDS}
    for outcome in outcomes(range(first, end), EDITS_PER_SEED, tmp_path):
        counts[min(outcome.changes, 2)][outcome.verdict] += 1
        if outcome.verdict == "wrong":
            print(f"\nReferences: {outcome.story}")
    for kind, count in counts.items():
        told = ", ".join(f"{count[verdict]} {verdict}" for verdict in ("right", "lost", "wrong"))
        print(f"\nReferences, {KINDS[kind]}: {told}")
    assert sum(count["wrong"] for count in counts.values()) == 0
    assert counts[1]["right"] >= 0.95 * counts[1].total() > 0

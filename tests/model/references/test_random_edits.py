# SPDX-License-Identifier: LGPL-2.1-or-later
import os
from collections import Counter

from support.random_edits import outcomes

EDITS_PER_SEED = 15


def test_references_survive_random_edits(tmp_path):
    first, end = map(int, os.environ.get("TOLERANCEWB_SEEDS", "0:14").split(":"))
    counts = Counter()
    for outcome in outcomes(range(first, end), EDITS_PER_SEED, tmp_path):
        counts[outcome.verdict] += 1
        if outcome.verdict != "right":
            print(f"\nReferences: {outcome.edit}: {outcome.details}")
    print(f"\nReferences: {counts['right']} right, {counts['lost']} lost, {counts['wrong']} wrong")
    assert counts["wrong"] == 0
    assert counts["right"] >= 0.95 * (end - first) * EDITS_PER_SEED

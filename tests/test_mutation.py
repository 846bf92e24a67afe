# SPDX-License-Identifier: LGPL-2.1-or-later
"""The mistakes that ``tools.mutation`` makes, and the tests that it gives them to."""

import ast

from tools import mutation

SOURCE = """\
def gap(hole, shaft, least=1):
    if "⌀" and hole < shaft:
        raise ValueError(hole - shaft)
    return max(hole.upper_mm - shaft, 0)
""".encode()


def test_each_mutant_changes_one_expression_outside_refusals_and_defaults():
    changed = [
        set(mutant.applied_to(SOURCE).decode().splitlines()) - set(SOURCE.decode().splitlines())
        for mutant in mutation.mutants_in("gap.py", ast.parse(SOURCE))
    ]
    assert [line.strip() for (line,) in changed] == [
        'if "⌀" and (hole <= shaft):',
        'if "⌀" and (hole >= shaft):',
        "return (min)(hole.upper_mm - shaft, 0)",
        "return max((hole.upper_mm + shaft), 0)",
        "return max((hole.lower_mm) - shaft, 0)",
        "return max(hole.upper_mm - shaft, (1))",
    ]


def test_a_mutant_gets_the_fastest_tests_that_run_its_line(tmp_path):
    path = tmp_path / "gap.py"
    path.write_bytes(SOURCE)
    *_, last = mutation.mutants_in(str(path), ast.parse(SOURCE))
    runs = {"slow": (9, [2, 4]), "refused": (0, [2, 3]), "middle": (2, [2, 4]), "fast": (1, [2, 4])}
    traces = {
        name: {"seconds": s, "lines": {str(path): lines}} for name, (s, lines) in runs.items()
    }
    assert mutation.tests_for(last, traces, seconds=3) == (["fast", "middle"], 3)

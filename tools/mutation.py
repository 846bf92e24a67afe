# SPDX-License-Identifier: LGPL-2.1-or-later
"""Measure the tests: make one small mistake at a time in a copy of the code, and see if they fail.

``map`` records which lines each test runs. ``run`` draws a seeded sample of mistakes, and gives
each to the tests that run its line, fastest first. Both need a FreeCAD with Python 3.12 or later:

    .ci/with-freecad 1.1 python3 -m tools.mutation map /tmp/map.json tests/engine tests/model
    .ci/with-freecad 1.1 python3 -m tools.mutation run /tmp/map.json tolerancewb/engine/fits

Make the map again after the code has changed. Tests in the GUI or in a subprocess do not count.
"""

from __future__ import annotations

import argparse
import ast
import compileall
import importlib
import json
import os
import random
import runpy
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from py_compile import PycInvalidationMode
from types import CodeType
from typing import Protocol, TypedDict

_OPERATORS: dict[type[ast.AST], type[ast.operator]] = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Div,
    ast.Div: ast.Mult,
    ast.Pow: ast.Mult,
}
_COMPARISONS: dict[type[ast.AST], tuple[type[ast.cmpop], ...]] = {
    ast.Lt: (ast.LtE, ast.GtE),
    ast.LtE: (ast.Lt, ast.Gt),
    ast.Gt: (ast.GtE, ast.LtE),
    ast.GtE: (ast.Gt, ast.Lt),
    ast.Eq: (ast.NotEq,),
    ast.NotEq: (ast.Eq,),
}
_PAIRS = ("min", "max"), ("minimum", "maximum"), ("upper", "lower"), ("sin", "cos")
_OPPOSITES = {a: b for pair in _PAIRS for a, b in (pair, pair[::-1])}
_NOT_ARITHMETIC = ast.Raise, ast.Assert, ast.arguments


class Trace(TypedDict):
    """How long a test takes, and the lines that it runs in each file."""

    seconds: float
    lines: dict[str, list[int]]


class Report(Protocol):
    """What pytest reports of one phase of a test."""

    nodeid: str
    when: str
    passed: bool


@dataclass(frozen=True)
class Mutant:
    """One expression of a file, and the wrong text that replaces it."""

    path: str
    node: ast.expr
    text: str

    def __str__(self) -> str:
        return f"{self.path}:{self.node.lineno}  {ast.unparse(self.node)}  ->  {self.text}"

    def applied_to(self, source: bytes) -> bytes:
        """Return the source with the mistake in it."""
        lines, node = source.splitlines(keepends=True), self.node
        start = len(b"".join(lines[: node.lineno - 1])) + node.col_offset
        end = len(b"".join(lines[: (node.end_lineno or 1) - 1])) + (node.end_col_offset or 0)
        return source[:start] + f"({self.text})".encode() + source[end:]


def mistakes(node: ast.AST) -> Iterator[ast.expr]:
    """Yield the wrong forms of one expression."""
    match node:
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            yield ast.BinOp(left, _OPERATORS[type(op)](), right)
        case ast.UnaryOp(ast.USub(), operand) | ast.Call(ast.Name("abs"), [operand]):
            yield operand
        case ast.Compare(left, ops, others):
            for index, old in enumerate(ops):
                for new in _COMPARISONS.get(type(old), ()):
                    yield ast.Compare(left, [*ops[:index], new(), *ops[index + 1 :]], others)
        case ast.Constant(int(value)) if not isinstance(value, bool):
            yield ast.Constant(value + 1)
        case ast.Constant(float(value)):
            yield ast.Constant(value * 2 or 1.0)
        case ast.Call(ast.Name("Decimal"), [ast.Constant(str())]):
            yield ast.BinOp(node, ast.Mult(), ast.Constant(2))
        case ast.Name("min" | "max" as name, ast.Load()):
            yield ast.Name(_OPPOSITES[name])
        case ast.Attribute(owner, name, ast.Load()) if name not in ("upper", "lower"):
            opposite = "_".join(_OPPOSITES.get(word, word) for word in name.split("_"))
            if opposite != name:
                yield ast.Attribute(owner, opposite)


def mutants_in(path: str, parent: ast.AST) -> Iterator[Mutant]:
    """Yield every mutant below a node, apart from those in refusals and default arguments."""
    for node in ast.iter_child_nodes(parent):
        if not isinstance(node, _NOT_ARITHMETIC):
            if isinstance(node, ast.expr):
                yield from (Mutant(path, node, ast.unparse(wrong)) for wrong in mistakes(node))
            yield from mutants_in(path, node)


def run_pytest(arguments: Sequence[str], *plugins: object) -> int:
    """Start the add-on as FreeCAD does, and run tests in this process."""
    runpy.run_path("Init.py")
    options = ["-q", "-p", "no:cacheprovider", "--assert=plain", "-m", "not gui", *arguments]
    return int(importlib.import_module("pytest").main(options, list(plugins)))


def trace_tests(tests: Sequence[str]) -> dict[str, Trace]:
    """Run tests, and return the trace of each one that passes."""
    monitoring = vars(sys)["monitoring"]
    root, traces = f"{Path.cwd()}/", dict[str, Trace]()
    lines: dict[str, list[int]] = {}

    def record(code: CodeType, line: int) -> object:
        if code.co_filename.startswith(f"{root}tolerancewb/"):
            lines.setdefault(code.co_filename.removeprefix(root), []).append(line)
        return monitoring.DISABLE

    class Recorder:
        def pytest_runtest_logstart(self) -> None:
            lines.clear()
            monitoring.restart_events()
            self.start = time.process_time()

        def pytest_runtest_logreport(self, report: Report) -> None:
            if report.when == "call" and report.passed:
                seconds = time.process_time() - self.start
                traces[report.nodeid] = Trace(seconds=seconds, lines=dict(lines))

    monitoring.use_tool_id(monitoring.COVERAGE_ID, "mutation")
    monitoring.register_callback(monitoring.COVERAGE_ID, monitoring.events.LINE, record)
    monitoring.set_events(monitoring.COVERAGE_ID, monitoring.events.LINE)
    run_pytest(tests, Recorder())
    return traces


def tests_for(mutant: Mutant, traces: dict[str, Trace], seconds: float) -> tuple[list[str], int]:
    """Return the fastest tests that run a mutant's line and fit in a time, and how many run it.

    A constant or a cached table is computed once, so it takes every test that runs its file.
    """
    tests = [name for name, trace in traces.items() if mutant.path in trace["lines"]]
    if not _runs_once(mutant):
        span = range(mutant.node.lineno, (mutant.node.end_lineno or 0) + 1)
        tests = [t for t in tests if not set(span).isdisjoint(traces[t]["lines"][mutant.path])]
    chosen = []
    for name in sorted(tests, key=lambda name: traces[name]["seconds"]):
        if seconds > 0:
            chosen.append(name)
            seconds -= traces[name]["seconds"]
    return chosen, len(tests)


def _runs_once(mutant: Mutant) -> bool:
    return not any(
        isinstance(node, ast.FunctionDef)
        and node.lineno <= mutant.node.lineno <= (node.end_lineno or 0)
        and "cache" not in map(ast.unparse, node.decorator_list)
        for node in ast.walk(ast.parse(Path(mutant.path).read_bytes()))
    )


def exit_code(tests: Sequence[str], seconds: float) -> int:
    """Run tests in a forked process, until the first one fails."""
    if not (child := os.fork()):
        try:
            for stream in (1, 2):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
            signal.setitimer(signal.ITIMER_VIRTUAL, 30 + 10 * seconds)  # ends an endless loop
            os._exit(run_pytest(["-x", "--tb=no", *tests]))
        finally:
            os._exit(2)
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def verdict(mutant: Mutant, tests: Sequence[str], seconds: float) -> str:
    """Judge a mutant. A crash or a hang kills it only if the tests pass without it."""
    path = Path(mutant.path)
    source = path.read_bytes()
    path.write_bytes(mutant.applied_to(source))
    code = exit_code(tests, seconds)
    path.write_bytes(source)
    if code not in (0, 1):
        return "UNDECIDED" if exit_code(tests, seconds) else f"stopped({code})"
    return "killed" if code else "SURVIVED"


def run_sample(options: argparse.Namespace, traces: dict[str, Trace]) -> None:
    """Print the verdict on each mutant of a sample, and the totals."""
    files = sorted(
        f for p in map(Path, options.paths) for f in ([p] if p.is_file() else p.rglob("*.py"))
    )
    every = [m for f in files for m in mutants_in(str(f), ast.parse(f.read_bytes()))]
    sample = random.Random(options.seed).sample(every, min(options.count, len(every)))
    totals: Counter[str] = Counter()
    for number, mutant in enumerate(sample, 1):
        if not options.only or number in options.only:
            tests, running = tests_for(mutant, traces, options.seconds)
            found = verdict(mutant, tests, options.seconds) if tests else "UNTESTED"
            totals[found] += 1
            print(f"{number} {found} ({len(tests)} of {running} tests) {mutant}", flush=True)
    print(f"{dict(totals)}, drawn from {len(every)}")


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    """Read the command line."""
    parser = argparse.ArgumentParser(description="Measure the tests by mutation.")
    parser.add_argument("command", choices=("map", "run"))
    parser.add_argument("map", type=Path, help="the JSON file, by its absolute path")
    parser.add_argument("paths", nargs="+", help="the tests to map, or the code to mutate")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=50, help="the size of the sample")
    parser.add_argument("--only", type=int, nargs="+", help="repeat these mutants of the sample")
    parser.add_argument("--seconds", type=float, default=10, help="test time for each mutant")
    options = parser.parse_args(arguments)
    if not options.map.is_absolute() or (options.command == "run" and not options.map.exists()):
        parser.error(f"{options.map} is not the absolute path of a map")
    return options


def work(arguments: Sequence[str]) -> None:
    """Run a command inside FreeCAD, in the copy."""
    sys.stdout, sys.stderr, sys.dont_write_bytecode = sys.__stdout__, sys.__stderr__, True
    options = parse(arguments)
    traces = json.loads(options.map.read_text()) if options.map.exists() else {}
    for module in ("Part", "Sketcher", "numpy", "pytest"):
        importlib.import_module(module)
    if options.command == "map":
        options.map.write_text(json.dumps(traces | trace_tests(options.paths)))
    else:
        # Checked by hash, because a mutant may have the size and the time of the original.
        compileall.compile_dir(".", quiet=1, invalidation_mode=PycInvalidationMode.CHECKED_HASH)
        run_sample(options, traces)


def main() -> None:
    """Copy the current folder, and start FreeCAD there with a new profile."""
    parse(sys.argv[1:])
    with tempfile.TemporaryDirectory() as home:
        copy = shutil.copytree(".", f"{home}/copy", ignore=shutil.ignore_patterns(".*", "*.pyc"))
        script = f"import sys; sys.path[:0] = [{copy!r}]; import tools.mutation as m; "
        script += f"m.work({sys.argv[1:]})"
        profile = {"HOME": home, "FREECAD_USER_HOME": home, "LC_ALL": "C.UTF-8"}
        subprocess.run(["freecadcmd", "-c", script], cwd=copy, env=os.environ | profile, check=True)


if __name__ == "__main__":
    main()

"""What the benchmark drivers share: instances, timed runs, and tables of figures and targets."""
import math
import os
import platform
import subprocess
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import families

EXIT_TIMED_OUT = 124
TOLERANCE = 1e-4


@dataclass(frozen=True)
class Run:
    """One whole process. One that was stopped at its time limit has no output."""
    seconds: float
    mebibytes: float
    output: str | None


@dataclass(frozen=True)
class Target:
    """A measured figure, with the least (or the most) that it must be and that is aimed at."""
    work: str
    figure: float
    must: float
    aim: float | None = None
    unit: str = "×"
    at_most: bool = False

    def meets(self, bound: float) -> bool:
        return self.figure <= bound if self.at_most else self.figure >= bound

    def judge(self, bound: float | None) -> str:
        if bound is None:
            return ""
        verdict = "holds" if self.meets(bound) else "**missed**"
        return f"{'≤' if self.at_most else '≥'} {bound:g}{self.unit}: {verdict}"


def keep_instance(build: Path, name: str, script: str, make: Callable[[], str]) -> Path:
    """A file that is kept in the build folder until the `script` that makes it changes."""
    path = build / "tests/bench/instances" / name
    if not path.exists() or path.stat().st_mtime < Path(script).stat().st_mtime:
        path.parent.mkdir(exist_ok=True)
        draft = path.with_suffix(".draft")
        draft.write_text(make())
        draft.replace(path)
    return path


def write_instance(build: Path, family: str, seed: int, scale: int = 1) -> Path:
    return keep_instance(build, f"{family}-{seed}-x{scale}.txt", families.__file__,
                         lambda: families.instance(family, seed, scale))


def run(build: Path, program: Path, source: Path, limit: int,
        environment: dict[str, str] | None = None, arguments: Sequence[str] = ()) -> Run:
    """Runs a program with `source` as its standard input, for at most `limit` seconds."""
    with source.open("rb") as stdin:
        done = subprocess.run([build / "tests/bench/stopwatch", str(limit), program, *arguments],
                              stdin=stdin, capture_output=True, text=True, check=False,
                              env={**os.environ, **(environment or {})})
    if done.returncode not in (0, EXIT_TIMED_OUT):
        sys.exit(f"{program} failed on {source} with status {done.returncode}: {done.stderr}")
    seconds, kibibytes = done.stderr.split()[-2:]
    return Run(float(seconds), int(kibibytes) / 1024, None if done.returncode else done.stdout)


def check_answers(source: Path, expected: Run, others: Sequence[Run]) -> None:
    for other in others:
        if (other.output is None or expected.output is None
                or not abs(float(other.output) - float(expected.output)) <= TOLERANCE):
            sys.exit(f"{source}: the answer {other.output!r} is not {expected.output!r}")


def typical(runs: Sequence[Run]) -> Run:
    """The median time and the greatest memory."""
    return Run(median(run.seconds for run in runs), max(run.mebibytes for run in runs),
               runs[-1].output)


def describe_machine() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = [line.split(":")[1].strip() for line in lines if line.startswith("model name")]
    return f"{names[0] if names else platform.machine()}, {os.cpu_count()} cores"


def format_figure(value: float) -> str:
    """Three significant digits, with no exponent."""
    return f"{value:,.{max(0, 2 - math.floor(math.log10(value))) if value > 0 else 0}f}"


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    for row in [header, ["---"] * len(header), *rows]:
        print(f"| {' | '.join(row)} |")
    print()


def print_targets(targets: Sequence[Target]) -> bool:
    """Returns whether every Must holds."""
    print_table(["Work", "Measured", "Must", "Aim"],
                [[target.work, format_figure(target.figure) + target.unit,
                  target.judge(target.must), target.judge(target.aim)] for target in targets])
    return all(target.meets(target.must) for target in targets)

#!/usr/bin/env python3
"""Measures the real window beside its baselines: window.py BUILD_DIR. Needs a display.

Prints Markdown. Exits with 1 where a Must is missed.
"""
import json
import os
import subprocess
import sys
from pathlib import Path
from statistics import median

import measure
from measure import Run, Target, format_figure

SEEDS = range(1, 4)
LAUNCHES = 11
LIMIT = 60
SAMPLE = Path(__file__).parents[2] / "data/examples/sample.txt"
PHASES = ["open", "turn", "drag", "edit"]

Figures = dict[str, float]


def watch(build: Path, sources: list[Path]) -> Figures:
    """The median of each figure that the window gives over several files."""
    runs = [json.loads(subprocess.check_output([build / "tests/bench/frames", source]))
            for source in sources]
    return {name: median(run[name] for run in runs) for name in runs[0]}


def stroke_rate(build: Path, sources: list[Path]) -> float:
    runs = [measure.run(build, build / "tests/bench/stroke-baseline", source, LIMIT)
            for source in sources]
    return 1000 / median(float(run.output or "nan") for run in runs)


def launch(build: Path) -> tuple[Run, Run]:
    """Ours and the empty window, taking turns, each up to its first frame."""
    programs = [build / "src/app/arkflight", build / "tests/bench/empty-window"]
    preload = {"LD_PRELOAD": str(build / "tests/bench/libfirst-frame.so")}
    rounds = [[measure.run(build, program, Path(os.devnull), LIMIT, preload)
               for program in programs] for _ in range(LAUNCHES)]
    ours, empty = (measure.typical(runs) for runs in zip(*rounds))
    return ours, empty


def print_figures(figures: dict[str, Figures]) -> None:
    measure.print_table(
        ["Instance", "Open and solve", "Turning", "Dragging an airport", "Longest stall",
         "Processor at rest"],
        [[name, f"{format_figure(row['open seconds'])} s", f"{row['turn rate']:.0f} frames/s",
          f"{row['drag rate']:.0f} frames/s",
          f"{max(row[phase + ' stall'] for phase in PHASES):.0f} ms", f"{row['rest load']:.1%}"]
         for name, row in figures.items()])


def main() -> None:
    build = Path(sys.argv[1])
    sources = {"sample": [SAMPLE] * len(SEEDS),
               **{family: [measure.write_instance(build, family, seed) for seed in SEEDS]
                  for family in ("regional", "random")},
               "largest": [measure.write_instance(build, "regional", 1, 100)]}
    figures = {name: watch(build, files) for name, files in sources.items()}
    rates = {name: row["turn rate"] for name, row in figures.items()}
    stroked = stroke_rate(build, sources["random"])
    ours, empty = launch(build)

    print(f"The window on {measure.describe_machine()}\n")
    print_figures(figures)
    print(f"Stroking `random` allows {format_figure(stroked)} frames/s. The first frame takes "
          f"{ours.seconds * 1000:.0f} ms and {ours.mebibytes:.0f} MiB, and an empty window's "
          f"{empty.seconds * 1000:.0f} ms and {empty.mebibytes:.0f} MiB.\n")
    sys.exit(not measure.print_targets([
        Target("Turning `regional`, over the sample", rates["regional"] / rates["sample"], 0.7),
        Target("Turning `random`, over stroking", rates["random"] / stroked, 10, 30),
        Target("Launch, over an empty window", ours.seconds / empty.seconds, 2, 1.3, at_most=True),
        Target("Memory then", ours.mebibytes / empty.mebibytes, 2, 1.3, at_most=True),
    ]))


if __name__ == "__main__":
    main()

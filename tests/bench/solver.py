#!/usr/bin/env python3
"""Times year2012 beside the textbook search and Boost.Graph: solver.py BUILD_DIR.

Prints Markdown. Exits with 1 where answers differ or a Must is missed.
"""
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean, median

import measure
from families import FAMILIES
from measure import Run, Target, check_answers, format_figure, typical

SEEDS = range(1, 6)
ROUNDS = 3
OUR_RUNS_IN_A_ROUND = 5
BOOST_LIMIT = 3
OTHER_LIMIT = 120

ORDINARY = ["regional", "tradeoff", "cutoff"]
HARD = ["corridor", "detours"]


@dataclass(frozen=True)
class Trial:
    """The typical run of each program on one seed, and ours on ten times the size."""
    empty: Run
    ours: Run
    large: Run
    textbook: Run
    boost: Run

    def over_ours(self, other: Run) -> float:
        """Net of starting a process, which on some machines takes longer than solving."""
        return (other.seconds - self.empty.seconds) / (self.ours.seconds - self.empty.seconds)


Figure = Callable[[Trial], float]


def try_seed(build: Path, family: str, seed: int) -> Trial:
    """The programs take turns, so that a busy moment slows them all."""
    year2012, baselines = build / "src/cli/year2012", build / "tests/bench"
    source, large_source = (measure.write_instance(build, family, seed, n) for n in (1, 10))
    empty: list[Run] = []
    ours: list[Run] = []
    large: list[Run] = []
    textbook: list[Run] = []
    boost: list[Run] = []
    for _ in range(ROUNDS):
        textbook.append(measure.run(build, baselines / "textbook", source, OTHER_LIMIT))
        if all(run.output for run in boost):
            boost.append(measure.run(build, baselines / "boost-peer", source, BOOST_LIMIT))
        for _ in range(OUR_RUNS_IN_A_ROUND):
            empty.append(measure.run(build, baselines / "empty-program", source, OTHER_LIMIT))
            ours.append(measure.run(build, year2012, source, OTHER_LIMIT))
            large.append(measure.run(build, year2012, large_source, OTHER_LIMIT))

    check_answers(source, textbook[0], ours + [run for run in boost if run.output])
    if seed == SEEDS[0]:
        expected = measure.run(build, baselines / "textbook", large_source, OTHER_LIMIT)
        check_answers(large_source, expected, large)
    return Trial(typical(empty), typical(ours), typical(large), typical(textbook), typical(boost))


def over_textbook(trial: Trial) -> float:
    return trial.over_ours(trial.textbook)


def over_boost(trial: Trial) -> float:
    return trial.over_ours(trial.boost)


def time_growth(trial: Trial) -> float:
    return trial.over_ours(trial.large)


def memory_growth(trial: Trial) -> float:
    return trial.large.mebibytes / trial.ours.mebibytes


def family_row(family: str, trials: Sequence[Trial]) -> list[str]:
    def cell(figure: Figure, unit: str) -> str:
        return format_figure(median(map(figure, trials))) + unit

    capped = "" if all(trial.boost.output for trial in trials) else "over "
    return [
        f"`{family}`",
        cell(lambda trial: trial.ours.seconds * 1000, " ms"),
        cell(lambda trial: trial.ours.mebibytes, " MiB"),
        cell(over_textbook, "×"),
        capped + cell(over_boost, "×"),
        cell(time_growth, "×"),
        cell(memory_growth, "×"),
    ]


def list_targets(trials: dict[str, list[Trial]]) -> list[Target]:
    def medians(figure: Figure, families: Sequence[str] = tuple(trials)) -> list[float]:
        return [median(map(figure, trials[family])) for family in families]

    def mean_over(rival: str, figure: Figure, names: Sequence[str], must: int, aim: int) -> Target:
        work = f"Over {rival}: geometric mean of {', '.join(f'`{name}`' for name in names)}"
        return Target(work, geometric_mean(medians(figure, names)), must, aim)

    every = [trial for family in trials.values() for trial in family]
    return [
        mean_over("the textbook", over_textbook, ORDINARY, 50, 100),
        mean_over("Boost", over_boost, ORDINARY, 12, 25),
        mean_over("the textbook", over_textbook, HARD, 5, 50),
        Target("Over the quicker of the two, in the worst family",
               min(medians(over_textbook) + medians(over_boost)), 1),
        Target("Peak memory, in the worst run", max(trial.ours.mebibytes for trial in every), 32,
               unit=" MiB", at_most=True),
        Target("Time at ten times the size, in the worst family", max(medians(time_growth)), 15,
               at_most=True),
        Target("Memory at ten times the size, in the worst family", max(medians(memory_growth)), 15,
               at_most=True),
    ]


def main(build: Path) -> int:
    trials = {}
    for family in FAMILIES:
        print(f"solver: {family}", file=sys.stderr)
        trials[family] = [try_seed(build, family, seed) for seed in SEEDS]

    print(f"Whole processes, as medians over {len(SEEDS)} seeds, on {measure.describe_machine()}.")
    print("Ratios of time are net of an empty program's.")
    print(f"All answers agree. Boost is stopped after {BOOST_LIMIT} s.\n")
    measure.print_table(["Family", "`year2012`", "Memory", "Over the textbook", "Over Boost",
                         "Time at 10× size", "Memory at 10× size"],
                        [family_row(family, trials[family]) for family in trials])
    return 0 if measure.print_targets(list_targets(trials)) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()) if len(sys.argv) == 2 else __doc__)

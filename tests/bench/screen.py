#!/usr/bin/env python3
"""Measures the unchanged program at full screen, beside GTK's own limit: screen.py BUILD_DIR.

Prints Markdown. Exits with 1 where a Must is missed. If ARKFLIGHT_BASELINE names the `arkflight` of
release 1, that is measured and compared too.
"""
import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import measure
from measure import Target

TESTS = Path(__file__).parents[1]
HIMALAYAS = TESTS.parent / "data/examples/himalayas.json"
ROUNDS = 3
LIMIT = 30
RENDERERS = ["cairo", "opengl"]

FULL_HD = {"ARK_SCREEN": "1920x1080"}
ULTRA_HD = {"ARK_SCREEN": "3840x2160", "ARK_SCALE": "2"}

# A held arrow key turns the globe. The shell gives way to the program that is measured.
TURNING = ["sh", "-c", 'xdotool sleep 2 keydown Right & exec "$@"', "sh", "env",
           "ARK_BENCH_MAXIMIZE=1"]
PLAYING = ["sh", "-c", 'xdotool sleep 2 key space & exec "$@"', "sh", "env"]
REPLAYING = [word.replace("key space", "key s s sleep 1 key space") for word in PLAYING]


@dataclass(frozen=True)
class Showing:
    rate: float
    mebibytes: float


def show(build: Path, screen: dict[str, str], before: list[str], command: list[str],
         seconds: int) -> Showing:
    """One run on a display of its own, with no renderer chosen unless `before` chooses one."""
    tools = build / "tests/bench"
    done = subprocess.run(
        [str(TESTS / "window/with-display.sh"), str(tools / "stopwatch"), str(LIMIT), "env", "-u",
         "GSK_RENDERER", "GTK_A11Y=none", f"ARK_BENCH_SECONDS={seconds}", *before,
         f"LD_PRELOAD={tools / 'libframe-rate.so'}", *command],
        env={**os.environ, **screen}, capture_output=True, text=True, check=True)
    return Showing(float(done.stdout), int(done.stderr.split()[-1]) / 1024)


def typical(runs: list[Showing]) -> Showing:
    return Showing(median(run.rate for run in runs), max(run.mebibytes for run in runs))


def find_limit(build: Path, screen: dict[str, str]) -> float:
    """Ready-made pictures, through the better of GTK's two renderers."""
    blank = [str(build / "tests/bench/blank-frames")]
    return max(typical([show(build, screen, [f"GSK_RENDERER={renderer}"], blank, 2)
                        for _ in range(ROUNDS)]).rate for renderer in RENDERERS)


def try_program(build: Path, program: str, rounds: int, has_lesson: bool) -> list[Showing]:
    regional = measure.write_instance(build, "regional", 1)
    cases: list[tuple[dict[str, str], list[str], list[str], int]]
    cases = [(FULL_HD, [], ["--present", str(HIMALAYAS)], 10),
             (FULL_HD, [], ["--present", str(regional)], 10),
             (FULL_HD, [], ["--chapters=direct", str(HIMALAYAS)], 1),
             (FULL_HD, REPLAYING, ["--chapters=search", str(regional)], 6),
             (FULL_HD, TURNING, [str(HIMALAYAS)], 4),
             (ULTRA_HD, [], ["--present", str(HIMALAYAS)], 10),
             (ULTRA_HD, TURNING, [str(HIMALAYAS)], 4)]
    return [typical([show(build, screen, before, [program, *arguments], seconds)
                     for _ in range(rounds)]) for screen, before, arguments, seconds in cases
            if has_lesson or not arguments[0].startswith("--chapters")]


def compare_with_baseline(build: Path, program: str, ours: list[Showing]) -> list[Target]:
    old = try_program(build, program, 1, has_lesson=False)
    print("Release 1 gives", ", ".join(f"{run.rate:.1f}" for run in old),
          f"frames/s, and presents in {old[0].mebibytes:.0f} MiB.\n")
    return [Target("Memory while presenting, over release 1", ours[0].mebibytes / old[0].mebibytes,
                   2, at_most=True)]


def measure_renderers(build: Path, rounds: int) -> list[Target]:
    """The program's own choice where there is a render node, beside each renderer, in turns."""
    command = [str(build / "src/app/arkflight"), "--present", str(HIMALAYAS)]
    choices = ["ARK_BENCH_DEVICE=/dev/dri/renderD128", *(f"GSK_RENDERER={r}" for r in RENDERERS)]
    turns = [[show(build, FULL_HD, [choice], command, 6) for choice in choices]
             for _ in range(rounds)]
    own, *forced = (typical(list(runs)).rate for runs in zip(*turns))
    measure.print_table(["Presenting with a render node", "Own choice", *RENDERERS],
                        [["Frames/s", *(f"{rate:.1f}" for rate in (own, *forced))]])
    return [Target("The chosen renderer, over the better one", own / max(forced), 0.9)]


def drag_cloud(build: Path, tank: int) -> tuple[float, float]:
    """Plans and frames a second, with a cloud dragged across London to New York."""
    path = build / "dragged-cloud.json"
    subprocess.run([build / "src/cli/arkflight-cli", "plan", "LHR", "JFK", f"--range={tank}",
                    f"--output={path}"], stdout=subprocess.DEVNULL, check=True)
    trip = json.loads(path.read_text())
    path.write_text(json.dumps({**trip, "clouds": [{"lat": 57, "lon": -35, "radius": 500}]}))
    runs = [json.loads(subprocess.check_output(
        [TESTS / "window/with-display.sh", build / "tests/bench/frames", path],
        env={**os.environ, **FULL_HD})) for _ in range(ROUNDS)]
    return median(run["plan rate"] for run in runs), median(run["drag rate"] for run in runs)


def measure_planning(build: Path) -> list[Target]:
    rates = {tank: drag_cloud(build, tank) for tank in (900, 2000, 5000)}
    measure.print_table(["Tank, with a cloud dragged", "Plans/s", "Frames/s"],
                        [[f"{tank:,}", f"{plans:.1f}", f"{frames:.1f}"]
                         for tank, (plans, frames) in rates.items()])
    return [Target("Plans a second", min(plans for plans, _ in rates.values()), 10, 30),
            Target("Frames a second then", min(frames for _, frames in rates.values()), 30)]


def main() -> None:
    build, baseline = Path(sys.argv[1]), os.environ.get("ARKFLIGHT_BASELINE")
    names = ["Presenting the Himalayas", "Presenting `regional`",
             "Presenting the `direct` chapter of the Himalayas",
             "Presenting the `search` chapter of `regional`", "Turning, maximised",
             "Presenting at 3840 × 2160, scale 2", "Turning at 3840 × 2160, scale 2"]
    limits = [find_limit(build, FULL_HD)] * 5 + [find_limit(build, ULTRA_HD)] * 2
    ours = try_program(build, str(build / "src/app/arkflight"), ROUNDS, has_lesson=True)

    print(f"The full screen on {measure.describe_machine()}\n")
    measure.print_table(["Work", "Frames/s", "GTK's limit", "Ratio", "Memory"],
                        [[name, f"{run.rate:.1f}", f"{limit:.1f}", f"{run.rate / limit:.2f}",
                          f"{run.mebibytes:.0f} MiB"]
                         for name, run, limit in zip(names, ours, limits)])
    targets = [Target(name, run.rate / limit, must, 0.9)
               for name, run, limit, must in zip(names, ours, limits, [0.45] * 4 + [0.6] * 3)]
    targets += measure_renderers(build, ROUNDS)
    targets += measure_planning(build)
    if baseline:
        targets += compare_with_baseline(build, baseline, ours)
    sys.exit(not measure.print_targets(targets))


if __name__ == "__main__":
    main()

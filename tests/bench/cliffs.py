#!/usr/bin/env python3
"""Times the solver on instances that are built to be awkward for it: cliffs.py BUILD_DIR.

Prints Markdown. Exits with 1 where answers differ or a Must is missed.
"""
import json
import math
import random
import sys
from pathlib import Path

import measure
from families import RADIUS, point
from measure import Run, Target, format_figure, typical

LIMIT = 300
ROUNDS = 3

LINKS = 300
# The last is about the largest that the textbook can hold in 1 GiB.
TANKS = [1000, 10000, 30000, 70000, 100000, 223000]
CLOUDS = 1000


def diamonds(tank: int) -> str:
    """Links along the equator, each with a detour that trades time for fuel at one same rate."""
    rng = random.Random(1)
    step = math.radians(160) / LINKS
    joints = [point(0, i * step) for i in range(LINKS + 1)]
    corners = [point(rng.uniform(0.2, 1) * step, (i + 0.5) * step) for i in range(LINKS)]
    delays = [4 * math.asin(math.dist(joints[i], corners[i]) / 2) - step for i in range(LINKS)]

    # The tank is enough for half of the savings.
    fuel_per_delay = 2 * (tank - 2 * LINKS) / sum(delays)
    lines = [f"{len(joints) + len(corners)} {3 * LINKS} 1 {tank}"]
    for i, (x, y, z) in enumerate(joints + corners):
        lines.append(f"{RADIUS * x:.13f} {RADIUS * y:.13f} {RADIUS * z:.13f} {0 if i else 1}")
    for link, delay in enumerate(delays, 1):
        corner = len(joints) + link
        lines.append(f"{link} {link + 1} {2 + math.floor(delay * fuel_per_delay)}")
        lines.append(f"{link} {corner} 1\n{corner} {link + 1} 1")
    lines.append(f"1 {len(joints)}\n")
    return "\n".join(lines)


def overcast(n_airports: int, n_clouds: int) -> str:
    """Ten long routes for each airport, under clouds 10 km in radius."""
    rng = random.Random(1)

    def anywhere(**rest: float) -> dict[str, float]:
        latitude = math.degrees(math.asin(rng.uniform(-1, 1)))
        return {"lat": latitude, "lon": rng.uniform(-180, 180), **rest}

    ends: set[tuple[int, int]] = set()
    while len(ends) < 10 * n_airports:
        a, b = rng.sample(range(1, n_airports + 1), 2)
        ends.add((min(a, b), max(a, b)))
    document: dict[str, object] = {
        "format": "arkflight", "version": 1, "units": "km", "radius": 6371, "speed": 850,
        "tank": 1000, "start": 1, "destination": n_airports}
    document["airports"] = [anywhere() | {"refuel": rng.random() < 0.1} for _ in range(n_airports)]
    document["routes"] = [{"from": a, "to": b, "fuel": rng.randint(1, 1000)}
                          for a, b in sorted(ends)]
    document["clouds"] = [anywhere(radius=10) for _ in range(n_clouds)]
    return json.dumps(document)


def try_diamonds(build: Path, tank: int) -> tuple[Run, Run]:
    source = measure.keep_instance(build, f"diamonds-{tank}.txt", __file__, lambda: diamonds(tank))
    textbook = measure.run(build, build / "tests/bench/textbook", source, LIMIT)
    ours = [measure.run(build, build / "src/cli/year2012", source, LIMIT) for _ in range(ROUNDS)]
    measure.check_answers(source, textbook, ours)
    return typical(ours), textbook


def try_clouds(build: Path, n_airports: int, n_clouds: int) -> Run:
    source = measure.keep_instance(build, f"clouds-{n_airports}-{n_clouds}.json", __file__,
                                   lambda: overcast(n_airports, n_clouds))
    return typical([measure.run(build, build / "src/cli/arkflight-cli", source, LIMIT,
                                arguments=["solve", "-"]) for _ in range(ROUNDS)])


def format_run(run: Run) -> list[str]:
    return [f"{format_figure(run.seconds)} s", f"{format_figure(run.mebibytes)} MiB"]


def main(build: Path) -> int:
    chains = {tank: try_diamonds(build, tank) for tank in TANKS}
    gains = {tank: textbook.seconds / ours.seconds for tank, (ours, textbook) in chains.items()}
    skies = {size: try_clouds(build, *size) for size in [(10000, 0), (10000, CLOUDS),
                                                         (100000, CLOUDS)]}
    clear, cloudy, large = (run.seconds for run in skies.values())

    print(f"Whole processes, on {measure.describe_machine()}. All answers agree.\n")
    measure.print_table(["Tank of `diamonds`", "`year2012`", "Memory", "Over the textbook"],
                        [[f"{tank:,}", *format_run(chains[tank][0]),
                          format_figure(gains[tank]) + "×"] for tank in TANKS])
    measure.print_table(["Airports", "Clouds", "`arkflight-cli solve`", "Memory"],
                        [[f"{airports:,}", f"{clouds:,}", *format_run(run)]
                         for (airports, clouds), run in skies.items()])
    return 0 if measure.print_targets([
        Target("`diamonds` over the textbook, at the worst tank", min(gains.values()), 1, 10),
        Target("1,000 clouds over none", cloudy / clear, 5, 2, at_most=True),
        Target("The same at ten times the size", large / cloudy, 15, at_most=True),
    ]) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()) if len(sys.argv) == 2 else __doc__)

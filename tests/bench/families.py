#!/usr/bin/env python3
"""Write one seeded instance in the contest format: families.py FAMILY SEED [SCALE].

SCALE 1 is the contest's maximum (1,000 airports, 10,000 routes, tank 1,000, 20 fuel stops);
SCALE 10 has ten times the airports, routes and fuel stops.

  random     routes between arbitrary airports, arbitrary fuel
  regional   routes between neighbours, fuel follows distance
  tradeoff   routes between neighbours, short routes burn more: many trade-offs of time against fuel
  corridor   a long band where every faster step costs fuel and the tank is what decides
  detours    a corridor whose only fuel lies on dead-end spurs, so the flight revisits airports
  cutoff     tradeoff, with a destination that is connected but just out of reach
"""
import math
import random
import sys
from collections.abc import Callable

RADIUS, TANK = 100, 1000

Point = tuple[float, float, float]
Route = tuple[int, int, int]
# The airports, the routes, the airports with fuel besides the start, and the destination.
Network = tuple[list[Point], list[Route], list[int], int]


def point(latitude: float, longitude: float) -> Point:
    return (math.cos(latitude) * math.cos(longitude), math.cos(latitude) * math.sin(longitude),
            math.sin(latitude))


def scattered(rng: random.Random, count: int) -> list[Point]:
    return [point(math.asin(rng.uniform(-1, 1)), rng.uniform(-math.pi, math.pi))
            for _ in range(count)]


def neighbour_pairs(points: list[Point], count: int) -> list[tuple[float, int, int]]:
    """The `count` closest pairs, found through a grid of cells."""
    reach = 1.15 * math.sqrt(8 * count) / len(points)
    cells: dict[tuple[int, int, int], list[int]] = {}
    pairs = []
    around = [(x, y, z) for x in (-1, 0, 1) for y in (-1, 0, 1) for z in (-1, 0, 1)]
    for i, p in enumerate(points):
        x, y, z = (math.floor(c / reach) for c in p)
        for dx, dy, dz in around:
            pairs += [(math.dist(p, points[j]), j, i)
                      for j in cells.get((x + dx, y + dy, z + dz), ())]
        cells.setdefault((x, y, z), []).append(i)
    return sorted(pairs)[:count]


def farthest(points: list[Point]) -> int:
    return max(range(len(points)), key=lambda i: math.dist(points[0], points[i]))


def family_random(rng: random.Random, n: int, m: int, stops: int) -> Network:
    points = scattered(rng, n)
    pairs: set[tuple[int, ...]] = set()
    while len(pairs) < m:
        pairs.add(tuple(sorted(rng.sample(range(n), 2))))
    routes = [(a, b, rng.randint(1, TANK)) for a, b in sorted(pairs)]
    return points, routes, rng.sample(range(1, n), stops - 1), farthest(points)


def local(rng: random.Random, n: int, m: int, stops: int,
          fuel_of: Callable[[float], float]) -> Network:
    points = scattered(rng, n)
    pairs = neighbour_pairs(points, m)
    routes = [(a, b, max(1, round(fuel_of(chord / pairs[-1][0])))) for chord, a, b in pairs]
    return points, routes, rng.sample(range(1, n), stops - 1), farthest(points)


def family_regional(rng: random.Random, n: int, m: int, stops: int) -> Network:
    return local(rng, n, m, stops, lambda share: 260 * share * rng.uniform(0.8, 1.2))


def family_tradeoff(rng: random.Random, n: int, m: int, stops: int) -> Network:
    return local(rng, n, m, stops,
                 lambda share: 330 * math.pow(rng.random(), 0.5) * (1.25 - share)
                 + 250 * share**4)


def family_cutoff(rng: random.Random, n: int, m: int, stops: int) -> Network:
    points, routes, fuel, goal = family_tradeoff(rng, n, m, stops)
    beside = {a + b - goal for a, b, _ in routes if goal in (a, b)}
    routes = [(a, b, TANK if goal in (a, b) else f) for a, b, f in routes]
    return points, routes, [i for i in fuel if i not in beside], goal


def band(rng: random.Random, layers: int, width: int = 10) -> tuple[list[Point], list[Route]]:
    """Fully joined layers along the equator. A step's fuel falls as its length grows."""
    step = 3.0 / layers
    points = [point(rng.uniform(-2, 2) * step, layer * step)
              for layer in range(layers) for _ in range(width)]
    routes = []
    for a in range((layers - 1) * width):
        for b in range((a // width + 1) * width, (a // width + 2) * width):
            stretch = math.dist(points[a], points[b]) / step
            routes.append((a, b, max(1, round(70 - 22 * stretch + rng.uniform(-1, 1)))))
    return points, routes


def family_corridor(rng: random.Random, n: int, m: int, stops: int) -> Network:
    points, routes = band(rng, n // 10)
    return points, routes, [i + rng.randrange(10) for i in range(330, n - 100, 330)], n - 1


def family_detours(rng: random.Random, n: int, m: int, stops: int) -> Network:
    points, routes = band(rng, (n - stops) // 10)
    goal, fuel = len(points) - 1, []
    for spur in range(1, stops):
        root = spur * goal // stops
        x, y, z = points[root]
        fuel.append(len(points))
        routes.append((root, len(points), 5))
        points.append(point(math.asin(z) + rng.uniform(200, 400) / n, math.atan2(y, x)))
    return points, routes, fuel, goal


FAMILIES = {
    "random": family_random,
    "regional": family_regional,
    "tradeoff": family_tradeoff,
    "cutoff": family_cutoff,
    "corridor": family_corridor,
    "detours": family_detours,
}


def instance(family: str, seed: int, scale: int = 1) -> str:
    rng = random.Random(f"{family}/{seed}/{scale}")
    points, routes, fuel, goal = FAMILIES[family](rng, 1000 * scale, 10000 * scale, 20 * scale)
    refuels = {0, *fuel}
    lines = [f"{len(points)} {len(routes)} {rng.randint(1000, 9999) / 1000} {TANK}"]
    lines += [" ".join(f"{RADIUS * c:.15f}" for c in p) + f" {int(i in refuels)}"
              for i, p in enumerate(points)]
    lines += [f"{a + 1} {b + 1} {f}" for a, b, f in routes]
    return "\n".join([*lines, f"1 {goal + 1}", ""])


if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[1] not in FAMILIES:
        sys.exit(__doc__)
    sys.stdout.write(instance(sys.argv[1], *map(int, sys.argv[2:4])))

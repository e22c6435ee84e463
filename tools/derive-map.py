#!/usr/bin/env python3
"""Derive resources/map/*.bin from the npm package world-atlas: derive-map.py PACKAGE_FOLDER.

A file is little-endian 16-bit integers: the number of coasts and the number of borders, then each
line as its number of points and each point's x, y and z on a sphere of radius 32,767. A coast ends
where it began and has the land on its left.
"""
import json
import math
import struct
import sys
from collections import Counter
from pathlib import Path
from typing import Any, Iterator

Position = tuple[float, float]  # Longitude and latitude, in degrees.
Line = list[Position]

RADIUS = 32767
LONGEST_EDGE = 1.5  # Degrees. Edges are drawn straight, so they must be too short to bend.
OUTPUT = Path(__file__).resolve().parent.parent / "resources" / "map"


def decode_arcs(topology: dict[str, Any]) -> list[Line]:
    scale, shift = topology["transform"]["scale"], topology["transform"]["translate"]
    arcs = []
    for steps in topology["arcs"]:
        x, y, arc = 0, 0, []
        for dx, dy in steps:
            x, y = x + dx, y + dy
            arc.append((x * scale[0] + shift[0], y * scale[1] + shift[1]))
        arcs.append(arc)
    return arcs


def polygons(geometry: dict[str, Any]) -> list[list[list[int]]]:
    return [geometry["arcs"]] if geometry["type"] == "Polygon" else list(geometry["arcs"])


def eastward(a: Position, b: Position) -> float:
    return math.remainder(b[0] - a[0], 360)


def turns_left(ring: Line) -> bool:
    """Whether the smaller of the two parts that the ring cuts the sphere into is on its left."""
    area = sum(
        math.radians(eastward(a, b)) * (1 - math.sin(math.radians(a[1] + b[1]) / 2))
        for a, b in zip(ring, ring[1:])
    )
    return math.remainder(area, 4 * math.pi) > 0


def coasts(topology: dict[str, Any], arcs: list[Line]) -> Iterator[Line]:
    for polygon in polygons(topology["objects"]["land"]["geometries"][0]):
        for number, indices in enumerate(polygon):
            ring = [p for i in indices for p in (arcs[i] if i >= 0 else arcs[~i][::-1])[1:]]
            ring.append(ring[0])
            # A flat map needs a hole round the South Pole, and a sphere does not.
            if any(latitude > -89.9 for _, latitude in ring):
                yield ring if turns_left(ring) == (number == 0) else ring[::-1]


def borders(topology: dict[str, Any], arcs: list[Line]) -> Iterator[Line]:
    uses = Counter(
        max(i, ~i)
        for country in topology["objects"]["countries"]["geometries"]
        for polygon in polygons(country)
        for ring in polygon
        for i in ring
    )
    return (arcs[i] for i in sorted(uses) if uses[i] > 1)


def densify(line: Line) -> Iterator[Position]:
    for a, b in zip(line, line[1:]):
        east, north = eastward(a, b), b[1] - a[1]
        steps = math.ceil(math.hypot(east * math.cos(math.radians(a[1])), north) / LONGEST_EDGE)
        yield from ((a[0] + east * i / steps, a[1] + north * i / steps) for i in range(steps))
    yield line[-1]


def pack_point(position: Position) -> bytes:
    lon, lat = map(math.radians, position)
    unit = math.cos(lat) * math.cos(lon), math.cos(lat) * math.sin(lon), math.sin(lat)
    return struct.pack("<3h", *(round(RADIUS * c) for c in unit))


def pack_line(line: Line) -> bytes:
    points = [pack_point(position) for position in densify(line)]
    return struct.pack("<h", len(points)) + b"".join(points)


def derive(source: Path) -> bytes:
    topology = json.loads(source.read_text(encoding="utf-8"))
    arcs = decode_arcs(topology)
    rings, lines = list(coasts(topology, arcs)), list(borders(topology, arcs))
    return struct.pack("<2h", len(rings), len(lines)) + b"".join(map(pack_line, rings + lines))


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    for level in "110m", "50m":
        source = Path(sys.argv[1]) / f"countries-{level}.json"
        (OUTPUT / f"{level}.bin").write_bytes(derive(source))


if __name__ == "__main__":
    main()

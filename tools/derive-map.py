#!/usr/bin/env python3
"""Derive resources/map/ from Natural Earth's data: derive-map.py ATLAS_FOLDER MARBLE_FOLDER.

The folders are the npm package world-atlas, and usr/share/marble/data of Debian's marble-qt-data.

A .bin file is little-endian 16-bit integers: the number of coasts and the number of borders, then
each line as its number of points, which has 32 bits, and each point's x, y and z on a sphere of
radius 32,767. A coast, of the sea or of a lake, ends where it began and has the land on its left.

A line of countries.tsv is a name, the latitude and longitude that are furthest inside that country,
and the degrees from there to its border. The roomiest come first.
"""
import json
import math
import struct
import sys
from collections import Counter
from itertools import accumulate
from pathlib import Path
from typing import Any, BinaryIO, Iterator

Position = tuple[float, float]  # Longitude and latitude, in degrees.
Line = list[Position]

RADIUS = 32767
LONGEST_EDGE = 1.5  # Degrees. Edges are drawn straight, so they must be too short to bend.
LEAST_LAKE = {"110m": 3e-4, "50m": 0.0, "10m": 0.0}  # Steradians.
SPELLED_OUT = {
    "Bosnia and Herz.": "Bosnia and Herzegovina",
    "Central African Rep.": "Central African Republic",
    "Dem. Rep. Congo": "DR Congo",
    "Dominican Rep.": "Dominican Republic",
    "Eq. Guinea": "Equatorial Guinea",
    "Macedonia": "North Macedonia",
    "S. Sudan": "South Sudan",
    "Solomon Is.": "Solomon Islands",
    "United States of America": "United States",
    "W. Sahara": "Western Sahara",
}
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


def area_on_left(ring: Line) -> float:
    """The smaller of the two parts that the ring cuts the sphere into; negative on its right."""
    area = sum(
        math.radians(eastward(a, b)) * (1 - math.sin(math.radians(a[1] + b[1]) / 2))
        for a, b in zip(ring, ring[1:])
    )
    return math.remainder(area, 4 * math.pi)


def join_arcs(indices: list[int], arcs: list[Line]) -> Line:
    ring = [p for i in indices for p in (arcs[i] if i >= 0 else arcs[~i][::-1])[1:]]
    return ring + ring[:1]


def coasts(topology: dict[str, Any], arcs: list[Line]) -> Iterator[Line]:
    for polygon in polygons(topology["objects"]["land"]["geometries"][0]):
        for number, indices in enumerate(polygon):
            ring = join_arcs(indices, arcs)
            # A flat map needs a hole round the South Pole, and a sphere does not.
            if any(latitude > -89.9 for _, latitude in ring):
                yield ring if (area_on_left(ring) > 0) == (number == 0) else ring[::-1]


def read_pn2_ring(stream: BinaryIO) -> Line:
    """Points are in 120ths of a degree: some absolute, each followed by others relative to it."""
    ring = []
    for _ in range(*struct.unpack(">I", stream.read(4))):
        lat, lon, count = struct.unpack(">3h", stream.read(6))
        steps = [(0, 0), *struct.iter_unpack(">2b", stream.read(2 * count))]
        ring += [((lon + east) / 120, (lat + north) / 120) for north, east in steps]
    return ring if ring[0] == ring[-1] else ring + ring[:1]


def lakes(source: Path, least_area: float) -> Iterator[Line]:
    """Reads version 2 of Marble's pn2 format."""
    island, group = 3, 4
    with source.open("rb") as stream:
        stream.seek(6)
        while header := stream.read(5):
            if header[0] == group:
                stream.read(1)  # The number of its rings, which follow like any others.
                continue
            ring = read_pn2_ring(stream)
            if abs(area := area_on_left(ring)) > least_area:
                yield ring if (area > 0) == (header[0] == island) else ring[::-1]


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
    return struct.pack("<I", len(points)) + b"".join(points)


def holds(ring: Line, point: Position) -> bool:
    lon, lat = point
    return sum((a[1] > lat) != (b[1] > lat)
               and lon < a[0] + (lat - a[1]) * (b[0] - a[0]) / (b[1] - a[1])
               for a, b in zip(ring, ring[1:])) % 2 == 1


def find_heart(ring: Line) -> tuple[float, Position]:
    """Of a grid of points, the one furthest inside. A name is wide, so width counts for less."""
    lons = list(accumulate((eastward(a, b) for a, b in zip(ring, ring[1:])), initial=ring[0][0]))
    ring = list(zip(lons, (lat for _, lat in ring)))
    lats = [lat for _, lat in ring]
    rim = list(densify(ring))[::1 + len(ring) // 500]

    def room(point: Position) -> float:
        narrowing = 0.7 * math.cos(math.radians(point[1]))
        return min(math.hypot(eastward(point, p) * narrowing, p[1] - point[1]) for p in rim)

    grid = [(min(lons) + (max(lons) - min(lons)) * i / 24,
             min(lats) + (max(lats) - min(lats)) * j / 24) for i in range(24) for j in range(24)]
    return max(((room(point), point) for point in grid if holds(ring, point)), default=(0, ring[0]))


def list_countries(topology: dict[str, Any], arcs: list[Line]) -> str:
    hearts = []
    for country in topology["objects"]["countries"]["geometries"]:
        rings = [join_arcs(polygon[0], arcs) for polygon in polygons(country)]
        room, (lon, lat) = find_heart(max(rings, key=lambda ring: abs(area_on_left(ring))))
        name = country["properties"]["name"]
        if name == "Antarctica":  # Its ring goes round the pole, so it holds no point of a grid.
            room, lon, lat = 8, 60, -79
        if room >= 0.2:
            hearts.append((room, SPELLED_OUT.get(name, name), lat, math.remainder(lon, 360)))
    return "".join(f"{name}\t{lat:.2f}\t{lon:.2f}\t{room:.2f}\n"
                   for room, name, lat, lon in sorted(hearts, reverse=True))


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    atlas, marble = map(Path, sys.argv[1:])
    for level, least_lake in LEAST_LAKE.items():
        topology = json.loads((atlas / f"countries-{level}.json").read_text(encoding="utf-8"))
        arcs = decode_arcs(topology)
        rings = [*coasts(topology, arcs),
                 *lakes(marble / "naturalearth/ne_50m_lakes.pn2", least_lake)]
        lines = list(borders(topology, arcs))
        (OUTPUT / f"{level}.bin").write_bytes(
            struct.pack("<2h", len(rings), len(lines)) + b"".join(map(pack_line, rings + lines)))
        if level == "50m":
            (OUTPUT / "countries.tsv").write_text(list_countries(topology, arcs), encoding="utf-8")


if __name__ == "__main__":
    main()

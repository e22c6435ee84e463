#!/usr/bin/env python3
"""Derive resources/terrain/ from NASA's data: derive-terrain.py MARBLE_FOLDER.

The folder is usr/share/marble/data of Debian's marble-qt-data. This needs NumPy, SciPy and Pillow,
and reads the coasts from resources/map/50m.bin.

Each picture covers the world in equal steps of longitude and latitude, from the date line:

  land.jpg    the colour of the land
  sea.jpg     how shallow the water is, as grey
  relief.jpg  how much light a slope gets from the north-west, as grey, with 128 for level ground

The app cuts between land and sea along its own coasts, so each of the first two is carried on past
the shore.
"""
import math
import sys
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image, ImageDraw  # type: ignore
from scipy import ndimage  # type: ignore

RESOURCES = Path(__file__).resolve().parent.parent / "resources"
TILE, COLUMNS, ROWS = 675, 16, 8
SEA_LEVEL = 90
EDGES = ("nearest", "wrap")
Image.MAX_IMAGE_PIXELS = None


def draw_land(width: int) -> Any:
    """True where the map has land, by the winding of its coasts."""
    numbers = np.fromfile(RESOURCES / "map/50m.bin", "<i2").astype(np.int64)
    picture, cursor = Image.new("1", (3 * width, width // 2)), 2
    for _ in range(numbers[0]):
        x, y, z = numbers[cursor + 1:cursor + 1 + 3 * numbers[cursor]].reshape(-1, 3).T
        cursor += 1 + 3 * numbers[cursor]
        lon, lat = np.unwrap(np.arctan2(y, x)), np.arctan2(z, np.hypot(x, y))
        if abs(lon[-1] - lon[0]) > math.pi:
            lon, lat = np.r_[lon, lon[-1], lon[0]], np.r_[lat, -math.pi / 2, -math.pi / 2]
        if np.sum(lon * np.roll(lat, -1) - lat * np.roll(lon, -1)) > 0:
            ImageDraw.Draw(picture).polygon(list(zip((lon / math.tau + 1.5) * width,
                                                     (0.25 - lat / math.tau) * width)), 1)
    return np.asarray(picture).reshape(width // 2, 3, width).any(axis=1)


def carry_on(values: Any, known: Any) -> Any:
    """Keeps the known values, and fills the rest with a blur of the nearest."""
    width = known.shape[1]
    nearest = ndimage.distance_transform_edt(~np.tile(known, 3), return_distances=False,
                                             return_indices=True)[:, :, width:2 * width]
    filled = ndimage.gaussian_filter(values[nearest[0], nearest[1] % width], 2, mode=EDGES)
    return np.where(known, values, filled)


def derive_colors(marble: Path) -> tuple[Any, Any]:
    picture = Image.open(marble / "maps/earth/bluemarble/bluemarble.jpg").convert("RGB")
    red, green, blue = np.moveaxis(np.asarray(picture, np.float32) / 255, 2, 0)
    land = draw_land(picture.width)
    watery = (blue > 1.15 * red + 0.02) | (red + green + blue < 0.1)
    dry = ndimage.binary_erosion(land & ~watery, border_value=1) | land & (green > 1.5 * blue)
    wet = ndimage.binary_erosion(~land, border_value=1) & (red < 0.3) & (blue > red)

    color = np.stack([carry_on(channel, dry) for channel in (red, green, blue)], 2) ** 0.68
    grey = color @ np.array([[0.3], [0.59], [0.11]], np.float32)
    shallow = np.clip((carry_on(green, wet) - 0.01) / 0.3, 0, 1) ** 0.7
    # Forests are greyed so that they stay quiet, and deserts are warmed against the blue haze.
    saturation = np.clip(0.9 + 6 * (color[..., :1] - color[..., 1:2]), 0.75, 1.35)
    color = grey + saturation * (color - grey)
    return color, ndimage.gaussian_filter(shallow, 0.8, mode=EDGES)


def derive_relief(marble: Path) -> Any:
    grey = np.block([[np.asarray(Image.open(
        marble / f"maps/earth/srtm/3/{row:06}/{row:06}_{column:06}.jpg").convert("L"))
        for column in range(COLUMNS)] for row in range(ROWS)])
    # The greys are squeezed at the top, and those of the sea bed are of no use.
    height = (np.maximum(grey, SEA_LEVEL + 4).astype(np.float32) / 255) ** 2.6
    latitude = (0.5 - (np.arange(TILE * ROWS) + 0.5) / (TILE * ROWS)) * math.pi
    stretch = np.minimum(1 / np.cos(latitude), 3).astype(np.float32)[:, None]
    light = np.zeros_like(height)
    # Ridges, and the ranges that they make up, which are all that shows from afar.
    for blur, gain in (0.7, 17), (3, 24), (10, 26):
        smooth = ndimage.gaussian_filter(height, blur, mode=EDGES)
        light += gain * (np.gradient(smooth, axis=0)
                         + stretch * (np.roll(smooth, -1, 1) - np.roll(smooth, 1, 1)) / 2)
    light = np.sign(light) * np.maximum(np.abs(light) - 0.03, 0)  # Less than that is JPEG's noise.
    return 128 / 255 + 0.42 * np.tanh(light * 0.8)


def save(name: str, values: Any, quality: int) -> None:
    picture = Image.fromarray(np.round(np.clip(values, 0, 1) * 255).astype(np.uint8))
    picture.save(RESOURCES / "terrain" / name, quality=quality, optimize=True, subsampling=0)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    land, sea = derive_colors(Path(sys.argv[1]))
    save("land.jpg", land, 88)
    save("sea.jpg", sea, 85)
    save("relief.jpg", derive_relief(Path(sys.argv[1])), 72)


if __name__ == "__main__":
    main()

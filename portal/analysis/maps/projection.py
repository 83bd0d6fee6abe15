"""A view of the globe that fits some points, with its graticule and its land."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from importlib.resources import files
from itertools import accumulate, pairwise
from typing import NamedTuple

WIDTH, HEIGHT = 960, 640

_MIN_DEGREES = 3  # The coastline is coarse, so a view opens no closer than this.
CLOSEST = 0.2
_MARGIN = 1.25
_STEPS_IN_A_DEGREE = 50
_GRATICULE_STEPS = (1, 2, 5, 10, 20, 30, 60)
_FINEST = 1.5  # In pixels. Less than this adds weight to the page and nothing to the picture.

Position = tuple[float, float]  # Longitude, latitude.


class View(NamedTuple):
    """An equirectangular projection."""

    longitude: float  # Of its centre.
    latitude: float
    degrees_across: float
    degrees_down: float

    def pixel(self, longitude: float, latitude: float) -> tuple[float, float]:
        across, down = (
            (longitude - self.longitude) / self.degrees_across,
            (self.latitude - latitude) / self.degrees_down,
        )
        return (across + 0.5) * WIDTH, (down + 0.5) * HEIGHT

    def per_cent(self, longitude: float, latitude: float) -> tuple[float, float]:
        """Takes the shorter way round from the centre."""
        x, y = self.pixel(self.longitude + _wrap_longitude(longitude - self.longitude), latitude)
        return round(x / WIDTH * 100, 2), round(y / HEIGHT * 100, 2)

    def holds(self, longitude: float, latitude: float) -> bool:
        return all(0 <= part <= 100 for part in self.per_cent(longitude, latitude))

    def zoomed(self, factor: float) -> "View":
        return view_at(self.longitude, self.latitude, self.degrees_down / factor)

    def panned(self, east: float, north: float) -> "View":
        """By shares of its own width and height."""
        longitude, latitude = self.longitude + east * self.degrees_across, self.latitude + north * self.degrees_down
        return view_at(_wrap_longitude(longitude), latitude, self.degrees_down)

    @property
    def params(self) -> dict[str, str]:
        return {"at": f"{self.latitude:.4f},{self.longitude:.4f}", "span": f"{self.degrees_down:.4g}"}

    def meridians(self) -> list[tuple[float, str]]:
        lines = _round_degrees(self.longitude, self.degrees_across)
        return [(self.per_cent(line, 0)[0], _degrees(_wrap_longitude(line), "EW")) for line in lines]

    def parallels(self) -> list[tuple[float, str]]:
        lines = _round_degrees(self.latitude, self.degrees_down)
        return [(self.per_cent(0, line)[1], _degrees(line, "NS")) for line in lines if abs(line) < 90]

    def land(self) -> str:
        """An SVG path."""
        return "".join(_outline(self, ring, turn) for ring in _rings() for turn in (-360, 0, 360))


def view_of(positions: Sequence[Position]) -> View:
    west, across = _narrowest_arc(sorted({longitude for longitude, _ in positions}))
    latitudes = [latitude for _, latitude in positions]
    middle, down = (min(latitudes) + max(latitudes)) / 2, max(latitudes) - min(latitudes)
    shape = _shape(middle)
    across_view = min(max(across * _MARGIN, max(down * _MARGIN, _MIN_DEGREES) * shape), 360)
    down_view = min(max(across_view / shape, down * _MARGIN), 180)
    furthest = 90 - down_view / 2
    return View(_wrap_longitude(west + across / 2), max(-furthest, min(middle, furthest)), across_view, down_view)


def view_at(longitude: float, latitude: float, degrees_down: float) -> View:
    down = min(max(degrees_down, CLOSEST), 180)
    latitude = max(down / 2 - 90, min(latitude, 90 - down / 2))
    return View(longitude, latitude, min(down * _shape(latitude), 360), down)


def _shape(latitude: float) -> float:
    """Degrees across for each degree down."""
    return WIDTH / HEIGHT / math.cos(math.radians(min(max(abs(latitude), 38), 70)))


def _narrowest_arc(longitudes: list[float]) -> tuple[float, float]:
    """Its western end and its length. Fiji and Samoa are neighbours, but a world map is still cut in the Pacific."""
    gaps = [(after - before, after) for before, after in pairwise(longitudes)]
    gap, after = max(gaps, default=(0, 0))
    return (after, 360 - gap) if gap > 180 else (longitudes[0], longitudes[-1] - longitudes[0])


def _wrap_longitude(longitude: float) -> float:
    return longitude if abs(longitude) <= 180 else (longitude + 180) % 360 - 180


def _round_degrees(centre: float, span: float) -> range:
    """Those that are far enough from the edges for their labels."""
    step = next(step for step in _GRATICULE_STEPS if span / step <= 6)
    return range(math.ceil((centre - span * 0.42) / step) * step, math.floor(centre + span * 0.42) + 1, step)


def _degrees(degrees: float, sides: str) -> str:
    return f"{abs(degrees):g}°{sides[degrees < 0] if degrees % 180 else ''}"


class _Ring(NamedTuple):
    points: list[Position]
    north_west: Position
    south_east: Position


@cache
def _rings() -> list[_Ring]:
    rings = []
    for line in files("portal.analysis.maps").joinpath("land.txt").read_text("utf-8").splitlines():
        if not line.startswith("#"):
            steps = [int(step) / _STEPS_IN_A_DEGREE for step in line.split()]
            xs, ys = list(accumulate(steps[::2])), list(accumulate(steps[1::2]))
            rings.append(_Ring(list(zip(xs, ys, strict=True)), (min(xs), max(ys)), (max(xs), min(ys))))
    return rings


def _outline(view: View, ring: _Ring, turn: int) -> str:
    view = view._replace(longitude=view.longitude + turn)
    (left, top), (right, bottom) = view.pixel(*ring.north_west), view.pixel(*ring.south_east)
    if right < 0 or left > WIDTH or bottom < 0 or top > HEIGHT:
        return ""
    points = [f"{x:.0f} {y:.0f}" for x, y in _clip_ring(view, ring)]
    return f"M{' '.join(points)}z" if len(points) > 2 else ""


def _clip_ring(view: View, ring: _Ring) -> Iterator[tuple[float, float]]:
    """What is out of sight is pressed against a frame just outside the picture."""
    last = (math.inf, math.inf)
    for position in ring.points:
        x, y = view.pixel(*position)
        point = max(-40, min(x, WIDTH + 40)), max(-40, min(y, HEIGHT + 40))
        if math.dist(point, last) >= (_FINEST if point == (x, y) else 20):
            yield (last := point)

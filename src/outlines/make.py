"""Makes the map's outlines from Natural Earth's shapefiles. docs/maps.md has the command and the format."""
import math
import sys
from pathlib import Path

import shapefile
import shapely
from shapely.geometry import box, shape

SOURCE, TARGET = Path(sys.argv[1]), Path(sys.argv[2])
CELL = 30  # degrees
STEPS = 500  # of the grid, in a degree
SOUTH, NORTH = -60, 84


def read(name):
    """Each shape of a layer, with its attributes."""
    reader = shapefile.Reader(next(SOURCE.rglob(f"ne_{name}.shp")), encodingErrors="replace")
    return [(shapely.make_valid(shape(one.shape)), one.record.as_dict()) for one in reader if one.shape.points]


def shapes(name):
    return [geometry for geometry, _ in read(name)]


def inner_borders(states):
    """The lines between states of one country, each once."""
    geometries = [geometry for geometry, _ in states]
    edges = shapely.boundary([shapely.multipolygons(parts([one], "Polygon")) for one in geometries])
    shared = [
        edges[a].intersection(edges[b])
        for a, b in shapely.STRtree(geometries).query(geometries).T
        if a < b and states[a][1]["adm0_a3"] == states[b][1]["adm0_a3"]
    ]
    return [shapely.line_merge(shapely.MultiLineString(parts([one], "LineString"))) for one in shared]


def parts(geometries, kind):
    return [one for one in shapely.get_parts(shapely.get_parts(geometries)) if one.geom_type == kind and not one.is_empty]


def encoded(coordinates):
    """An encoded polyline of longitude and latitude, in steps of the grid."""
    letters, last = [], None
    for x, y in coordinates:
        here = (round(x * STEPS), round(y * STEPS))
        if here != last:
            for now, before in zip(here, last or (0, 0)):
                value = (now - before) << 1 if now >= before else ~((now - before) << 1)
                while value >= 32:
                    letters.append(chr(63 + (32 | value & 31)))
                    value >>= 5
                letters.append(chr(63 + value))
            last = here
    return "".join(letters)


def lines_of(layers, frame, tolerance):
    for kind, tree in layers.items():
        filled = kind in ("land", "lake")
        inside = shapely.clip_by_rect(tree.geometries.take(sorted(tree.query(frame))), *frame.bounds)
        for part in parts(inside, "Polygon" if filled else "LineString"):
            for line in shapely.get_rings(part) if filled else [part]:
                kept = shapely.LineString(line.coords).simplify(tolerance, preserve_topology=False)
                if len(kept.coords) >= (4 if filled else 2) and kept.length > (6 * tolerance if filled else 0):
                    yield f"{kind} {encoded(kept.coords)}"


def write(name, lines):
    (TARGET / f"{name}.txt").write_text("".join(line + "\n" for line in lines), encoding="utf-8")


def indexed(**layers):
    return {kind: shapely.STRtree(list(shapely.get_parts(all))) for kind, all in layers.items()}


TARGET.mkdir(parents=True, exist_ok=True)
world = indexed(
    land=shapes("50m_land"),
    lake=shapes("50m_lakes"),
    river=shapes("50m_rivers_lake_centerlines"),
    border=shapes("50m_admin_0_boundary_lines_land"),
)
write("world", lines_of(world, box(-180, SOUTH, 180, NORTH), 0.04))

states = read("10m_admin_1_states_provinces_lakes")
names = [(one.point_on_surface(), math.sqrt(one.area), (facts["name"] or "").strip("\0 ")) for one, facts in states]
fine = indexed(
    land=shapes("10m_land"),
    lake=shapes("10m_lakes"),
    river=shapes("10m_rivers_lake_centerlines"),
    state=inner_borders(states),
    border=shapes("10m_admin_0_boundary_lines_land"),
)
for west in range(-180, 180, CELL):
    for south in range(SOUTH, NORTH, CELL):
        frame = box(west, south, west + CELL, min(NORTH, south + CELL))
        named = [
            f"name {encoded(at.coords)} {size:.2f} {name}"
            for at, size, name in names
            if name and size >= 0.3 and "\ufffd" not in name and frame.contains(at)
        ]
        write(f"{(west + 180) // CELL}-{(south - SOUTH) // CELL}", [*lines_of(fine, frame, 0.004), *named])

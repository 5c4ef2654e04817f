"""How time and memory grow with the image and with the samples, inside `qgis_process`."""

from __future__ import annotations

import json
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from scripts.qgis_process import QgisProcess

from . import SCRATCH
from .measuring import nine_class_draw, process_cost, write_tiled
from .protocols import only
from .scenes import indian_pines
from .tables import print_table, run_parts

FOLDER = SCRATCH / "scale"
TILE = 10_980


def image_size() -> None:
    qgis, draw = QgisProcess(FOLDER / "qgis"), nine_class_draw(10, 60)
    sizes = (145, round(TILE / 10**0.5), TILE)
    images = [write_tiled(FOLDER / f"{side}.tif", draw.cube, side, side) for side in sizes]
    labels, model = (
        write_tiled(FOLDER / "labels.tif", draw.train[None], 145, 145),
        FOLDER / "model.json",
    )
    jobs: list[tuple[str, str, dict[str, Any]]] = [
        ("maximumlikelihood", "", {"OUTPUT_MODEL": model}),
        ("applymodel", "", {"MODEL": model}),
        (
            "rda",
            ", all outputs",
            {
                "PRIORS": 2,
                "OUTPUT_PROBABILITY": FOLDER / "p.tif",
                "OUTPUT_CONFIDENCE": FOLDER / "c.tif",
                "OUTPUT_REPORT": FOLDER / "r.html",
            },
        ),
        ("adaptive", "", {"OUTPUT_SEMI_LABELS": FOLDER / "s.tif"}),
        ("fusion", ", window 5", {"WINDOW": 5}),
        ("autoclassify", ", strong context", {"CONTEXT": 3}),
        ("segmentfeatures", "", {"SEGMENTS": 3}),
        ("selectbands", "", {"COUNT": 5}),
        ("components", "", {"METHOD": 1, "COUNT": 5}),
    ]

    def rows() -> Iterator[Sequence[object]]:
        for name, remark, given in jobs:
            given = given | {"TRAINING_RASTER": labels, "OUTPUT": FOLDER / "output.tif"}
            tiny, tenth, whole = (
                process_cost(
                    qgis, name, 1 if image == images[-1] else 2, **given, **_inputs(name, image)
                )
                for image in images
            )
            growth = whole.seconds / tenth.seconds
            yield (
                name + remark,
                tiny.seconds,
                tenth.seconds,
                whole.seconds,
                growth,
                f"{whole.megabytes - tiny.megabytes:.0f}",
            )

    header = ["Algorithm", "Tiny (s)", "A tenth (s)", "Tile (s)", "Tile ÷ tenth", "MB above tiny"]
    print_table(
        f"A tile of {TILE} × {TILE} × 10, 9 classes, with training and start-up", header, rows()
    )


def sample_count() -> None:
    qgis, draw = QgisProcess(FOLDER / "qgis"), nine_class_draw(10)
    image = write_tiled(FOLDER / "image.tif", draw.cube, 1450, 1450)
    reference = np.tile(only(indian_pines()[1], draw.ids.tolist()), (10, 10))
    corners = np.random.default_rng(0).permutation(np.argwhere(reference[::4, ::4]) * 4)

    def rows() -> Iterator[Sequence[object]]:
        for count in (200, 2000, 20_000):
            features = [
                _square(row, column, int(reference[row, column]))
                for row, column in corners[:count].tolist()
            ]
            source = json.dumps({"type": "FeatureCollection", "features": features})
            polygons = FOLDER / f"{count}.shp"
            gdal.VectorTranslate(str(polygons), gdal.OpenEx(source), format="ESRI Shapefile")
            polygons.with_suffix(".prj").unlink()
            given = {
                "INPUT": image,
                "TRAINING": polygons,
                "CLASS_FIELD": "class",
                "OUTPUT": FOLDER / "output.tif",
            }
            yield (
                count,
                9 * count,
                *(process_cost(qgis, name, 1, **given).seconds for name in names),
            )

    names = ("rda", "adaptive", "autoclassify")
    print_table(
        "Seconds on 1450 × 1450 × 10, with start-up", ["Polygons", "Pixels", *names], rows()
    )


def _inputs(algorithm: str, image: Path) -> dict[str, Any]:
    if algorithm != "fusion":
        return {"INPUT": image}
    halves = [image.with_suffix(f".{first}.vrt") for first in (1, 6)]
    for half, first in zip(halves, (1, 6)):
        gdal.Translate(str(half), str(image), format="VRT", bandList=list(range(first, first + 5)))
    return {"INPUTS": halves}


def _square(row: int, column: int, value: int) -> dict[str, Any]:
    steps = ((0, 0), (0, 3), (3, 3), (3, 0), (0, 0))
    ring = [
        (500_000 + 20 * (column + across), 4_482_000 - 20 * (row + down)) for down, across in steps
    ]
    return {
        "type": "Feature",
        "properties": {"class": value},
        "geometry": {"type": "Polygon", "coordinates": [ring]},
    }


if __name__ == "__main__":
    run_parts(image_size, sample_count)
    shutil.rmtree(FOLDER)

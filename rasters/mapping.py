"""Streams an image through a model into rasters, and reviews what went by."""

from __future__ import annotations

from contextlib import ExitStack, closing
from typing import NamedTuple

import numpy as np

from ..core.arrays import Array
from ..core.bands import Band, warn_of_gaps, warn_of_range
from ..core.errors import HyperBayesError
from ..core.feedback import Feedback
from ..core.legend import Legend
from ..core.model import ClassModel, Model
from ..core.text import percent, quoted, tr
from ..core.threads import ordered_map
from .block_job import BlockJob
from .blocks import block_windows
from .cluster import cluster_map
from .geotiff import ClassGeoTiff, GeoTiff
from .grid import Grid
from .stack import BandStack
from .styles import write_confidence_style


class RasterPaths(NamedTuple):
    output: str
    probability: str = ""
    confidence: str = ""


def write_rasters(
    stack: BandStack, model: Model, paths: RasterPaths, feedback: Feedback, scheduler: str = ""
) -> None:
    """`stack` holds the model's bands, in its order."""
    job = BlockJob(stack, model, bool(paths.probability), bool(paths.confidence))
    windows = block_windows(stack.sources[0].source, job.planes, job.margin)
    probes, present = [], np.array(False)
    with ExitStack() as files:
        writers = [
            files.enter_context(w) if w else None for w in _writers(model, paths, stack.grid)
        ]
        blocks = (
            cluster_map(scheduler, job, windows, feedback)
            if scheduler
            else ordered_map(job, windows)
        )
        for block, window in zip(files.enter_context(closing(blocks)), feedback.each(windows)):
            for writer, values in zip(writers, block):
                if writer and values is not None:
                    writer.write(window, values)
            probes.append(block.probe)
            present = present | block.present
    if not present[1:].any():
        raise HyperBayesError(
            tr(
                "No pixel has data in all the bands that are needed. Check the nodata values and "
                "the mask."
            )
        )
    _review_input(np.concatenate(probes, axis=1), stack, model, feedback)
    if isinstance(model, ClassModel) and len(absent := np.flatnonzero(~present[1:-1])):
        feedback.warn(
            tr(
                "No pixel of the map belongs to {names}. Check the samples and the priors.",
                names=quoted(model.legend[i].name for i in absent),
            )
        )


def write_label_raster(
    path: str, grid: Grid, legend: Legend, positions: Array, labels: Array
) -> None:
    with ClassGeoTiff(path, grid, legend, False) as writer:
        for window in grid.window.tiles(256, grid.width):
            codes = np.zeros(window[2:], np.min_scalar_type(len(legend) + 1))
            inside = positions[:, 0] // 256 == window.row // 256
            codes[positions[inside, 0] - window.row, positions[inside, 1]] = labels[inside] + 1
            writer.write(window, codes)


def _writers(model: Model, paths: RasterPaths, grid: Grid) -> list[GeoTiff | None]:
    if not isinstance(model, ClassModel):
        return [GeoTiff(paths.output, grid, model.outputs)]
    if paths.confidence:
        write_confidence_style(paths.confidence)
    classes = [Band(number, entry.name) for number, entry in enumerate(model.legend, 1)]
    return [
        ClassGeoTiff(paths.output, grid, model.legend, model.classifier.rejects),
        GeoTiff(paths.probability, grid, classes) if paths.probability else None,
        GeoTiff(paths.confidence, grid, [Band(1, tr("Confidence"))]) if paths.confidence else None,
    ]


def _review_input(probe: Array, stack: BandStack, model: Model, feedback: Feedback) -> None:
    is_fused = isinstance(model, ClassModel) and model.method == "fusion"
    stored_zeros = np.array([layer.stored.offset for layer in stack.layers], probe.dtype)
    is_zero, sources = (
        probe == stored_zeros[:, None],
        np.array([layer.source for layer in stack.layers]),
    )
    # One band alone may well be 0, unless it is all there is.
    groups = [sources >= 0, *(sources == s for s in np.unique(sources) if (sources == s).sum() > 1)]
    blank = np.any([is_zero[group].all(axis=0) for group in groups], axis=0)
    if blank.size and blank.mean() > 0.002:
        feedback.warn(
            tr(
                "About {share} of the pixels are zero in every band of a raster, like a border "
                "that "
                "was never declared as nodata. They were treated as data. If they are not, set 0 "
                "as the layer's nodata value and run again.",
                share=percent(blank.mean()),
            )
        )
    if not is_fused:
        warn_of_gaps(probe, stack.bands, feedback)
    warn_of_range(probe[:, ~blank], model.inputs, feedback)

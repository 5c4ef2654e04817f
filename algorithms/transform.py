"""The path that every feature transform takes."""

from __future__ import annotations

from typing import Any

from ..core.feature_names import feature_bands
from ..core.features import plain_features
from ..core.model import FeatureModel
from ..core.model_writer import model_to_json
from ..core.reduction import Reduction, reduce_features, reduce_unlabelled
from ..core.task import check_classes
from ..core.text import listing, tr
from ..rasters.mapping import RasterPaths, write_rasters
from ..rasters.staging import write_text
from ..rasters.training_set import read_unlabelled
from ..reports.reduction import search_marks, search_section
from ..reports.training import spectra_section
from . import parameters as p
from . import shared_parameters as shared
from .base import Algorithm, Group
from .raster_layers import chosen_bands, read_stack
from .run import Run
from .sample_inputs import has_labels, read_training


class TransformAlgorithm(Algorithm):
    """A method defines `own_parameters` and `reduction`."""

    GROUP = Group.FEATURES

    def own_parameters(self) -> list[Any]:
        raise NotImplementedError

    def reduction(self, run: Run) -> Reduction:
        raise NotImplementedError

    def parameters(self) -> list[Any]:
        return [
            *shared.image(),
            *shared.training(),
            *self.own_parameters(),
            p.raster_output(
                "OUTPUT",
                tr("Features"),
                tr("A GeoTIFF with one named band a feature."),
                optional=False,
            ),
            shared.model_output(),
            shared.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {"BEST_COUNT": tr("Number of segments, bands or components")}

    def execute(self, run: Run) -> None:
        feedback, reduction, training = run.feedback, self.reduction(run), None
        stack, crs = read_stack(run)
        if has_labels(run, "TRAINING") or reduction.method.uses_criterion:
            training = read_training(run, stack, crs, feedback.part(0, 0.1))
            stack, inputs, samples = training.stack, training.inputs, training.samples
            if reduction.count is None or reduction.method.uses_criterion:
                check_classes(samples)
            # A given count needs no folds.
            features = plain_features(samples, None if reduction.count is None else [])
            strict = reduction.method.uses_criterion
            _, search = reduce_features(
                features, reduction, stack, None, None, feedback.part(0.1, 0.6), strict
            )
        else:
            stack, inputs, values = read_unlabelled(
                chosen_bands(run, stack), stack.band_count, feedback.part(0, 0.2)
            )
            search = reduce_unlabelled(values, reduction)
        model = FeatureModel(self.ID, inputs, (search.step,), feature_bands(search, inputs.bands))
        run.results["BEST_COUNT"] = search.count
        feedback.log(f"{search.method.value}: {listing((band.name for band in model.outputs), 60)}")
        write_rasters(stack, model, RasterPaths(run.output("OUTPUT")), feedback.part(0.6, 0.97))
        if path := run.output("OUTPUT_MODEL"):
            write_text(path, model_to_json(model))
        if run.output("OUTPUT_REPORT"):
            spectra = (
                [
                    spectra_section(
                        training.samples, training.legend, inputs.bands, search_marks(search)
                    )
                ]
                if training
                else []
            )
            run.write_report([], [*spectra, search_section(search, inputs.bands)])

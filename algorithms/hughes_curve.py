"""The Hughes curve."""

from __future__ import annotations

from typing import Any

from ..core.hughes import hughes_curve
from ..core.text import tr
from ..reports.diagnostics import hughes_rows, hughes_section
from ..reports.training import samples_section
from . import parameters as p
from . import shared_parameters as shared
from .base import Algorithm, Group
from .raster_layers import read_stack
from .run import Run
from .sample_inputs import read_training


class HughesCurve(Algorithm):
    ID = "hughescurve"
    GROUP = Group.FEATURES

    def displayName(self) -> str:
        return tr("Hughes curve")

    def shortHelpString(self) -> str:
        return tr(
            "Shows how many features your samples can carry: cross-validated accuracy against the "
            "number of features, for the quadratic, linear and regularised classifiers."
        )

    def keywords(self) -> str:
        return tr(
            "Hughes phenomenon, curse of dimensionality, number of features, cross-validation"
        )

    def parameters(self) -> list[Any]:
        return [
            *shared.image(),
            *shared.training(),
            p.choice(
                "METHOD",
                tr("Features"),
                tr("How the features are made. They are refitted inside every fold."),
                [tr("Evenly spaced bands"), *shared.reduction_options()],
            ),
            shared.report_output(),
            shared.table_output(),
        ]

    def execute(self, run: Run) -> None:
        training = read_training(run, *read_stack(run), run.feedback.part(0, 0.1))
        samples, method = training.samples, shared.REDUCTIONS[run.get("Enum", "METHOD")]
        curve = hughes_curve(training.stack, samples, method, run.feedback.part(0.1, 0.95))
        run.feedback.log(curve.advice())
        run.write_table(hughes_rows(curve))
        if run.output("OUTPUT_REPORT"):
            run.write_report(
                [curve.advice()],
                [
                    hughes_section(curve),
                    samples_section(samples, training.legend, samples.feature_count),
                ],
            )

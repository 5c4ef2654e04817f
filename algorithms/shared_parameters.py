"""The parameters that mean the same in several algorithms."""

from __future__ import annotations

from typing import Any

from ..core.reduction import Method
from ..core.text import tr
from . import parameters as p

REDUCTIONS = (None, Method.SCV_OT, Method.SCV_OC, Method.SCC, Method.SFS, Method.PCT, Method.MNF)


def image(with_bands: bool = True) -> list[Any]:
    bands = p.bands(
        "BANDS",
        tr("Bands"),
        tr(
            "The bands of the image to use. By default, all that are not empty, constant, "
            "duplicate or marked bad."
        ),
        "INPUT",
    )
    return [
        p.raster(
            "INPUT",
            tr("Image"),
            tr("A multispectral, hyperspectral or radar image. Results lie on its grid."),
        ),
        stack(),
        *(p.advanced(bands) if with_bands else []),
        mask(),
    ]


def stack() -> Any:
    help_text = tr(
        "Appended as bands, in this order, as when each band is a file. Other grids are resampled."
    )
    return p.advanced(p.rasters("STACK", tr("Further rasters"), help_text, optional=True))[0]


def mask() -> Any:
    help_text = tr("Only pixels inside these polygons are used and mapped.")
    return p.advanced(p.vector("MASK", tr("Mask"), help_text, polygons=True))[0]


def training() -> list[Any]:
    return [
        p.vector(
            "TRAINING",
            tr("Training samples"),
            tr("Polygons, points or lines of known class, in any CRS."),
        ),
        class_field("TRAINING"),
        name_field("TRAINING"),
        *p.advanced(
            p.raster(
                "TRAINING_RASTER",
                tr("Training raster"),
                tr("A raster of class ids, in place of the samples. 0 and nodata are unlabelled."),
                optional=True,
            )
        ),
    ]


def class_field(parent: str, optional: bool = True) -> Any:
    help_text = tr("The field with each sample's class: a whole number or text.")
    return p.field("CLASS_FIELD", tr("Class field"), help_text, parent, optional)


def name_field(parent: str) -> Any:
    return p.field(
        "NAME_FIELD",
        tr("Name field"),
        tr("The field with the names to show for the classes."),
        parent,
    )


def validation() -> list[Any]:
    return [
        p.vector(
            "VALIDATION",
            tr("Validation samples"),
            tr("Independent samples. They only measure accuracy."),
        ),
        *p.advanced(
            p.raster(
                "VALIDATION_RASTER",
                tr("Validation raster"),
                tr("A raster of class ids, in place of the samples. 0 and nodata are unlabelled."),
                optional=True,
            )
        ),
    ]


def decision(priors_are_automatic: bool) -> list[Any]:
    priors_help = tr(
        "How common each class is taken to be. The estimate from the image honours the mask and "
        "rejection."
    )
    if priors_are_automatic:
        priors_help += " " + tr("Leave it empty to have it chosen.")
    return p.advanced(
        p.field(
            "VALIDATION_FIELD",
            tr("Class field of the validation samples"),
            tr("Needed only where it differs from the class field."),
            "VALIDATION",
        ),
        p.choice(
            "PRIORS",
            tr("Priors"),
            priors_help,
            [tr("Equal"), tr("Training shares"), tr("Estimated from the image"), tr("Given")],
            None if priors_are_automatic else 0,
        ),
        p.text(
            "PRIOR_VALUES",
            tr("Given priors"),
            tr(
                "One positive number a class, by rising id or in alphabetical order, as in 0.5; "
                "0.3; 0.2."
            ),
        ),
        p.share(
            "REJECT",
            tr("Rejection level"),
            tr(
                "At 0.95, pixels less typical of their class than 95 % of its own are marked as "
                "rejected. Empty rejects none."
            ),
        ),
        p.choice(
            "REJECT_RULE",
            tr("Rejection rule"),
            tr(
                "The classical chi-square rule ignores that the statistics are estimates, and "
                "rejects far too much with few samples."
            ),
            [tr("Calibrated"), tr("Chi-square")],
        ),
    )


def reduction_options() -> list[str]:
    return [
        tr("Segments, best cuts (SCV-OT)"),
        tr("Segments, central cuts (SCV-OC)"),
        tr("Segments, equal lengths (SCC)"),
        tr("Selected bands (SFS)"),
        tr("Principal components (PCT)"),
        tr("Minimum noise fraction (MNF)"),
    ]


def reduction() -> list[Any]:
    return p.advanced(
        p.choice(
            "REDUCE",
            tr("Reduce features first"),
            tr(
                "The step becomes part of the model, and is refitted inside every cross-validation "
                "fold."
            ),
            [tr("No"), *reduction_options()],
        ),
        p.integer(
            "REDUCE_COUNT",
            tr("Number of segments, bands or components"),
            tr("Empty is chosen by cross-validation."),
        ),
    )


def regularisation() -> list[Any]:
    return [
        p.share(
            "LAMBDA",
            tr("Pooling (λ)"),
            tr(
                "From 0, a covariance for each class, to 1, one for all. Empty is chosen by "
                "cross-validation."
            ),
        ),
        p.share(
            "GAMMA",
            tr("Shrinkage (γ)"),
            tr(
                "From 0, none, to 1, a sphere. Useful values are often below 0.01. Empty is chosen "
                "by cross-validation."
            ),
        ),
        *p.advanced(
            p.flag(
                "BALANCE_UNITS",
                tr("Rescale bands in very different units"),
                tr(
                    "Keeps shrinkage from erasing bands with small numbers, such as reflectance "
                    "beside elevation."
                ),
                True,
            )
        ),
    ]


def class_rasters() -> list[Any]:
    return [
        p.raster_output(
            "OUTPUT",
            tr("Class map"),
            tr(
                "A styled GeoTIFF. 0 is no data, whole-number class ids are kept, and rejected "
                "pixels have their own value."
            ),
            optional=False,
        ),
        p.raster_output(
            "OUTPUT_PROBABILITY",
            tr("Probabilities"),
            tr("The posterior probability of each class, one band a class."),
        ),
        p.raster_output(
            "OUTPUT_CONFIDENCE",
            tr("Confidence"),
            tr("The posterior probability of the winning class."),
        ),
    ]


def model_output() -> Any:
    return p.file_output(
        "OUTPUT_MODEL",
        tr("Model"),
        tr("A JSON file that Apply a model repeats on other images."),
        "json",
    )


def report_output() -> Any:
    return p.file_output(
        "OUTPUT_REPORT", tr("Report"), tr("A self-contained HTML page."), "html", by_default=True
    )


def table_output() -> Any:
    return p.file_output("OUTPUT_TABLE", tr("Table"), tr("The figures as CSV."), "csv")


def seed() -> Any:
    help_text = tr("The same seed gives the same draw.")
    return p.advanced(p.integer("SEED", tr("Random seed"), help_text, 0, least=0, most=2**31 - 1))[
        0
    ]


def accuracy_numbers() -> dict[str, str]:
    return {"OVERALL_ACCURACY": tr("Overall accuracy"), "KAPPA": tr("Kappa")}

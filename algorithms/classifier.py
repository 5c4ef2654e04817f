"""The path that every classifier takes: layers → samples → model → rasters and report."""

from __future__ import annotations

from typing import Any

from ..core.discriminant import Regularisation
from ..core.feedback import Feedback
from ..core.legend import announce_moved_ids
from ..core.model import ClassModel
from ..core.model_writer import model_to_json
from ..core.priors import PriorKind, Priors
from ..core.reduction import Reduction
from ..core.rejection import Rejection
from ..core.task import Fit, Task
from ..core.text import tr
from ..rasters.class_map import ClassMap
from ..rasters.mapping import RasterPaths, write_rasters
from ..rasters.source import RasterSpec
from ..rasters.staging import write_text
from ..rasters.training_set import TrainingSet
from ..rasters.validation import read_reference
from ..reports.accuracy import headline
from ..reports.classification import Classification, classification_report
from . import shared_parameters as shared
from .base import Algorithm, Group
from .raster_layers import read_stack
from .run import Run
from .sample_inputs import has_labels, read_labels, read_training


class ClassifierAlgorithm(Algorithm):
    """A method defines `own_parameters` and `train`."""

    GROUP = Group.CLASSIFY
    CHOOSES_FOR_ITSELF = False  # its features and its priors

    def own_parameters(self) -> list[Any]:
        raise NotImplementedError

    def train(self, run: Run, task: Task, training: TrainingSet, feedback: Feedback) -> Fit:
        raise NotImplementedError

    def write_extras(self, run: Run, fit: Fit, training: TrainingSet, crs: Any) -> None:
        """A method's own outputs."""

    def image_parameters(self) -> list[Any]:
        return shared.image()

    def read_inputs(self, run: Run, feedback: Feedback) -> tuple[TrainingSet, Any]:
        stack, crs = read_stack(run)
        return read_training(run, stack, crs, feedback), crs

    def parameters(self) -> list[Any]:
        own = self.own_parameters()
        return [
            *self.image_parameters(),
            *shared.training(),
            *(parameter for parameter in own if not parameter.isDestination()),
            *shared.validation(),
            *shared.decision(self.CHOOSES_FOR_ITSELF),
            *([] if self.CHOOSES_FOR_ITSELF else shared.reduction()),
            *shared.class_rasters(),
            shared.model_output(),
            shared.report_output(),
            *(parameter for parameter in own if parameter.isDestination()),
        ]

    def numbers(self) -> dict[str, str]:
        return shared.accuracy_numbers()

    def execute(self, run: Run) -> None:
        feedback = run.feedback
        training, crs = self.read_inputs(run, feedback.part(0, 0.08))
        stack, samples, legend = training.stack, training.samples, training.legend
        announce_moved_ids(legend, feedback)
        task, reference = _task(run, training), None
        if has_labels(run, "VALIDATION"):  # read now, so that a mistake shows before the long steps
            labels = read_labels(run, "VALIDATION", crs)
            reference = read_reference(
                labels, stack.grid, legend, samples.positions, feedback.part(0.08, 0.1)
            )
        fit = self.train(run, task, training, feedback.part(0.1, 0.55))
        model = ClassModel(self.ID, training.inputs, fit.classifier, legend)
        write_rasters(stack, model, raster_paths(run), feedback.part(0.55, 0.92))
        if path := run.output("OUTPUT_MODEL"):
            write_text(path, model_to_json(model))
        self.write_extras(run, fit, training, crs)
        with ClassMap(RasterSpec(run.output("OUTPUT"), run.label("OUTPUT")), feedback) as class_map:
            validation = None
            if reference:
                confusion = reference.confusion(
                    reference.codes_in(class_map, feedback.part(0.92, 0.95)), feedback
                )
                validation = confusion, reference.legend
                run.results |= {"OVERALL_ACCURACY": confusion.overall, "KAPPA": confusion.kappa}
                feedback.log(headline(confusion, True))
            if run.output("OUTPUT_REPORT"):
                preview = class_map.preview(feedback.part(0.95, 0.98))
                result = Classification(
                    model, fit, samples, stack.grid.window[2:], preview, validation
                )
                run.write_report(*classification_report(result))


def raster_paths(run: Run) -> RasterPaths:
    return RasterPaths(*map(run.output, ("OUTPUT", "OUTPUT_PROBABILITY", "OUTPUT_CONFIDENCE")))


def given_regularisation(run: Run) -> tuple[float | None, float | None]:
    return run.optional("Double", "LAMBDA"), run.optional("Double", "GAMMA")


def regularisation_numbers() -> dict[str, str]:
    return {"BEST_LAMBDA": tr("Pooling (λ)"), "BEST_GAMMA": tr("Shrinkage (γ)")}


def publish_regularisation(run: Run, fit: Fit) -> Fit:
    chosen = next(detail for detail in fit.details if isinstance(detail, Regularisation))
    run.results |= {"BEST_LAMBDA": float(chosen.pooling), "BEST_GAMMA": float(chosen.shrinkage)}
    run.feedback.log(f"λ = {chosen.pooling:g}, γ = {chosen.shrinkage:g}")
    return fit


def _task(run: Run, training: TrainingSet) -> Task:
    kind = PriorKind(run.optional("Enum", "PRIORS") or 0)
    priors = Priors(
        kind,
        run.numbers("PRIOR_VALUES") if kind is PriorKind.GIVEN else training.class_sizes.tolist(),
    )
    if kind is not PriorKind.GIVEN:
        run.ignore("PRIOR_VALUES", unless="PRIORS")
    elif priors.values and abs(sum(priors.values) - 1) > 0.011:
        run.feedback.note(tr("The given priors were scaled to sum to 1."))
    level, method = (
        run.optional("Double", "REJECT"),
        shared.REDUCTIONS[run.optional("Enum", "REDUCE") or 0],
    )
    if not method:
        run.ignore("REDUCE_COUNT", unless="REDUCE")
    return Task(
        training.stack,
        training.samples,
        priors,
        Rejection(level, run.get("Enum", "REJECT_RULE") == 0) if level else None,
        Reduction(method, run.optional("Int", "REDUCE_COUNT")) if method else None,
        run.optional("Boolean", "BALANCE_UNITS") is not False,
    )

"""The report of any classifier: shared sections, and one for each detail of its method."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ..core.accuracy import Confusion, confusion_of
from ..core.arrays import Array
from ..core.automatic import Decision
from ..core.discriminant import Regularisation
from ..core.fusion import FusionDetails
from ..core.legend import Legend
from ..core.model import ClassModel
from ..core.reduction import Search
from ..core.rounds import History
from ..core.samples import Samples
from ..core.task import Fit
from .accuracy import cross_validated_section, headline, independent_section
from .automatic import decision_section
from .fusion import fusion_section
from .maps import map_section
from .page import Html
from .reduction import search_marks, search_section
from .regularisation import regularisation_section
from .rounds import history_section
from .training import samples_section, spectra_section


@dataclass(frozen=True, eq=False)
class Classification:
    model: ClassModel
    fit: Fit
    samples: Samples
    shape: tuple[int, int]
    preview: Array
    validation: tuple[Confusion, Legend] | None


def classification_report(result: Classification) -> tuple[list[str], list[Html]]:
    """The lead sentences and the sections."""
    fit, samples, legend = result.fit, result.samples, result.model.legend
    bands = result.model.inputs.bands
    writers: dict[type, Callable[[Any], Html]] = {
        Regularisation: regularisation_section,
        Search: lambda search: search_section(search, bands),
        History: lambda history: history_section(history, legend, result.shape),
        FusionDetails: lambda details: fusion_section(details, fit, samples.labels, legend),
        Decision: decision_section,
    }
    held_out = None
    if fit.held_out and (codes := fit.held_out.codes(fit.classifier)).any():
        held_out = confusion_of(codes, samples.labels, len(legend))
    lead = [headline(result.validation[0], True)] if result.validation else []
    lead += [headline(held_out, False)] if held_out else []
    marks = [
        mark
        for detail in fit.details
        if isinstance(detail, Search)
        for mark in search_marks(detail)
    ]
    features = max(member.feature_count for member in fit.classifier.members)
    return lead, [
        map_section(result.preview, legend),
        *(writers[type(detail)](detail) for detail in fit.details),
        *([independent_section(*result.validation)] if result.validation else []),
        cross_validated_section(held_out, legend),
        spectra_section(samples, legend, bands, marks),
        samples_section(samples, legend, features, fit.classifier.priors),
    ]

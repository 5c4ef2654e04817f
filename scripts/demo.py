"""Classifies the sample scene through `qgis_process`."""

import sys

from . import ROOT
from .qgis_process import QgisProcess


def main() -> None:
    data, folder = ROOT / "sample_data", ROOT / ".build" / "demo"
    qgis = QgisProcess(folder / "qgis")
    inputs = {
        "INPUT": data / "scene.tif",
        "TRAINING": data / "training.gpkg",
        "VALIDATION": data / "validation.gpkg",
        "CLASS_FIELD": "class_id",
        "NAME_FIELD": "class_name",
    }
    print("Indian Pines: 200 bands, 16 classes, 27 training polygons.")
    for algorithm, more in (
        ("autoclassify", {"OUTPUT_SUGGESTIONS": folder / "label_next.gpkg"}),
        ("rda", {}),
    ):
        outputs = {
            "OUTPUT": folder / f"{algorithm}.tif",
            "OUTPUT_REPORT": folder / f"{algorithm}.html",
        }
        results = qgis.run(algorithm, **inputs, **outputs, **more)
        overall, kappa = float(results["OVERALL_ACCURACY"]), float(results["KAPPA"])
        print(
            f"\n{algorithm}: overall accuracy {overall:.1%}, kappa {kappa:.3f} (independent pixels)"
        )
        print(f"  map:    {results['OUTPUT']}\n  report: {results['OUTPUT_REPORT']}", flush=True)


if __name__ == "__main__":
    try:
        main()
    except RuntimeError as error:
        sys.exit(str(error))

"""GDAL: band stacks, alignment, sampling, block streaming and writing. No QGIS."""

"""A small scene with samples, and writers for its many forms."""

import numpy as np
from osgeo import gdal, gdal_array, ogr, osr

TRANSFORM = (500_000, 10, 0, 4_000_000, 0, -10)
CRS = "EPSG:32616"
NAMES = {1: "Água", 2: "Forest", 3: "Maize", 4: "Urban"}
TRUTH = (np.arange(48)[:, None] // 12 + np.arange(60) // 15) % 4 + 1
# (row, column, height, width), each inside one field.
BOXES = [(r + 3, c + 4, 5, 6) for r in (0, 24) for c in (0, 15, 30, 45)]
TEST_BOXES = [(r + 2, c + 2, 8, 10) for r in (12, 36) for c in (0, 15, 30, 45)]


def _cube():
    random = np.random.default_rng(0)
    means = 1500 + 45 * random.normal(size=(5, 9))
    noise = random.normal(size=(48, 60, 9)) * random.uniform(40, 70, (5, 9))[TRUTH]
    return np.moveaxis(means[TRUTH] + noise, -1, 0).astype(np.uint16)


CUBE = _cube()


def reference(crs):
    found = osr.SpatialReference()
    found.SetFromUserInput(crs)
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


def write_raster(
    path,
    values=CUBE,
    driver="GTiff",
    options=(),
    transform=TRANSFORM,
    crs=CRS,
    nodata=None,
    each=None,
):
    """`each(band, index)` may set more on every band."""
    values = values.reshape(-1, *values.shape[-2:])
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(values.dtype.type)
    memory = gdal.GetDriverByName("MEM").Create(
        "", values.shape[2], values.shape[1], len(values), kind
    )
    if transform:
        memory.SetGeoTransform(transform)
    if crs:
        memory.SetProjection(reference(crs).ExportToWkt())
    for index, plane in enumerate(values):
        band = memory.GetRasterBand(index + 1)
        band.WriteArray(plane)
        if nodata is not None:
            band.SetNoDataValue(nodata)
        if each:
            each(band, index)
    assert gdal.GetDriverByName(driver).CreateCopy(str(path), memory, options=list(options))
    return str(path)


def with_wavelengths(order=range(9)):
    return lambda band, index: band.SetMetadata({"wavelength": str(450 + 50 * order[index])})


def read(path):
    return gdal.Open(str(path)).ReadAsArray()


def label_image(boxes=BOXES):
    labels = np.zeros(TRUTH.shape, np.uint8)
    for r, c, h, w in boxes:
        labels[r : r + h, c : c + w] = TRUTH[r, c]
    return labels


def coordinates(points, transform=TRANSFORM, suffix=""):
    """WKT coordinates of (row, column) points."""
    return ",".join(
        "{!r} {!r}".format(*gdal.ApplyGeoTransform(transform, float(c), float(r))) + suffix
        for r, c in points
    )


def ring(box, transform=TRANSFORM, suffix=""):
    r, c, h, w = box
    corners = [(r, c), (r, c + w), (r + h, c + w), (r + h, c), (r, c)]
    return f"({coordinates(corners, transform, suffix)})"


def polygons(boxes=BOXES, transform=TRANSFORM, value=int):
    """Rows of (WKT, class value, name)."""
    return [
        (f"POLYGON({ring(b, transform)})", value(TRUTH[b[:2]]), NAMES[TRUTH[b[:2]]]) for b in boxes
    ]


def write_vector(path, rows=None, driver="GPKG", crs=CRS, to_crs=None, field="class", options=()):
    rows = polygons() if rows is None else rows
    store = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    layer = store.CreateLayer(
        "samples", reference(to_crs or crs) if crs else None, options=list(options)
    )
    kind = {int: ogr.OFTInteger64, float: ogr.OFTReal, str: ogr.OFTString}[
        type(rows[0][1]) if rows else int
    ]
    layer.CreateField(ogr.FieldDefn(field, kind))
    layer.CreateField(ogr.FieldDefn("label", ogr.OFTString))
    for wkt, *values in rows:
        feature = ogr.Feature(layer.GetLayerDefn())
        for name, value in zip((field, "label"), values):
            if value is not None:
                feature.SetField(name, value)
        if wkt:
            geometry = ogr.CreateGeometryFromWkt(wkt)
            if to_crs:
                geometry.Transform(osr.CoordinateTransformation(reference(crs), reference(to_crs)))
            feature.SetGeometry(geometry)
        layer.CreateFeature(feature)
    return str(path)


def read_vector(path):
    """Each feature's fields, and its geometry's centre as 'pixel'."""
    store, inverse = ogr.Open(str(path)), gdal.InvGeoTransform(TRANSFORM)
    rows = []
    for feature in store.GetLayer():
        column, row = gdal.ApplyGeoTransform(
            inverse, *feature.GetGeometryRef().Centroid().GetPoint_2D()
        )
        rows.append({**feature.items(), "pixel": (int(row), int(column))})
    return rows

"""Raster files, grids and mosaics, whatever their cells mean."""

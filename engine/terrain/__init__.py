"""From elevation rasters to profiles along geodesics."""

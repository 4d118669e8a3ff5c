"""Fits a calibration to measurements. It needs SciPy, so it is imported only when used."""

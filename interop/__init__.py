"""Python's own objects as the inputs and results of studies. Their libraries are optional."""

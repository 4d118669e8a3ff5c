"""A correction of a model that was fitted to measurements. To apply one needs numpy alone."""

"""The propagation models. Their order is that of the choices in Processing: add at the end."""

from . import free_space, p526, p530, p530_p526

MODELS = {
    model.name: model for model in (p530_p526.MODEL, free_space.MODEL, p530.MODEL, p526.MODEL)
}

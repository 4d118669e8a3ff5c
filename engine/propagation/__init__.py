"""The propagation models. Their order is that of the choices in Processing: add at the end."""

from . import free_space, itm, p526, p530, p530_p526, p1812

_MODULES = (p530_p526, free_space, p530, p526, p1812, itm)
MODELS = {module.MODEL.name: module.MODEL for module in _MODULES}

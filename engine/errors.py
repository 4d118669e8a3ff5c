"""The two ways in which a run stops on purpose."""


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and the remedy."""


class Cancelled(Exception):
    """The user stopped the run."""

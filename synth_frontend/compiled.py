"""The planner's C kernel, or None where it was not built. Each function has a Python twin."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["kernel"]

if TYPE_CHECKING:
    from accentor.synth_frontend import _kernel as kernel
else:
    try:
        kernel = import_module("accentor.synth_frontend._kernel")
    except ImportError:
        kernel = None

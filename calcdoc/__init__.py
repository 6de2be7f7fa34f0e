"""Unit-aware structural calculations, printed as a checkable German Statik."""

import sys as _sys
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

from calcdoc.moved import Importer as _Importer
from calcdoc.version import __version__ as __version__

_sys.meta_path.insert(0, _Importer())

if TYPE_CHECKING:
    from calcdoc.api import *  # noqa: F403
else:

    def __getattr__(name: str) -> object:
        """Load the engine on first use, so that `calcdoc --help` does not wait for it."""
        if name == "__all__" or not (name.startswith("_") or find_spec(f"calcdoc.{name}")):
            api = import_module("calcdoc.api")
            if name == "__all__" or name in api.__all__:
                return getattr(api, name)
        raise AttributeError(f"module 'calcdoc' has no attribute '{name}'")

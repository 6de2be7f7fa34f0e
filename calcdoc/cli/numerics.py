"""How the program starts numpy and scipy, if a project needs them."""

import os
import sys
from importlib import import_module
from types import ModuleType
from typing import Any

# scipy takes every name of numpy's, and so loads its test tools and its Fortran wrapper.
_SELDOM_USED = ("testing", "f2py")


def prepare() -> None:
    # Our matrices are small. More threads only spin, on the cores that the typesetters need.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    sys.meta_path.insert(0, _OnScipy())


class _OnScipy:
    """Finds no module. It only learns that scipy is loading."""

    def find_spec(self, name: str, path: object, target: object = None) -> None:
        if name == "scipy._lib":  # "scipy" itself is also looked up for its version alone
            names = vars(import_module("numpy"))
            for part in _SELDOM_USED:
                names.setdefault(part, _OnDemand(f"numpy.{part}"))


class _OnDemand(ModuleType):
    def __getattr__(self, name: str) -> Any:
        return getattr(import_module(self.__name__), name)

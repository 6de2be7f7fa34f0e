"""Import paths of earlier releases. Each gives the very module that stands at its new place."""

import sys
from collections.abc import Callable, Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType

MOVED = {
    "calcdoc.codes.building1922": "calcdoc.historic.codes.building1922",
    "calcdoc.codes.ch1949": "calcdoc.historic.codes.ch1949",
    "calcdoc.codes.de1916": "calcdoc.historic.codes.de1916",
    "calcdoc.codes.flat1922": "calcdoc.historic.codes.flat1922",
    "calcdoc.codes.hydraulic": "calcdoc.historic.codes.hydraulic1922",
    "calcdoc.codes.loads_19c": "calcdoc.historic.codes.loads1878",
    "calcdoc.codes.n_method": "calcdoc.historic.codes.sections1916",
    "calcdoc.codes.ny1920": "calcdoc.historic.codes.ny1920",
    "calcdoc.codes.silo1922": "calcdoc.historic.codes.silo1922",
    "calcdoc.members.given": "calcdoc.historic.members.inputs1922",
    "calcdoc.members.historic_arch": "calcdoc.historic.members.arch1922",
    "calcdoc.members.historic_bridge": "calcdoc.historic.members.bridge1922",
    "calcdoc.members.historic_building": "calcdoc.historic.members.building1922",
    "calcdoc.members.historic_flat_slab": "calcdoc.historic.members.flat1922",
    "calcdoc.members.historic_ground": "calcdoc.historic.members.ground1922",
    "calcdoc.members.historic_hydraulic": "calcdoc.historic.members.hydraulic1922",
    "calcdoc.members.historic_railway": "calcdoc.historic.members.railway1922",
    "calcdoc.members.historic_silo": "calcdoc.historic.members.silo1922",
    "calcdoc.members.historic_storey_frame": "calcdoc.historic.members.frame1922",
    "calcdoc.members.moment_coverage": "calcdoc.historic.members.coverage1922",
    "calcdoc.members.quantities": "calcdoc.historic.members.quantities1922",
    "calcdoc.members.reassessment": "calcdoc.historic.members.reassessment1916",
    "calcdoc.members.round_bars": "calcdoc.historic.members.bars1922",
    "calcdoc.members.suspension_frame": "calcdoc.historic.members.suspension1934",
}


def new_name(module: str) -> str | None:
    """Where a moved module is, or one inside a moved package."""
    old = ".".join(module.split(".")[:3])  # every import asks, and all old names have three parts
    return MOVED[old] + module.removeprefix(old) if old in MOVED else None


def attributes(package: str) -> Callable[[str], ModuleType]:
    """The `__getattr__` of a package that modules have left."""

    def __getattr__(name: str) -> ModuleType:
        if f"{package}.{name}" not in MOVED:
            raise AttributeError(
                f"module '{package}' has no attribute '{name}'", name=name, obj=sys.modules[package]
            )
        return import_module(f"{package}.{name}")

    return __getattr__


class Importer:
    """It leads `sys.meta_path`, or Python would load a moved package's modules a second time."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        new = new_name(name)
        return ModuleSpec(name, self) if new and find_spec(new) else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """Python makes a blank one, so that the real one keeps its own name and spec."""

    def exec_module(self, blank: ModuleType) -> None:
        old, new = blank.__name__, str(new_name(blank.__name__))
        import_module(new)
        # Importing an inner module later would bind it over a function of the same name.
        for name, module in list(sys.modules.items()):
            if _is_within(name, new):
                sys.modules[old + name.removeprefix(new)] = module


def _is_within(module: str, package: str) -> bool:
    return f"{module}.".startswith(f"{package}.")

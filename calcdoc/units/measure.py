"""The dimensions of products, quotients and powers.

pint works out each. A calculation meets the same few again and again, so its answers are kept, and
the numbers beside them are plain floats.
"""

import operator
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

from calcdoc.units.quantity import Dimension, exact_dimension
from calcdoc.units.registry import pint, registry

PURE: Dimension = frozenset()


def _derived(apply: Callable[[Any, Any], Any], a: Dimension, b: Dimension | float) -> Dimension:
    def one(dimension: Dimension) -> Any:
        return registry.Quantity(1.0, pint.util.UnitsContainer(dict(dimension)))

    return exact_dimension(apply(one(a), one(b) if isinstance(b, frozenset) else b))


of_product = lru_cache(maxsize=4096)(partial(_derived, operator.mul))
of_quotient = lru_cache(maxsize=4096)(partial(_derived, operator.truediv))
of_power = lru_cache(maxsize=4096)(partial(_derived, operator.pow))

import gc
import weakref
from functools import singledispatch

from calcdoc.kept.names import qualified


def test_naming_an_inner_function_does_not_keep_it_alive():
    """Or the workbench would hold on to every calculation that it has made."""
    inner = singledispatch(print).register
    assert qualified(inner).startswith("functools:singledispatch.<locals>.register:")
    alive = weakref.ref(inner)
    del inner
    gc.collect()
    assert alive() is None

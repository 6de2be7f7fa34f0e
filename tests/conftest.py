import gc
import os
from tempfile import TemporaryDirectory

import pytest

from tests.support import SHARED


def pytest_configure(config):
    gc.set_threshold(100_000)  # as the command line does
    if not hasattr(config, "workerinput"):
        folder = TemporaryDirectory(prefix="calcdoc-records-")
        os.environ[SHARED] = folder.name
        config.add_cleanup(folder.cleanup)


@pytest.fixture(autouse=True)
def own_cache(tmp_path_factory, monkeypatch):
    """Tests share a cache of their own, and leave the user's alone."""
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path_factory.getbasetemp() / "state"))
    monkeypatch.setenv("CALCDOC_CACHE", str(tmp_path_factory.getbasetemp() / "cache"))
    monkeypatch.delenv("CALCDOC_OFFICE", raising=False)

"""Signing the entries of the cache that hold code.

A cache may lie where others can write. The secret never leaves this user's own folder.
"""

import contextlib
import hmac
import os
from functools import cache

import platformdirs

_SIGNATURE = 32


def signed(key: bytes, data: bytes) -> bytes:
    return _signature(key, data) + data


def if_ours(key: bytes, packet: bytes) -> bytes | None:
    """The data, if this user has signed them under this key."""
    signature, data = packet[:_SIGNATURE], packet[_SIGNATURE:]
    return data if hmac.compare_digest(signature, _signature(key, data)) else None


def _signature(key: bytes, data: bytes) -> bytes:
    return hmac.digest(_secret(), key + data, "sha256")


@cache
def _secret() -> bytes:
    """Where none can be stored, packets serve only the process that made them."""
    fresh = os.urandom(_SIGNATURE)
    with contextlib.suppress(OSError, RuntimeError):
        path = platformdirs.user_state_path("calcdoc") / "secret"
        if not path.is_absolute():  # without a home folder, "~" would be made beside the project
            return fresh
        if path.exists() and len(stored := path.read_bytes()) == _SIGNATURE:
            return stored
        path.parent.mkdir(parents=True, exist_ok=True)
        (draft := path.with_name(os.urandom(8).hex())).touch(0o600)
        draft.write_bytes(fresh)
        draft.replace(path)
    return fresh

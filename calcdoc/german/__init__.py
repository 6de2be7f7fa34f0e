"""Refusals in German, for the workbench. Internal."""

from calcdoc.german.refusals import Refusal, refusal

__all__ = ["Refusal", "refusal"]

"""Checks on other systems and versions. They run on demand, on Linux, through run.py."""

"""Programs that write the generated pages of the docs, and check other platforms."""

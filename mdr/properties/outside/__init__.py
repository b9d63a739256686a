"""Lists of choices that are read from an outside service."""

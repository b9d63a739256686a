"""Inclusion and exclusion criteria: their form, their codes, and the library's."""

"""Who may use each URL: a module for each app, found by being in this folder.

A module has `URLS`, a list of `Url`. Where its paths or data need objects, it also has `make_objects(world)`,
which makes them and returns their ids by name, for `{name}`. See `tests.access.table`.
"""

"""Each module here is a benchmark, named after its file, with `run(bench) -> Iterator[Comparison]`."""

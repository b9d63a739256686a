import pytest

from studies.store import storage


@pytest.fixture(autouse=True)
def empty_cache():
    storage.cache.clear()
    yield
    storage.cache.clear()

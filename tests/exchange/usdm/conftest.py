import pytest

from tests.exchange.usdm.sample import sample


@pytest.fixture
def document():
    return sample()

import pytest

from tests.exchange.trips import read
from tests.exchange.usdm.sample import sample


@pytest.fixture(scope="session")
def design():
    return read(sample()).design

import pytest
from support import HARBOUR

import tugplan


@pytest.fixture(scope="session")
def day():
    return tugplan.Instance.read(HARBOUR)


@pytest.fixture(scope="session")
def plan(day):
    return tugplan.solve(day, objective="fuel", threads=1)

import pytest

from tests.support import DATA, unavailable


@pytest.fixture
def outside_data():
    if not DATA.is_dir():
        unavailable("../shared/data is absent")

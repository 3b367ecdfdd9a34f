import os

import pytest

from tests.support import DATA


@pytest.fixture
def outside_data():
    """Without the outside data a test skips; in CI, where a skip would go unseen, it fails."""
    if not DATA.is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("../shared/data is absent")

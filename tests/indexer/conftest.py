import pytest

from tests.indexer.shelf import Shelf


@pytest.fixture
def shelf(pressmark, engine, catalogue, tmp_path):
    return Shelf(pressmark, engine, catalogue, tmp_path)

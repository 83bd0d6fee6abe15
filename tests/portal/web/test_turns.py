import pytest

from portal.analysis import cost
from portal.app import create_app
from portal.web.turns import Turns


@pytest.fixture
def busy(engine_settings, demo_catalogue, monkeypatch):
    """A portal whose one turn for analysis is taken, and what gives it back."""
    monkeypatch.setattr(cost, "_MAX_LIGHT_CELLS", 300)
    app = create_app(engine_settings, demo_catalogue)
    turns = app.extensions["pressmark.turns"]["analysis"] = Turns(1)
    return app.test_client(), turns.take()


def test_only_heavy_pivots_wait_for_a_turn(busy):
    client, give_back = busy
    heavy, light = "/api/pivot?rows=name&columns=title_noun", "/api/pivot?rows=format"
    assert [client.get(address).status_code for address in (heavy, light, "/search")] == [429, 200, 200]
    give_back()
    assert [client.get(f"{heavy}&limit={limit}").status_code for limit in (5, 6)] == [200, 200]

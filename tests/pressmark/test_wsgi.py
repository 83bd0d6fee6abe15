from pressmark.wsgi import create_app


def test_the_factory_takes_everything_from_the_environment(monkeypatch, engine_url, demo_catalogue, demo_client):
    monkeypatch.setenv("PRESSMARK_ENGINE_URL", engine_url)
    monkeypatch.setenv("PRESSMARK_CATALOGUE", demo_catalogue)
    assert create_app().test_client().get("/healthz").json == demo_client.get("/healthz").json

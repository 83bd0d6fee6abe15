import pytest
from flask import Flask
from flask.templating import Environment
from markupsafe import Markup

from portal.web.template_engine import TemplateEngine

TEMPLATE = """
{% macro shown(one) %}<i title="{{ one }}">{{ one }}{{ caller() if caller }}</i>{% endmacro %}
{% set kept %}{{ value }}{% endset %}
{{ value }} {{ kept }} {{ shown(value) }} {% call shown(row.text) %}{{ value ~ "<" }}{% endcall %}
{{ row.absent }} {{ row.items() | length }} {% for _ in "ab" %}{{ same(value) }}{% endfor %}
"""


class Text(str):
    pass


@pytest.mark.parametrize(
    "value", ["plain", *"&<>\"'", "a&amp;b&c", "<b>é&</b>", Text("<b>"), Markup("<b>"), 7, 0.5, None, ["<"]]
)
def test_the_short_cuts_give_what_jinja_gives(value):
    given = {"value": value, "row": {"text": value, "items": "<"}, "same": lambda one: one}
    ours, stock = (kind(Flask("t"), autoescape=True).from_string(TEMPLATE) for kind in (TemplateEngine, Environment))
    assert ours.render(given) == stock.render(given)

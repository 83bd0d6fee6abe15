"""How browsers, crawlers and reference managers find their way into the catalogue."""

from flask import Blueprint

from portal.export import embedded
from portal.export.description import Description
from portal.export.formats import Format, offered
from portal.web.context import catalogue

routes = Blueprint("discovery", __name__)

routes.add_app_template_global(Description, "described")
for _function in (embedded.reference, embedded.context_object, embedded.meta_tags, embedded.schema_org):
    routes.add_app_template_global(_function)


@routes.app_template_global()
def record_formats() -> list[Format]:
    return [one for one in offered(catalogue()).values() if one.kind == "records"]

import gc

import typer

from pressmark.options import AsJson, Catalogue, Demo, DryRun, Force, KeptProfile, OptionalSources, catalogue_name


def index(
    context: typer.Context,
    sources: OptionalSources = None,
    demo: Demo = False,
    profile: KeptProfile = None,
    dry_run: DryRun = False,
    force: Force = False,
    as_json: AsJson = False,
    catalogue: Catalogue = None,
) -> None:
    """Make the catalogue exactly these records."""
    gc.set_threshold(50_000)  # Importing and compiling a profile make many objects, and next to no garbage.
    from indexer.building import full_build
    from pressmark.building import run_build
    from pressmark.connection import open_engine
    from pressmark.inputs import DEMO_NOTICE, inputs_for_build

    name, notice = catalogue_name(context, catalogue), DEMO_NOTICE if demo else ""
    with inputs_for_build(sources, profile, demo) as (inputs, chosen), open_engine(name) as connection:
        run_build(
            lambda request: full_build.index(request, inputs, chosen, notice),
            connection.engine,
            name,
            dry_run,
            force,
            as_json,
        )

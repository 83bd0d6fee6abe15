"""What the Analyse page shows before anything is asked of it."""

from portal.analysis.dimensions import dimensions_of
from portal.analysis.pivot_request import PivotRequest
from portal.catalogue import Catalogue
from portal.search.results import run_search
from portal.search.values import Count

_ENOUGH_OF_THE_RECORDS = 0.25


def default_request(catalogue: Catalogue, request: PivotRequest) -> PivotRequest:
    """The first headline facet that tells the search's records apart, over time where they have dates."""
    profile, known = catalogue.profile, dimensions_of(catalogue.profile)
    names = [name for name in profile.headline if not known[name].is_time]
    results = run_search(catalogue, request.state.changed(per_page=1), dict.fromkeys(names, 2))
    facets = results.counts.facets
    varied = [name for name in names if _varies(facets[name].values)]
    common = [name for name in varied if (facets[name].missing or 0) <= results.total * (1 - _ENOUGH_OF_THE_RECORDS)]
    facet = next((known[name] for name in common + varied), None)
    span = request.state.range_of("year")
    years = [
        year
        for year in results.counts.years
        if (span.low is None or year >= span.low) and (span.high is None or year <= span.high)
    ]
    if len(years) < 2 and facet:
        return request.changed(rows=facet)
    return request.changed(rows=known["year" if years and max(years) - min(years) < 20 else "decade"], columns=facet)


def _varies(values: list[Count]) -> bool:
    return sum(1 for one in values if one.records) > 1

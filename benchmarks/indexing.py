"""Building: against the rivals, at ten times the size, on real records, and a small update."""

import shutil
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from statistics import median

from benchmarks import peers
from benchmarks.bench import LARGE, PRESSMARK, SMALL, Bench
from benchmarks.corpus import repeated, with_edits
from benchmarks.measuring import Cost, alternate, report, report_ratio, run
from benchmarks.serving import page_time

_UPDATED = 100
_MILLION = 1_000_000


def against_rivals(bench: Bench) -> None:
    source, records = bench.corpus(bench.records), bench.records
    rivals = {
        "end": lambda: bench.build(source),
        "same": lambda: bench.build(source, SMALL, "--profile", bench.shared / "bench/same-work.toml"),
        "plain": lambda: peers.plain_script(bench, source, records),
    }
    rivals["same"]()  # Warms the engine.
    if shutil.which("zebraidx"):
        rivals["Zebra"] = lambda: peers.zebra(bench, source)
    if shutil.which("catmandu"):
        rivals["flatten"] = lambda: run([*PRESSMARK, "flatten", source])
        rivals["Catmandu"] = lambda: peers.catmandu(bench, source)
    rates = {name: records / cost.seconds for name, cost in alternate(bench.rounds, rivals).items()}
    for what, ours, theirs, least in [
        ("`index` with the plain script's fields, against that script", "same", "plain", 2.2),
        ("The same, against Zebra", "same", "Zebra", 1),
        ("`index` with the `end` profile, against the plain script", "end", "plain", 1.4),
        ("`flatten` rate against Catmandu", "flatten", "Catmandu", 1),
    ]:
        if theirs in rates:
            detail = f"{rates[ours]:,.0f} against {rates[theirs]:,.0f} records/s"
            report_ratio(what, rates[ours] / rates[theirs], detail, at_least=least)
        else:
            report(what, "not run", "", None, f"{theirs} is not installed")


def at_scale(bench: Bench) -> None:
    firsts = []
    for records, name in ((bench.records, SMALL), (bench.records * 10, LARGE)):
        firsts.append(first := bench.build(bench.corpus(records), name))
        again = _after_edits(bench, bench.corpus(records), name)
        what, detail = f"`index` of {records:,} with 1% changed", f"{again:.1f} against {first.seconds:.1f} s"
        report_ratio(f"{what}: speed against the first build", first.seconds / again, detail, at_least=6)
    _report_growth("Ten times the records", firsts[0], firsts[1], most_memory=1.5)
    change = run([*PRESSMARK, "update", bench.corpus(_UPDATED, 1)], bench.environment())
    detail = f"{change.seconds:.1f} against {firsts[1].seconds:.1f} s"
    report_ratio(
        f"`update` of {_UPDATED} against a full build", change.seconds / firsts[1].seconds, detail, at_most=0.1
    )


def _after_edits(bench: Bench, source: Path, catalogue: str) -> float:
    files = (with_edits(source, bench.folder / "edited.xml", edition) for edition in range(bench.rounds))
    return median(run([*PRESSMARK, "index", file], bench.environment(catalogue)).seconds for file in files)


def _report_growth(what: str, one: Cost, ten: Cost, most_memory: float) -> None:
    report_ratio(
        f"{what}: time", ten.seconds / one.seconds, f"{ten.seconds:.0f} against {one.seconds:.0f} s", at_most=11
    )
    detail = f"{ten.megabytes:.0f} against {one.megabytes:.0f} MB in the largest Python process"
    report_ratio(f"{what}: memory", ten.megabytes / one.megabytes, detail, at_most=most_memory)


def million(bench: Bench) -> None:
    real, file, name = bench.shared / "data/marc/gpo.mrc.gz", bench.folder / "repeated.mrc", "benchmark-million"
    costs = [bench.build(repeated(real, file, records), name) for records in (_MILLION // 10, _MILLION)]
    _report_growth("1,000,000 ordinary records against 100,000", costs[0], costs[1], most_memory=10)
    with bench.portal(name) as served, closing(HTTPConnection(served.address)) as connection:
        paths = (
            "/",
            "/search?q=water",
            "/search?q=senate+hearing&decade=1990s",
            "/browse/author",
            "/facets/name",
            "/analyse",
        )
        times = [f"`{path}` {page_time(connection, path):.1f} s" for path in paths]
    heap = f"a heap of {bench.connection.settings.heap_mb:,} MB"
    report("Serving 1,000,000", heap, "", None, f"First views: {', '.join(times)}")


def real_records(bench: Bench) -> None:
    source, name = bench.shared / "data/marc/gpo.mrc.gz", "benchmark-real"
    [cost] = alternate(bench.rounds, {"index": lambda: bench.build(source, name)}).values()
    records = bench.connection.engine.count(f"pressmark-{name}")
    detail = f"{records:,} records in {cost.seconds:.1f} s, {cost.megabytes:.0f} MB"
    report("`index` of `gpo.mrc.gz`", f"{records / cost.seconds:,.0f} records/s", "", None, detail)

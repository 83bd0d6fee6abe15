"""Building: against the rivals, at ten times the size, on real records, and a small update."""

import shutil
from itertools import count

from benchmarks import peers
from benchmarks.bench import LARGE, PRESSMARK, Bench
from benchmarks.measuring import Cost, alternate, report, report_ratio, run

_UPDATED = 100


def against_rivals(bench: Bench) -> None:
    source, records = bench.corpus(bench.records), bench.records
    rivals = {"ours": lambda: bench.build(source), "plain": lambda: peers.plain_script(bench, source, records)}
    alternate(1, rivals)  # Warms the engine.
    if shutil.which("zebraidx"):
        rivals["Zebra"] = lambda: peers.zebra(bench, source)
    if shutil.which("catmandu"):
        rivals["flatten"] = lambda: run([*PRESSMARK, "flatten", source])
        rivals["Catmandu"] = lambda: peers.catmandu(bench, source)
    rates = {name: records / cost.seconds for name, cost in alternate(bench.rounds, rivals).items()}
    for what, ours, theirs, least in [
        ("`index` rate against the plain script", "ours", "plain", 2),
        ("`index` rate against Zebra", "ours", "Zebra", 1),
        ("`flatten` rate against Catmandu", "flatten", "Catmandu", 1),
    ]:
        if theirs in rates:
            detail = f"{rates[ours]:,.0f} against {rates[theirs]:,.0f} records/s"
            report_ratio(what, rates[ours] / rates[theirs], detail, at_least=least)
        else:
            report(what, "not run", "", None, f"{theirs} is not installed")


def at_scale(bench: Bench) -> None:
    small, large, editions = bench.corpus(bench.records), bench.corpus(bench.records * 10), count(1)

    def update() -> Cost:
        return run([*PRESSMARK, "update", bench.corpus(_UPDATED, next(editions))], bench.environment())

    builds = {"small": lambda: bench.build(small), "large": lambda: bench.build(large, LARGE), "update": update}
    one, ten, change = alternate(bench.rounds, builds).values()
    seconds, megabytes = (
        f"{ten.seconds:.1f} against {one.seconds:.1f} s",
        f"{ten.megabytes:.0f} against {one.megabytes:.0f} MB",
    )
    report_ratio("Ten times the records: time", ten.seconds / one.seconds, seconds, at_most=11)
    report_ratio("Ten times the records: memory", ten.megabytes / one.megabytes, megabytes, at_most=1.5)
    report("The largest Python process", f"{ten.megabytes:.0f} MB", "under 300 MB", ten.megabytes < 300)
    detail = f"{change.seconds:.1f} against {ten.seconds:.1f} s"
    report_ratio(f"`update` of {_UPDATED} against a full build", change.seconds / ten.seconds, detail, at_most=0.1)


def real_records(bench: Bench) -> None:
    source, name = bench.shared / "data/marc/gpo.mrc.gz", "benchmark-real"
    [cost] = alternate(bench.rounds, {"index": lambda: bench.build(source, name)}).values()
    records = bench.connection.engine.count(f"pressmark-{name}")
    detail = f"{records:,} records in {cost.seconds:.1f} s, {cost.megabytes:.0f} MB"
    report("`index` of `gpo.mrc.gz`", f"{records / cost.seconds:,.0f} records/s", "", None, detail)

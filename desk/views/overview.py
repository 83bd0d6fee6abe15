"""What is live, the earlier versions, the releases and the history."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from desk import tasks
from desk.context import desk, start_job
from indexer.generations.status import catalogue_status
from indexer.history import latest_runs
from indexer.report.withheld import Withheld

routes = Blueprint("overview", __name__)

_MAX_RUNS = 500


@routes.get("/")
def page() -> str:
    engine, name = desk().engine, desk().name
    status = catalogue_status(engine, name)
    live = next((one for one in status["generations"] if one["live"]), None)
    previous = live and desk().generations.previous(live["name"])
    commands = [run for run in latest_runs(engine, name, _MAX_RUNS) if run.by == "command"]
    return render_template(
        "desk/overview.html",
        status=status,
        live=live,
        previous=next((one for one in status["generations"] if one["name"] == previous), None),
        withheld=[*Withheld.in_index(engine, live["name"]).lines()] if live else [],
        last_build=next((run for run in commands if run.action in ("index", "update")), None),
    )


@routes.get("/history")
def history() -> str:
    return render_template("desk/history.html", runs=latest_runs(desk().engine, desk().name, _MAX_RUNS), most=_MAX_RUNS)


@routes.post("/rollback")
def roll_back() -> ResponseReturnValue:
    return start_job(lambda _folder: tasks.rollback(request.form["live"]))


@routes.post("/release")
def release() -> ResponseReturnValue:
    details = [request.form.get(name, "").strip() for name in ("name", "note", "licence", "doi")]
    return start_job(lambda _folder: tasks.release(request.form["live"], *details))

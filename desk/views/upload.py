"""Uploading an export."""

from pathlib import Path

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from desk import tasks
from desk.context import desk, start_job
from desk.jobs import Task
from desk.settings import MAX_UPLOAD_GB
from desk.workspace import keep_uploads

routes = Blueprint("upload", __name__)


@routes.before_app_request
def _allow_large_bodies() -> None:
    if request.endpoint == "upload.receive":
        request.max_content_length = MAX_UPLOAD_GB * 2**30


@routes.get("/upload")
def page(problem: str = "") -> str:
    built = desk().generations.live() is not None
    return render_template("desk/upload.html", built=built, limit=MAX_UPLOAD_GB, problem=problem)


@routes.post("/upload")
def receive() -> ResponseReturnValue:
    files, deletions = ([one for one in request.files.getlist(name) if one.filename] for name in ("files", "deletions"))
    as_changes = request.form.get("as") == "changes"
    if deletions and not as_changes:
        return page("A list of deletions goes with changes. A whole catalogue leaves out whatever it lacks."), 400
    if not (files or deletions) or len(deletions) > 1:
        return page("Choose the files of records, and at most one list of deletions."), 400

    def task(folder: Path) -> Task:
        names = keep_uploads(files, folder)
        return tasks.changes(names, keep_uploads(deletions, folder)) if as_changes else tasks.whole_catalogue(names)

    return start_job(task)

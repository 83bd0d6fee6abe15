"""The user that the engine runs as. OpenSearch refuses to be root."""

import os
import pwd
import stat
from dataclasses import dataclass
from pathlib import Path
from typing import Any

_NOBODY = 65534


@dataclass(frozen=True)
class Account:
    uid: int
    gid: int

    def can_reach(self, folder: Path) -> bool:
        """Whether it could enter the folder, once the missing part of the path has been made."""
        real = folder.resolve()
        return all(self._can_enter(part.stat()) for part in (real, *real.parents) if part.exists())

    def _can_enter(self, folder: os.stat_result) -> bool:
        if folder.st_uid == self.uid:
            return bool(folder.st_mode & stat.S_IXUSR)
        return bool(folder.st_mode & (stat.S_IXGRP if folder.st_gid == self.gid else stat.S_IXOTH))


def unprivileged() -> Account | None:
    """Whom root runs the engine as. Anyone else runs it as themselves."""
    if os.geteuid():
        return None
    try:
        nobody = pwd.getpwnam("nobody")
    except KeyError:
        return Account(_NOBODY, _NOBODY)
    return Account(nobody.pw_uid, nobody.pw_gid)


def as_engine_user() -> dict[str, Any]:
    """Arguments for subprocess."""
    account = unprivileged()
    return {"user": account.uid, "group": account.gid, "extra_groups": []} if account else {}

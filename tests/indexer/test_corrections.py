"""Corrections last, and merges are proposed and never guessed."""

import csv

from tests.marc import books, record
from tests.portal.browsing import page, texts, total

LOWS = [
    record("l1", "One", "100 1_ $aMillar, Andrew,$d1705-1768.", "260 __ $aLondon :$bPrinted for A. Millar,$c1750."),
    record("l2", "Two", "100 1_ $aMillar, A."),
    record("c1", "Three", "100 1_ $aCadell, Thomas,$d1742-1802."),
    record("c2", "Four", "100 1_ $aCadell, Thomas,$d1773-1836."),
]


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, dialect="excel-tab"))


def test_proposals_import_as_they_are_and_outlive_builds_but_not_a_rollback(shelf, offline, portal_for, tmp_path):
    shelf.index(*LOWS, *books(10))
    portal, proposals = portal_for(shelf.name), tmp_path / "variants.tsv"
    assert "May be the same as" in page(portal, "/name/Millar, A.").text_content()
    assert offline("check", shelf.file(*LOWS), "--variants", proposals).status == 0
    assert ("Millar, A.", "Millar, Andrew, 1705-1768") in [(row["from"], row["to"]) for row in table(proposals)]
    assert not [row for row in table(proposals) if "Cadell" in row["from"]]

    def millars():
        return total(portal, "/search?author=Millar, Andrew, 1705-1768")

    assert (shelf.run("corrections", "import", proposals, "--dry-run").status, millars()) == (0, 1)
    assert (shelf.run("corrections", "import", proposals).status, millars()) == (0, 2)
    assert (shelf.run("rollback").status, millars()) == (0, 1)
    shelf.run("corrections", "import", proposals)
    shelf.index(*LOWS, *books(11))
    shelf.update(*books(1, 12))
    assert (shelf.run("rebuild", "--profile", "end").status, millars()) == (0, 2)
    assert "matches nothing" in shelf.run("index", shelf.file(LOWS[0], *books(12)), "--force").stderr


def test_an_authority_record_leads_a_variant_to_its_heading(shelf, portal_for):
    fields = "100 1_ $aTollen, Edda,$d1901-1980", "400 1_ $aAsh, Nora", "024 7_ $ahttp://viaf.org/viaf/12$2uri"
    authority = record("n1", None, *fields).replace("00000nam", "00000nz ")
    shelf.index(record("a", "Tides", "100 1_ $aAsh, Nora."), record("b", "Lamps", fields[0]), authority)
    portal = portal_for(shelf.name)
    assert [total(portal, f"/search?{query}") for query in ("author=Tollen, Edda, 1901-1980", "q=author:nora")] == [
        2,
        2,
    ]
    assert "VIAF" in texts(page(portal, "/name/Tollen, Edda, 1901-1980"), "//main//a")


def test_correct_gives_the_types_that_ends_cataloguers_gave(offline, shared, tmp_path):
    def types(path):
        documents = offline("flatten", path, "--profile", tmp_path / "raw.toml").documents
        return {one["id"]: one["type"] for one in documents}

    (tmp_path / "raw.toml").write_text('[fields]\ntitle = "245$a"\ntype = { from = "520$a", clean = "trim" }\n')
    before, ours = shared / "data/end/2018-as-catalogued.xml", tmp_path / "corrected.xml"
    assert offline("correct", before, "-o", ours).status == 0
    old, new, theirs = types(before), types(ours), types(shared / "data/end/2018-corrected.xml")
    mended = [id for id in theirs if old.get(id, theirs[id]) != theirs[id]]
    print(len(mended), [(new[id], theirs[id]) for id in mended if new[id] != theirs[id]])
    assert len(mended) > 5
    assert [id for id in mended if new[id] != theirs[id]] == []

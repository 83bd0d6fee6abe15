import re

import pytest

from pressmark.inputs import DEMOS
from tests.marc import books, write_marc


@pytest.fixture(scope="module")
def analysed():
    return re.findall(r"<record\b.*?</record>", (DEMOS / "end.xml").read_text(), re.DOTALL)


def detected(ran):
    return re.search(r"Profile: (\S+) \(detected", ran.stderr)[1]


def test_plain_records_get_the_plain_profile(offline, tmp_path):
    assert detected(offline("flatten", write_marc(tmp_path / "a.xml", *books(3)))) == "marc21"


def test_the_telling_records_may_be_in_a_later_file(offline, tmp_path, analysed):
    files = write_marc(tmp_path / "a.xml", *books(50)), write_marc(tmp_path / "b.xml", *analysed[:3])
    assert detected(offline("flatten", *files)) == "end"


def test_the_telling_records_may_be_late_in_one_file(offline, tmp_path, analysed):
    assert detected(offline("flatten", write_marc(tmp_path / "a.xml", *books(302), *analysed[:3]))) == "end"


def test_other_files_are_a_warning_in_a_folder_and_an_error_when_named(offline, tmp_path):
    write_marc(tmp_path / "a.xml", *books(2))
    (readme := tmp_path / "README.txt").write_text("These are our records.\n")
    ran = offline("flatten", tmp_path)
    assert (len(ran.documents), "README.txt" in ran.stderr) == (2, True)
    assert offline("flatten", tmp_path, readme).status == 1


def test_a_record_of_a_kind_that_the_profile_does_not_read_is_reported(offline, tmp_path):
    mods = tmp_path / "b.xml"
    mods.write_text('<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>Tides</title></titleInfo></mods>')
    ran = offline("flatten", write_marc(tmp_path / "a.xml", *books(2)), mods, "--profile", "marc21")
    assert len(ran.documents) == 2
    assert 'b.xml, record 1: It is MODS, which the profile "marc21" does not read' in ran.stderr

from itertools import combinations

import pytest

from records.cleaning.identifiers import estc, identifier_keys

SAME = [
    ["T1824", "t001824", "T-1824", "ESTC T001824", "ESTC (RLIN) T1824.", "N17084 (v.1), T1824 (v.2)"],
    ["(OCoLC)ocm05761675", "OCLC 5761675", "OCLC #: 5761675", "ocm05761675", "5761675"],
    ["0306406152 (pbk.)", "0-306-40615-2", "ISBN 978-0-306-40615-7", "9780306406157", "ISBN-13: 9780306406157"],
    ["080442957X", "9780804429573"],
    ["   44012636 ", "44-12636", "LCCN 44012636 /AC/r86"],
    ["ISSN 0028-0836", "00280836"],
    ["PR3991.A1 R52 1795", "pr 3991 .a1 r52 1795"],
]


@pytest.mark.parametrize("forms", SAME)
def test_forms_of_one_identifier_share_a_key(forms):
    for one, other in combinations(forms, 2):
        assert set(identifier_keys(one)) & set(identifier_keys(other)), (one, other)


def test_different_identifiers_share_none():
    keys = [{key for form in forms for key in identifier_keys(form)} for forms in [*SAME, ["R52"], ["N1824"]]]
    assert not any(one & other for one, other in combinations(keys, 2))
    assert all(key.isalnum() and key == key.lower() for some in keys for key in some)


def test_estc_numbers_are_normalised():
    assert estc("n017084 (v.1), T-118775 (v.2)") == ["N17084", "T118775"]
    assert estc("PR3991.A1 R52") == []

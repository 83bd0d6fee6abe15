"""titleInfo."""

from collections.abc import Iterator

from portal.export.markup import branch, leaf
from portal.export.mods.facts import Facts, Tagged, trimmed

_KINDS = {"130": "uniform", "240": "uniform", "210": "abbreviated", "242": "translated"}
_LABELS = {"4": "Cover title", "5": "Added title page title", "6": "Caption title", "7": "Running title"}


def titles(facts: Facts) -> Iterator[str]:
    main = [title_info(field, "afgks", skip=field.indicators[1]) for field in facts.fields("245")[:1]]
    yield next(filter(None, main), "") or plain_title(facts.record.first("title"))
    for field in facts.fields("130", "210", "240", "242", "246", "740"):
        if field.tag != "740" or field.indicators[1] != "2":
            label = field.term("i") or (_LABELS.get(field.indicators[1], "") if field.tag == "246" else "")
            kind = _KINDS.get(field.tag, "alternative")
            yield title_info(field, "adfklmors" if kind == "uniform" else "a", type=kind, displayLabel=label)
    for field in facts.fields("880"):
        if field.text("6").startswith("245"):
            yield title_info(field, "afgks", type="alternative", displayLabel="In its own script")


def title_info(field: Tagged, codes: str, skip: str = "", number: str = "", **attributes: str) -> str:
    """`skip` is the indicator that counts an article's characters."""
    title, article = field.term(codes), ""
    if skip in tuple("123456789") and title[: int(skip)].endswith((" ", "'", "’")) and title[int(skip) :]:
        article, title = title[: int(skip)], title[int(skip) :]
    return title and branch(
        "titleInfo",
        leaf("nonSort", article),
        leaf("title", title),
        leaf("subTitle", field.term("b")),
        *(leaf("partNumber", trimmed(text)) for text in field.each("n")),
        *(leaf("partName", trimmed(text)) for text in field.each("p")),
        leaf("partNumber", number),
        **attributes,
    )


def plain_title(title: str) -> str:
    return branch("titleInfo", leaf("title", title))

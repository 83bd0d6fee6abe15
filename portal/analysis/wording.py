"""A pivot in words: its title, its figures, and what a reader must know before quoting them."""

from typing import NamedTuple

from mappings.profile import Profile
from portal.analysis.drilldown import Selection
from portal.analysis.pivot import THIN, Pivot
from portal.analysis.pivot_request import Question
from portal.search.state import SearchState


class Note(NamedTuple):
    text: str
    lead: str = ""  # Words before the text, which link to the records of `state`.
    state: SearchState | None = None


def records(count: int) -> str:
    return f"{count:,} record{'' if count == 1 else 's'}"


def figure_text(figure: float | None, measure: str) -> str:
    if figure is None:
        return "–"
    if measure != "shares":
        return f"{figure:,.2f}".rstrip("0").rstrip(".") if abs(figure) >= 1 else f"{figure:.3g}"
    # Rounding never turns some into none, or most into all.
    return "<1%" if 0 < figure < 0.01 else ">99%" if 0.99 < figure < 1 else f"{int(figure * 100 + 0.5 + 1e-9)}%"


def title_of(question: Question) -> str:
    rows, columns = question.rows, question.columns
    if columns is None:
        return f"{question.sum.label if question.sum else 'Records'} by {_within_sentence(rows.label)}"
    if question.same_instance:
        return f"{rows.label} against {_within_sentence(columns.label.partition(': ')[2])}"
    first, second = (columns, rows) if rows.is_time else (rows, columns)
    return f"{first.label} {'by' if second.is_time else 'against'} {_within_sentence(second.label)}"


def unit_of(question: Question, profile: Profile) -> str:
    """What the figures are."""
    if question.sum:
        return f"Sum of {_within_sentence(question.sum.label)}"
    if question.measure == "instances":
        return f"Number of entries under {profile.label(question.instance_group)}"
    if question.measure == "counts":
        return "Number of records"
    if question.columns is None:
        return "Share of the records counted"
    return f"Share of each {_row_noun(question)}'s records"


def notes_on(pivot: Pivot, profile: Profile) -> list[Note]:
    return [*_denominator(pivot, profile), *_without_values(pivot), *_counting(pivot, profile), *_cuts(pivot)]


def _denominator(pivot: Pivot, profile: Profile) -> list[Note]:
    question, total = pivot.question, pivot.overall.total.records
    text = "counted."
    if question.measure == "shares" and question.columns:
        text += f" The denominator of a share is all its {_row_noun(question)}'s records, even those with no value."
    elif question.measure == "shares":
        text += " The denominator of a share is all of them, even those with no value."
    notes = [Note(text, records(total), pivot.counted)]
    for facet, count, state in pivot.left_out:
        label = profile.label(facet)
        if count:
            why = f"left out, because only records with “{label}: Yes” could have these features."
            notes.append(Note(why, records(count), state))
        else:
            notes.append(Note(f"None is left out: every one has “{label}: Yes”."))
    return notes


def _without_values(pivot: Pivot) -> list[Note]:
    question, selection = pivot.question, Selection(pivot)
    lacking = {question.rows: pivot.unplaced}
    if question.columns:
        lacking[question.columns] = pivot.overall.missing
    if question.sum:
        lacking[question.sum] = pivot.unsummed
    return [
        Note(f"counted {'has' if count == 1 else 'have'} no value for {_named(one.label)}.", records(count), state)
        for one, count in lacking.items()
        if count and (state := selection.without(one))
    ]


def _counting(pivot: Pivot, profile: Profile) -> list[Note]:
    question, texts = pivot.question, []
    if several := list(dict.fromkeys(_named(one.label) for one in question.dimensions if one.several)):
        excess = "100%" if question.measure == "shares" else "their total"
        texts.append(
            f"A record can have several values for {' and for '.join(several)}. It then counts in several cells, "
            f"which can add up to more than {excess}."
        )
    if question.same_instance:
        texts.append(f"Row and column are read from the same entry under {profile.label(question.rows.group)}.")
    if question.measure == "instances":
        texts.append("The figures count entries (instances), not records: one record can have many.")
    elif question.sum and question.sum.group and any(one.group == question.sum.group for one in question.dimensions):
        texts.append("A sum takes in only the entries that belong to its cell.")
    elif question.sum:
        texts.append("A record adds its whole amount to each cell that it is in.")
    elif any(one.group for one in question.dimensions):
        texts.append("The figures count records, not entries (instances): a record counts once in a cell.")
    if question.all_compared:
        texts.append("Only rows that have every one of the chosen columns are shown.")
    if any(pivot.base(row).thin for row in pivot.rows) and (question.columns or question.measure == "shares"):
        texts.append(f"† marks what is thin: it rests on fewer than {THIN} records, so read its shares with care.")
    return [Note(text) for text in texts]


def _cuts(pivot: Pivot) -> list[Note]:
    notes = []
    for axis in filter(None, (pivot.row_axis, pivot.column_axis)):
        if axis.cut or axis.chosen:
            label, shown = _named(axis.dimension.label), len(axis.items)
            text = f"The table shows the leading {shown:,} of {axis.available:,} values of {label}."
            text = f"Only the chosen values of {label} are shown." if axis.chosen else text
            notes.append(Note(f"{text} The totals still include the rest."))
    return list(dict.fromkeys(notes))


def _row_noun(question: Question) -> str:
    return question.rows.path if question.rows.is_time else "row"


def _named(label: str) -> str:
    return f"“{label}”"


def _within_sentence(label: str) -> str:
    """An initial capital goes, but not that of "ESTC number"."""
    return ": ".join(part[:1].lower() + part[1:] if part[1:2].islower() else part for part in label.split(": "))

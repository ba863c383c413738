"""Where in a source a mistake stands."""

from calculators.engine import Text, _


def in_formula(number: str) -> Text:
    return _("Formula ({number})", number=number)


def in_table(number: str) -> Text:
    return _("Table {number}", number=number)


def in_example(clause: str, item: str) -> Text:
    return _("Worked example in §{clause}, item {item}", clause=clause, item=item)

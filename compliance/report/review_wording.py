"""How every report words a change."""

from compliance.problems import counted
from compliance.review import ChangedFinding, ChangeKind, Review
from compliance.verdict import Verdict

KINDS = {
    ChangeKind.NEWLY_OPEN: ("Newly open", "These fail, lack data or need review, and were better or absent before."),
    ChangeKind.NO_LONGER_JUDGED: (
        "No longer judged",
        "Data or a scenario was taken away, or the rule no longer applies. This is no fix.",
    ),
    ChangeKind.REMOVED: (
        "Removed from the study",
        "The item was deleted. Unless it left the plant too, this is no fix.",
    ),
    ChangeKind.OUT_OF_SCOPE: ("Left out of the scope", "The rule pack is no longer run. This is no fix."),
    ChangeKind.WAIVED: ("Newly waived", "A waiver now covers these. This is no fix."),
    ChangeKind.STILL_OPEN: ("Open already", "These were open before the change, and still are."),
    ChangeKind.LOST_MARGIN: ("Lost margin", "The verdict is the same, with less margin."),
    ChangeKind.RESOLVED: ("Resolved", "These now pass. Check whether a changed input or a changed rule did it."),
    ChangeKind.NEW: ("New, and not open", ""),
    ChangeKind.GAINED_MARGIN: ("Gained margin", ""),
    ChangeKind.UNCHANGED: ("Unchanged", ""),
}
_DROPPED = (ChangeKind.NO_LONGER_JUDGED, ChangeKind.REMOVED, ChangeKind.OUT_OF_SCOPE)


def headline(review: Review) -> tuple[Verdict, str, str]:
    """A verdict for the mark, a headline and a sentence."""
    worse = [each for each in review.findings if each.got_worse and each.after and each.after.verdict.is_open]
    dropped = [each for each in review.findings if each.change in _DROPPED and each.before]
    hidden = sum(each.before.verdict.rank < Verdict.PASS.rank for each in dropped if each.before)
    still = len(review.after.open_findings)
    sentence = (
        f"{counted(len(review.input_changes), 'change')} to the inputs and {len(review.rule_changes):,} to the rules. "
    )
    sentence += (
        f"{counted(len(worse), 'open finding')} new or worse, {sum(f.untouched for f in worse):,} on untouched items. "
        * bool(worse)
    )
    sentence += f"{counted(len(dropped), 'finding')} no longer judged, of which {hidden:,} did not pass. " * bool(
        dropped
    )
    sentence += (
        f"After the change the study's verdict is {review.after.verdict}, with {counted(still, 'open finding')}."
    )
    if worse:
        return review.worsened or Verdict.FAIL, "The change makes things worse", sentence
    if dropped:
        return Verdict.REVIEW, "The change takes findings out of sight", sentence
    if review.worsened is Verdict.WAIVED:
        return Verdict.WAIVED, "The change rests on a waiver", sentence
    is_same = not review.input_changes and not review.rule_changes
    mark = Verdict.REVIEW if review.after.verdict.is_open else Verdict.PASS
    return mark, "No change" if is_same else "The change opens no finding", sentence


def causes_text(each: ChangedFinding, most: int = 4) -> str:
    rest = len(each.causes) - most
    text = "; ".join(map(str, each.causes[:most])) + f"; and {rest:,} more" * (rest > 0)
    return text if each.causes_are_exact or not text else f"Some of these: {text}"


def blank_entries(review: Review) -> list[str]:
    return [name for name, text in review.record.items() if not text and name != "reference"]

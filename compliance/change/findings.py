"""Each finding before and after, and what kind of change that is. Only a pass is a fix."""

from compliance.result import Finding, Result
from compliance.review import ChangedFinding, ChangeKind
from compliance.study.model import Study
from compliance.verdict import Verdict

NOISE = 1e-6  # relative; the solvers settle to about a tenth of this
Key = tuple[str, str, str | None]


def by_key(result: Result) -> dict[Key, Finding]:
    return {(finding.rule, finding.subject, finding.scenario): finding for finding in result.findings}


def paired_findings(before: Result, after: Result, study: Study, touched: set[str]) -> list[ChangedFinding]:
    old, new, paired = by_key(before), by_key(after), []
    tags = {tag for table in study.tables.values() if table.spec.has_tags for tag in table["tag"]}
    assessed = {pack.name for pack in after._basis.packs if pack.assessed}
    for key in new | old:
        was, now, is_untouched = old.get(key), new.get(key), key[1] not in touched
        if now is not None:
            kind, got_worse = _kind(was, now, is_untouched)
        elif key[1] not in tags and not is_untouched:
            kind, got_worse = ChangeKind.REMOVED, False
        else:
            is_in_scope = key[0].partition(".")[0] in assessed
            kind, got_worse = ChangeKind.NO_LONGER_JUDGED if is_in_scope else ChangeKind.OUT_OF_SCOPE, False
        paired.append(ChangedFinding(*key, was, now, kind, got_worse, is_untouched))
    order = {kind: place for place, kind in enumerate(ChangeKind)}
    return sorted(paired, key=lambda each: order[each.change])


def _kind(was: Finding | None, now: Finding, is_untouched: bool) -> tuple[ChangeKind, bool]:
    """Also says whether it got worse."""
    verdict = now.verdict
    if was is None or (was.verdict is Verdict.NOT_APPLICABLE and verdict is not was.verdict):
        kind = ChangeKind.WAIVED if verdict is Verdict.WAIVED else ChangeKind.NEW
        return ChangeKind.NEWLY_OPEN if verdict.is_open else kind, verdict.rank < Verdict.PASS.rank
    if verdict.is_open and verdict.rank < was.verdict.rank:
        return ChangeKind.NEWLY_OPEN, True
    trend = _trend(was, now, is_untouched)
    if verdict is not was.verdict and verdict in (Verdict.INCOMPLETE, Verdict.NOT_APPLICABLE):
        return ChangeKind.NO_LONGER_JUDGED, verdict is Verdict.INCOMPLETE
    if verdict.is_open:
        return ChangeKind.STILL_OPEN, trend < 0 and verdict is was.verdict
    if verdict is not was.verdict:
        is_waived = verdict is Verdict.WAIVED
        return ChangeKind.WAIVED if is_waived else ChangeKind.RESOLVED, is_waived and (
            trend < 0 or not was.verdict.is_open
        )
    return (ChangeKind.UNCHANGED, ChangeKind.GAINED_MARGIN, ChangeKind.LOST_MARGIN)[trend], trend < 0


def _trend(was: Finding, now: Finding, is_untouched: bool) -> int:
    """-1 if it moved towards its limit or further beyond it, and 1 if it moved away."""
    if was.value is None or now.value is None or was.unit != now.unit:
        return 0
    rise = (now.value - was.value) * (1 if now._trace.limit_is_minimum else -1)
    gain = rise if was.margin is None or now.margin is None else now.margin - was.margin
    # A rising value can pass a screening threshold and meet a higher limit, which is no gain.
    if is_untouched and was._trace.turns != now._trace.turns and rise:
        gain = rise
    noise = NOISE * max(abs(was.value), abs(was.limit or 0))
    return (gain > noise) - (gain < -noise)

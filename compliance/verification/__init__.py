"""Repeats a report from its own attachments, and says whether it follows from them."""

import io
import json
import math
from collections import defaultdict
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from pypdf import PdfReader

from compliance.advice import advised
from compliance.change import review
from compliance.engine.evaluation import durable_engine
from compliance.engine.pack_format import parse_pack
from compliance.loading import Job, job_of, read_packs
from compliance.problems import InputError, Problem, counted, listed
from compliance.report.attachments import MANIFEST, results_file
from compliance.report.pdf.embedding import DRAWN_WITH
from compliance.report.wording import case_name, digest
from compliance.result import EngineName, Options, Result
from compliance.review import Review
from compliance.study.files import StudyFiles
from compliance.study.loading import read_study
from compliance.systems.catalogue import LAYOUT
from compliance.verification import pages
from compliance.verification.opening import DamagedError, Side, StoredReport, open_report
from compliance.version import __version__
from compliance.writing import draw_pdf

_SAME = 1e-6  # relative; another processor or library may round the last digits differently


@dataclass
class Verification:
    confirmed: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    unconfirmed: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def check(self, faults: list[str], otherwise: str) -> None:
        self.faults += faults
        self.confirmed += [] if faults else [otherwise]

    def lines(self) -> list[str]:
        head = "The report follows from its own inputs and rules."
        if self.faults or self.unconfirmed:
            head = (
                "The report does NOT follow from its inputs and rules."
                if self.faults
                else "The report is confirmed in part only."
            )
        parts = (
            ("Fault", self.faults),
            ("Confirmed", self.confirmed),
            ("Not confirmed", self.unconfirmed),
            ("Note", self.notes),
        )
        body = [f"  {label}: {text}" for label, texts in parts for text in texts]
        return [head, *body, "This shows consistency, not who wrote the report."]


def verify(path: Path, engine: EngineName = "native") -> Verification:
    """Raises InputError for a file that is not one of our reports."""
    if engine == "durable":
        durable_engine()  # its absence is no fault of the report's
    found = Verification()
    try:
        report = open_report(path)
    except DamagedError as error:
        return Verification(faults=[str(error)])
    manifest = report.manifest
    found.check(_attachment_faults(report), f"its {counted(len(manifest.attachments), 'attachment')} are as recorded.")
    found.check(pages.recorded_faults(report), f"its {counted(len(manifest.pages), 'page')} are as recorded.")
    found.notes += pages.signature_notes(report.reader)
    is_same_version = manifest.version == __version__
    try:
        repeated = _repeat(report, engine)
    except InputError as error:
        why = f"its inputs cannot be audited again: {error.problems[0]}"
        (found.faults if is_same_version else found.unconfirmed).append(why)
        return found
    results = [repeated.before, repeated.after] if isinstance(repeated, Review) else [repeated]
    faults = [
        fault
        for side, each in zip(manifest.sides.values(), results, strict=True)
        for fault in _result_faults(report, side, each)
    ]
    found.check(
        faults, f"a new audit gives the same {counted(sum(len(each.findings) for each in results), 'finding')}."
    )
    if is_same_version:
        _check_drawing(found, report, repeated)
        found.notes += _edited_packs(results)
        return found
    found.unconfirmed.append(
        f"that the pages show those findings. Version {manifest.version} drew them, and this is {__version__}. "
        "Install that version to draw them again."
    )
    if faults:
        found.notes.append(f"version {manifest.version} may calculate differently. Verify with it, or audit anew.")
    return found


def _check_drawing(found: Verification, report: StoredReport, repeated: Result | Review) -> None:
    stream, drawn_with = io.BytesIO(), report.manifest.drawn_with
    draw_pdf(repeated, report.manifest.command == "signoff", stream)
    redrawn = PdfReader(stream)
    faults = pages.redrawn_faults(report.reader, redrawn)
    if not faults or drawn_with == DRAWN_WITH:
        found.check(faults, "every page is the same when drawn again.")
        return
    faults = pages.redrawn_faults(report.reader, redrawn, words_only=True)
    found.check(faults, "every page has the same words when drawn again.")
    found.unconfirmed.append(f"how the pages look. They were drawn with {drawn_with}, and this is {DRAWN_WITH}.")


def _attachment_faults(report: StoredReport) -> list[str]:
    sides, faults = report.manifest.sides.values(), []
    used = {name for side in sides for name in (*side.files.values(), *side.rules.values(), side.results)}
    recorded = {name: sha for name, sha in report.manifest.attachments.items() if name in used}
    for name in sorted((recorded.keys() | report.files.keys()) - {MANIFEST}):
        if name not in recorded or name not in report.files:
            faults.append(f"the attachment {name} was {'removed' if name in recorded else 'added'}.")
        elif digest(report.files[name]) != recorded[name]:
            faults.append(f"the attachment {name} was edited.")
    return faults


def _repeat(report: StoredReport, engine: EngineName) -> Result | Review:
    jobs = [_job(report, side, engine) for side in report.manifest.sides.values()]
    repeated = review(*jobs) if report.manifest.command == "moc" else advised(jobs[0])

    def as_recorded(result: Result, side: Side) -> Result:
        return replace(result, _basis=replace(result._basis, options=side.options))

    first, *rest = report.manifest.sides.values()
    if isinstance(repeated, Review):
        return replace(repeated, before=as_recorded(repeated.before, first), after=as_recorded(repeated.after, rest[0]))
    return as_recorded(repeated, first)


def _job(report: StoredReport, side: Side, engine: EngineName) -> Job:
    problems: list[Problem] = []
    attached = StudyFiles.stored("", report.files).read
    files = StudyFiles.stored(side.entry, {name: attached(stored) for name, stored in side.files.items()})
    packs = [parse_pack(attached(stored), name, is_shipped=name in side.shipped) for name, stored in side.rules.items()]
    study = replace(read_study(files, LAYOUT, problems), date=side.date)
    options: Options = replace(side.options, engine=engine)
    return replace(job_of(study, packs, problems), options=options)


def _result_faults(report: StoredReport, side: Side, result: Result) -> list[str]:
    def rows(content: bytes) -> tuple[str, dict[tuple[Any, ...], list[Any]]]:
        document = json.loads(content)
        by_case: dict[tuple[Any, ...], list[Any]] = defaultdict(list)
        for row in document["findings"]:
            by_case[tuple(row[:3])] += row[3:]  # so that a repeated row cannot hide behind the true one
        return document["verdict"], by_case

    try:
        (verdict, stored), (_, again) = rows(report.files[side.results]), rows(results_file(result))
        differing = [key for key in stored | again if not _is_same(stored.get(key), again.get(key))]
        names = [f"{rule} for {case_name(subject, scenario)}" for rule, subject, scenario in differing]
    except (KeyError, TypeError, ValueError, RecursionError):
        return [f"the attachment {side.results} cannot be read."]
    faults = [f"a new audit differs in {listed(names, 5)}."] * bool(names)
    return faults + [f"a new audit gives {result.verdict}, not {verdict}."] * (verdict != result.verdict)


def _is_same(stored: list[Any] | None, again: list[Any] | None) -> bool:
    if stored is None or again is None or len(stored) != len(again):
        return False
    pairs = zip(stored, again, strict=True)
    return all(
        math.isclose(a, b, rel_tol=_SAME, abs_tol=1e-12) if type(a) is type(b) is float else a == b for a, b in pairs
    )


def _edited_packs(results: list[Result]) -> list[str]:
    ours = {file.name: file.content for file in read_packs((), [])}
    edited = {
        name
        for each in results
        for name in each._basis.shipped | ours.keys()
        if each._basis.rule_files.get(name) != ours.get(name)
    }
    return [f"the report's {listed(sorted(edited))} is not as this installation ships it."] * bool(edited)

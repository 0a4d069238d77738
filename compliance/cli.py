"""The command line: arguments in, exit status out."""

import io
import sys
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated, Literal

import typer

from compliance import progress, rule_commands
from compliance.advice import advised
from compliance.advice.sizing import size_pipes
from compliance.change import load_both, review
from compliance.loading import Job, load_job, load_rules
from compliance.pipeline import run
from compliance.problems import InputError, counted, printable, suggestion
from compliance.report import explaining, terminal
from compliance.report.saving import save
from compliance.result import ABRIDGED_ABOVE, EngineName, Options
from compliance.starter import write_starter
from compliance.study.to_document import write_study
from compliance.verdict import Verdict
from compliance.version import __version__
from compliance.writing import write_reports

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
rules_app = typer.Typer(no_args_is_help=True, help="Read and test the rule packs.")
app.add_typer(rules_app, name="rules")

StudyPath = Annotated[
    Path, typer.Argument(help="A workbook, a folder of CSV files, or a YAML or JSON file.", metavar="STUDY")
]
Out = Annotated[Path, typer.Option(help="The folder for the reports; made if absent.", metavar="FOLDER")]
Packs = Annotated[
    list[Path] | None, typer.Option("--rules", help="A rule pack of your own. May be repeated.", metavar="FILE")
]
Formats = Annotated[str, typer.Option("--format", help="Which reports to write, separated by commas: pdf, json, xlsx.")]
FailOn = Annotated[
    Verdict | None, typer.Option(help="Exit with status 1 if this verdict or a worse is found.", case_sensitive=False)
]
Remedies = Annotated[bool, typer.Option(help="Search for remedies and headroom.")]
Full = Annotated[bool, typer.Option("--full", help=f"Do not abridge a PDF of more than {ABRIDGED_ABOVE:,} findings.")]
Engine = Annotated[EngineName, typer.Option(help="durable is a slower, independent check.", case_sensitive=False)]
_REPORTS = Path("reports")


def _say(lines: Iterable[str], *, error: bool = False) -> None:
    progress.clear()
    for line in lines:
        print(printable(line), file=sys.stderr if error else sys.stdout)


def _print_version(asked: bool) -> None:
    if asked:
        _say([f"compliance {__version__}"])
        raise typer.Exit


@app.callback()
def _main(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    """Audits pressure-relief systems against rule files, and writes reports that trace every decision."""


def _report_paths(
    out: Path, stem: str, formats: str, known: tuple[str, ...] = ("pdf", "json", "xlsx")
) -> dict[str, Path]:
    forms = formats.lower().replace(",", " ").split()
    for form in forms or [""]:
        if form not in known:
            raise typer.BadParameter(
                printable(f'"{form}" is no format. {suggestion(form, known)}'), param_hint="--format"
            )
    return {form: out / f"{stem}.{form}" for form in forms}


def _inputs(study: Path, job: Job, packs: list[Path] | None) -> list[Path]:
    """The files that no report may replace."""
    folder = study if study.is_dir() else study.parent
    return [*(folder / name for name in job.study.written.files), *(packs or ())]


@app.command()
def audit(
    study: StudyPath,
    out: Out = _REPORTS,
    formats: Formats = "pdf,json",
    fail_on: FailOn = None,
    rules: Packs = None,
    remedies: Remedies = True,
    full: Full = False,
    engine: Engine = "native",
) -> None:
    """Judge a study, and write a report that traces every decision."""
    job = load_job(study, rules or ())
    paths = _report_paths(out, job.study.written.name, formats)
    result = advised(replace(job, options=Options(engine, remedies, full)))
    write_reports(result, paths, _inputs(study, job, rules))
    _say([*terminal.summary(result), *(f"Wrote {path}" for path in paths.values())])
    raise typer.Exit(int(fail_on is not None and result.verdict.rank <= fail_on.rank))


@app.command()
def moc(
    before: Annotated[Path, typer.Argument(help="The study as things are.", metavar="BEFORE")],
    after: Annotated[Path, typer.Argument(help="The study with the change.", metavar="AFTER")],
    out: Out = _REPORTS,
    formats: Formats = "pdf,json",
    fail_on: FailOn = None,
    rules: Packs = None,
    before_rules: Annotated[list[Path] | None, typer.Option(help="A pack for BEFORE alone.", metavar="FILE")] = None,
    after_rules: Annotated[list[Path] | None, typer.Option(help="A pack for AFTER alone.", metavar="FILE")] = None,
    full: Full = False,
    engine: Engine = "native",
) -> None:
    """Review a change: what it breaks, mends or hides. --fail-on counts the findings that got worse."""
    old_packs, new_packs = ([*(rules or ()), *(own or ())] for own in (before_rules, after_rules))
    old, new = load_both((before, old_packs), (after, new_packs))
    paths = _report_paths(out, f"{new.study.written.name}-moc", formats)
    found = review(*(replace(job, options=Options(engine, False, full)) for job in (old, new)))
    write_reports(found, paths, [*_inputs(before, old, old_packs), *_inputs(after, new, new_packs)])
    _say([*terminal.review_summary(found), *(f"Wrote {path}" for path in paths.values())])
    raise typer.Exit(int(bool(fail_on and found.worsened and found.worsened.rank <= fail_on.rank)))


@app.command()
def signoff(
    study: StudyPath,
    out: Out = _REPORTS,
    formats: Formats = "pdf,json",
    rules: Packs = None,
    remedies: Remedies = True,
    full: Full = False,
    engine: Engine = "native",
) -> None:
    """Validate a design package. Exit status 1 while any finding is open."""
    job = load_job(study, rules or ())
    paths = _report_paths(out, f"{job.study.written.name}-signoff", formats)
    result = advised(replace(job, options=Options(engine, remedies, full)))
    write_reports(result, paths, _inputs(study, job, rules), signoff=True)
    _say([*terminal.signoff_summary(result), *(f"Wrote {path}" for path in paths.values())])
    raise typer.Exit(int(result.verdict.is_open))


@app.command()
def size(
    study: StudyPath,
    out: Out = _REPORTS,
    hold: Annotated[
        list[str] | None, typer.Option(help="A pipe to leave as it is. May be repeated.", metavar="TAG")
    ] = None,
    sizes: Annotated[str, typer.Option(help="The NPS to choose from, like 4,6,8. Default: all.", metavar="LIST")] = "",
    rules: Packs = None,
    engine: Engine = "native",
) -> None:
    """Choose standard pipes that pass, and write them as a new study. Exit status 1 if none can."""
    job = replace(load_job(study, rules or ()), options=Options(engine))
    try:
        choices = [float(each) for each in sizes.replace(",", " ").split()]
    except ValueError:
        raise typer.BadParameter("Write numbers, like 4,6,8.", param_hint="--sizes") from None
    sizing, path = size_pipes(job, hold or (), choices), out / f"{job.study.written.name}-sized.yaml"
    if sizing.obstacles:
        lines = [terminal.finding_line(each, job.study.units) for each in sizing.obstacles[: terminal.MOST_LISTED]]
        _say(
            [
                "No sizes were found that pass. At best:",
                *terminal.first_few(lines, len(sizing.obstacles)),
                *sizing.notes,
            ]
        )
        raise typer.Exit(1)
    comment = "Pipe sizes chosen by `compliance size`. Check pressure ratings and fittings before use."
    save({path: partial(write_study, sizing.study, comment)}, _inputs(study, job, rules))
    remaining = [f"{counted(sizing.still_open, 'finding')} that sizes do not settle stay open."] * bool(
        sizing.still_open
    )
    _say([*sizing.changes, *sizing.notes, *remaining, f"Wrote {path}. To compare: compliance moc {study} {path}"])


@app.command()
def verify(
    report: Annotated[Path, typer.Argument(help="A PDF that compliance wrote.", metavar="REPORT.pdf")],
    engine: Engine = "native",
) -> None:
    """Repeat a report from its own attachments. Exit status 1 if it does not follow from them."""
    from compliance import verification  # pypdf and ReportLab are slow to import

    found = verification.verify(report, engine)
    _say(found.lines())
    raise typer.Exit(int(bool(found.faults)))


@app.command()
def explain(
    study: StudyPath,
    tag: Annotated[str, typer.Argument(help="The item's tag.", metavar="TAG")],
    rules: Packs = None,
    engine: Engine = "native",
) -> None:
    """Print one item's decision paths."""
    _say(explaining.explain(run(replace(load_job(study, rules or ()), options=Options(engine))), tag))


@app.command()
def init(
    file: Annotated[Path, typer.Argument(help="The file to write: .xlsx or .yaml.", metavar="FILE")] = Path(
        "study.xlsx"
    ),
    systems: Annotated[
        list[str] | None, typer.Option("--systems", "--system", help="Which, separated by commas. Default: all.")
    ] = None,
    units: Annotated[
        Literal["us", "si"], typer.Option(help="For the headings and the reports.", case_sensitive=False)
    ] = "us",
) -> None:
    """Write a study to start from, with example rows."""
    content = write_starter(file, " ".join(systems or ()).replace(",", " ").split(), units)
    _say(
        [f"Wrote {file}, for {', '.join(content.systems)}. Replace its example rows, then run: compliance audit {file}"]
    )


@rules_app.command("list")
def list_rules(rules: Packs = None) -> None:
    """List every rule."""
    _say(rule_commands.list_rules(load_rules(rules or ())))


@rules_app.command("show")
def show_rule(
    name: Annotated[str, typer.Argument(help="A rule such as flare.mabp, a pack or a parameter.")], rules: Packs = None
) -> None:
    """Print a rule's questions, limits and sources."""
    _say(rule_commands.show(load_rules(rules or ()), name))


@rules_app.command("test")
def try_rules(
    files: Annotated[list[Path] | None, typer.Argument(help="Rule packs of your own.")] = None,
    rules: Packs = None,
    engine: Engine = "native",
) -> None:
    """Run the examples that the rules carry. Exit status 1 if one fails."""
    lines, failures = rule_commands.try_rules(load_rules([*(rules or ()), *(files or ())]), engine)
    _say(lines)
    _say(failures, error=True)
    raise typer.Exit(int(bool(failures)))


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Windows code page lacks many characters
    try:
        with progress.shown():
            app(prog_name="compliance")
    except InputError as error:
        _say(
            [*map(str, error.problems), f"{counted(len(error.problems), 'problem')}. Nothing was written."], error=True
        )
        sys.exit(2)

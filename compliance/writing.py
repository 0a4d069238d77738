"""Reports as files."""

from collections.abc import Iterable
from pathlib import Path
from typing import BinaryIO

from compliance.loading import PathLike
from compliance.report.result_json import result_document, write_document
from compliance.report.saving import save
from compliance.result import Result


def write_pdf(result: Result, path: PathLike) -> None:
    """Raises InputError, and leaves any earlier file whole, if it cannot be written."""
    write_reports(result, {"pdf": Path(path)})


def write_json(result: Result, path: PathLike) -> None:
    write_reports(result, {"json": Path(path)})


def write_reports(result: Result, paths: dict[str, Path], inputs: Iterable[Path] = ()) -> None:
    def pdf(stream: BinaryIO) -> None:
        from compliance.report.pdf.audit import write_audit  # ReportLab is slow to import

        write_audit(result, stream)

    writers = {"pdf": pdf, "json": lambda stream: write_document(result_document(result), stream)}
    save({path: writers[form] for form, path in paths.items()}, inputs)

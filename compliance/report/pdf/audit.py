"""The audit report, section by section."""

from typing import BinaryIO

from compliance.exhibits import Exhibit, Listing
from compliance.report.pdf import front, grounds
from compliance.report.pdf.figures import draw_exhibits
from compliance.report.pdf.findings import draw_open_findings
from compliance.report.pdf.pages import Pages
from compliance.report.pdf.paths import draw_paths
from compliance.report.wording import verdict_word
from compliance.result import Result


def write_audit(result: Result, stream: BinaryIO) -> None:
    pages = Pages(stream, result.title, "Compliance audit", result.date.isoformat(), result._basis.units)
    front.draw_title(pages, result)
    front.draw_banner(pages, result.verdict, verdict_word(result.verdict), front.meaning(result))
    front.draw_scope(pages, result)
    front.draw_footing(pages, result)
    draw_open_findings(pages, result)
    exhibits = result._basis.exhibits()
    draw_exhibits(pages, "Figures and summaries", result, [exhibit for exhibit in exhibits if not _is_working(exhibit)])
    draw_paths(pages, result, result.findings)
    grounds.draw_assumptions(pages, result)
    draw_exhibits(pages, "Calculated values", result, list(filter(_is_working, exhibits)))
    grounds.draw_inputs(pages, result)
    grounds.draw_methods(pages, result)
    grounds.draw_signatures(pages)
    pages.finish()


def _is_working(exhibit: Exhibit) -> bool:
    return isinstance(exhibit, Listing) and exhibit.is_working

"""The figures and tables that the systems offer."""

from collections.abc import Sequence

from compliance.exhibits import Bars, Exhibit, Ladders, Listing, Plot, Tree
from compliance.report.pdf.charts import PLOT_HEIGHT, draw_bars, draw_plot
from compliance.report.pdf.ladders import LADDER_HEIGHT, draw_ladders
from compliance.report.pdf.pages import Pages
from compliance.report.pdf.tables import draw_table
from compliance.report.pdf.text import ASIDE
from compliance.report.pdf.tree import draw_tree


def draw_exhibits(pages: Pages, title: str, exhibits: Sequence[Exhibit]) -> None:
    for index, exhibit in enumerate(exhibits):
        keep = 30 + _height(exhibit)
        if not index:
            pages.heading(title, keep=keep + 30)
        pages.heading(exhibit.title, 1, keep)
        pages.paragraph(exhibit.caption, ASIDE)
        match exhibit:
            case Plot():
                draw_plot(pages, exhibit)
            case Bars():
                draw_bars(pages, exhibit)
            case Tree():
                draw_tree(pages, exhibit)
            case Ladders():
                draw_ladders(pages, exhibit)
            case Listing():
                draw_table(pages, exhibit.headings, exhibit.rows, 1 + (exhibit.headings[0] == "Scenario"))


def _height(exhibit: Exhibit) -> float:
    """How much of it should stay on one page."""
    match exhibit:
        case Plot():
            return PLOT_HEIGHT + 15
        case Bars():
            return min(14 * len(exhibit.bars) + 35, 300)
        case Tree():
            return min(27 * sum(branch.is_source for branch in exhibit.branches) + 50, 400)
        case Ladders():
            return LADDER_HEIGHT + 70
    return 100

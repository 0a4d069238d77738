"""The list of contents, for a reader on paper, who has no bookmarks."""

from functools import partial

from compliance.report.pdf.pages import Pages
from compliance.report.pdf.text import SMALL, SMALL_STRONG

_ROWS, _COLUMNS, _ROW = 4, 3, 11.0  # room for every section that a report can have


def draw_contents(pages: Pages) -> None:
    pages.heading("Contents", 2, keep=_ROWS * _ROW)
    pages.y -= _ROWS * _ROW
    pages.defer(pages.left, pages.y, "contents", partial(_draw_entries, pages))


def _draw_entries(pages: Pages) -> None:
    for index, (title, page) in enumerate(pages.sections):
        column, row = divmod(index, _ROWS)
        x, y = 18 + column * pages.width / _COLUMNS, (_ROWS - row) * _ROW - 8
        pages.write(x, y, str(page), SMALL_STRONG, "right")
        pages.write(x + 6, y, title, SMALL)

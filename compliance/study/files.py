"""Reading input files as bytes, and bytes as text."""

import codecs
from pathlib import Path

from compliance.problems import Place, refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except FileNotFoundError:
        raise refusal(Place(str(path)), "there is no such file.", "Check the name and the folder.") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise refusal(Place(str(path)), f"it cannot be read ({reason}).", "Name a file that you can open.") from None


def decode(content: bytes, file: str, warnings: list[str]) -> str:
    marked = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
    if marked is None and b"\0" in content[:2]:
        marked = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        return content.decode(marked or "utf-8")
    except UnicodeDecodeError:
        pass
    try:
        if marked is None:
            text = content.decode("cp1252")
            warnings.append(f"{file} is not UTF-8, so it was read as Windows-1252. Check any accented letters.")
            return text
    except UnicodeDecodeError:
        pass
    raise refusal(Place(file), "it is not text in a known encoding.", "Save it as UTF-8.")

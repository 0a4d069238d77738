"""Audits pressure-relief systems against rule files. The names in `__all__` are the whole public API."""

from compliance.advice import audit
from compliance.change import compare
from compliance.loading import load_study
from compliance.problems import InputError
from compliance.result import Finding, Result
from compliance.review import Review
from compliance.study.model import Study
from compliance.verdict import Verdict
from compliance.version import __version__
from compliance.writing import write_json, write_pdf

__all__ = [
    "Finding",
    "InputError",
    "Result",
    "Review",
    "Study",
    "Verdict",
    "__version__",
    "audit",
    "compare",
    "load_study",
    "write_json",
    "write_pdf",
]

import io
import sys
from contextlib import redirect_stderr, redirect_stdout
from types import SimpleNamespace

import pytest

from compliance.cli import main


@pytest.fixture
def command(monkeypatch, tmp_path):
    """Runs `compliance` with these arguments in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["compliance", *map(str, arguments)])
        out, err = io.StringIO(), io.StringIO()
        with redirect_stdout(out), redirect_stderr(err), pytest.raises(SystemExit) as stop:
            main()
        return SimpleNamespace(status=stop.value.code, out=out.getvalue(), err=err.getvalue())

    return run

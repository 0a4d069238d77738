import pytest

from compliance import InputError, load_study


@pytest.fixture
def folder(tmp_path):
    """Loads a folder that holds these CSV files, each named by its keyword."""

    def loaded(**files):
        for name, text in files.items():
            (tmp_path / f"{name}.csv").write_bytes(text if isinstance(text, bytes) else text.encode())
        return load_study(tmp_path)

    return loaded


@pytest.fixture
def refused():
    """The text of the refusal that this call ends in."""

    def text(call, *arguments, **keywords):
        with pytest.raises(InputError) as caught:
            call(*arguments, **keywords)
        return str(caught.value)

    return text

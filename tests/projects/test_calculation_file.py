import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculators.paper.cover import Cover
from calculators.projects.calculation_file import (
    MAX_BYTES,
    CalculationFile,
    CalculationFileError,
    read_calculation,
    write_calculation,
)

CONTENT = '{"method": "spur", "source": "a book", "title": "Редуктор", "inputs": {"T2": "500 Н·м"}}'
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"]


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_file_reads_alike_however_it_was_saved(encoding):
    assert read_calculation(CONTENT.encode(encoding)) == CalculationFile("spur", {"T2": "500 Н·м"}, "Редуктор")


def test_damaged_utf8_is_not_taken_for_a_code_page():
    with pytest.raises(CalculationFileError, match="Line 1 of the file is not valid UTF-8"):
        read_calculation(CONTENT.encode().replace(b"book", b"b\xf6k"))


def test_a_cover_text_of_the_greatest_length_is_kept_whole():
    content = {"method": "spur", "inputs": {}, "cover": {"author": " " * 700 + "я" * 300}}
    assert read_calculation(json.dumps(content).encode()).cover.author == "я" * 300


def test_what_is_written_reads_back():
    file = CalculationFile("spur", {"T2": 5}, "Я", Cover(group="М-1", frame=False), {"wheel": {"d": 6}}, {"a_w": 1.5})
    assert read_calculation(write_calculation(file)) == file


@pytest.mark.parametrize(
    ("content", "key", "cause"),
    [
        ("", "file", "empty"),
        ("PK\x03\x04\x00\x00\x08", "file", "not a text file"),
        (" " * (MAX_BYTES + 1), "file", "larger than 1024 KB"),
        ("[1]", "file", "one JSON object"),
        ("[" * 100_000, "file", "nested"),
        ('{"method": "spur",\n"inputs": {"u": 2,5}}', "file", "line 2"),
        ('{"inputs": {}}', "method", "missing"),
        ('{"method": "spurr", "inputs": {}}', "method", "Did you mean “spur”"),
        ('{"method": 5, "inputs": {}}', "method", "worm-shifted"),
        ('{"method": "spur"}', "inputs", "missing"),
        ('{"method": "spur", "inputs": []}', "inputs", "must be an object"),
        ('{"method": "spur", "inputs": {"u": 2, "u": 3}}', "u", "twice"),
        ('{"method": "spur", "inputs": {"u": NaN}}', "u", "finite"),
        ('{"method": "spur", "inputs": {"u": 1e999}}', "u", "finite"),
        ('{"method": "spur", "inputs": {"u": ' + "9" * 5000 + "}}", "u", "finite"),
        ('{"method": "spur", "inputs": {"u": "\\u0000"}}', "u", "not text"),
        ('{"method": "spur", "inputs": {"u": "\\ud800"}}', "u", "not text"),
        ('{"method": "spur", "inputs": {"u": ' + "[" * 30 + "]" * 30 + "}}", "u", "nested"),
        ('{"method": "spur", "inputs": {}, "parts": {"wheel": 5}}', "wheel", "must be an object"),
        ('{"method": "spur", "inputs": {}, "format": 2}', "format", "newer release"),
        ('{"cover": {"author": "' + "я" * 301 + '"}, "method": "spur", "inputs": {}}', "author", "longer than 300"),
        ('{"title": "' + "я" * 301 + '", "method": "spur", "inputs": {}}', "title", "longer than 300"),
    ],
    ids=lambda value: value[:40],
)
def test_a_bad_file_is_refused_with_its_field_and_cause(content, key, cause):
    with pytest.raises(CalculationFileError, match=cause) as refusal:
        read_calculation(content.encode())
    assert refusal.value.key == key


ANYTHING = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=8) | st.just("spur"),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["u", "title", "frame", ""]), inner),
    max_leaves=5,
)
FIELDS = st.dictionaries(
    st.sampled_from(["method", "inputs", "format", "title", "cover", "parts", "answers"]), ANYTHING
)


@given(
    st.binary(max_size=40) | FIELDS.map(lambda fields: json.dumps({"method": "spur", "inputs": {}} | fields).encode())
)
def test_anything_is_either_refused_or_can_be_written_again(data):
    try:
        file = read_calculation(data)
    except CalculationFileError:
        return
    assert read_calculation(write_calculation(file)) == file

"""The calculation file: a JSON object with a method and its inputs. Every command and the site read it here."""

import codecs
import json
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from calculators.engine import Sheet, Tables, Text, _, calculate, translate
from calculators.engine.design import designed
from calculators.engine.parsing import quoted
from calculators.methods import all_methods
from calculators.paper.cover import MAX_LENGTH, Cover, overlong

FORMAT = 1
MAX_BYTES = 1024 * 1024
MAX_DEPTH = 20
MAX_FIELDS = 500

# UTF-32 comes first: its little-endian mark begins like that of UTF-16.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), "utf-8-sig"),
)
_TOO_DEEP = _("The file is nested more than {most} levels deep.", most=MAX_DEPTH)


class CalculationFileError(ValueError):
    """``key`` names the field at fault, or is ``file``. ``method`` is what the file asked for, if that is known."""

    def __init__(self, text: Text, key: str = "file") -> None:
        super().__init__(translate(text, "en"))
        self.text, self.key, self.method = text, key, ""


@dataclass(frozen=True)
class CalculationFile:
    method: str
    inputs: Mapping[str, Any]
    title: str = ""
    cover: Cover = field(default_factory=Cover)
    parts: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """The sizes that the author chose for the part drawings, by the part's name."""
    answers: Mapping[str, Any] = field(default_factory=dict)
    """Results that were calculated by hand, by key."""

    def calculate(self, tables: Tables, lang: str, design: bool = False) -> Sheet:
        method = all_methods()[self.method]
        return calculate(method, designed(method, self.inputs) if design else self.inputs, tables, lang)


def write_calculation(file: CalculationFile) -> bytes:
    optional = {"title": file.title, "cover": file.cover.to_data(), "parts": file.parts, "answers": file.answers}
    content = {"format": FORMAT, "method": file.method, "inputs": file.inputs}
    content |= {name: value for name, value in optional.items() if value}
    return (json.dumps(content, ensure_ascii=False, allow_nan=False, indent=2) + "\n").encode()


def read_calculation_path(path: str | Path) -> CalculationFile:
    try:
        with open(path, "rb") as stream:
            data = stream.read(MAX_BYTES + 1)
    except FileNotFoundError:
        raise CalculationFileError(_("There is no such file.")) from None
    except OSError as error:
        raise CalculationFileError(_("The file cannot be read: {reason}.", reason=error.strerror)) from None
    return read_calculation(data)


def read_calculation(data: bytes) -> CalculationFile:
    """The method is known to exist. The inputs are judged later, by the calculation."""
    if len(data) > MAX_BYTES:
        raise CalculationFileError(_("The file is larger than {most} KB.", most=MAX_BYTES // 1024))
    content = _parse(_decode(data))
    if not isinstance(content, dict):
        raise CalculationFileError(_("The file must hold one JSON object with the fields “method” and “inputs”."))
    try:
        return _calculation(content)
    except CalculationFileError as error:
        error.method = quoted(content["method"]) if isinstance(content.get("method"), str) else ""
        raise


def _decode(data: bytes) -> str:
    marked = next((encoding for marks, encoding in _MARKS if data.startswith(marks)), None)
    # With no mark, the zero bytes of the opening brace show a wide encoding. Notepad's “ANSI” is the last resort.
    for encoding in [marked] if marked else [json.detect_encoding(data), "cp1251"]:
        try:
            text = data.decode(encoding).lstrip("\ufeff").rstrip("\x1a\0")
        except UnicodeDecodeError as error:
            if encoding.startswith("utf-8") and _is_mostly_utf8(data):
                line = str(data.count(b"\n", 0, error.start) + 1)
                raise CalculationFileError(_("Line {line} of the file is not valid UTF-8.", line=line)) from None
            continue
        if "\0" not in text:
            return text
    raise CalculationFileError(_("This is not a text file. A calculation file is JSON, saved in UTF-8."))


def _is_mostly_utf8(data: bytes) -> bool:
    """A damaged file of this kind would turn into nonsense if it were read in a code page."""
    wide = [letter for letter in data.decode(errors="replace") if not letter.isascii()]
    return 2 * wide.count("\ufffd") < len(wide)


def _parse(text: str) -> Any:
    if not text.strip():
        raise CalculationFileError(_("The file is empty."))
    try:
        return json.loads(text, object_pairs_hook=_object, parse_int=_integer)
    except RecursionError:
        raise CalculationFileError(_TOO_DEEP) from None
    except json.JSONDecodeError as error:
        problem = _(
            "The file is not valid JSON at line {line}, column {column}, near “{near}”. Check the commas, brackets "
            "and straight double quotes; a number with a decimal comma or a unit needs quotes too.",
            line=str(error.lineno),
            column=str(error.colno),
            near=quoted(" ".join(text[max(0, error.pos - 15) : error.pos + 15].split())),
        )
        raise CalculationFileError(problem) from None


def _integer(digits: str) -> float:
    # Python refuses to convert thousands of digits; as a float they are infinite, and refused by name.
    return int(digits) if len(digits) < 20 else float(digits)


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    content: dict[str, Any] = {}
    for written, value in pairs:
        key = written.strip()
        if key in content and content[key] != value:
            raise CalculationFileError(_("“{key}” is given twice. Leave one.", key=quoted(key)), quoted(key))
        content[key] = value
    return content


def _calculation(content: dict[str, Any]) -> CalculationFile:
    version = content.get("format")
    if isinstance(version, int | float) and version > FORMAT:
        raise CalculationFileError(_("The file was made by a newer release of Privod. Update it."), "format")
    method = _method(content.get("method"))
    if content.get("inputs") is None:
        raise CalculationFileError(_("The field “{key}” is missing.", key="inputs"), "inputs")
    parts = _fields(content, "parts")
    return CalculationFile(
        method=method,
        inputs=_fields(content, "inputs"),
        title=_cover({"title": content.get("title")}).title,
        cover=_cover(content["cover"] if isinstance(content.get("cover"), dict) else {}),
        parts={name: _fields(parts, name) for name in parts},
        answers=_fields(content, "answers"),
    )


def _cover(data: dict[str, Any]) -> Cover:
    if key := overlong(data):
        problem = _("“{key}” is longer than {most} characters. Shorten it.", key=key, most=MAX_LENGTH)
        raise CalculationFileError(problem, key)
    return Cover.from_data(data)


def _method(name: Any) -> str:
    if name is None:
        raise CalculationFileError(_("The field “{key}” is missing.", key="method"), "method")
    key = quoted(name).strip().lower().replace("_", "-")
    if key in all_methods():
        return key
    if close := get_close_matches(key, all_methods(), n=1):
        problem = _("There is no method “{name}”. Did you mean “{close}”?", name=quoted(name), close=close[0])
    else:
        problem = _("There is no method “{name}”. The methods: {all}.", name=quoted(name), all=tuple(all_methods()))
    raise CalculationFileError(problem, "method")


def _fields(content: dict[str, Any], name: str) -> dict[str, Any]:
    fields = {} if content.get(name) is None else content[name]
    key = quoted(name)
    if not isinstance(fields, dict):
        raise CalculationFileError(_("The field “{key}” must be an object of keys and values.", key=key), key)
    _require_storable(fields, key)
    return fields


def _require_storable(value: Any, key: str, depth: int = 1) -> None:
    """Refuse what Python reads as JSON but a database cannot keep."""
    if depth > MAX_DEPTH:
        raise CalculationFileError(_TOO_DEEP, key)
    if isinstance(value, float) and not math.isfinite(value):
        raise CalculationFileError(_("“{key}” must be a finite number.", key=key), key)
    if isinstance(value, str) and any(letter == "\0" or "\ud800" <= letter <= "\udfff" for letter in value):
        raise CalculationFileError(_("“{key}” holds a character that is not text.", key=key), key)
    if isinstance(value, dict):
        if len(value) > MAX_FIELDS:
            raise CalculationFileError(_("“{key}” has more than {most} fields.", key=key, most=MAX_FIELDS), key)
        for name, item in value.items():
            _require_storable(name, key)
            _require_storable(item, quoted(name), depth + 1)
    elif isinstance(value, list):
        for item in value:
            _require_storable(item, key, depth + 1)

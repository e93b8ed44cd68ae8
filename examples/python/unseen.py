"""Calls Unseen on a pandas data frame, and returns a dictionary of data frames.

    from unseen import unseen
    fit = unseen(traps, covariates=["mass", "sex"], strata="sex")
    fit["answer"]
"""

import csv
import json
import math
import os
import re
import shutil
import subprocess
import tempfile
import warnings
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib import metadata
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlparse
from urllib.request import url2pathname

import pandas

__all__ = ["Choice", "Question", "unseen"]

_Json = dict[str, Any]
_IN_TIME = {"occasion", "pass", "visit"}


class Choice(NamedTuple):
    """One answer to a question. Give its `args` to `unseen`."""

    summary: str
    args: list[str]


class Question(ValueError):
    """The data can be read in more than one way."""

    def __init__(self, text: str, choices: list[Choice]) -> None:
        super().__init__(text, choices)
        self.text = text
        self.choices = choices

    def __str__(self) -> str:
        return self.text + "".join(f"\n  {c.summary}\n    args={c.args}" for c in self.choices)


def unseen(
    data: pandas.DataFrame,
    command: str | None = None,
    *,
    args: Sequence[str] = (),
    **flags: object,
) -> dict[str, pandas.DataFrame]:
    """Runs `unseen estimate`. Each keyword is one of its flags, with _ for -.

    `traps` and `join` may be data frames. The result holds `answer`, `results` and `columns`, and
    any of `coefficients`, `notes`, `abundance`, `density`, `tests` and the design's other tables.
    Unseen's warnings become Python warnings. A refusal becomes a ValueError, which is a Question
    where it has choices.
    """
    start = [_program(command), "estimate", *args]
    table = _flat(data)
    marked = [
        name
        for name in _modelled(flags)
        if name in table.select_dtypes("category") and _needs_marks(table[name])
    ]
    for name in marked:
        table[name] = _with_marks(table[name])
    report = _run(start, table, flags)
    # Occasions with names are read in the order in which they first appear.
    late = [
        column["name"]
        for column in report["input"]["columns"]
        if column["role"] in _IN_TIME and _out_of_order(table, column["name"], marked)
    ]
    if late:
        report = _run(start, table.sort_values(late, kind="stable"), flags)

    rows: dict[str, list[_Json]] = defaultdict(list)
    for name, row in _rows(report):
        rows[name].append(_plain(row, bool(marked)))
    for row in rows.get("warnings", []):
        warnings.warn(": ".join(filter(None, [row["group"], row["text"]])), stacklevel=2)
    return {name: pandas.DataFrame(found) for name, found in rows.items()}


def _program(command: str | None) -> str:
    named = command or os.environ.get("UNSEEN")
    places = [named] if named else ["unseen", *map(str, _beside_the_source())]
    for place in places:
        if found := shutil.which(os.path.expanduser(place)):
            return found
    raise FileNotFoundError(
        f"Unseen was not found as '{places[0]}'. Put its folder bin on the PATH,"
        " or set the environment variable UNSEEN to the place of bin/unseen."
    )


def _beside_the_source() -> Iterator[Path]:
    """Yields the launchers of the zip or checkout that this module came from."""
    folders = [Path(__file__).resolve().parent]
    for installed in metadata.distributions(name="unseen"):
        url = urlparse(json.loads(installed.read_text("direct_url.json") or "{}").get("url", ""))
        if url.scheme == "file":
            folders.append(Path(url2pathname(url.path)))
    for folder in folders:
        if folder.parts[-2:] == ("examples", "python"):
            yield folder.parents[1] / "bin" / ("unseen.bat" if os.name == "nt" else "unseen")
            yield folder.parents[1] / "unseen"


def _flat(data: pandas.DataFrame) -> pandas.DataFrame:
    """Returns a copy with one row of text as its header, and with any labels of rows as columns."""
    table = data.copy()
    table.columns = [
        " ".join(map(str, name)).strip() if isinstance(name, tuple) else str(name)
        for name in data.columns
    ]
    if any(data.index.names) or not pandas.api.types.is_integer_dtype(data.index):
        for level, name in enumerate(data.index.names):
            label = "" if name is None else str(name)
            table.insert(level, label, data.index.get_level_values(level), allow_duplicates=True)
    return table.reset_index(drop=True)


def _items(value: object) -> list[str]:
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [str(item) for item in value]
    return [str(value)]


def _modelled(flags: Mapping[str, object]) -> set[str]:
    terms = _items(flags.get("covariates", ())) + _items(flags.get("abundance", ()))
    return {*terms, *(name.strip() for term in terms for name in re.split("[,:]", term))}


def _levels(column: pandas.Series) -> list[str]:
    return [str(level) for level in column.cat.categories]


def _numbered(column: pandas.Series) -> bool:
    return bool(pandas.to_numeric(pandas.Series(_levels(column)), errors="coerce").notna().any())


def _needs_marks(column: pandas.Series) -> bool:
    return _numbered(column) or _levels(column)[:1] != sorted(_levels(column))[:1]


def _with_marks(column: pandas.Series) -> pandas.Series:
    """Returns labels that Unseen takes as text, with the first level sorting first.

    Filters and joins ignore the apostrophes that do this.
    """
    first, *others = _levels(column)
    mark = "'" if _numbered(column) else ""
    return column.cat.rename_categories(["''" + first, *(mark + level for level in others)])


def _out_of_order(table: pandas.DataFrame, name: str, marked: Sequence[str]) -> bool:
    if name not in table.select_dtypes("category"):
        return False
    column = table[name]
    # Levels in alphabetical order are only the default, and say nothing of time.
    stated = column.cat.ordered or name in marked or _levels(column) != sorted(_levels(column))
    return stated and not column.dropna().cat.codes.drop_duplicates().is_monotonic_increasing


def _csv(table: pandas.DataFrame) -> str:
    # Unquoted text that begins with # would be a comment.
    return str(table.to_csv(quoting=csv.QUOTE_NONNUMERIC, na_rep="NA", index=False))


def _swapped(text: str, swaps: Mapping[str, str]) -> str:
    for old, new in swaps.items():
        text = text.replace(old, new)
    return text


def _restored(row: _Json, swaps: Mapping[str, str]) -> _Json:
    return row | {key: _swapped(text, swaps) for key, text in row.items() if isinstance(text, str)}


def _run(start: Sequence[str], table: pandas.DataFrame, flags: Mapping[str, object]) -> _Json:
    # A header such as 0, 1 would be taken for a row of data. Flags find _0 as 0.
    if all(name.isdigit() for name in table.columns):
        table = table.add_prefix("_")
    # A comma would part a name in two within a flag, so it travels as a semicolon.
    sent = {name: name.replace(",", ";") for name in table.columns if "," in name}
    with tempfile.TemporaryDirectory() as folder:
        arguments = []
        for name, value in flags.items():
            if isinstance(value, pandas.DataFrame):
                file = Path(folder, name + ".csv")
                file.write_bytes(_csv(_flat(value)).encode())
                value = file
            if value is not None:
                items = [_swapped(item, sent) for item in _items(value)]
                arguments.append(f"--{name.replace('_', '-')}={','.join(items)}")
        run = subprocess.run(
            [*start, *arguments, "--format=json", "-"],
            input=_csv(table.rename(columns=sent)).encode(),
            capture_output=True,
            check=False,
        )
    if run.returncode == 0:
        back = {new: old for old, new in sent.items()}
        return dict(json.loads(run.stdout, object_hook=lambda row: _restored(row, back)))
    question = json.loads(run.stdout)["question"] if run.stdout.startswith(b"{") else {}
    if question.get("choices"):
        choices = [Choice(choice["summary"], choice["args"]) for choice in question["choices"]]
        raise Question(question["text"], choices)
    raise ValueError(run.stderr.decode(errors="replace").strip())


def _tables(parent: _Json, labels: _Json, *others: str) -> Iterator[tuple[str, _Json]]:
    """Yields the rows of each list in an object, but for some, under the list's key."""
    for key, rows in parent.items():
        if isinstance(rows, list) and key not in others:
            for row in rows:
                name = "coefficients" if key == "parameters" else key
                yield name, labels | (row if isinstance(row, dict) else {"text": row})


def _rows(report: _Json) -> Iterator[tuple[str, _Json]]:
    for column in report["input"]["columns"]:
        yield "columns", column
    for text in report["input"]["notes"]:
        yield "notes", {"group": None, "method": None, "text": text}
    yield from _tables(report, {}, "analyses")
    for analysis in report["analyses"]:
        group = {"group": analysis["group"]}
        if answer := analysis["recommended"]:
            seen = {"observed": analysis["data"]["observed"]}
            own = {"modelUpper": answer["modelInterval"]["upper"] or math.inf}
            yield "answer", group | seen | answer | answer["interval"] | own
            for quantity, row in _tables(answer, group):
                yield "allowance", {"quantity": quantity} | row
        for result in analysis["results"]:
            for interval in result["intervals"] or [{}]:
                yield "results", group | result | interval
            yield from _tables(result, group | {"method": result["method"]}, "intervals")
        yield from _tables(analysis, group, "results")


def _plain(fields: _Json, marked: bool) -> _Json:
    row = {key: value for key, value in fields.items() if not isinstance(value, (list, dict))}
    # A missing upper limit means that there is none.
    if row.get("lower") is not None and row.get("upper") is None:
        row["upper"] = math.inf
    for key in ("group", "stratum", "name", "covariate") if marked else ():
        if isinstance(row.get(key), str):
            row[key] = re.sub("(^|=|, )''?", r"\1", row[key])
    return row

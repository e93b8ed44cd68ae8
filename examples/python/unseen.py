"""Calls Unseen on a pandas data frame, and returns a dictionary of data frames.

    from unseen import unseen
    fit = unseen(traps, covariates=["mass", "sex"], strata="sex")
    fit["answer"]
"""

import json
import math
import os
import subprocess
import warnings
from collections import defaultdict

import pandas

_NOT_TABLES = {"group", "design", "data", "results", "recommended", "warnings"}


def unseen(
    data: pandas.DataFrame, command: str | None = None, **flags: object
) -> dict[str, pandas.DataFrame]:
    """Runs `unseen estimate`. Each keyword is one of its flags, with _ for -.

    The result holds `answer`, `results` and `columns`, and any of `abundance`, `density`, `tests`,
    `diversity` and the design's other tables. Unseen's warnings become Python warnings, and a
    refusal becomes a ValueError.
    """
    arguments = [
        f"--{name.replace('_', '-')}="
        + ",".join(map(str, value if isinstance(value, (list, tuple)) else [value]))
        for name, value in flags.items()
    ]
    labelled = any(data.index.names) or not pandas.api.types.is_integer_dtype(data.index)
    run = subprocess.run(
        [command or os.environ.get("UNSEEN", "unseen"), "estimate", "-", *arguments, "--format=json"],
        input=data.to_csv(index=labelled, na_rep="NA"),
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    if run.returncode != 0:
        raise ValueError(run.stderr.strip())
    report = json.loads(run.stdout)

    rows = defaultdict(list)

    def add(table: str, *parts: dict) -> None:
        row = {k: v for part in parts for k, v in part.items() if not isinstance(v, (list, dict))}
        # A missing upper limit means that there is none.
        if row.get("lower") is not None and row.get("upper") is None:
            row["upper"] = math.inf
        rows[table].append(row)

    for column in report["input"]["columns"]:
        add("columns", column)
    for row in report.get("equalCoverage", []):
        add("equalCoverage", row)
    for analysis in report["analyses"]:
        group = {"group": analysis["group"]}
        for text in analysis["warnings"]:
            warnings.warn(": ".join(filter(None, [analysis["group"], text])), stacklevel=2)
        if answer := analysis["recommended"]:
            seen = {"observed": analysis["data"]["observed"]}
            own = {"modelUpper": answer["modelInterval"]["upper"] or math.inf}
            add("answer", group, seen, answer, answer["interval"], own)
        for result in analysis["results"]:
            for interval in result["intervals"] or [{}]:
                add("results", group, result, interval)
            for table in ("abundance", "density"):
                for row in result.get(table) or []:
                    add(table, group, {"method": result["method"]}, row)
        for table in analysis.keys() - _NOT_TABLES:
            for row in analysis[table]:
                add(table, group, row)
    return {table: pandas.DataFrame(found) for table, found in rows.items()}

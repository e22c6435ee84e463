"""Print the totals of test cases in Meson's logs: count-tests.py TESTLOG.JSON..."""

import json
import sys
from collections import Counter
from pathlib import Path


def count_cases(result: str, output: str) -> Counter[str]:
    """Count one program's TAP lines. A program that died or prints no TAP counts as one case."""
    cases: Counter[str] = Counter()
    for line in output.splitlines():
        if line.startswith("ok "):
            cases["skipped" if "# SKIP" in line else "passed"] += 1
        elif line.startswith("not ok "):
            cases["failed"] += 1
    if result not in ("OK", "SKIP"):
        cases["failed"] = max(cases["failed"], 1)
    return cases or Counter(["passed" if result == "OK" else "skipped"])


def count_log(log: Path) -> Counter[str]:
    """Count one run. A run that left no log, as when its build fails, counts as one failure."""
    if not log.exists():
        return Counter(["failed"])
    programs = map(json.loads, log.read_text(encoding="utf-8").splitlines())
    return sum((count_cases(each["result"], each["stdout"] or "") for each in programs), Counter())


def main() -> None:
    totals: Counter[str] = sum((count_log(Path(log)) for log in sys.argv[1:]), Counter())
    skipped = f", {totals['skipped']} skipped" if totals["skipped"] else ""
    print(f"{totals['passed']} passed, {totals['failed']} failed{skipped}")


if __name__ == "__main__":
    main()

"""Checks, with xgettext, that counted messages reach translators with their plural forms."""

import re
import subprocess
import sys
from pathlib import Path

FOLDERS = "core", "solver", "formats", "catalogue", "import"
COUNTED = r"%[ud] (\w+ )?(airports?|routes?|rows?|fields?|levels?|declared)\b|(skipped|merged) %s"
BARE_NOUN = r"(airport|route|row)s?"


def extract(source: Path, options: list[str]) -> list[tuple[str, str]]:
    """Each message with its plural, which is empty where it has none."""
    files = [path for folder in FOLDERS for path in (source / "src" / folder).rglob("*.c")]
    command = ["xgettext", "--from-code=UTF-8", "-k_", "-kN_", "--no-wrap", "-o-", *options]
    template = subprocess.check_output([*command, *map(str, files)], encoding="utf-8")
    return re.findall(r'^msgid "(.*)"\n(?:msgid_plural "(.*)")?', template, re.M)


def main() -> None:
    messages = extract(Path(sys.argv[1]), sys.argv[2:])
    faults = [one for one, many in messages
              if re.fullmatch(BARE_NOUN, one) or (re.search(COUNTED, one) and not many)]
    if ("skipped %s row above the header", "skipped %s rows above the header") not in messages:
        faults.append("the import report's sentences are not extracted")
    print("1..1")
    for fault in faults:
        print("#", fault)
    print("not ok" if faults else "ok", "1 counted messages are whole and have plural forms")


main()

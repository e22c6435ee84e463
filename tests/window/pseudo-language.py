#!/usr/bin/env python3
"""Translates every message into the language “xx”: pseudo-language.py SOURCE_FOLDER LOCALE_FOLDER.

Each vowel gets an accent, so that text with a plain one is untranslated, and each message is 40%
longer. Fails where xgettext or msgfmt has a warning, a translator could not reorder a message, or
a message of the window has English marks for thousands.
"""
import json
import math
import re
import subprocess
import sys
from pathlib import Path

KEYWORDS = ["-k_", "-kN_", "-kC_:1c,2", "-kNC_:1c,2", "-kN_PLURAL:1,2"]
ACCENTS = str.maketrans("aeiouAEIOU", "áéíöüÁÉÍÖÜ")
DIRECTIVE = r"%(?:\d+\$)?[-+0-9.*]*l*[a-zA-Z]"
KEPT = re.compile(rf"(%%|{DIRECTIVE}|\{{[a-z ]+\}}|</?[a-z]+>|_.)")
HEADER = """msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=2; plural=n != 1;\\n"
"""


def lengthen(text: str) -> str:
    """Vowels are doubled until it is long enough, so that it wraps as real words do."""
    parts = KEPT.split(text)
    wanted = math.ceil(0.4 * len("".join(parts[::2])))
    for i, part in enumerate(parts):
        if i % 2 == 0:
            part, doubled = re.subn("[aeiou]", r"\g<0>\g<0>", part, count=wanted) if wanted else (
                part, 0)
            wanted -= doubled
        parts[i] = part.translate(ACCENTS) if i % 2 == 0 or part[0] == "_" else part
    return re.sub(r"\n?\Z", "ž" * wanted + r"\g<0>", "".join(parts), count=1)


def run(command: list[str], folder: Path, text: str = "") -> str:
    done = subprocess.run(command, cwd=folder, input=text, capture_output=True, encoding="utf-8",
                          check=False)
    if done.returncode or done.stderr:
        sys.exit(done.stderr)
    return done.stdout


def translate(entry: str) -> str:
    head = entry[:entry.index("\nmsgstr")]
    fields = re.findall(r'^msgid(?:_plural)? ((?:".*"\n?)+)', head, re.M)
    forms = ["".join(json.loads(line) for line in field.splitlines()) for field in fields]
    directives = re.findall(DIRECTIVE, forms[-1].replace("%%", ""))
    if len(directives) > 1 and not all("$" in directive for directive in directives):
        sys.exit(f"the placeholders are not numbered in “{forms[-1]}”")
    if re.search(r"\d,\d{3}", forms[-1]) and "src/cli/" not in head:
        sys.exit(f"a number would not follow the locale in “{forms[-1]}”")
    keys = ["msgstr"] if len(forms) == 1 else ["msgstr[0]", "msgstr[1]"]
    return "\n".join([head, *(f"{key} {json.dumps(lengthen(form), ensure_ascii=False)}"
                              for key, form in zip(keys, forms))])


def main(source: Path, folder: Path) -> None:
    template = run(["xgettext", *KEYWORDS, "--from-code=UTF-8", "-f", "po/POTFILES", "-o", "-"],
                   source)
    entries = [HEADER, *map(translate, template.split("\n\n")[1:])]
    messages = folder / "xx/LC_MESSAGES"
    messages.mkdir(parents=True)
    run(["msgfmt", "--check-format", "-o", "arkflight.mo", "-"], messages, "\n\n".join(entries))
    run(["localedef", "-i", "en_US", "-f", "UTF-8", "./en_US.UTF-8"], folder)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))

"""Holds the manual to the programs, printing TAP: test-manual.py SOURCE_FOLDER."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

SOURCE = Path(sys.argv[1])
PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").glob("*.md"))]
ENVIRONMENT = os.environ | {"PATH": os.environ["ARK_PROGRAMS"] + os.pathsep + os.environ["PATH"]}

# A case's name, and what is wrong with it, which is empty for a pass.
Case = tuple[str, str]


def run(command: str, folder: str | Path) -> str:
    return subprocess.run(["bash", "-c", command], cwd=folder, env=ENVIRONMENT, encoding="utf-8",
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, check=False).stdout


def examples(page: Path) -> Iterator[Case]:
    """Runs each `$` line of the page's console blocks, in a copy of the examples."""
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(SOURCE / "data/examples", folder, dirs_exist_ok=True)
        for block in re.findall(r"^```console\n(.*?)^```", page.read_text("utf-8"), re.M | re.S):
            for example in re.split(r"^\$ ", block, flags=re.M)[1:]:
                command, expected = example.split("\n", 1)
                output = run(command, folder)
                yield f"{page.name}: {command}", "" if output == expected else f"printed\n{output}"


def links(page: Path) -> Case:
    targets = re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text("utf-8"))
    return f"{page.name}: links", " ".join(t for t in targets if not (page.parent / t).exists())


def options() -> Iterator[Case]:
    """Every option of every command is in the manual, the manual page and the completion."""
    commands = re.findall(r"^  ([a-z]+)  ", run("arkflight-cli --help", SOURCE), re.M)
    helps = "".join(run(f"arkflight-cli {command} --help", SOURCE) for command in commands)
    words = commands + re.findall(r"^  (--[a-z-]+)", helps, re.M)
    for name in "docs/command-line.md", "data/man/arkflight-cli.1", "data/arkflight-cli.bash":
        text = (SOURCE / name).read_text("utf-8").replace("\\-", "-")
        missing = [word for word in words if word not in text]
        yield f"{name}: options", " ".join(missing) if commands else "no commands were listed"


def translatable_files() -> Case:
    listed = (SOURCE / "po/POTFILES").read_text("utf-8").split()
    paths = [*SOURCE.glob("src/**/*.c"), *SOURCE.glob("ui/*.ui")]
    marked = [str(path.relative_to(SOURCE)) for path in paths
              if re.search(r"\bN?_ \(\"|ngettext|translatable=", path.read_text("utf-8"))]
    wrong = [name for name in marked if name not in listed]
    return "po/POTFILES", " ".join(wrong + [n for n in listed if not (SOURCE / n).exists()])


def counted_messages() -> Case:
    """A message in which a number counts something has plural forms, as xgettext sees it."""
    listed = (SOURCE / "po/POTFILES").read_text("utf-8").split()
    files = " ".join(name for name in listed if name.endswith(".c"))
    catalogue = run(f"xgettext -k_ -kN_ --from-code=UTF-8 --no-wrap -o - {files}", SOURCE)
    singular = re.findall(r'^msgid "(.*)"\nmsgstr ', catalogue, re.M)
    counted = r"%[dsu] (airports|decimals|legs|pixels|routes|tests|left|short)\b|there are %"
    wrong = [message for message in singular if re.search(counted, message)]
    return "counted messages", "\n".join(wrong) if "msgid_plural" in catalogue else catalogue


def desktop_media_types() -> Case:
    """Naming a general type would make Arkflight the default for every file of that type."""
    entry = next(SOURCE.glob("data/*.desktop.in")).read_text("utf-8")
    named = re.findall(r"^MimeType=(.*)", entry, re.M)
    wrong = "" if named == ["application/vnd.arkflight+json;"] else str(named)
    return "the media types of the desktop file", wrong


def media_types() -> Iterator[Case]:
    """Our type is known by content or by a name of our own, and leaves other JSON alone."""
    ours, document = "application/vnd.arkflight+json", SOURCE / "data/examples/twice.json"
    with tempfile.TemporaryDirectory() as folder:
        packages = Path(folder, "mime/packages")
        packages.mkdir(parents=True)
        shutil.copy(next(SOURCE.glob("data/*.mime.xml")), packages)
        run("update-mime-database mime", folder)
        for name, text, expected in [("unnamed", document.read_text("utf-8"), ours),
                                     ("trip.arkflight.json", "{}", ours),
                                     ("other.json", "{}", "application/json")]:
            Path(folder, name).write_text(text, "utf-8")
            found = run(f"XDG_DATA_HOME=$PWD gio info -a standard::content-type {name}", folder)
            yield f"the media type of {name}", "" if found.split()[-1] == expected else found


def main() -> None:
    cases = [case for page in PAGES for case in examples(page)]
    cases += [*map(links, PAGES), *options(), *media_types(), translatable_files()]
    cases += [counted_messages(), desktop_media_types()]
    print(f"1..{len(cases)}")
    for number, (name, fault) in enumerate(cases, 1):
        print(f"{'not ok' if fault else 'ok'} {number} - {name.replace('#', '')}")
        for line in fault.splitlines():
            print(f"# {line}")


if __name__ == "__main__":
    main()

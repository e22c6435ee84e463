#!/usr/bin/python3
"""Uses the program as a screen reader does, through AT-SPI: test-screen-reader.py ARKFLIGHT

Run it inside with-display.sh. It prints TAP.
"""
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fnmatch import fnmatchcase
from typing import Any, TypeVar

import gi  # type: ignore

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi, Gio, GLib  # type: ignore  # noqa: E402

LAUNCHERS = ["/usr/libexec/at-spi-bus-launcher", "/usr/lib/at-spi-bus-launcher"]
PATIENCE = int(os.environ.get("ARK_PATIENCE", 120))

T = TypeVar("T")

# The names that the globe has taken on since the last key, which a reader would speak.
spoken: list[str] = []
globes: list[Any] = []


def wait_for(probe: Callable[[], T | None], what: str) -> T:
    end = time.monotonic() + PATIENCE
    while time.monotonic() < end:
        while GLib.MainContext.default().iteration(False):
            pass
        try:
            if found := probe():
                return found
        except GLib.Error:
            pass  # An object went away while it was looked at.
        time.sleep(0.02)
    raise TimeoutError(f"gave up waiting for {what!r}, having heard {spoken}")


def walk(node: Any) -> Iterator[Any]:
    node.clear_cache()
    yield node
    # The hundreds of rows in a table would take most of the time.
    for index in range(0 if node.get_role_name() == "tree table" else node.get_child_count()):
        if child := node.get_child_at_index(index):
            yield from walk(child)


def list_actions(node: Any) -> list[str]:
    count = node.get_n_actions() if "Action" in node.get_interfaces() else 0
    return [node.get_action_name(index) for index in range(count)]


def find(role: str, name: str, action: str | None = None) -> Any:
    return wait_for(lambda: next((node for node in walk(Atspi.get_desktop(0))
                                  if fnmatchcase(node.get_role_name(), role)
                                  and fnmatchcase(node.get_name(), name)
                                  and (not action or action in list_actions(node))), None), name)


def act(role: str, name: str, action: str = "click") -> None:
    node = find(role, name, action)
    assert node.do_action(list_actions(node).index(action))


def fill(name: str, text: str) -> None:
    assert find("text", name).set_text_contents(text)


def read(name: str) -> str:
    node = find("text", name)
    return str(Atspi.Text.get_text(node, 0, node.get_character_count()))


def hear(key: str, name: str) -> None:
    spoken.clear()
    subprocess.run(["xdotool", "key", key], check=True)
    wait_for(lambda: any(fnmatchcase(text, name) for text in spoken), name)


def on_name_changed(event: Any) -> None:
    if event.source in globes:
        spoken.append(event.any_data)


def test_a_first_flight() -> None:
    act("*button", "New Document")
    act("menu item", "Earth")
    find("image", "Globe\nNo flight yet*")
    fill("From", "London")
    act("list item", "London Gatwick (LGW), *United Kingdom*", "row.choose")
    fill("To", "New York")
    act("list item", "New York (JFK), *", "row.choose")
    fill("Tank", "900")
    act("*button", "Find the Way")
    find("image", "Globe\nFastest flight*\n* h * min\n* km · * legs*")
    find("label", "* km · * legs*")
    assert read("From") == "London Gatwick (LGW)"
    assert read("Range") == "900"


def test_walking_the_globe() -> None:
    hear("ctrl+Right", "Los Angeles (LAX), with * routes\nStart\n*Has fuel")
    hear("ctrl+Down", "To Seattle, route 1 of * from Los Angeles\n*1 h 48 min*fuel 154")
    hear("ctrl+Right", "Seattle (SEA), *No fuel")
    hear("ctrl+Down", "To Los Angeles, route 1 of * from Seattle*")
    hear("ctrl+Down", "To Anchorage, route 2 of *Closed by Edgecumbe")
    hear("ctrl+Left", "Seattle (SEA)*")
    hear("ctrl+Left", "Denver (DEN)*")
    hear("Escape", "Globe\nFastest flight*\n18 h 40 min*")


def test_your_way() -> None:
    subprocess.run(["xdotool", "key", "alt+5"], check=True)
    act("*button", "Fly Your Way")
    find("*button", "Take Back")
    hear("ctrl+Down", "To Seattle*")
    hear("ctrl+Right", "Seattle (SEA)*")
    hear("Return", "You reach Seattle after 1 h 48 min with 266 left*")


def test_the_flight_is_narrated() -> None:
    hear("F5", "Leaves *Los Angeles* with a full tank*")
    hear("Escape", "Globe\n*")


def test_each_page_of_the_lesson_is_spoken() -> None:
    captions = []
    for key in ("shift+F5", "Right", "Right", "Right"):
        hear(key, "*[.?]")
        captions.append(spoken[-1])
    assert len(set(captions)) == 4
    assert any("Los Angeles" in caption and "Lhasa" in caption for caption in captions)


def test_a_notice() -> None:
    subprocess.run(["xdotool", "key", "Delete"], check=True)
    role = find("*", "Select something to delete first").get_role_name()
    assert role in ("alert", "notification")


@contextmanager
def running(command: list[str], environment: dict[str, str]) -> Iterator[None]:
    with subprocess.Popen(command, env=environment, stdout=sys.stderr) as process:
        try:
            yield
            assert process.poll() is None, f"{command[0]} ended with {process.returncode}"
        finally:
            process.terminate()


def has_accessibility_bus() -> bool:
    return bool(Gio.bus_get_sync(Gio.BusType.SESSION).call_sync(
        "org.freedesktop.DBus", "/", "org.freedesktop.DBus", "NameHasOwner",
        GLib.Variant("(s)", ["org.a11y.Bus"]), None, 0, -1).unpack()[0])


def run(test: Callable[[], None], number: int) -> None:
    # One test's draft must not be offered to the next.
    state = os.path.join(os.environ["HOME"], f"state-{number}")
    with running([sys.argv[1]], {**os.environ, "GTK_A11Y": "atspi", "XDG_STATE_HOME": state}):
        globes[:] = [find("image", "Globe\nFastest flight*")]
        subprocess.run(["xdotool", "search", "--sync", "--onlyvisible", "--name", "– Arkflight",
                        "windowactivate", "--sync"], check=True)
        test()
    print(f"ok {number} {test.__name__}", flush=True)


def main() -> None:
    tests = [test_a_first_flight, test_walking_the_globe, test_your_way,
             test_the_flight_is_narrated, test_each_page_of_the_lesson_is_spoken, test_a_notice]
    launcher = next(path for path in LAUNCHERS if os.path.exists(path))

    # libatspi warns of a program that is still starting. The program's own warnings stay fatal.
    GLib.log_set_always_fatal(GLib.LogLevelFlags.LEVEL_ERROR)
    print(f"1..{len(tests)}")
    with running([launcher, "--launch-immediately"], {**os.environ, "G_DEBUG": ""}):
        wait_for(has_accessibility_bus, "the accessibility bus")
        Atspi.set_timeout(PATIENCE * 1000, PATIENCE * 1000)
        listener = Atspi.EventListener.new(on_name_changed)
        listener.register("object:property-change:accessible-name")
        for number, test in enumerate(tests, 1):
            run(test, number)


if __name__ == "__main__":
    main()

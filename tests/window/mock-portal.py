#!/usr/bin/python3
"""A stand-in for the desktop's portals, on a test's own session bus.

It serves the file chooser, the settings and the inhibiting of logging out. The test plays the user
through one more interface: see ark-portal.h. It ends with the bus.
"""
from typing import Any

from gi.repository import Gio, GLib  # type: ignore

ROOT = "/org/freedesktop/portal/desktop"
PORTAL = "org.freedesktop.portal"
VERSION = '<property name="version" type="u" access="read"/>'
LOGOUT = 1


def method(name: str, takes: str = "", gives: str = "") -> str:
    arguments = [f'<arg type="{kind}"/>' for kind in takes.split()]
    arguments += [f'<arg type="{kind}" direction="out"/>' for kind in gives.split()]
    return f'<method name="{name}">{"".join(arguments)}</method>'


INTERFACES = {
    f"{PORTAL}.FileChooser": method("OpenFile", "s s a{sv}", "o")
    + method("SaveFile", "s s a{sv}", "o") + method("Close", "o") + VERSION,
    f"{PORTAL}.Settings": method("ReadAll", "as", "a{sa{sv}}") + VERSION,
    f"{PORTAL}.Inhibit": method("Inhibit", "s u a{sv}", "o") + VERSION,
    "io.github.arkflight.User": method("Choose", "s s") + method("Prefer", "s u")
    + method("Count", "", "u u"),
}


class Portal:
    def __init__(self) -> None:
        self.bus = Gio.bus_get_sync(Gio.BusType.SESSION)
        self.choosers: dict[str, tuple[str, Any]] = {}
        self.inhibitors: dict[str, int] = {}
        self.appearance: dict[str, Any] = {}
        self.serial = 0
        for name, members in INTERFACES.items():
            self.serve(ROOT, name, members)

    def serve(self, path: str, name: str, members: str) -> None:
        xml = f'<node><interface name="{name}">{members}</interface></node>'
        self.bus.register_object(path, Gio.DBusNodeInfo.new_for_xml(xml).interfaces[0],
                                 self.on_call, lambda *_: GLib.Variant("u", 4), None)

    def on_call(self, _bus: Any, _sender: str, _path: str, _interface: str, name: str,
                arguments: Any, call: Any) -> None:
        call.return_value(getattr(self, f"on_{name.lower()}")(call, *arguments.unpack()))

    def new_request(self, call: Any, options: dict[str, Any]) -> str:
        self.serial += 1
        token = options.get("handle_token", f"request{self.serial}")
        path = f"{ROOT}/request/{call.get_sender()[1:].replace('.', '_')}/{token}"
        self.serve(path, f"{PORTAL}.Request", method("Close"))
        return path

    def on_openfile(self, call: Any, _parent: str, _title: str, options: dict[str, Any]) -> Any:
        path = self.new_request(call, options)
        self.choosers[path] = (call.get_sender(), options.get("filters", []))
        return GLib.Variant("(o)", (path,))

    on_savefile = on_openfile

    def on_inhibit(self, call: Any, _parent: str, flags: int, options: dict[str, Any]) -> Any:
        path = self.new_request(call, options)
        self.inhibitors[path] = flags
        return GLib.Variant("(o)", (path,))

    def on_close(self, call: Any, path: str = "") -> None:
        """GTK 4.8 names a chooser's request in an argument, and calls the portal itself."""
        self.choosers.pop(path or call.get_object_path(), None)
        self.inhibitors.pop(call.get_object_path(), None)

    def on_readall(self, _call: Any, _namespaces: list[str]) -> Any:
        return GLib.Variant("(a{sa{sv}})", ({"org.freedesktop.appearance": self.appearance},))

    def on_choose(self, _call: Any, uri: str, filter_name: str) -> None:
        path, (sender, filters) = self.choosers.popitem()
        chosen = {"uris": GLib.Variant("as", [uri])}
        for offered in filters:
            if offered[0] == filter_name:
                chosen["current_filter"] = GLib.Variant("(sa(us))", offered)
        self.bus.emit_signal(sender, path, f"{PORTAL}.Request", "Response",
                             GLib.Variant("(ua{sv})", (0, chosen)))

    def on_prefer(self, _call: Any, key: str, value: int) -> None:
        self.appearance[key] = GLib.Variant("u", value)
        change = ("org.freedesktop.appearance", key, self.appearance[key])
        self.bus.emit_signal(None, ROOT, f"{PORTAL}.Settings", "SettingChanged",
                             GLib.Variant("(ssv)", change))

    def on_count(self, _call: Any) -> Any:
        holding = sum(flags & LOGOUT for flags in self.inhibitors.values())
        return GLib.Variant("(uu)", (len(self.choosers), holding))


Gio.bus_own_name_on_connection(Portal().bus, f"{PORTAL}.Desktop", 0, None, None)
GLib.MainLoop().run()

"""A window with one text field, which prints what is entered."""

import gi

gi.require_version("Gtk", "3.0")
from gi.repository import Gtk


def enter(entry):
    print(entry.get_text())
    entry.set_text("")


window, field = Gtk.Window(), Gtk.Entry()
field.connect("activate", enter)
field.connect("focus-in-event", lambda *_: print("focused"))
window.connect("map-event", lambda *_: window.get_window().focus(0))  # There is no window manager to do it.
window.add(field)
window.show_all()
Gtk.main()

"""vte.py FILE COMMAND... runs a command in VTE. For each line of input it saves its text in FILE, and prints a line."""
import sys

import gi

gi.require_versions({'Gtk': '3.0', 'Vte': '2.91'})
from gi.repository import Gio, GLib, Gtk, Vte

path, *command = sys.argv[1:]
terminal = Vte.Terminal(scrollback_lines=1000)
Gtk.Window(child=terminal).show_all()
terminal.spawn_sync(Vte.PtyFlags.DEFAULT, None, command, None, GLib.SpawnFlags.DEFAULT, None, None, None)


def save(*_):
    sys.stdin.readline()
    stream = Gio.File.new_for_path(path).replace(None, False, Gio.FileCreateFlags.NONE, None)
    terminal.write_contents_sync(stream, Vte.WriteFlags.DEFAULT, None)
    stream.close()
    print(flush=True)
    return True


GLib.io_add_watch(sys.stdin, GLib.PRIORITY_DEFAULT, GLib.IO_IN, save)
Gtk.main()

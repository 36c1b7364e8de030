package org.scanwedge.hal.keyboard;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which keys type each character on a host's keyboard layout, with Caps Lock off. */
final class KeyboardLayout {
    /** The host's operating system. Layouts of one name differ between them, in AltGr, dead keys and Ctrl. */
    enum Host {
        LINUX,
        WINDOWS
    }

    /** What XKB says of a layout. The ways are plainest first. */
    record Keymap(List<Way> ways, int capsLock) {}

    /** Compiling is slow, and the check of a programming label and every keyboard ask for the same one. */
    private static @Nullable KeyboardLayout latest;

    private final String name;
    private final Host host;
    private final int capsLock;

    /** By character. */
    private final @Nullable Way[] ways = new Way[Character.MAX_VALUE + 1];

    private KeyboardLayout(String name, Host host) {
        this.name = name;
        this.host = host;
        List<Way> windows = WindowsLayouts.ways(name);
        if (host == Host.WINDOWS && !windows.isEmpty()) {
            capsLock = Stroke.CAPS_LOCK;
            offer(windows);
        } else {
            Keymap linux = name.equals("us") ? new Keymap(windows, Stroke.CAPS_LOCK) : XkbCompiler.compile(name);
            capsLock = linux.capsLock();
            Set<Way> alsoOnWindows = new HashSet<>(windows);
            // What suits both systems comes first, so that few hosts need to be named.
            offer(linux.ways().stream().filter(alsoOnWindows::contains).toList());
            offer(linux.ways().stream()
                    .filter(way -> host == Host.LINUX || way.isPlain())
                    .toList());
        }
        addControls();
    }

    /** @throws IllegalArgumentException if there is no such layout here; its message is for users */
    static synchronized KeyboardLayout named(String name, Host host) {
        if (latest == null || !latest.name.equals(name) || latest.host != host) {
            latest = new KeyboardLayout(name, host);
        }
        return latest;
    }

    String name() {
        return name;
    }

    Host host() {
        return host;
    }

    /** {@return the stroke that switches Caps Lock} */
    int capsLock() {
        return capsLock;
    }

    @Nullable
    Way way(int codePoint) {
        return codePoint < ways.length ? ways[codePoint] : null;
    }

    /** Takes each character's first way. Rare keys come last, as a gadget that an older release set up lacks them. */
    private void offer(List<Way> offered) {
        for (boolean rare : new boolean[] {false, true}) {
            for (Way way : offered) {
                if (way.needsRareKey() == rare && way.character() < ways.length && ways[way.character()] == null) {
                    ways[way.character()] = way;
                }
            }
        }
    }

    /**
     * A control character is its own key if it has one, else Ctrl with its caret form, wherever that lies. Windows does
     * the latter for letters only, and its table has the rest.
     */
    private void addControls() {
        for (int control = 0; control < ' '; control++) {
            Way caretForm = ways[Character.toLowerCase(control + '@')];
            if (caretForm != null
                    && caretForm.deadKey() == Stroke.NONE
                    && (host == Host.LINUX || Character.isLetter(caretForm.character()))) {
                setKey(control, caretForm.stroke() | Stroke.CTRL);
            }
        }
        setKey('\b', Stroke.BACKSPACE);
        setKey('\t', Stroke.TAB);
        setKey('\n', Stroke.ENTER);
        setKey('\r', Stroke.ENTER);
        setKey(0x1b, Stroke.ESC);
        setKey(0x7f, Stroke.DELETE);
    }

    private void setKey(int control, int stroke) {
        ways[control] = new Way(control, Stroke.NONE, stroke);
    }
}

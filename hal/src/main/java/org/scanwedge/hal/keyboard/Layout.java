package org.scanwedge.hal.keyboard;

import org.jspecify.annotations.Nullable;

/** Which keys type each character on a host's keyboard layout, with Caps Lock off. */
final class Layout {
    /** Compiling is slow, and the check of a programming label and every keyboard ask for the same one. */
    private static @Nullable Layout latest;

    private final String name;

    /** By character: a stroke, and above it the dead key that comes first, if any. */
    private final int[] strokes = new int[Character.MAX_VALUE + 1];

    Layout(String name) {
        this.name = name;
    }

    /** @throws IllegalArgumentException if there is no such layout here; its message is for users */
    static synchronized Layout named(String name) {
        if (latest == null || !latest.name.equals(name)) {
            Layout layout = name.equals("us") ? us() : XkbCompiler.compile(name);
            layout.addControls();
            latest = layout;
        }
        return latest;
    }

    String name() {
        return name;
    }

    /** {@return the strokes for a character, or {@link Stroke#NONE}} */
    int strokes(char character) {
        return strokes[character];
    }

    /** Notes a way to type a printable character, unless one is known: offer the plainest first. */
    void offer(int codePoint, int deadKey, int stroke) {
        if (codePoint <= Character.MAX_VALUE
                && !Character.isISOControl(codePoint)
                && strokes[codePoint] == Stroke.NONE) {
            strokes[codePoint] = deadKey << Stroke.BITS | stroke;
        }
    }

    private static Layout us() {
        Layout layout = new Layout("us");
        layout.addRow(2, "1234567890-=", "!@#$%^&*()_+");
        layout.addRow(16, "qwertyuiop[]", "QWERTYUIOP{}");
        layout.addRow(30, "asdfghjkl;'`", "ASDFGHJKL:\"~");
        layout.addRow(43, "\\zxcvbnm,./", "|ZXCVBNM<>?");
        layout.offer(' ', Stroke.NONE, Stroke.SPACE);
        return layout;
    }

    private void addRow(int firstKeyCode, String plain, String shifted) {
        for (int i = 0; i < plain.length(); i++) {
            offer(plain.charAt(i), Stroke.NONE, firstKeyCode + i);
            offer(shifted.charAt(i), Stroke.NONE, (firstKeyCode + i) | Stroke.SHIFT);
        }
    }

    /** A control character is its own key if it has one, else Ctrl with its caret form, wherever that lies. */
    private void addControls() {
        for (int control = 0; control < ' '; control++) {
            int caretForm = strokes[Character.toLowerCase(control + '@')];
            if (caretForm != Stroke.NONE && caretForm >>> Stroke.BITS == Stroke.NONE) {
                strokes[control] = caretForm | Stroke.CTRL;
            }
        }
        strokes['\b'] = Stroke.BACKSPACE;
        strokes['\t'] = Stroke.TAB;
        strokes['\n'] = Stroke.ENTER;
        strokes['\r'] = Stroke.ENTER;
        strokes[0x1b] = Stroke.ESC;
        strokes[0x7f] = Stroke.DELETE;
    }
}

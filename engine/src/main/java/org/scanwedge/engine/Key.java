package org.scanwedge.engine;

/** A key that a setting can name in braces, such as {@code {Enter}}. Label data never names a key. */
public enum Key {
    ENTER("\n"),
    TAB("\t"),
    ESC("\033"),
    UP("\033[A"),
    DOWN("\033[B"),
    RIGHT("\033[C"),
    LEFT("\033[D"),
    F1("\033OP"),
    F2("\033OQ"),
    F3("\033OR"),
    F4("\033OS"),
    F5("\033[15~"),
    F6("\033[17~"),
    F7("\033[18~"),
    F8("\033[19~"),
    F9("\033[20~"),
    F10("\033[21~"),
    F11("\033[23~"),
    F12("\033[24~"),
    /** Shift+Tab. */
    BACKTAB("\033[Z");

    private final String text;

    Key(String text) {
        this.text = text;
    }

    /** {@return what stands for this key in a wedge string: a line feed for Enter, else what an xterm sends} */
    public String text() {
        return text;
    }
}

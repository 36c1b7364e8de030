package org.scanwedge.hal.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether a person is watching a standard stream, and keeps foreign text from steering their terminal. */
@SuppressWarnings("SystemConsoleNull") // Only a fallback, for systems without /proc.
public final class Terminal {
    private Terminal() {}

    public static boolean isStandardOutput() {
        return isTerminal(1);
    }

    public static boolean isStandardError() {
        return isTerminal(2);
    }

    /** {@return the text with each control character spelled out, such as {@code \x1b}} */
    public static String escape(CharSequence text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            appendEscaped(text.charAt(i), escaped);
        }
        return escaped.toString();
    }

    public static void appendEscaped(char character, StringBuilder to) {
        if (Character.isISOControl(character)) {
            to.append("\\x").append(Character.forDigit(character >> 4, 16));
            to.append(Character.forDigit(character & 0xF, 16));
        } else {
            to.append(character);
        }
    }

    /** System.console() is null as soon as standard input is a pipe, so it is only the fallback. */
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd", Integer.toString(descriptor)))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException e) {
            return System.console() != null;
        }
    }
}

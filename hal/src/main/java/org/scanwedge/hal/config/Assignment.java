package org.scanwedge.hal.config;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Pattern;

/** One line of a settings file: a Java properties line, whose value may also be in double quotes. */
record Assignment(String key, String value) {
    /** A # after a space, or a lone one before words. In an editing rule's pattern, before the arrow, it is a digit. */
    private static final Pattern TRAILING_COMMENT = Pattern.compile("(\\s#|^#\\s+\\S)(?!.*\\s->)");

    /** {@return whether a line's value seems to end in a comment, which a properties file does not have} */
    static boolean hasTrailingComment(String line) {
        String value = line.strip().substring(keyOf(line).length()).replaceFirst("^\\s*[=:]?\\s*", "");
        return !isQuoted(value) && TRAILING_COMMENT.matcher(value).find();
    }

    private static boolean isQuoted(String value) {
        return value.length() >= 2 && value.startsWith("\"") && value.endsWith("\"");
    }

    static boolean isComment(String line) {
        String bare = line.strip();
        return bare.isEmpty() || "#!;".indexOf(bare.charAt(0)) >= 0;
    }

    static String keyOf(String line) {
        return line.strip().split("[=:\\s]", 2)[0].toLowerCase(Locale.ROOT);
    }

    static Assignment parse(String line) {
        // Spaces that nobody can see at the end of a line are not part of the value, unless escaped.
        String bare = line.strip();
        boolean escapedSpace =
                bare.endsWith("\\") && bare.length() < line.stripLeading().length();
        String key = keyOf(bare);
        if (key.length() == bare.length()) {
            throw new IllegalArgumentException("expected key=value, but found '" + bare + "'");
        }
        Properties one = new Properties();
        try {
            one.load(new StringReader("key" + bare.substring(key.length()) + (escapedSpace ? " " : "")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String value = one.getProperty("key", "");
        return new Assignment(key, isQuoted(value) ? value.substring(1, value.length() - 1) : value);
    }

    String line() {
        boolean quoted = !value.equals(value.strip())
                || value.startsWith("\"")
                || TRAILING_COMMENT.matcher(value).find();
        StringBuilder line = new StringBuilder(key).append(quoted ? "=\"" : "=");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (Character.isISOControl(c)) {
                line.append(String.format("\\u%04x", (int) c));
            } else {
                line.append(c == '\\' ? "\\" : "").append(c);
            }
        }
        return line.append(quoted ? "\"" : "").toString();
    }
}

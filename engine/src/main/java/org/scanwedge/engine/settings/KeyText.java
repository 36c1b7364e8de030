package org.scanwedge.engine.settings;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Key;

/** A setting's text with its escapes in braces resolved. */
public final class KeyText {
    /** The most characters once resolved. */
    public static final int LONGEST = 64;

    static final String UNCLOSED = "a brace is not closed (a plain one is {x7B})";

    private final String spelling;
    private final String text;
    private final @Nullable Key[] keys = new Key[LONGEST + 1];

    KeyText(String spelling) {
        this.spelling = spelling;
        StringBuilder resolved = new StringBuilder();
        int next = 0;
        while (next < spelling.length()) {
            char c = spelling.charAt(next++);
            if (c == '{') {
                int close = spelling.indexOf('}', next);
                if (close < 0) {
                    throw new IllegalArgumentException(UNCLOSED);
                }
                resolve(spelling.substring(next, close), resolved);
                next = close + 1;
            } else {
                resolved.append(c);
            }
            if (resolved.length() > LONGEST) {
                throw new IllegalArgumentException("the text is longer than " + LONGEST + " characters");
            }
        }
        text = resolved.toString();
    }

    private void resolve(String name, StringBuilder resolved) {
        for (Key key : Key.values()) {
            if (key.name().equalsIgnoreCase(name)) {
                keys[resolved.length()] = key;
                resolved.append(key.text());
                return;
            }
        }
        if (name.equalsIgnoreCase("CR") || name.equalsIgnoreCase("LF")) {
            resolved.append(name.equalsIgnoreCase("CR") ? '\r' : '\n');
            return;
        }
        if (name.length() != 3
                || Character.toLowerCase(name.charAt(0)) != 'x'
                || !HexFormat.isHexDigit(name.charAt(1))
                || !HexFormat.isHexDigit(name.charAt(2))) {
            throw new IllegalArgumentException("{" + name + "} is not a key");
        }
        resolved.append((char) HexFormat.fromHexDigits(name, 1, 3));
    }

    public String text() {
        return text;
    }

    public @Nullable Key keyAt(int index) {
        return keys[index];
    }

    @Override
    public String toString() {
        return spelling;
    }
}

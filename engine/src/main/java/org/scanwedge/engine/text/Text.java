package org.scanwedge.engine.text;

import java.util.Objects;

/** Text in a buffer of fixed size. Unlike a StringBuilder, it does not allocate on its first Cyrillic letter. */
public final class Text implements CharSequence {
    private final char[] chars;
    private int length;

    public Text(int capacity) {
        chars = new char[capacity];
    }

    public Text add(char c) {
        chars[length++] = c;
        return this;
    }

    public Text add(CharSequence text) {
        return add(text, 0, text.length());
    }

    public Text add(CharSequence text, int from, int to) {
        for (int i = from; i < to; i++) {
            add(text.charAt(i));
        }
        return this;
    }

    /** Adds text with each control character as \xHH, so that it is safe on a terminal. */
    public Text addEscaped(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                add("\\x").add(Character.forDigit(c >> 4, 16)).add(Character.forDigit(c & 15, 16));
            } else {
                add(c);
            }
        }
        return this;
    }

    public Text truncate(int newLength) {
        length = newLength;
        return this;
    }

    public Text clear() {
        return truncate(0);
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        return chars[Objects.checkIndex(index, length)];
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    @Override
    public String toString() {
        return new String(chars, 0, length);
    }
}

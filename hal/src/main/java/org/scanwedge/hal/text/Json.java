package org.scanwedge.hal.text;

/** Writes JSON strings without allocating. */
public final class Json {
    private Json() {}

    /** Quotes text. DEL and the C1 controls are escaped too, since terminals act on them. */
    public static void appendString(CharSequence text, StringBuilder to) {
        to.append('"');
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            switch (character) {
                case '"', '\\' -> to.append('\\').append(character);
                case '\n' -> to.append("\\n");
                case '\r' -> to.append("\\r");
                case '\t' -> to.append("\\t");
                default -> appendOther(character, to);
            }
        }
        to.append('"');
    }

    private static void appendOther(char character, StringBuilder to) {
        if (Character.isISOControl(character)) {
            to.append("\\u00").append(Character.forDigit(character >> 4, 16));
            to.append(Character.forDigit(character & 0xF, 16));
        } else {
            to.append(character);
        }
    }
}

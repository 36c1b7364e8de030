package org.scanwedge.engine.symbology;

/** The 43 characters of Code 39 and Code 93, and the pairs of them that stand for ASCII (ISO/IEC 16388, A.3.1). */
public final class FullAscii {
    /** In order of value. */
    public static final String CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";

    /** The signs that begin a pair, in the order of Code 93's shift characters. */
    public static final String SHIFTS = "$%/+";

    /** What %A to %Z stand for. */
    private static final String AFTER_PERCENT = "\033\034\035\036\037;<=>?[\\]^_{|}~\177\0@`\177\177\177";

    private FullAscii() {}

    /** What one of {@link #SHIFTS} and a letter from A to Z stand for. */
    public static char of(char shift, char letter) {
        return switch (shift) {
            case '$' -> (char) (1 + letter - 'A');
            case '+' -> (char) ('a' + letter - 'A');
            case '/' -> (char) ('!' + letter - 'A');
            default -> AFTER_PERCENT.charAt(letter - 'A');
        };
    }
}

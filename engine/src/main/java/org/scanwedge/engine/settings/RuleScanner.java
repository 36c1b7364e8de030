package org.scanwedge.engine.settings;

/** Cuts the text of an editing rule into words and tokens, and knows the place of the last one for a refusal. */
final class RuleScanner {
    private final String text;
    private int start;
    private int next;

    RuleScanner(String text) {
        this.text = text;
    }

    boolean hasMore() {
        return next < text.length();
    }

    boolean isInWord() {
        return hasMore() && !Character.isWhitespace(text.charAt(next));
    }

    String rest() {
        return text.substring(next);
    }

    void skipSpaces() {
        while (hasMore() && !isInWord()) {
            next++;
        }
        start = next;
    }

    /** Takes all up to the next space. */
    String word() {
        skipSpaces();
        while (isInWord()) {
            next++;
        }
        return text.substring(start, next);
    }

    /** Takes this text, if it comes next. */
    boolean take(String expected) {
        skipSpaces();
        boolean found = text.startsWith(expected, next);
        next += found ? expected.length() : 0;
        return found;
    }

    /** Takes one character, or a pair of braces with what is between them. */
    String token() {
        start = next;
        next = text.charAt(start) == '{' ? text.indexOf('}', start) + 1 : start + 1;
        if (next == 0) {
            throw refusal(KeyText.UNCLOSED);
        }
        return text.substring(start, next);
    }

    IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException("at character " + (start + 1) + ", " + cause);
    }
}

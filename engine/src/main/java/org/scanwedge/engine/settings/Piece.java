package org.scanwedge.engine.settings;

import org.scanwedge.engine.gs1.ApplicationIdentifiers;

/** A piece of an editing rule's template. */
public sealed interface Piece {
    /** A character or key of the rule's own. */
    record Literal(KeyText text) implements Piece {}

    /** The GS1 field behind an application identifier. */
    record Field(String identifier) implements Piece {}

    /** The data's characters from one place to another, both included. Places count from 1, or back from -1. */
    record Slice(int first, int last) implements Piece {
        /** The index of the first character, in data of this length. */
        public int from(int length) {
            return Math.max(0, first > 0 ? first - 1 : length + first);
        }

        /** The index after the last character. It is not above {@link #from} if the data has none of them. */
        public int to(int length) {
            return Math.min(length, last > 0 ? last : length + last + 1);
        }
    }

    /** Reads one character, or one pair of braces. */
    static Piece parse(String token) {
        String name = token.length() == 1 ? "" : token.substring(1, token.length() - 1);
        if (name.startsWith("(")) {
            return field(name);
        }
        if (name.matches("[-.\\d]+")) {
            return slice(name);
        }
        if (token.equalsIgnoreCase(EditRule.DROP)) {
            throw new IllegalArgumentException(EditRule.DROP + " must be the whole template");
        }
        return new Literal(new KeyText(token));
    }

    private static Field field(String name) {
        String identifier = name.endsWith(")") ? name.substring(1, name.length() - 1) : "";
        if (ApplicationIdentifiers.TABLE.find(identifier) == null) {
            throw new IllegalArgumentException(name + " is not a GS1 application identifier");
        }
        return new Field(identifier);
    }

    private static Slice slice(String name) {
        int dots = name.indexOf("..");
        int first = place(dots < 0 ? name : name.substring(0, dots), 1);
        int last = dots < 0 ? first : place(name.substring(dots + 2), -1);
        if (first > last && (first > 0) == (last > 0)) {
            throw new IllegalArgumentException("{" + name + "} ends before it begins");
        }
        return new Slice(first, last);
    }

    private static int place(String number, int ifAbsent) {
        if (number.isEmpty()) {
            return ifAbsent;
        }
        if (!number.matches("-?0*[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException(
                    "'" + number + "' is not a place: they count from 1, or back from -1, as in {3}, {3..8} or {..-2}");
        }
        return Integer.parseInt(number);
    }
}

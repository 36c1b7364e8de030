package org.scanwedge.engine.settings;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.gs1.ApplicationIdentifiers;
import org.scanwedge.engine.gs1.FieldFormat;

/** A piece of an editing rule's template. */
public sealed interface Piece {
    /** A character or key of the rule's own. */
    record Literal(KeyText text) implements Piece {}

    /**
     * The GS1 field behind an application identifier, whose last digit may be {@link #ANY_DIGIT}.
     *
     * @param optional whether the rule matches without it
     * @param part the characters of it that are sent
     * @param decimal whether they get the point that the identifier's last digit asks for
     */
    record Field(String identifier, boolean optional, Slice part, boolean decimal) implements Piece {
        public static final char ANY_DIGIT = 'n';

        private static final Pattern SPELLING = Pattern.compile("\\(\\w*\\)\\??([-.\\d]*|:decimal)\\??");

        /** GS1's measures and amounts. */
        private static final Pattern WITH_DECIMALS = Pattern.compile("3[1-69]..");

        private static Field parse(String name) {
            Matcher words = SPELLING.matcher(name.toLowerCase(Locale.ROOT));
            String written = name.contains(")") ? name.substring(0, name.indexOf(')') + 1) : name;
            String identifier = written.replaceFirst("^\\((.*)\\)$", "$1").toLowerCase(Locale.ROOT);
            FieldFormat format = formatOf(identifier);
            if (format == null) {
                throw new IllegalArgumentException(written + " is not a GS1 application identifier");
            }
            if (!words.matches()) {
                throw new IllegalArgumentException(
                        "after " + written + " may come ?, and places such as 5..6 or :decimal");
            }
            boolean optional = name.contains("?");
            if (!words.group(1).startsWith(":")) {
                return new Field(identifier, optional, slice(words.group(1)), false);
            }
            if (!WITH_DECIMALS.matcher(identifier).matches()) {
                throw new IllegalArgumentException(written + " has no decimal point");
            }
            // An amount may have its currency in front.
            int before =
                    format.components().size() > 1 ? format.components().get(0).longest() : 0;
            return new Field(identifier, optional, new Slice(before + 1, -1), true);
        }

        private static @Nullable FieldFormat formatOf(String identifier) {
            FieldFormat format = null;
            for (int digit = 0; format == null && digit < 10; digit++) {
                format = ApplicationIdentifiers.TABLE.find(identifier.replaceFirst(ANY_DIGIT + "$", "" + digit));
            }
            return format;
        }
    }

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
            return Field.parse(name);
        }
        if (name.matches("[-.\\d]+")) {
            return slice(name);
        }
        if (token.equalsIgnoreCase(EditRule.DROP)) {
            throw new IllegalArgumentException(EditRule.DROP + " must be the whole template");
        }
        return new Literal(new KeyText(token));
    }

    /** No places at all stand for the whole. */
    private static Slice slice(String name) {
        int dots = name.indexOf("..");
        int first = place(dots < 0 ? name : name.substring(0, dots), 1);
        int last = place(dots < 0 ? name : name.substring(dots + 2), -1);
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

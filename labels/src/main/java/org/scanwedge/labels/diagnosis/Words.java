package org.scanwedge.labels.diagnosis;

import java.util.Locale;

/** Small pieces of English. */
public final class Words {
    private Words() {}

    /** Such as "1 scan" or "2 scans". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A constant's name in JSON, such as {@code quiet-zone}. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String sentence(String clause) {
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
    }
}

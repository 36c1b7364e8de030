package org.scanwedge.recordings.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A unit of time or of a level, as instruments write it beside a number. */
public final class Unit {
    /** The micro sign is in UTF-8, in Latin-1, and a Greek letter in UTF-8. */
    private static final Map<String, Double> PREFIXES = Map.of(
            "",
            1.0,
            "m",
            1e-3,
            "u",
            1e-6,
            "\302\265",
            1e-6,
            "\265",
            1e-6,
            "\316\274",
            1e-6,
            "n",
            1e-9,
            "p",
            1e-12,
            "f",
            1e-15);

    private static final Unit[] ALL = all();

    private final byte[] spelling;
    private final double factor;
    private final boolean time;

    private Unit(String spelling, double factor, boolean time) {
        this.spelling = spelling.getBytes(ISO_8859_1);
        this.factor = factor;
        this.time = time;
    }

    private static Unit[] all() {
        List<Unit> all = new ArrayList<>();
        for (String base : List.of("s", "V", "S", "v", "sec", "A", "Volt", "Volts", "volt", "volts")) {
            boolean time = Character.toLowerCase(base.charAt(0)) == 's';
            PREFIXES.forEach((prefix, factor) -> all.add(new Unit(prefix + base, factor, time)));
        }
        return all.toArray(Unit[]::new);
    }

    static @Nullable Unit spelled(byte[] text, int from, int to) {
        for (Unit unit : ALL) {
            if (Arrays.equals(text, from, to, unit.spelling, 0, unit.spelling.length)) {
                return unit;
            }
        }
        return null;
    }

    /** {@return the seconds, volts or amperes in one of it} */
    public double factor() {
        return factor;
    }

    public boolean isTime() {
        return time;
    }
}

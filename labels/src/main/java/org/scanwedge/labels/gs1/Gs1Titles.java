package org.scanwedge.labels.gs1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** GS1's titles for its application identifiers, from the GS1 Barcode Syntax Dictionary. The table carries the credit. */
public final class Gs1Titles {
    private static final Map<String, String> TITLES = load();

    private Gs1Titles() {}

    /** Such as {@code BATCH/LOT} for {@code 10}; empty if the identifier has no title or is not assigned. */
    public static String of(String identifier) {
        return TITLES.getOrDefault(identifier, "");
    }

    private static Map<String, String> load() {
        Map<String, String> titles = new HashMap<>();
        try (InputStream table = Objects.requireNonNull(Gs1Titles.class.getResourceAsStream("titles.txt"))) {
            new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(row -> !row.startsWith("#"))
                    .map(row -> row.split(" +", 2))
                    .forEach(row -> put(titles, row[0], row[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return titles;
    }

    private static void put(Map<String, String> titles, String range, String title) {
        String last = range.substring(range.indexOf('-') + 1);
        for (int each = Integer.parseInt(range, 0, last.length(), 10); each <= Integer.parseInt(last); each++) {
            titles.put(each < 10 ? "0" + each : Integer.toString(each), title);
        }
    }
}

package org.scanwedge.benchmarks.speed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a Markdown table, each row as soon as it is measured. */
final class Table {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    Table(String... headings) {
        System.out.println();
        row((Object[]) headings);
        System.out.println("|---|" + "--:|".repeat(headings.length - 1));
    }

    void row(Object... cells) {
        System.out.println(Stream.of(cells).map(Table::cell).collect(Collectors.joining(" | ", "| ", " |")));
    }

    /** A measured value, which is a double, gets three digits; NaN is one that was not measured. */
    static String cell(Object value) {
        DecimalFormat format = new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT));
        if (value instanceof Double measured) {
            return Double.isFinite(measured) ? format.format(new BigDecimal(measured, THREE_DIGITS)) : "-";
        }
        return value instanceof Number ? format.format(value) : value.toString().replace("|", "\\|");
    }
}

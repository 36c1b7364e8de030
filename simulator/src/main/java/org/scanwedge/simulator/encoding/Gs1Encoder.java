package org.scanwedge.simulator.encoding;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uk.org.okapibarcode.backend.Code128;

/** GS1-128 from element strings typed as {@code (01)...(10)...}, or as {@code [01]...[10]...} if they hold parentheses. */
final class Gs1Encoder {
    private static final String TITLE = "GS1-128";
    private static final String FNC1 = "\\<FNC1>";
    private static final Pattern ROUND = Pattern.compile("(?s)\\((\\d{2,4})\\)(.*?)(?=\\(\\d{2,4}\\)|\\z)");
    private static final Pattern SQUARE = Pattern.compile("(?s)\\[(\\d{2,4})](.*?)(?=\\[\\d{2,4}]|\\z)");

    private Gs1Encoder() {}

    static Barcode encode(String data) {
        Matcher element = (data.startsWith("[") ? SQUARE : ROUND).matcher(data);
        if (!element.lookingAt()) {
            throw new Unencodable(
                    TITLE, data, 0, "GS1 data starts with an application identifier, such as (01) or [01]");
        }
        StringBuilder content = new StringBuilder();
        StringBuilder line = new StringBuilder();
        String separator = FNC1;
        do {
            Gs1Field field = new Gs1Field(element.group(1), element.group(2));
            verify(data, element, field);
            content.append(separator).append(field.identifier()).append(field.value());
            line.append(field.name()).append(field.value());
            separator = field.needsSeparator() ? FNC1 : "";
        } while (element.find());
        // Not Okapi's GS1 mode, which would judge the data again by a table of its own.
        return Barcode.encode(new Code128(), content.toString()).withText(line.toString());
    }

    private static void verify(String data, MatchResult element, Gs1Field field) {
        List<Gs1Field.Fault> faults = field.faults();
        if (faults.isEmpty()) {
            return;
        }
        Gs1Field.Fault fault = faults.get(0);
        if (fault.index() >= 0) {
            throw new Unencodable(TITLE, data, element.start(2) + fault.index(), field.name() + " " + fault.cause());
        }
        boolean maybeData = !field.isAssigned() && element.start() > 0 && data.startsWith("(");
        throw new IllegalArgumentException(field.name() + " at position " + (element.start() + 1) + " " + fault.cause()
                + (maybeData ? "; if it is data, write the identifiers as [01]...[10]..." : ""));
    }
}

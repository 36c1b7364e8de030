package org.scanwedge.simulator.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import uk.org.okapibarcode.backend.Code128;

/** GS1-128 from element strings typed as {@code (01)...(10)...}, or as {@code [01]...[10]...} if they hold parentheses. */
final class Gs1Encoder {
    private static final String TITLE = "GS1-128";
    private static final String FNC1 = "\\<FNC1>";
    private static final Pattern ROUND = Pattern.compile("(?s)\\((\\d{2,4})\\)(.*?)(?=\\(\\d{2,4}\\)|\\z)");
    private static final Pattern SQUARE = Pattern.compile("(?s)\\[(\\d{2,4})](.*?)(?=\\[\\d{2,4}]|\\z)");

    private Gs1Encoder() {}

    static Barcode encode(String data) {
        List<Gs1Field> fields = parse(data, TITLE);
        // Not Okapi's GS1 mode, which would judge the data again by a table of its own.
        return Barcode.encode(new Code128(), FNC1 + joined(fields, FNC1)).withText(readable(fields));
    }

    /** Refuses what GS1's syntax does not allow, in the name of a symbology. */
    static List<Gs1Field> parse(String data, String title) {
        Matcher element = (data.startsWith("[") ? SQUARE : ROUND).matcher(data);
        if (!element.lookingAt()) {
            throw new Unencodable(
                    title, data, 0, "GS1 data starts with an application identifier, such as (01) or [01]");
        }
        List<Gs1Field> fields = new ArrayList<>();
        do {
            Gs1Field field = new Gs1Field(element.group(1), element.group(2));
            verify(data, element, field, title);
            fields.add(field);
        } while (element.find());
        return fields;
    }

    /** With a separator wherever one is needed. */
    static String joined(List<Gs1Field> fields, String separator) {
        StringBuilder joined = new StringBuilder();
        String before = "";
        for (Gs1Field field : fields) {
            joined.append(before).append(field.identifier()).append(field.value());
            before = field.needsSeparator() ? separator : "";
        }
        return joined.toString();
    }

    static String readable(List<Gs1Field> fields) {
        return fields.stream().map(field -> field.name() + field.value()).collect(Collectors.joining());
    }

    private static void verify(String data, MatchResult element, Gs1Field field, String title) {
        List<Gs1Field.Fault> faults = field.faults();
        if (faults.isEmpty()) {
            return;
        }
        Gs1Field.Fault fault = faults.get(0);
        if (fault.index() >= 0) {
            throw new Unencodable(title, data, element.start(2) + fault.index(), field.name() + " " + fault.cause());
        }
        boolean maybeData = !field.isAssigned() && element.start() > 0 && data.startsWith("(");
        throw new IllegalArgumentException(field.name() + " at position " + (element.start() + 1) + " " + fault.cause()
                + (maybeData ? "; if it is data, write the identifiers as [01]...[10]..." : ""));
    }
}

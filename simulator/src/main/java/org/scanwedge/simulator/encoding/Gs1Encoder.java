package org.scanwedge.simulator.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanwedge.engine.gs1.ApplicationIdentifiers;
import org.scanwedge.engine.gs1.Component;
import org.scanwedge.engine.gs1.FieldFormat;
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
            FieldFormat format = formatOf(data, element);
            verify(data, element, format);
            content.append(separator).append(element.group(1)).append(element.group(2));
            line.append(name(element)).append(element.group(2));
            separator = format.predefinedLength() > 0 ? "" : FNC1;
        } while (element.find());
        // Not Okapi's GS1 mode, which would judge the data again by a table of its own.
        return Barcode.encode(new Code128(), content.toString()).withText(line.toString());
    }

    private static String name(MatchResult element) {
        return "(" + element.group(1) + ")";
    }

    private static IllegalArgumentException refusal(MatchResult element, String cause) {
        return new IllegalArgumentException(name(element) + " at position " + (element.start() + 1) + " " + cause);
    }

    private static FieldFormat formatOf(String data, MatchResult element) {
        FieldFormat format = ApplicationIdentifiers.TABLE.find(element.group(1));
        if (format == null) {
            boolean maybeData = element.start() > 0 && data.startsWith("(");
            throw refusal(
                    element,
                    "is not a GS1 application identifier"
                            + (maybeData ? "; if it is data, write the identifiers as [01]...[10]..." : ""));
        }
        return format;
    }

    private static void verify(String data, MatchResult element, FieldFormat format) {
        verifyLength(element, format);
        int from = element.start(2);
        for (Component component : format.components()) {
            int to = Math.min(from + component.longest(), element.end());
            if (from == to) {
                return;
            }
            for (int i = from; i < to; i++) {
                String fault = Gs1Checks.characterFault(component.type(), data.substring(i, to));
                if (fault != null) {
                    throw new Unencodable(TITLE, data, i, name(element) + " " + fault);
                }
            }
            for (String check : component.checks()) {
                String fault = Gs1Checks.fault(check, data.substring(from, to));
                if (fault != null) {
                    throw refusal(element, "cannot hold " + data.substring(from, to) + ": " + fault);
                }
            }
            from = to;
        }
    }

    private static void verifyLength(MatchResult element, FieldFormat format) {
        int length = element.group(2).length();
        List<Component> components = format.components();
        List<String> allowed = new ArrayList<>();
        int before = 0;
        for (int i = 0; i < components.size(); i++) {
            int shortest = before + components.get(i).shortest();
            int longest = before + components.get(i).longest();
            if (i + 1 == components.size() || components.get(i + 1).optional()) {
                if (length >= shortest && length <= longest) {
                    return;
                }
                allowed.add(shortest + (longest > shortest ? " to " + longest : ""));
            }
            before = longest;
        }
        throw refusal(element, "takes " + String.join(" or ", allowed) + " characters, not " + length);
    }
}

package org.scanwedge.simulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanwedge.engine.Symbology;
import uk.org.okapibarcode.backend.Code128;

/** Code 128 from text, with FNC4 for the bytes above 127. */
final class Code128Encoder {
    /** ISO/IEC 15417, annex K. */
    static final Charset CYRILLIC = Charset.forName("ISO-8859-5");

    private static final String TITLE = Symbology.CODE128.title();
    private static final Pattern OKAPI_ESCAPE = Pattern.compile("\\\\<FNC[1-4]>");

    private Code128Encoder() {}

    static Label encode(String data, Encoding encoding) {
        Charset charset = encoding.has(Feature.CYRILLIC) ? CYRILLIC : ISO_8859_1;
        Unencodable.refuseUnless(
                c -> holds(charset, c),
                data,
                TITLE,
                c -> holds(CYRILLIC, c) ? "add --cyrillic" : "it is not in " + charset.name());
        Matcher escape = OKAPI_ESCAPE.matcher(data);
        if (escape.find()) {
            throw new Unencodable(
                    TITLE, data, escape.start(), "the encoder would take " + escape.group() + " for a function");
        }
        String function = encoding.has(Feature.PROGRAM) ? "\\<FNC3>" : encoding.has(Feature.APPEND) ? "\\<FNC2>" : "";
        // Okapi takes ISO 8859-1 only, in which each byte stands for itself.
        String bytes = new String(data.getBytes(charset), ISO_8859_1);
        return Label.encode(new Code128(), function + bytes).withText(data);
    }

    private static boolean holds(Charset charset, int c) {
        return c < 128 || charset.newEncoder().canEncode(Character.toString(c));
    }
}

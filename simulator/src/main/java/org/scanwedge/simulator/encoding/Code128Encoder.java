package org.scanwedge.simulator.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scanwedge.engine.Symbology;
import uk.org.okapibarcode.backend.Code128;

/** Code 128 from text, with FNC4 for the bytes above 127. */
final class Code128Encoder implements Encoder {
    /** ISO/IEC 15417, annex K. */
    private static final Charset CYRILLIC = Charset.forName("ISO-8859-5");

    private static final String TITLE = Symbology.CODE128.title();
    private static final Pattern OKAPI_ESCAPE = Pattern.compile("\\\\<FNC[1-4]>");

    @Override
    public Symbology symbology() {
        return Symbology.CODE128;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.GS1, Feature.CHECK, Feature.CYRILLIC, Feature.APPEND, Feature.PROGRAM);
    }

    @Override
    public Barcode encode(String data, Encoding encoding) {
        if (encoding.has(Feature.GS1)) {
            return Gs1Encoder.encode(data);
        }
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
        return Barcode.encode(new Code128(), function + bytes).withText(data);
    }

    @Override
    public String randomData(Random random) {
        return RandomData.digitsOrText(random, "-./abcdefghijklmnopqrstuvwxyz");
    }

    @Override
    public List<String> settingsFor(String data, Encoding encoding) {
        return encoding.has(Feature.CYRILLIC) ? List.of("charset=" + CYRILLIC.name()) : List.of();
    }

    private static boolean holds(Charset charset, int c) {
        return c < 128 || charset.newEncoder().canEncode(Character.toString(c));
    }
}

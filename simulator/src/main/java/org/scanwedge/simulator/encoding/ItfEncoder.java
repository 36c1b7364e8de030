package org.scanwedge.simulator.encoding;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Modulo10;
import uk.org.okapibarcode.backend.Code2Of5;

/** Interleaved 2 of 5 from an even number of digits. */
final class ItfEncoder implements Encoder {
    /** The digits of ITF-14 before its check digit. */
    private static final int GTIN = 13;

    @Override
    public Symbology symbology() {
        return Symbology.ITF;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CHECK, Feature.ITF14);
    }

    @Override
    public Barcode encode(String digits, Encoding encoding) {
        Unencodable.refuseUnless(c -> c >= '0' && c <= '9', digits, symbology().title(), c -> "it holds digits only");
        return encoding.has(Feature.ITF14)
                ? bars(gtin(digits), true, encoding)
                : bars(digits, encoding.has(Feature.CHECK), encoding);
    }

    /** Less its check digit. */
    private static String gtin(String digits) {
        if (digits.length() != GTIN && digits.length() != GTIN + 1) {
            throw new IllegalArgumentException(
                    "ITF-14 holds 13 digits, or 14 with the check digit, not " + digits.length());
        }
        String body = digits.substring(0, GTIN);
        RetailEncoder.requireCheckDigit(digits, body, Modulo10.of(body, GTIN));
        return body;
    }

    private Barcode bars(String digits, boolean check, Encoding encoding) {
        String title = symbology().title();
        int length = digits.length() + (check ? 1 : 0);
        if (length % 2 != 0) {
            throw new IllegalArgumentException(title + " holds an even number of digits, not " + length
                    + (check ? " with the check digit; add a leading 0" : "; add a leading 0, or --check"));
        }
        Code2Of5 symbol =
                new Code2Of5(check ? Code2Of5.ToFMode.INTERLEAVED_WITH_CHECK_DIGIT : Code2Of5.ToFMode.INTERLEAVED);
        symbol.setModuleWidthRatio(encoding.ratio());
        return Barcode.encode(symbol, digits);
    }

    @Override
    public String randomData(Random random) {
        return RandomData.digitPairs(random);
    }

    @Override
    public List<String> settingsFor(String data, Encoding encoding) {
        return encoding.has(Feature.CHECK) ? List.of("itf.check=transmit") : List.of();
    }

    @Override
    public boolean hasBearerBars() {
        return true;
    }
}

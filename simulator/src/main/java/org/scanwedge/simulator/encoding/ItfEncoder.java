package org.scanwedge.simulator.encoding;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.scanwedge.engine.Symbology;
import uk.org.okapibarcode.backend.Code2Of5;

/** Interleaved 2 of 5 from an even number of digits. */
final class ItfEncoder implements Encoder {
    @Override
    public Symbology symbology() {
        return Symbology.ITF;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CHECK);
    }

    @Override
    public Barcode encode(String digits, Encoding encoding) {
        String title = symbology().title();
        Unencodable.refuseUnless(c -> c >= '0' && c <= '9', digits, title, c -> "it holds digits only");
        boolean check = encoding.has(Feature.CHECK);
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

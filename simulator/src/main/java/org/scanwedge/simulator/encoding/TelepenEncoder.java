package org.scanwedge.simulator.encoding;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.scanwedge.engine.Symbology;
import uk.org.okapibarcode.backend.Telepen;

/** Telepen from ASCII, or from pairs of digits. It always has its check character, and a ratio of 3. */
final class TelepenEncoder implements Encoder {
    @Override
    public Symbology symbology() {
        return Symbology.TELEPEN;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CHECK, Feature.FULL_ASCII, Feature.NUMERIC);
    }

    @Override
    public Barcode encode(String data, Encoding encoding) {
        if (!encoding.has(Feature.NUMERIC)) {
            Unencodable.refuseUnless(c -> c < 128, data, symbology().title(), c -> "it is not in ASCII");
            return Barcode.encode(new Telepen(), data).withText(data);
        }
        if (data.length() % 2 != 0) {
            throw new IllegalArgumentException(
                    "numeric Telepen holds an even number of digits, not " + data.length() + "; add a leading 0");
        }
        for (int i = 0; i < data.length(); i++) {
            char c = data.charAt(i);
            if ((c < '0' || c > '9') && (c != 'X' || i % 2 == 0)) {
                throw new Unencodable("numeric Telepen", data, i, "it holds pairs of digits, or of a digit and X");
            }
        }
        return Barcode.encode(new Telepen(Telepen.Mode.NUMERIC), data).withText(data);
    }

    /** Numeric labels have the bars of any character, and so those of the guards, _ and z, as often as others. */
    @Override
    public String randomData(Random random) {
        return RandomData.digitsOrText(random, "-. /abcxyz_!~{");
    }

    @Override
    public List<String> settingsFor(String data, Encoding encoding) {
        return encoding.has(Feature.NUMERIC) ? List.of("telepen.numeric=true") : List.of();
    }
}

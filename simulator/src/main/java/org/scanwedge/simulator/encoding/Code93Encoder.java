package org.scanwedge.simulator.encoding;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.scanwedge.engine.Symbology;
import uk.org.okapibarcode.backend.Code93;

/** Code 93 from ASCII. It always has its two check characters and its shifts. */
final class Code93Encoder implements Encoder {
    @Override
    public Symbology symbology() {
        return Symbology.CODE93;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CHECK, Feature.FULL_ASCII);
    }

    @Override
    public Barcode encode(String data, Encoding encoding) {
        Unencodable.refuseUnless(c -> c < 128, data, symbology().title(), c -> "it is not in ASCII");
        return Barcode.encode(new Code93(), data).withText(data);
    }

    @Override
    public String randomData(Random random) {
        return RandomData.digitsOrText(random, "-. $/+%abc#");
    }

    @Override
    public List<String> settingsFor(String data, Encoding encoding) {
        return List.of();
    }
}

package org.scanwedge.simulator.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Face.Digit;
import org.scanwedge.simulator.encoding.Face.Span;
import uk.org.okapibarcode.backend.Ean;

/** EAN-8, which is lower than the others and takes no add-on. */
final class Ean8Encoder extends RetailEncoder {
    Ean8Encoder() {
        super(Symbology.EAN8, 8);
    }

    @Override
    Barcode bars(String digits) {
        return Barcode.encode(new Ean(Ean.Mode.EAN8), digits);
    }

    @Override
    Face face(String digits) {
        List<Digit> placed = new ArrayList<>(below(digits.substring(0, 4), 3));
        placed.addAll(below(digits.substring(4), 36));
        List<Span> guards = List.of(new Span(0, 3), new Span(31, 36), new Span(64, 67));
        return new Face(QuietZones.of(7), OptionalDouble.of(18.23 / NOMINAL_MM), guards, Span.NONE, placed);
    }

    @Override
    Barcode withAddOn(Barcode main, String addOn) {
        throw new IllegalArgumentException("EAN-8 takes no add-on");
    }
}

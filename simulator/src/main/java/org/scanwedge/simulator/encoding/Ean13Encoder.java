package org.scanwedge.simulator.encoding;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Face.Digit;
import org.scanwedge.simulator.encoding.Face.Place;
import org.scanwedge.simulator.encoding.Face.Span;
import uk.org.okapibarcode.backend.Ean;

/** EAN-13. Its first digit has no character of its own, and stands in the quiet zone. */
final class Ean13Encoder extends RetailEncoder {
    Ean13Encoder() {
        super(Symbology.EAN13, 13);
    }

    @Override
    public Barcode encode(String data, Encoding encoding) {
        return super.encode(inDigits(data), encoding);
    }

    @Override
    public String sent(String data) {
        return super.sent(inDigits(data));
    }

    private static String inDigits(String data) {
        String[] parts = data.split("\\+", 2);
        parts[0] = Isbn.asEan(parts[0]);
        return String.join("+", parts);
    }

    @Override
    Barcode bars(String digits) {
        return Barcode.encode(new Ean(Ean.Mode.EAN13), digits);
    }

    @Override
    Face face(String digits) {
        List<Digit> placed = new ArrayList<>(List.of(new Digit(digits.charAt(0), -ASIDE, Place.BELOW)));
        placed.addAll(below(digits.substring(1, 7), 3));
        placed.addAll(below(digits.substring(7), 50));
        List<Span> guards = List.of(new Span(0, 3), new Span(45, 50), new Span(92, 95));
        return new Face(new QuietZones(11, 7), HEIGHT, guards, Span.NONE, placed);
    }

    /** With a leading 0, the bars are those of a UPC-A. */
    @Override
    boolean isOwn(String digits) {
        return digits.charAt(0) != '0';
    }
}

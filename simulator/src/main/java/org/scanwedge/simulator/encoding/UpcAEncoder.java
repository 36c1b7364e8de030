package org.scanwedge.simulator.encoding;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Face.Digit;
import org.scanwedge.simulator.encoding.Face.Place;
import org.scanwedge.simulator.encoding.Face.Span;
import uk.org.okapibarcode.backend.Upc;

/** UPC-A. Its first and last characters are as long as the guards, and their digits stand beside the symbol. */
final class UpcAEncoder extends RetailEncoder {
    UpcAEncoder() {
        super(Symbology.UPCA, 12);
    }

    @Override
    Barcode bars(String digits) {
        return Barcode.encode(new Upc(Upc.Mode.UPCA), digits);
    }

    @Override
    Face face(String digits) {
        List<Digit> placed = new ArrayList<>(List.of(new Digit(digits.charAt(0), -ASIDE, Place.BESIDE)));
        placed.addAll(below(digits.substring(1, 6), 10));
        placed.addAll(below(digits.substring(6, 11), 50));
        placed.add(new Digit(digits.charAt(11), 95 + ASIDE, Place.BESIDE));
        List<Span> guards = List.of(new Span(0, 10), new Span(45, 50), new Span(85, 95));
        return new Face(QuietZones.of(9), HEIGHT, guards, Span.NONE, placed);
    }

    @Override
    String number(String digits) {
        return "0" + digits;
    }
}

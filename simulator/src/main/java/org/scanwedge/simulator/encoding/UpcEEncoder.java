package org.scanwedge.simulator.encoding;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Face.Digit;
import org.scanwedge.simulator.encoding.Face.Place;
import org.scanwedge.simulator.encoding.Face.Span;
import uk.org.okapibarcode.backend.Upc;

/** UPC-E: a UPC-A with its zeros left out. The last of its six characters says where. */
final class UpcEEncoder extends RetailEncoder {
    UpcEEncoder() {
        super(Symbology.UPCE, 8);
    }

    @Override
    Barcode bars(String digits) {
        if (digits.charAt(0) > '1') {
            throw new IllegalArgumentException("UPC-E begins with its number system, 0 or 1");
        }
        if (!isOwn('0' + digits.substring(1))) {
            throw new IllegalArgumentException(digits + " is no UPC-E: the number "
                    + number(digits).substring(1) + " has more zeros to leave out");
        }
        return Barcode.encode(new Upc(Upc.Mode.UPCE), digits);
    }

    @Override
    Face face(String digits) {
        List<Digit> placed = new ArrayList<>(List.of(new Digit(digits.charAt(0), -ASIDE, Place.BESIDE)));
        placed.addAll(below(digits.substring(1, 7), 3));
        placed.add(new Digit(digits.charAt(7), 51 + ASIDE, Place.BESIDE));
        return new Face(new QuietZones(9, 7), HEIGHT, List.of(new Span(0, 3), new Span(45, 51)), Span.NONE, placed);
    }

    @Override
    String number(String digits) {
        char last = digits.charAt(6);
        return "0"
                + switch (last) {
                    case '0', '1', '2' -> digits.substring(0, 3) + last + "0000" + digits.substring(3, 6);
                    case '3' -> digits.substring(0, 4) + "00000" + digits.substring(4, 6);
                    case '4' -> digits.substring(0, 5) + "00000" + digits.charAt(5);
                    default -> digits.substring(0, 6) + "0000" + last;
                };
    }

    @Override
    public List<String> settingsFor(String data, Encoding encoding) {
        List<String> needed = new ArrayList<>(super.settingsFor(data, encoding));
        if (data.startsWith("1")) {
            needed.add("ean.kinds=" + Settings.defaults().get("ean.kinds") + ",upce1");
        }
        return needed;
    }

    /** Only number system 0 is read by default. */
    @Override
    boolean isOwn(String digits) {
        return digits.matches("0(.....[0-2]|..[3-9]..3|...[1-9].4|....[1-9][5-9])");
    }
}

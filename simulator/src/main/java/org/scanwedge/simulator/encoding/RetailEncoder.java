package org.scanwedge.simulator.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Modulo10;
import org.scanwedge.simulator.encoding.Face.Digit;
import org.scanwedge.simulator.encoding.Face.Place;
import org.scanwedge.simulator.encoding.Face.Span;
import uk.org.okapibarcode.backend.EanUpcAddOn;

/** What the four kinds of EAN/UPC share. Data is typed with or without its check digit, then any add-on after a +. */
abstract class RetailEncoder implements Encoder {
    /** The X dimension for which the standard gives its heights. */
    static final double NOMINAL_MM = 0.33;

    // In modules.
    static final OptionalDouble HEIGHT = OptionalDouble.of(22.85 / NOMINAL_MM);

    /** From the centre of a digit in a quiet zone to the symbol. */
    static final double ASIDE = 4.5;

    private static final int DIGIT = 7;
    private static final int ADD_ON_GAP = 9;
    private static final int ADD_ON_GUARD = 4;
    private static final int ADD_ON_PITCH = 9;
    private static final int ADD_ON_QUIET_ZONE = 5;

    private final Symbology symbology;

    /** With the check digit. */
    private final int length;

    RetailEncoder(Symbology symbology, int length) {
        this.symbology = symbology;
        this.length = length;
    }

    /** The bars of the main symbol, from its digits without the check digit. */
    abstract Barcode bars(String digits);

    /** The face of the main symbol, from all its digits. */
    abstract Face face(String digits);

    /** The article number that the digits stand for, as it is sent, both without the check digit. */
    String number(String digits) {
        return digits;
    }

    /** Whether a symbol of these digits, less the check digit, is valid and is sent as this symbology. */
    boolean isOwn(String digits) {
        return true;
    }

    @Override
    public Symbology symbology() {
        return symbology;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CHECK);
    }

    @Override
    public Barcode encode(String data, Encoding encoding) {
        int plus = data.indexOf('+');
        String typed = plus < 0 ? data : data.substring(0, plus);
        Unencodable.refuseUnless(
                c -> c >= '0' && c <= '9',
                data.replaceFirst("\\+", "0"),
                symbology.title(),
                c -> "it holds digits only");
        if (typed.length() != length && typed.length() != length - 1) {
            throw new IllegalArgumentException(symbology.title() + " holds " + (length - 1) + " digits, or " + length
                    + " with the check digit, not " + typed.length());
        }
        String body = typed.substring(0, length - 1);
        Barcode bars = bars(body);
        char check = checkDigit(number(body));
        requireCheckDigit(typed, body, check);
        String digits = body + check;
        Barcode main = bars.withText(digits).withFace(face(digits));
        return plus < 0 ? main : withAddOn(main, data.substring(plus + 1));
    }

    /** What was typed is the body, and perhaps a check digit. */
    static void requireCheckDigit(String typed, String body, char check) {
        if (!(body + check).startsWith(typed)) {
            throw new IllegalArgumentException(
                    "the check digit of " + body + " is " + check + ", not " + typed.charAt(body.length()));
        }
    }

    Barcode withAddOn(Barcode main, String addOn) {
        if (addOn.length() != 2 && addOn.length() != 5) {
            throw new IllegalArgumentException("an add-on holds 2 or 5 digits, not " + addOn.length());
        }
        Barcode both = main.followedBy(ADD_ON_GAP, Barcode.encode(new EanUpcAddOn(), addOn));
        double start = main.length() + ADD_ON_GAP;
        Face face = main.face();
        List<Digit> digits = new ArrayList<>(face.digits());
        for (int i = 0; i < addOn.length(); i++) {
            digits.add(new Digit(addOn.charAt(i), start + ADD_ON_GUARD + i * ADD_ON_PITCH + DIGIT / 2.0, Place.ABOVE));
        }
        QuietZones zones = new QuietZones(face.quietZones().before(), ADD_ON_QUIET_ZONE);
        return both.withText(main.text() + "+" + addOn)
                .withFace(new Face(zones, face.height(), face.guards(), new Span(start, both.length()), digits));
    }

    @Override
    public String randomData(Random random) {
        String digits;
        do {
            digits = RandomData.digits(random, length - 1);
        } while (!isOwn(digits));
        return digits;
    }

    @Override
    public String neighbour(String data, Random random) {
        String changed;
        do {
            changed = RandomData.neighbour(data, random);
        } while (!isOwn(changed));
        return changed;
    }

    @Override
    public String sent(String data) {
        String number = number(data.substring(0, length - 1));
        int plus = data.indexOf('+');
        return number + checkDigit(number) + (plus < 0 ? "" : data.substring(plus + 1));
    }

    @Override
    public List<String> settingsFor(String data, Encoding encoding) {
        return data.contains("+") ? List.of("ean.addons=auto") : List.of();
    }

    @Override
    public String setting(String name) {
        return "ean." + name;
    }

    /** Digits below the characters of a half that begins at this place. */
    static List<Digit> below(String digits, double start) {
        List<Digit> placed = new ArrayList<>();
        for (int i = 0; i < digits.length(); i++) {
            placed.add(new Digit(digits.charAt(i), start + (i + 0.5) * DIGIT, Place.BELOW));
        }
        return placed;
    }

    private static char checkDigit(String digits) {
        return Modulo10.of(digits, digits.length());
    }
}

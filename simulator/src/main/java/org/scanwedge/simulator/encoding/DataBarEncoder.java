package org.scanwedge.simulator.encoding;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.gs1.Gs1;
import org.scanwedge.engine.symbology.Modulo10;
import uk.org.okapibarcode.backend.DataBar14;
import uk.org.okapibarcode.backend.DataBarExpanded;
import uk.org.okapibarcode.backend.DataBarLimited;
import uk.org.okapibarcode.backend.Symbol;

/**
 * GS1 DataBar, from element strings typed as for GS1-128. The kinds that hold only a GTIN also take its 13 digits, or 14
 * with the check digit.
 */
public final class DataBarEncoder implements Encoder {
    private static final int GTIN_DIGITS = 13;

    private final Symbology symbology;

    DataBarEncoder(Symbology symbology) {
        this.symbology = symbology;
    }

    @Override
    public Symbology symbology() {
        return symbology;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.GS1, Feature.CHECK);
    }

    @Override
    public Barcode encode(String data, Encoding encoding) {
        List<Gs1Field> fields = fields(data);
        // In modules, as ISO/IEC 24724 gives them for scanners of any kind.
        int height = symbology == Symbology.DATABAR ? 33 : symbology == Symbology.DATABAR_LIMITED ? 10 : 34;
        return (ExpandedPacker.isNeededFor(fields)
                        ? ExpandedPacker.encode(fields)
                        : Barcode.encode(symbol(0), content(fields)))
                .withText(Gs1Encoder.readable(fields))
                .withFace(new Face(QuietZones.USUAL, OptionalDouble.of(height), List.of(), Face.Span.NONE, List.of()));
    }

    /**
     * The rows of the stacked form, from the top down, with the separators between them. Expanded has so many pairs in each.
     * There are none for data that only {@link ExpandedPacker} can encode.
     */
    public static List<Barcode.Row> stacked(Symbology symbology, String data, int pairs) {
        DataBarEncoder encoder = new DataBarEncoder(symbology);
        List<Gs1Field> fields = encoder.fields(data);
        return ExpandedPacker.isNeededFor(fields)
                ? List.of()
                : Barcode.encodeRows(encoder.symbol(pairs), encoder.content(fields));
    }

    /** In one row, if no number of pairs is given. */
    private Symbol symbol(int pairs) {
        if (symbology == Symbology.DATABAR_EXPANDED) {
            DataBarExpanded expanded = new DataBarExpanded();
            expanded.setStacked(pairs > 0);
            expanded.setPreferredColumns(Math.max(pairs, 1));
            return expanded;
        }
        return symbology == Symbology.DATABAR_LIMITED
                ? new DataBarLimited()
                : new DataBar14(pairs > 0 ? DataBar14.Mode.STACKED : DataBar14.Mode.LINEAR);
    }

    private String content(List<Gs1Field> fields) {
        if (symbology != Symbology.DATABAR_EXPANDED) {
            return fields.get(0).value().substring(0, GTIN_DIGITS);
        }
        StringBuilder content = new StringBuilder();
        fields.forEach(field ->
                content.append('[').append(field.identifier()).append(']').append(field.value()));
        return content.toString();
    }

    private List<Gs1Field> fields(String data) {
        if (symbology == Symbology.DATABAR_EXPANDED) {
            return Gs1Encoder.parse(data, symbology.title());
        }
        String gtin = data.replaceFirst("^(\\(01\\)|\\[01])", "");
        if (!gtin.matches("\\d{13,14}")) {
            throw new IllegalArgumentException(symbology.title()
                    + " holds a GTIN of 13 digits, or 14 with the check digit; put zeros before a shorter one."
                    + " For other fields, use databar-expanded");
        }
        String digits = gtin.substring(0, GTIN_DIGITS) + Modulo10.of(gtin, GTIN_DIGITS);
        if (!digits.startsWith(gtin)) {
            throw new IllegalArgumentException("the check digit of " + gtin.substring(0, GTIN_DIGITS) + " is "
                    + digits.charAt(GTIN_DIGITS) + ", not " + gtin.charAt(GTIN_DIGITS));
        }
        if (!holds(gtin)) {
            throw new IllegalArgumentException(
                    symbology.title() + " holds only a GTIN that begins with 0 or 1; use databar");
        }
        return List.of(new Gs1Field("01", digits));
    }

    private boolean holds(String gtin) {
        return symbology != Symbology.DATABAR_LIMITED || gtin.charAt(0) <= '1';
    }

    @Override
    public String randomData(Random random) {
        String gtin = String.valueOf(random.nextInt(symbology == Symbology.DATABAR_LIMITED ? 2 : 10));
        if (symbology != Symbology.DATABAR_EXPANDED) {
            return gtin + RandomData.digits(random, GTIN_DIGITS - 1);
        }
        gtin = (random.nextBoolean() ? "9" : gtin) + RandomData.digits(random, GTIN_DIGITS - 1);
        String item = "(01)" + gtin + Modulo10.of(gtin, GTIN_DIGITS);
        String lot = "(10)" + RandomData.from("0123456789ABCDEFabc-/", random, random.nextInt(1, 9));
        return switch (random.nextInt(5)) {
            case 0 -> item + "(3103)0" + RandomData.digits(random, 5);
            case 1 -> item + "(15)271231(3202)0" + RandomData.digits(random, 5);
            case 2 -> item + "(3922)" + RandomData.digits(random, random.nextInt(1, 6));
            case 3 -> item + lot;
            default -> lot + "(21)" + RandomData.digits(random, random.nextInt(1, 9));
        };
    }

    /** Of element strings, the last field changes, which has no check. */
    @Override
    public String neighbour(String data, Random random) {
        int from = data.lastIndexOf(')') + 1;
        String changed;
        do {
            changed = data.substring(0, from) + RandomData.neighbour(data.substring(from), random);
        } while (!holds(changed));
        return changed;
    }

    @Override
    public String sent(String data) {
        return Gs1Encoder.joined(fields(data), String.valueOf(Gs1.GS));
    }

    @Override
    public List<String> settingsFor(String data, Encoding encoding) {
        return List.of();
    }

    @Override
    public boolean needsQuietZones() {
        return false;
    }

    @Override
    public String setting(String name) {
        return "databar." + name;
    }
}

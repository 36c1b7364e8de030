package org.scanwedge.simulator;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.message.Programming;
import org.scanwedge.engine.settings.Lengths;
import uk.org.okapibarcode.backend.Code2Of5;

/**
 * A way to turn data into a label. The label holds exactly the data: where Okapi would pad or reinterpret it, an
 * {@link IllegalArgumentException} tells the user why not.
 *
 * @param ratio wide to narrow; Code 128 has no use for it
 */
public record Encoding(Symbology symbology, double ratio, Set<Feature> features) {
    public static final double USUAL_RATIO = 2.5;

    public Encoding {
        if (!(ratio >= 2 && ratio <= 3)) {
            throw new IllegalArgumentException("the wide to narrow ratio must be from 2 to 3, not " + ratio);
        }
        for (Feature feature : features) {
            if (!feature.existsIn(symbology)) {
                throw new IllegalArgumentException(feature.option() + " is not for " + symbology.title());
            }
            for (Feature other : features) {
                if (feature.excludes(other)) {
                    throw new IllegalArgumentException(
                            "give " + feature.option() + " or " + other.option() + ", not both");
                }
            }
        }
    }

    public static Encoding code128(Feature... features) {
        return new Encoding(Symbology.CODE128, USUAL_RATIO, Set.of(features));
    }

    public Encoding with(Feature feature) {
        Set<Feature> more = EnumSet.of(feature);
        more.addAll(features);
        return new Encoding(symbology, ratio, more);
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** The settings, as {@code key=value}, that a scanner needs to make use of the features. */
    public List<String> settingsNeededFor(String data) {
        List<String> needed = new ArrayList<>();
        if (has(Feature.FULL_ASCII)) {
            needed.add("code39.full-ascii=true");
        }
        if (has(Feature.CHECK) && symbology != Symbology.CODE128) {
            needed.add(symbology.key() + ".check=transmit");
        }
        if (has(Feature.APPEND) && symbology == Symbology.CODE39) {
            needed.add("code39.append=true");
        }
        if (has(Feature.CYRILLIC)) {
            needed.add(
                    symbology == Symbology.CODE128
                            ? "charset=" + Code128Encoder.CYRILLIC.name()
                            : "code39.russian=" + (RussianSpelling.needsPairs(data) ? "paired" : "on"));
        }
        return needed;
    }

    public Label encode(String data) {
        if (data.isEmpty()) {
            throw new IllegalArgumentException("a label needs at least one character");
        }
        if (data.length() > Lengths.LONGEST) {
            throw new IllegalArgumentException("the data is too long: " + data.length()
                    + " characters, and the scanner reads " + Lengths.LONGEST + " at most");
        }
        if (has(Feature.PROGRAM)) {
            Programming.check(data);
        }
        return switch (symbology) {
            case CODE128 -> has(Feature.GS1) ? Gs1Encoder.encode(data) : Code128Encoder.encode(data, this);
            case CODE39 -> Code39Encoder.encode(data, this);
            case ITF -> itf(data);
        };
    }

    private Label itf(String digits) {
        Unencodable.refuseUnless(c -> c >= '0' && c <= '9', digits, symbology.title(), c -> "it holds digits only");
        boolean check = has(Feature.CHECK);
        int length = digits.length() + (check ? 1 : 0);
        if (length % 2 != 0) {
            throw new IllegalArgumentException(symbology.title() + " holds an even number of digits, not " + length
                    + (check ? " with the check digit; add a leading 0" : "; add a leading 0, or --check"));
        }
        Code2Of5 symbol =
                new Code2Of5(check ? Code2Of5.ToFMode.INTERLEAVED_WITH_CHECK_DIGIT : Code2Of5.ToFMode.INTERLEAVED);
        symbol.setModuleWidthRatio(ratio);
        return Label.encode(symbol, digits);
    }
}

package org.scanwedge.simulator.encoding;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.message.Programming;
import org.scanwedge.engine.settings.Lengths;

/**
 * A way to turn data into a label. The label holds exactly the data: where Okapi would pad or reinterpret it, an
 * {@link IllegalArgumentException} tells the user why not.
 *
 * @param ratio wide to narrow; a symbology of whole modules has no use for it
 */
public record Encoding(Symbology symbology, double ratio, Set<Feature> features) {
    public static final double USUAL_RATIO = 2.5;

    public Encoding {
        if (!(ratio >= 2 && ratio <= 3)) {
            throw new IllegalArgumentException("the wide to narrow ratio must be from 2 to 3, not " + ratio);
        }
        for (Feature feature : features) {
            if (!Encoders.of(symbology).features().contains(feature)) {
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

    public Encoder encoder() {
        return Encoders.of(symbology);
    }

    /** The settings, as {@code key=value}, that a scanner needs to read the label and make use of its features. */
    public List<String> settingsNeededFor(String data) {
        List<String> needed = new ArrayList<>();
        if (!encoder().isOn(Settings.defaults())) {
            needed.add(encoder().setting("enabled") + "=true");
        }
        needed.addAll(encoder().settingsFor(data, this));
        return needed;
    }

    public Barcode encode(String data) {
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
        return encoder().encode(data, this);
    }
}

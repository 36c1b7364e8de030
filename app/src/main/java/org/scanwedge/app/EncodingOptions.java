package org.scanwedge.app;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;
import picocli.CommandLine.Option;

/** The options that say how data becomes a label. */
final class EncodingOptions {
    private static final String ITF14 = "itf14";

    @Option(
            names = "--symbology",
            paramLabel = "NAME",
            description = "code128 (the default), code39, itf, itf14, ean13, ean8, upca, upce, codabar, code93,"
                    + " databar, databar-limited, databar-expanded, telepen or msi.")
    private String name = Symbology.CODE128.key();

    @Option(
            names = "--ratio",
            paramLabel = "N",
            description = "Wide to narrow in Code 39, ITF, Codabar (default: 2.5) and MSI (default: 2).")
    private @Nullable Double ratio;

    @Option(names = "--gs1", description = "GS1-128: DATA is written (01)...(10)... or [01]...[10]...")
    private boolean gs1;

    @Option(names = "--check", description = "Add the check character of Code 39, ITF, Codabar or MSI.")
    private boolean check;

    @Option(names = "--full-ascii", description = "Code 39 with all of ASCII, as pairs such as +A.")
    private boolean fullAscii;

    @Option(names = "--numeric", description = "Telepen with two digits in a character.")
    private boolean numeric;

    @Option(names = "--cyrillic", description = "Russian letters: ISO 8859-5 in Code 128, capitals in Code 39.")
    private boolean cyrillic;

    Encoding encoding() {
        Map<Feature, Boolean> given = Map.of(
                Feature.GS1,
                gs1,
                Feature.CHECK,
                check,
                Feature.FULL_ASCII,
                fullAscii,
                Feature.NUMERIC,
                numeric,
                Feature.CYRILLIC,
                cyrillic);
        Set<Feature> features = EnumSet.allOf(Feature.class);
        features.removeIf(feature -> !given.getOrDefault(feature, false));
        if (name.equalsIgnoreCase(ITF14)) {
            features.add(Feature.ITF14);
        }
        Symbology symbology = features.contains(Feature.ITF14) ? Symbology.ITF : symbology();
        return new Encoding(symbology, ratio == null ? Encoders.of(symbology).usualRatio() : ratio, features);
    }

    /** By its key, or by its constant's name. */
    private Symbology symbology() {
        return Stream.of(Symbology.values())
                .filter(known -> known.key().equalsIgnoreCase(name.replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("--symbology takes one of "
                        + Stream.of(Symbology.values()).map(Symbology::key).collect(Collectors.joining(", "))
                        + " or " + ITF14 + ", not '" + name + "'"));
    }
}

package org.scanwedge.app;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;
import picocli.CommandLine.Option;

/** The options that say how data becomes a label. */
final class EncodingOptions {
    @Option(
            names = "--symbology",
            paramLabel = "NAME",
            description = "code128 (the default), code39, itf, ean13, ean8, upca, upce, codabar or code93.")
    private Symbology symbology = Symbology.CODE128;

    @Option(
            names = "--ratio",
            paramLabel = "N",
            description = "Wide to narrow in Code 39, ITF and Codabar (default: 2.5).")
    private double ratio = Encoding.USUAL_RATIO;

    @Option(names = "--gs1", description = "GS1-128: DATA is written (01)...(10)... or [01]...[10]...")
    private boolean gs1;

    @Option(names = "--check", description = "Add the check character of Code 39, ITF or Codabar.")
    private boolean check;

    @Option(names = "--full-ascii", description = "Code 39 with all of ASCII, as pairs such as +A.")
    private boolean fullAscii;

    @Option(names = "--cyrillic", description = "Russian letters: ISO 8859-5 in Code 128, capitals in Code 39.")
    private boolean cyrillic;

    Encoding encoding() {
        Map<Feature, Boolean> given = Map.of(
                Feature.GS1, gs1, Feature.CHECK, check, Feature.FULL_ASCII, fullAscii, Feature.CYRILLIC, cyrillic);
        Set<Feature> features = EnumSet.allOf(Feature.class);
        features.removeIf(feature -> !given.getOrDefault(feature, false));
        return new Encoding(symbology, ratio, features);
    }
}

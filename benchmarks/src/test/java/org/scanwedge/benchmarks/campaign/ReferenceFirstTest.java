package org.scanwedge.benchmarks.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.RandomData;

/** Holds the engine to the campaign's own reference algorithms, which share no code with it. */
class ReferenceFirstTest {
    private static final List<Symbology> STANDARDS = List.of(Symbology.CODE128, Symbology.CODE39, Symbology.ITF);

    private final List<Text> sent = new ArrayList<>();
    private final Decoder decoder = new Decoder(
            Settings.defaults(),
            message -> sent.add(new Text(message.symbology(), message.data().toString())));

    @Property(seed = "1", tries = 3000)
    void whatTheReferenceAlgorithmDecodesOnThreeScansIsSent(@ForAll long seed) {
        Random random = new Random(seed);
        Symbology symbology = STANDARDS.get(random.nextInt(STANDARDS.size()));
        Text text = new Text(symbology, RandomData.of(symbology, random));
        double[] widths = flawed(
                Barcode.of(symbology, text.data(), random.nextDouble(2, 3)).widths(), random);
        Assume.that(ReferenceAlgorithm.decode(symbology, widths)
                .filter(text::equals)
                .isPresent());

        // At any other length, the rules against a cut ITF apply.
        int digits = symbology == Symbology.ITF ? text.data().length() : 14;
        decoder.configure(Settings.defaults().with("itf.lengths", String.valueOf(digits)));
        decoder.reset();
        sent.clear();
        for (int scan = 0; scan < 3; scan++) {
            decoder.scan(10 * scan, counts(widths, random.nextBoolean()));
        }
        assertThat(sent).as(Arrays.toString(counts(widths, false))).containsExactly(text);
    }

    /** Ink spread, edges rounded to a printer's dots, a few elements too wide, and a few edges moved. */
    private static double[] flawed(double[] widths, Random random) {
        double ink = random.nextDouble(-0.3, 0.3);
        double dot = random.nextDouble(0.01, 0.5);
        double[] flawed = new double[widths.length];
        double nominal = random.nextDouble();
        double last = dot * Math.round((nominal - ink / 2) / dot);
        for (int i = 0; i < widths.length; i++) {
            nominal += widths[i] + (random.nextInt(40) == 0 ? random.nextDouble(1.5) : 0);
            double moved = random.nextInt(40) == 0 ? random.nextDouble(-0.5, 0.5) : 0;
            double edge = dot * Math.round((nominal + moved + (i % 2 == 0 ? ink : -ink) / 2) / dot);
            flawed[i] = Math.round(1000 * Math.max(edge - last, 0.1));
            last = edge;
        }
        return flawed;
    }

    private static int[] counts(double[] widths, boolean backwards) {
        int[] counts = new int[widths.length + 2];
        counts[0] = 10_000;
        counts[counts.length - 1] = 10_000;
        for (int i = 0; i < widths.length; i++) {
            counts[backwards ? widths.length - i : i + 1] = (int) widths[i];
        }
        return counts;
    }
}

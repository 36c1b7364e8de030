package org.scanwedge.benchmarks.speed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.Beam;
import org.scanwedge.simulator.Clutter;
import org.scanwedge.simulator.Conditions;
import org.scanwedge.simulator.Encoder;
import org.scanwedge.simulator.Encoders;
import org.scanwedge.simulator.Factor;
import org.scanwedge.simulator.Label;
import org.scanwedge.simulator.Print;
import org.scanwedge.simulator.RandomData;

/** Blurred lines made to cost the most: each is filled with a piece that invites a search, and is unlike the last. */
enum HostileLines {
    BLURRED_STARTS("Endless start patterns", random -> head(anyLabel(random), 15)),
    BLURRED_HEADS("Symbols that lack their ends", random -> head(anyLabel(random), 31)),
    BLURRED_SYMBOLS("Whole symbols, all different", HostileLines::anyLabel),
    BLURRED_ENDLESS("An ITF that never ends", random -> Label.of(Symbology.ITF, RandomData.digits(random, 250))),
    BLURRED_TEXT("Text", Clutter::text),
    BLURRED_STRIPES("Random stripes", Clutter::stripes);

    /** The pixels of a TCD1304. */
    private static final int SAMPLES = 3648;

    private static final int LINES = 20;
    private static final Conditions CONDITIONS =
            Conditions.GOOD.with(Factor.PIXELS, 1.7).with(Factor.BLUR, 0.8).with(Factor.NOISE, 4);

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The pieces have no state.
    private final Function<Random, Label> piece;

    HostileLines(String title, Function<Random, Label> piece) {
        this.title = title;
        this.piece = piece;
    }

    Workload workload() {
        Random random = new Random(1);
        Workload workload = new Workload();
        for (int line = 0; line < LINES; line++) {
            List<Label> labels = new ArrayList<>();
            for (double modules = 0; modules * CONDITIONS.get(Factor.PIXELS) < SAMPLES; ) {
                Label label = piece.apply(random);
                labels.add(label);
                modules += label.length() + CONDITIONS.get(Factor.MARGIN);
            }
            Print print = new Print(labels, CONDITIONS, random);
            workload.addSamples(Arrays.copyOf(
                    Beam.SENSOR.scan(print, CONDITIONS, 0, 0, 1, random).values(), SAMPLES));
        }
        return workload;
    }

    private static Label anyLabel(Random random) {
        Encoder encoder = Encoders.ALL.get(random.nextInt(Encoders.ALL.size()));
        return Label.of(encoder.symbology(), encoder.randomData(random));
    }

    private static Label head(Label label, int elements) {
        return Label.ofWidths(Arrays.copyOf(label.widths(), elements));
    }
}

package org.scanwedge.benchmarks.speed;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.encoding.RandomData;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.ScanHead;

/** Workloads of passes, each over another label. The seed is fixed, so every process makes the same scans. */
enum Simulated {
    CODE128_FORWARD("Code 128, forward", Symbology.CODE128),
    CODE128_BACKWARD("Code 128, backward", Symbology.CODE128),
    CODE39_FORWARD("Code 39, forward", Symbology.CODE39),
    CODE39_BACKWARD("Code 39, backward", Symbology.CODE39),
    ITF_FORWARD("ITF, forward", Symbology.ITF),
    ITF_BACKWARD("ITF, backward", Symbology.ITF),
    MIXED("All three", Encoders.on(Settings.defaults())),
    EMPTY("No symbol"),
    DAMAGED("Damaged", Encoders.on(Settings.defaults())),
    OPTIONAL("EAN/UPC, Codabar and Code 93", Encoders.NEIGHBOURS),
    MIXED_LONG("All three", Encoders.on(Settings.defaults())),
    EMPTY_LONG("No symbol"),
    DAMAGED_LONG("Damaged", Encoders.on(Settings.defaults())),
    MIXED_SAMPLED("Sharp labels", Encoders.on(Encoders.neighboursOn())),
    BLURRED_SAMPLED("Labels blurred by 0.9X", Encoders.on(Encoders.neighboursOn())),
    EMPTY_SAMPLED("No symbol");

    private static final int PASSES = 400;
    private static final int SAMPLED_PASSES = 90;
    private static final int SCANS_IN_A_PASS = 12;
    private static final int TIMES_AS_LONG = 10;

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.copyOf makes it immutable.
    private final List<Symbology> symbologies;

    Simulated(String title, Symbology... symbologies) {
        this(title, List.of(symbologies));
    }

    Simulated(String title, List<Symbology> symbologies) {
        this.title = title;
        this.symbologies = List.copyOf(symbologies);
    }

    boolean isSampled() {
        return name().endsWith("_SAMPLED");
    }

    Workload workload() {
        Random random = new Random(1);
        Conditions conditions = conditions();
        int sideBySide = name().endsWith("_LONG") ? TIMES_AS_LONG : 1;
        Workload workload = new Workload();
        int label = 0;
        for (int pass = 0; pass < (isSampled() ? SAMPLED_PASSES : PASSES) / sideBySide; pass++) {
            Print[] prints = new Print[sideBySide];
            for (int i = 0; i < sideBySide; i++) {
                prints[i] = new Print(labels(label++, random), conditions, random);
            }
            for (int i = 0; i < SCANS_IN_A_PASS; i++) {
                if (isSampled()) {
                    workload.addSamples(ScanHead.SENSOR
                            .scan(prints[0], conditions, 0, i, SCANS_IN_A_PASS, random)
                            .values());
                } else {
                    workload.addCounts(scan(prints, conditions, i, random));
                }
            }
            workload.pause();
        }
        return workload;
    }

    private Conditions conditions() {
        Conditions cluttered = Conditions.GOOD.with(Factor.CLUTTER, symbologies.isEmpty() ? 20 : 4);
        if (this == BLURRED_SAMPLED) {
            return cluttered.with(Factor.BLUR, 0.9);
        }
        return name().startsWith("DAMAGED")
                ? cluttered
                        .with(Factor.JITTER, 0.15)
                        .with(Factor.INK_SPREAD, 0.3)
                        .with(Factor.SPECKS, 1)
                : cluttered;
    }

    private List<Barcode> labels(int number, Random random) {
        if (symbologies.isEmpty()) {
            return List.of();
        }
        Symbology symbology = symbologies.get(number % symbologies.size());
        return List.of(Barcode.of(symbology, RandomData.of(symbology, random)));
    }

    private int[] scan(Print[] prints, Conditions conditions, int number, Random random) {
        // The beam's odd scans run backwards, so one direction is every other scan of a pass twice as long.
        int stride = name().endsWith("WARD") ? 2 : 1;
        int index = stride * number + (name().endsWith("BACKWARD") ? 1 : 0);
        return Stream.of(prints)
                .map(print -> ScanHead.LASER
                        .scan(print, conditions, 0, index, stride * SCANS_IN_A_PASS, random)
                        .values())
                .reduce(Simulated::join)
                .orElseThrow();
    }

    /** A scan begins and ends with a light element, so those two become one. */
    private static int[] join(int[] first, int[] second) {
        int[] joined = Arrays.copyOf(first, first.length + second.length - 1);
        System.arraycopy(second, 0, joined, first.length - 1, second.length);
        joined[first.length - 1] += first[first.length - 1];
        return joined;
    }
}

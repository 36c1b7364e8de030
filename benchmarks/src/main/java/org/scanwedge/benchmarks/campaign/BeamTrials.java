package org.scanwedge.benchmarks.campaign;

import static org.scanwedge.benchmarks.campaign.Rig.AIMED_SCANS;
import static org.scanwedge.simulator.optics.Factor.CLUTTER;
import static org.scanwedge.simulator.optics.Factor.MARGIN;
import static org.scanwedge.simulator.optics.Factor.SPEED_CHANGE;
import static org.scanwedge.simulator.optics.Factor.TRAVEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.encoding.RandomData;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Line;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.Scan;
import org.scanwedge.simulator.optics.ScanHead;

/** Passes of a laser or a wand that differ in wear and in how the beam meets the labels. */
final class BeamTrials {
    static final int SWEPT_SCANS = 30;

    private BeamTrials() {}

    /** An ITF of one short group of digits over and over, so that its fragments overlap in several ways. */
    static Text repeatingItf(Rig rig) {
        Random random = rig.random;
        String run = RandomData.digits(random, random.nextInt(1, 5)).repeat(16).substring(0, 2 * random.nextInt(3, 9));
        String head = RandomData.digits(random, 2 * random.nextInt(3));
        return new Text(Symbology.ITF, head + run + RandomData.digits(random, 2 * random.nextInt(3)));
    }

    static Trial aimed(Rig rig, Text text, double leastDamage, double mostDamage) {
        Conditions conditions = rig.damaged(leastDamage + rig.random.nextDouble() * (mostDamage - leastDamage));
        return rig.laser(List.of(text), List.of(rig.label(text)), conditions, AIMED_SCANS);
    }

    static Trial wand(Rig rig, Text text) {
        Random random = rig.random;
        Conditions conditions = rig.damaged(random.nextDouble()).with(SPEED_CHANGE, random.nextDouble(0.5));
        Print print = rig.print(List.of(text), List.of(rig.label(text)), conditions);
        rig.set("scanner", "wand");
        return rig.add(List.of(ScanHead.WAND.scan(print, conditions, 0, random.nextInt(2), 2, random)))
                .trial();
    }

    /** The hand carries a tilted beam over the label, and no scan crosses all of it. */
    static Trial tilted(Rig rig, Text text) {
        Barcode label = rig.label(text);
        return rig.laser(List.of(text), List.of(label), rig.swept(label.length()), SWEPT_SCANS);
    }

    /** The same with the label also carried along the beam, by up to a few characters a scan, at a changing pace. */
    static Trial moving(Rig rig, Text text) {
        Trial still = tilted(rig, text);
        Random random = rig.random;
        int[] first = still.scans().get(still.scans().size() / 2).values().clone();
        Arrays.sort(first);
        double narrow = first[first.length / 4];
        double pace = narrow * random.nextDouble(-1, 1) * (random.nextBoolean() ? 40 : 4);
        double change = narrow * random.nextDouble(-0.3, 0.3);
        double room = (Math.abs(pace) + Math.abs(change) * SWEPT_SCANS) * SWEPT_SCANS;
        List<Scan> scans = new ArrayList<>();
        for (Scan scan : still.scans()) {
            int index = scans.size();
            double shift = (pace + change * index) * index * (index % 2 == 0 ? 1 : -1);
            int[] counts = scan.values().clone();
            counts[0] += (int) (room + shift);
            counts[counts.length - 1] += (int) (room - shift);
            scans.add(new Scan(scan.timeMs(), counts, false, scan.line()));
        }
        return still.withScans(scans);
    }

    static Trial resting(Rig rig, Text text) {
        Barcode label = rig.label(text);
        Conditions conditions = rig.resting(label.length());
        Print print = rig.print(List.of(text), List.of(label), conditions);
        rig.scan(ScanHead.LASER, print, conditions, AIMED_SCANS).noteMisprintsBySpecks(print);
        return CutItf.mark(rig.trial(), label, print, CutItf.SLIVER);
    }

    /** The sweep is too short, and ends inside the symbol. */
    static Trial shortSweep(Rig rig) {
        Text text = rig.anyText();
        Conditions conditions = rig.damaged(rig.random.nextDouble(Rig.SLIGHT_DAMAGE));
        Print print = cropped(rig, rig.print(List.of(text), List.of(rig.label(text)), conditions));
        return rig.scan(ScanHead.LASER, print, conditions, AIMED_SCANS).trial();
    }

    /** Takes up to half off the left, up to half off the right, or both. */
    static Print cropped(Rig rig, Print print) {
        int ends = rig.random.nextInt(3);
        print.crop(ends == 0 ? 0 : rig.random.nextDouble(0.45), ends == 1 ? 1 : rig.random.nextDouble(0.55, 1));
        return print;
    }

    static Trial sideBySide(Rig rig, List<Text> texts, boolean tilted) {
        List<Barcode> labels = rig.labels(texts);
        Conditions conditions = rig.damaged(rig.random.nextDouble(0.7));
        if (tilted) {
            conditions = rig.swept(labels.get(0).length());
            double span = 2 * labels.get(0).length() + conditions.get(MARGIN);
            conditions = conditions.with(TRAVEL, rig.travel(conditions, span));
        }
        return rig.laser(texts, labels, conditions, tilted ? 2 * SWEPT_SCANS : AIMED_SCANS);
    }

    /** The second label follows within 300 ms, half the time on the very next scan. */
    static Trial oneAfterTheOther(Rig rig, List<Text> texts, boolean tilted) {
        Random random = rig.random;
        List<Barcode> labels = rig.labels(texts);
        Conditions conditions = tilted ? rig.swept(labels.get(0).length()) : rig.damaged(random.nextDouble(0.7));
        int each = tilted ? SWEPT_SCANS : AIMED_SCANS;
        rig.scan(ScanHead.LASER, rig.print(texts.subList(0, 1), labels.subList(0, 1), conditions), conditions, each);
        long next = (long) each * ScanHead.LASER.periodMs() + (random.nextBoolean() ? 0 : random.nextInt(300));
        Print second = rig.print(texts.subList(1, 2), labels.subList(1, 2), conditions);
        return rig.add(ScanHead.LASER.pass(second, conditions, next, each, random))
                .trial();
    }

    /** A label that must not be read. */
    static Trial unwanted(Rig rig, Barcode label) {
        Conditions conditions =
                rig.random.nextInt(3) == 0 ? rig.swept(label.length()) : rig.damaged(rig.random.nextDouble());
        return rig.laser(List.of(), List.of(label), conditions, AIMED_SCANS);
    }

    /** Stripes that are no symbol, seen again on every scan, or counts that are new on each. */
    static Trial noise(Rig rig) {
        Random random = rig.random;
        if (random.nextBoolean()) {
            Conditions stripes = rig.damaged(random.nextDouble()).with(CLUTTER, random.nextInt(10, 60));
            return rig.laser(List.of(), List.of(), stripes, AIMED_SCANS);
        }
        List<Scan> scans = new ArrayList<>();
        double spread = random.nextDouble(0.3, 1.2);
        for (int i = 0; i < AIMED_SCANS; i++) {
            int[] counts = new int[random.nextInt(20, 300)];
            Arrays.setAll(counts, unused -> 1 + (int) (60 * Math.exp(spread * random.nextGaussian())));
            scans.add(new Scan((long) i * ScanHead.LASER.periodMs(), counts, false, new Line(0, 0)));
        }
        return rig.add(scans).trial();
    }

    /** Two texts that differ in one character. */
    static List<Text> twins(Rig rig) {
        Text first = rig.anyText();
        return List.of(
                first,
                new Text(first.symbology(), Encoders.of(first.symbology()).neighbour(first.data(), rig.random)));
    }
}

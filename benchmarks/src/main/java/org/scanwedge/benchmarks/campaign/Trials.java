package org.scanwedge.benchmarks.campaign;

import static org.scanwedge.simulator.Factor.AIM;
import static org.scanwedge.simulator.Factor.CLUTTER;
import static org.scanwedge.simulator.Factor.HEIGHT;
import static org.scanwedge.simulator.Factor.INK_SPREAD;
import static org.scanwedge.simulator.Factor.JITTER;
import static org.scanwedge.simulator.Factor.MARGIN;
import static org.scanwedge.simulator.Factor.PRINT_ERROR;
import static org.scanwedge.simulator.Factor.RESOLUTION;
import static org.scanwedge.simulator.Factor.SKEW;
import static org.scanwedge.simulator.Factor.SPECKS;
import static org.scanwedge.simulator.Factor.SPEED_CHANGE;
import static org.scanwedge.simulator.Factor.TILT;
import static org.scanwedge.simulator.Factor.TRAVEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.scanwedge.benchmarks.campaign.Trial.Text;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.Beam;
import org.scanwedge.simulator.Conditions;
import org.scanwedge.simulator.ForeignSymbology;
import org.scanwedge.simulator.Label;
import org.scanwedge.simulator.Line;
import org.scanwedge.simulator.LineSensor;
import org.scanwedge.simulator.Print;
import org.scanwedge.simulator.RandomData;
import org.scanwedge.simulator.Scan;

/** Draws one trial from a random source. Damage runs from 0, a clean label, to 1, mostly unreadable. */
final class Trials {
    private static final Settings LASER = Settings.defaults();
    private static final Settings WAND = LASER.with("scanner", "wand");
    private static final int AIMED_SCANS = 12;
    private static final int SENSOR_LINES = 8;
    private static final int SWEPT_SCANS = 30;
    private static final double SLIGHT_DAMAGE = 0.4;

    /** A bar crossed for less than this, in modules, may leave no pulse at all under jitter. */
    private static final double SLIVER = 0.25;

    private final Random random;

    Trials(Random random) {
        this.random = random;
    }

    Text anyText() {
        Symbology symbology = Symbology.values()[random.nextInt(Symbology.values().length)];
        return text(symbology);
    }

    Text text(Symbology symbology) {
        return new Text(symbology, RandomData.of(symbology, random));
    }

    /** An ITF of one short group of digits over and over, so that its fragments overlap in several ways. */
    Text repeatingItf() {
        String run = RandomData.digits(random, random.nextInt(1, 5)).repeat(16).substring(0, 2 * random.nextInt(3, 9));
        String head = RandomData.digits(random, 2 * random.nextInt(3));
        return new Text(Symbology.ITF, head + run + RandomData.digits(random, 2 * random.nextInt(3)));
    }

    Trial aimed(Text text, double leastDamage, double mostDamage) {
        Conditions conditions = damaged(leastDamage + random.nextDouble() * (mostDamage - leastDamage));
        return laser(List.of(text), scans(List.of(label(text)), conditions, 0, AIMED_SCANS));
    }

    Trial wand() {
        Text text = anyText();
        Conditions conditions = damaged(random.nextDouble()).with(SPEED_CHANGE, random.nextDouble(0.5));
        Print print = new Print(List.of(label(text)), conditions, random);
        Scan swipe = Beam.WAND.scan(print, conditions, 0, random.nextInt(2), 2, random);
        return new Trial(WAND, List.of(text), List.of(swipe), false, false);
    }

    /** A line sensor, from sharp to so blurred or coarse that narrow elements vanish. */
    Trial lineSensor() {
        Text text = anyText();
        Conditions conditions = damaged(random.nextDouble(SLIGHT_DAMAGE));
        LineSensor sensor = new LineSensor(
                random.nextDouble(1.2, 4), random.nextDouble(0.7), random.nextDouble(8), random.nextDouble(0.6));
        List<Scan> lines = scans(List.of(label(text)), conditions, 0, SENSOR_LINES).stream()
                .map(scan -> new Scan(
                        scan.timeMs(), sensor.samples(scan.counts(), conditions.get(RESOLUTION), random), scan.line()))
                .toList();
        return new Trial(LASER, List.of(text), lines, true, false);
    }

    /** The hand carries a tilted beam over the label, and no scan crosses all of it. */
    Trial tilted(Text text) {
        Label label = label(text);
        return laser(List.of(text), scans(List.of(label), swept(label.length()), 0, SWEPT_SCANS));
    }

    /** The same pass with the label also carried along the beam, by up to a few characters a scan, at a changing pace. */
    Trial moving(Trial still) {
        int[] first = still.scans().get(still.scans().size() / 2).counts().clone();
        Arrays.sort(first);
        double narrow = first[first.length / 4];
        double pace = narrow * random.nextDouble(-1, 1) * (random.nextBoolean() ? 40 : 4);
        double change = narrow * random.nextDouble(-0.3, 0.3);
        double room = (Math.abs(pace) + Math.abs(change) * SWEPT_SCANS) * SWEPT_SCANS;
        List<Scan> scans = new ArrayList<>();
        for (Scan scan : still.scans()) {
            int index = scans.size();
            double shift = (pace + change * index) * index * (index % 2 == 0 ? 1 : -1);
            int[] counts = scan.counts().clone();
            counts[0] += (int) (room + shift);
            counts[counts.length - 1] += (int) (room - shift);
            scans.add(new Scan(scan.timeMs(), counts, scan.line()));
        }
        return laser(still.printed(), scans);
    }

    /** The beam rests where it leaves the label through the top or the bottom; the hand may tremble. */
    Trial resting(Text text) {
        Label label = label(text);
        Conditions tilted = swept(label.length());
        double rise = Math.abs(Math.tan(Math.toRadians(tilted.get(TILT)))) * label.length();
        Conditions conditions = tilted.with(AIM, random.nextDouble(-0.5, 0.5) * rise)
                .with(TRAVEL, random.nextBoolean() ? 0 : random.nextDouble(-1, 1));
        Print print = new Print(List.of(label), conditions, random);
        List<Scan> scans = Beam.LASER.pass(print, conditions, 0, AIMED_SCANS, random);
        boolean undecidable = text.symbology() == Symbology.ITF
                && scans.stream()
                        .anyMatch(scan -> CutItf.looksWhole(label.widths(), print.barsOn(scan.line(), 0))
                                || CutItf.looksWhole(label.widths(), print.barsOn(scan.line(), SLIVER)));
        return new Trial(LASER, List.of(text), scans, false, undecidable);
    }

    Trial sideBySide(boolean tilted) {
        List<Text> texts = twins();
        List<Label> labels = labels(texts);
        Conditions conditions = damaged(random.nextDouble(0.7));
        if (tilted) {
            conditions = swept(labels.get(0).length());
            double span = 2 * labels.get(0).length() + conditions.get(MARGIN);
            conditions = conditions.with(TRAVEL, travel(conditions, span));
        }
        return laser(texts, scans(labels, conditions, 0, tilted ? 2 * SWEPT_SCANS : AIMED_SCANS));
    }

    /** The second label follows within 300 ms, half the time on the very next scan. */
    Trial oneAfterTheOther(boolean tilted) {
        List<Text> texts = twins();
        List<Label> labels = labels(texts);
        Conditions conditions = tilted ? swept(labels.get(0).length()) : damaged(random.nextDouble(0.7));
        int each = tilted ? SWEPT_SCANS : AIMED_SCANS;
        List<Scan> scans = new ArrayList<>(scans(labels.subList(0, 1), conditions, 0, each));
        long next = (long) each * Beam.LASER.periodMs() + (random.nextBoolean() ? 0 : random.nextInt(300));
        scans.addAll(scans(labels.subList(1, 2), conditions, next, each));
        return laser(texts, scans);
    }

    Trial foreign() {
        ForeignSymbology[] all = ForeignSymbology.values();
        Label label = all[random.nextInt(all.length)].label(random);
        Conditions conditions = random.nextInt(3) == 0 ? swept(label.length()) : damaged(random.nextDouble());
        return laser(List.of(), scans(List.of(label), conditions, 0, AIMED_SCANS));
    }

    /** Stripes that are no symbol, seen again on every scan, or counts that are new on each. */
    Trial noise() {
        if (random.nextBoolean()) {
            Conditions stripes = damaged(random.nextDouble()).with(CLUTTER, random.nextInt(10, 60));
            return laser(List.of(), scans(List.of(), stripes, 0, AIMED_SCANS));
        }
        List<Scan> scans = new ArrayList<>();
        double spread = random.nextDouble(0.3, 1.2);
        for (int i = 0; i < AIMED_SCANS; i++) {
            int[] counts = new int[random.nextInt(20, 300)];
            Arrays.setAll(counts, unused -> 1 + (int) (60 * Math.exp(spread * random.nextGaussian())));
            scans.add(new Scan((long) i * Beam.LASER.periodMs(), counts, new Line(0, 0)));
        }
        return laser(List.of(), scans);
    }

    private Conditions damaged(double damage) {
        return Conditions.GOOD
                .with(INK_SPREAD, damage * random.nextDouble(-0.7, 0.7))
                .with(PRINT_ERROR, damage * random.nextDouble(0.12))
                .with(JITTER, 0.02 + damage * random.nextDouble(0.25))
                .with(SPECKS, random.nextBoolean() ? 0 : damage * random.nextDouble(3))
                .with(MARGIN, 12 - damage * random.nextDouble(8))
                .with(CLUTTER, random.nextInt(6))
                .with(SPEED_CHANGE, random.nextDouble(0.2 + 0.3 * damage))
                .with(SKEW, damage * random.nextDouble(-0.3, 0.3))
                .with(RESOLUTION, random.nextDouble(20, 200));
    }

    /** A beam that crosses 40 to 95 percent of a label's length, carried from clear below it to clear above. */
    private Conditions swept(double length) {
        double height = random.nextDouble(15, 40);
        double tilt = Math.toDegrees(Math.atan(height / (length * random.nextDouble(0.4, 0.95))));
        Conditions conditions = damaged(random.nextDouble(SLIGHT_DAMAGE))
                .with(HEIGHT, height)
                .with(TILT, random.nextBoolean() ? tilt : -tilt);
        return conditions.with(TRAVEL, travel(conditions, length));
    }

    private double travel(Conditions conditions, double length) {
        double clear = conditions.get(HEIGHT) + length * Math.abs(Math.tan(Math.toRadians(conditions.get(TILT))));
        return random.nextBoolean() ? clear : -clear;
    }

    private List<Text> twins() {
        Text first = anyText();
        return List.of(first, new Text(first.symbology(), RandomData.neighbour(first.data(), random)));
    }

    private List<Label> labels(List<Text> texts) {
        double ratio = random.nextDouble(2, 3);
        return texts.stream()
                .map(text -> Label.of(text.symbology(), text.data(), ratio))
                .toList();
    }

    private Label label(Text text) {
        return labels(List.of(text)).get(0);
    }

    private List<Scan> scans(List<Label> labels, Conditions conditions, long startMs, int count) {
        return Beam.LASER.pass(new Print(labels, conditions, random), conditions, startMs, count, random);
    }

    private static Trial laser(List<Text> printed, List<Scan> scans) {
        return new Trial(LASER, printed, scans, false, false);
    }
}

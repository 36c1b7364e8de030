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
import java.util.List;
import java.util.Random;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.Beam;
import org.scanwedge.simulator.Conditions;
import org.scanwedge.simulator.Encoders;
import org.scanwedge.simulator.Label;
import org.scanwedge.simulator.Print;
import org.scanwedge.simulator.RandomData;
import org.scanwedge.simulator.Scan;

/**
 * Builds one trial from a random source, and notes what it prints and scans on the way. Damage runs from 0, a clean
 * label, to 1, mostly unreadable.
 */
final class Rig {
    static final int AIMED_SCANS = 12;
    static final double SLIGHT_DAMAGE = 0.4;

    private static final List<Symbology> DEFAULT = Encoders.on(Settings.defaults());

    final Random random;

    private final List<Text> printed = new ArrayList<>();
    private final List<Text> misprints = new ArrayList<>();
    private final List<Scan> scans = new ArrayList<>();
    private Settings settings = Settings.defaults();
    private int turns;

    Rig(Random random) {
        this.random = random;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    Text anyText() {
        return text(oneOf(DEFAULT));
    }

    Text text(Symbology symbology) {
        return new Text(symbology, RandomData.of(symbology, random));
    }

    /** With one ratio for all. */
    List<Label> labels(List<Text> texts) {
        double ratio = random.nextDouble(2, 3);
        return texts.stream()
                .map(text -> Label.of(text.symbology(), text.data(), ratio))
                .toList();
    }

    Label label(Text text) {
        return labels(List.of(text)).get(0);
    }

    /** A label of any symbology, which this switches off. */
    Label switchedOff() {
        Text text = anyText();
        settings = Encoders.of(text.symbology()).switched(false, settings);
        return label(text);
    }

    Conditions damaged(double damage) {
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
    Conditions swept(double length) {
        double height = random.nextDouble(15, 40);
        double tilt = Math.toDegrees(Math.atan(height / (length * random.nextDouble(0.4, 0.95))));
        Conditions conditions = damaged(random.nextDouble(SLIGHT_DAMAGE))
                .with(HEIGHT, height)
                .with(TILT, random.nextBoolean() ? tilt : -tilt);
        return conditions.with(TRAVEL, travel(conditions, length));
    }

    /** A beam that rests where it leaves the label through the top or the bottom; the hand may tremble. */
    Conditions resting(double length) {
        Conditions tilted = swept(length);
        return tilted.with(AIM, random.nextDouble(-0.5, 0.5) * rise(tilted, length))
                .with(TRAVEL, random.nextBoolean() ? 0 : random.nextDouble(-1, 1));
    }

    double travel(Conditions conditions, double length) {
        double clear = conditions.get(HEIGHT) + rise(conditions, length);
        return random.nextBoolean() ? clear : -clear;
    }

    private static double rise(Conditions conditions, double length) {
        return length * Math.abs(Math.tan(Math.toRadians(conditions.get(TILT))));
    }

    void set(String key, String value) {
        settings = settings.with(key, value);
    }

    /** Prints labels side by side. The texts are those of the first labels; the others must not be read. */
    Print print(List<Text> texts, List<Label> labels, Conditions conditions) {
        Print print = new Print(labels, conditions, random);
        printed.addAll(texts);
        for (int i = 0; i < texts.size(); i++) {
            Text text = texts.get(i);
            ReferenceAlgorithm.decode(text.symbology(), print.inkedWidths(i))
                    .filter(decoded -> !decoded.equals(text))
                    .ifPresent(misprints::add);
        }
        return print;
    }

    /** Adds a scene to the pass. */
    Rig add(List<Scan> scene) {
        scans.addAll(scene);
        turns++;
        return this;
    }

    Rig scan(Beam beam, Print print, Conditions conditions, int count) {
        return add(beam.pass(print, conditions, 0, count, random));
    }

    /** A laser pass over labels side by side, and nothing else. */
    Trial laser(List<Text> texts, List<Label> labels, Conditions conditions, int count) {
        return scan(Beam.LASER, print(texts, labels, conditions), conditions, count)
                .trial();
    }

    Trial trial() {
        return new Trial(settings, printed, List.of(), scans, turns, misprints, false);
    }
}

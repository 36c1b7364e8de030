package org.scanwedge.benchmarks.campaign;

import static org.scanwedge.simulator.optics.Factor.AIM;
import static org.scanwedge.simulator.optics.Factor.CLUTTER;
import static org.scanwedge.simulator.optics.Factor.HEIGHT;
import static org.scanwedge.simulator.optics.Factor.INK_SPREAD;
import static org.scanwedge.simulator.optics.Factor.JITTER;
import static org.scanwedge.simulator.optics.Factor.MARGIN;
import static org.scanwedge.simulator.optics.Factor.PRINT_ERROR;
import static org.scanwedge.simulator.optics.Factor.RESOLUTION;
import static org.scanwedge.simulator.optics.Factor.SKEW;
import static org.scanwedge.simulator.optics.Factor.SPECKS;
import static org.scanwedge.simulator.optics.Factor.SPEED_CHANGE;
import static org.scanwedge.simulator.optics.Factor.TILT;
import static org.scanwedge.simulator.optics.Factor.TRAVEL;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoder;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.encoding.ForeignSymbology;
import org.scanwedge.simulator.encoding.RandomData;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Line;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.Scan;
import org.scanwedge.simulator.optics.ScanHead;

/**
 * Builds one trial from a random source, and notes what it prints and scans on the way. Damage runs from 0, a clean
 * label, to 1, mostly unreadable.
 */
final class Rig {
    static final int AIMED_SCANS = 12;
    static final double SLIGHT_DAMAGE = 0.4;

    private static final List<Symbology> OFF_BY_DEFAULT = Encoders.off(Settings.defaults());

    final Random random;

    private final List<Text> printed = new ArrayList<>();
    private final List<Text> allowed = new ArrayList<>();
    private final List<Text> misprints = new ArrayList<>();
    private final List<Scan> scans = new ArrayList<>();
    private Settings settings;
    private int turns;

    Rig(Settings settings, Random random) {
        this.settings = settings;
        this.random = random;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** In a symbology that is on. */
    Text anyText() {
        return text(oneOf(Encoders.on(settings)));
    }

    /** In a symbology that is off by default: a common one, or one that is on. */
    Text optionalText() {
        List<Symbology> on = Encoders.on(settings);
        return text(oneOf(OFF_BY_DEFAULT.stream()
                .filter(symbology -> Encoders.NEIGHBOURS.contains(symbology) || on.contains(symbology))
                .toList()));
    }

    Text text(Symbology symbology) {
        return new Text(symbology, RandomData.of(symbology, random));
    }

    /** With one ratio for all. */
    List<Barcode> labels(List<Text> texts) {
        double ratio = random.nextDouble(2, 3);
        return texts.stream()
                .map(text -> Barcode.of(text.symbology(), text.data(), ratio))
                .toList();
    }

    Barcode label(Text text) {
        return labels(List.of(text)).get(0);
    }

    /** A label of any symbology, which this switches off. */
    Barcode switchedOff() {
        Encoder encoder = oneOf(Encoders.ALL);
        settings = encoder.switched(false, settings);
        return label(text(encoder.symbology()));
    }

    /** A label of a symbology that the scanner does not know, or that is off. */
    Barcode foreign() {
        List<Symbology> off = Encoders.off(settings);
        ForeignSymbology[] unknown = ForeignSymbology.values();
        int choice = random.nextInt(off.size() + unknown.length);
        return choice < off.size() ? label(text(off.get(choice))) : unknown[choice - off.size()].label(random);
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
        return swept(length, 0.4, 0.95);
    }

    Conditions swept(double length, double leastShare, double mostShare) {
        double height = random.nextDouble(15, 40);
        double tilt = Math.toDegrees(Math.atan(height / (length * random.nextDouble(leastShare, mostShare))));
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

    void switchOn(Symbology symbology) {
        settings = Encoders.of(symbology).switched(true, settings);
    }

    /** Lets this be sent in place of a label's whole text. */
    void allow(Text text) {
        allowed.add(text.asSent());
    }

    /** Notes that a label is in the pass, and switches on what it needs. Returns its text as it is sent. */
    Text expect(Text text) {
        printed.add(text.asSent());
        switchOn(text.symbology());
        return text.asSent();
    }

    /** Prints labels side by side, and switches on what their texts need. Labels with no texts must not be read. */
    Print print(List<Text> texts, List<Barcode> labels, Conditions conditions) {
        Print print = new Print(labels, conditions, random);
        for (int i = 0; i < texts.size(); i++) {
            Text text = expect(texts.get(i));
            ReferenceAlgorithm.decode(text.symbology(), print.inkedWidths(i))
                    .filter(decoded -> !decoded.equals(text))
                    .ifPresent(misprints::add);
        }
        return print;
    }

    /** Notes what specks make of the one label where a beam rests on it, if the reference algorithm reads that as another. */
    void noteMisprintsBySpecks(Print print) {
        Text text = printed.get(0);
        for (Line line : scans.stream().map(Scan::line).distinct().toList()) {
            int unspecked = 2 * print.barsOn(line, 0).length - 1;
            ReferenceAlgorithm.betweenQuietZones(print.edgesOn(line)).stream()
                    .filter(widths -> widths.length > unspecked)
                    .flatMap(widths -> ReferenceAlgorithm.decode(text.symbology(), widths).stream())
                    .filter(decoded -> !decoded.equals(text) && !misprints.contains(decoded))
                    .forEach(misprints::add);
        }
    }

    /** Adds a scene to the pass. */
    Rig add(List<Scan> scene) {
        scans.addAll(scene);
        turns++;
        return this;
    }

    Rig scan(ScanHead beam, Print print, Conditions conditions, int count) {
        return add(beam.pass(print, conditions, 0, count, random));
    }

    /** A laser pass over labels side by side, and nothing else. */
    Trial laser(List<Text> texts, List<Barcode> labels, Conditions conditions, int count) {
        return scan(ScanHead.LASER, print(texts, labels, conditions), conditions, count)
                .trial();
    }

    Trial trial() {
        return new Trial(settings, printed, allowed, scans, turns, misprints, false);
    }
}

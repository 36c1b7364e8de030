package org.scanwedge.simulator;

import static org.scanwedge.engine.Symbology.CODABAR;
import static org.scanwedge.engine.Symbology.CODE128;
import static org.scanwedge.engine.Symbology.CODE39;
import static org.scanwedge.engine.Symbology.CODE93;
import static org.scanwedge.engine.Symbology.EAN13;
import static org.scanwedge.engine.Symbology.ITF;
import static org.scanwedge.engine.Symbology.UPCE;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.scanwedge.hal.scanner.Counters;
import org.scanwedge.hal.scans.ScanConsumer;
import org.scanwedge.hal.serial.FrameEncoder;
import org.scanwedge.hal.serial.Protocol;
import org.scanwedge.hal.serial.Receiver;
import org.scanwedge.hal.serial.ScanClock;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;
import org.scanwedge.simulator.optics.Clip;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Operator;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.ScanHead;

/** A tour of what the scanner reads. */
public final class Demo {
    private static final Conditions WORN = Conditions.GOOD
            .with(Factor.INK_SPREAD, 0.4)
            .with(Factor.JITTER, 0.1)
            .with(Factor.SPECKS, 1);
    private static final Conditions TILTED =
            Conditions.GOOD.with(Factor.TILT, 15).with(Factor.TRAVEL, 80);
    private static final Conditions OUT_OF_FOCUS = Conditions.GOOD.with(Factor.DEFOCUS, 1);
    private static final Conditions FILMED =
            Conditions.GOOD.with(Factor.DEFOCUS, 0.8).with(Factor.TILT, 35).with(Factor.DRIFT, 40);
    private static final int SCANS = 40;
    private static final int FRAMES = 12;

    private record Step(String caption, Barcode label, Conditions conditions, ScanHead beam) {
        Step(String caption, Barcode label, Conditions conditions) {
            this(caption, label, conditions, ScanHead.LASER);
        }

        Step(String caption, Barcode label) {
            this(caption, label, Conditions.GOOD);
        }
    }

    private Demo() {}

    /** Announces each label to the narrator, then scans it. Counts and samples reach the consumer by way of serial frames. */
    public static void play(ScanConsumer consumer, Consumer<String> narrator) {
        Random random = new Random(1);
        AtomicLong nowMs = new AtomicLong();
        Receiver host = Protocol.FRAMES.receiver(
                consumer, (bytes, offset, length) -> {}, new ScanClock(nowMs::get), new Counters());
        FrameEncoder board = new FrameEncoder(host::receive);
        for (Step step : steps()) {
            narrator.accept(step.caption);
            Operator operator = new Operator(step.beam, random, board, done -> nowMs.addAndGet(step.beam.periodMs()));
            operator.present(new Print(List.of(step.label), step.conditions, random), step.conditions, SCANS);
            nowMs.addAndGet(Operator.PAUSE_MS);
        }
        narrator.accept("A camera: " + FRAMES + " frames each of two labels that pass, turned and out of focus");
        List<Print> prints = Stream.of(Barcode.of(EAN13, "4006381333931"), Barcode.of(CODE128, "On camera"))
                .map(label -> new Print(List.of(label), FILMED, random))
                .toList();
        new Clip(prints, FILMED, FRAMES, random).play(nowMs.get(), consumer, done -> {});
    }

    private static List<Step> steps() {
        Barcode gs1 = Encoding.code128(Feature.GS1).encode("(01)09501101530003(17)271231(10)AB12");
        Barcode book = Barcode.of(EAN13, "9780306406157+51299");
        return List.of(
                new Step(
                        "Code 128, in view for " + SCANS + " scans and sent once", Barcode.of(CODE128, "Hello, world")),
                new Step("Code 39", Barcode.of(CODE39, "PART-4711")),
                new Step("Interleaved 2 of 5", Barcode.of(ITF, "15400141288763")),
                new Step(
                        "Upside down: read from stop to start",
                        Barcode.of(CODE128, "Backwards").upsideDown()),
                new Step("Worn: ink spread, rough edges and specks", Barcode.of(CODE128, "Worn label"), WORN),
                new Step("Tilted: no scan crosses it all", Barcode.of(CODE128, "Stitched together"), TILTED),
                new Step(
                        "Out of focus on a line sensor: the narrow bars have no edges",
                        Barcode.of(CODE128, "Out of focus"),
                        OUT_OF_FOCUS,
                        ScanHead.SENSOR),
                new Step(
                        "FNC2: this part is held",
                        Encoding.code128(Feature.APPEND).encode("First half, ")),
                new Step("and goes in front of the next label", Barcode.of(CODE128, "second half")),
                new Step("GS1-128", gs1),
                new Step(
                        "FNC3: a label sets output.gs1=brackets",
                        Encoding.code128(Feature.PROGRAM).encode("output.gs1=brackets")),
                new Step("The same GS1-128 again", gs1),
                new Step("EAN-13 is off by default, so a book is not read", book),
                new Step(
                        "A label switches on EAN/UPC with its add-ons, Codabar and Code 93",
                        Encoding.code128(Feature.PROGRAM)
                                .encode("ean.enabled=true;ean.addons=auto;codabar.enabled=true;code93.enabled=true")),
                new Step("The same book again, with its price", book),
                new Step("UPC-E, sent as 13 digits", Barcode.of(UPCE, "04252614")),
                new Step("Codabar", Barcode.of(CODABAR, "A40156B")),
                new Step("Code 93", Barcode.of(CODE93, "Rack 93")));
    }
}

package org.scanwedge.simulator.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.scanwedge.engine.Signal;
import org.scanwedge.engine.Symbology;
import org.scanwedge.hal.BarcodeScanner;
import org.scanwedge.hal.ScannerBuilder;
import org.scanwedge.recordings.RecordingReader;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Operator;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.ScanHead;

/**
 * Shows simulated labels to a real {@link BarcodeScanner}, for an application's unit tests. Each method returns when the
 * listener has heard all that came of it. Time is simulated, so nothing sleeps: a label is in view for about 0.1 s, and then
 * nothing is for 0.6 s. Data that a symbology cannot hold is an {@link IllegalArgumentException}.
 *
 * <pre>{@code
 * TestBench bench = new TestBench();
 * try (BarcodeScanner scanner = bench.scanner().open(kiosk)) {
 *     bench.show("4711").show(Symbology.CODE39, "PART-7");
 * }
 * }</pre>
 */
public final class TestBench {
    private static final int SCANS = 10;

    private final BenchSource source = new BenchSource();
    private final Random random = new Random(1);

    /** Makes a bench, which serves one scanner. */
    public TestBench() {}

    /** {@return the options of the scanner} Those that name a port, a camera or a beeper are ignored. */
    public ScannerBuilder scanner() {
        return BarcodeScanner.onSource(source, source::nowMs);
    }

    /** Shows a Code 128. */
    public TestBench show(String data) {
        return show(Symbology.CODE128, data);
    }

    /** Shows a label whose data is as for {@code scanwedge simulate}, such as {@code 9780306406157+51299}. */
    public TestBench show(Symbology symbology, String data) {
        return show(new Encoding(symbology, Encoding.USUAL_RATIO, Set.of()).encode(data));
    }

    /** Shows a GS1-128, such as {@code (01)09501101530003(10)AB12}. */
    public TestBench showGs1(String fields) {
        return show(Encoding.code128(Feature.GS1).encode(fields));
    }

    /** Shows a Code 128 that is held, to go in front of the next. */
    public TestBench showPart(String data) {
        return show(Encoding.code128(Feature.APPEND).encode(data));
    }

    /** Shows a programming label, such as {@code ean.enabled=true}. */
    public TestBench program(String commands) {
        return show(Encoding.code128(Feature.PROGRAM).encode(commands));
    }

    /**
     * Plays any file that {@code scanwedge replay} reads, by the file's own times.
     *
     * @throws UncheckedIOException if it cannot be read
     */
    public TestBench play(Path recording) {
        Consumer<String> warnings =
                line -> System.getLogger(TestBench.class.getName()).log(System.Logger.Level.WARNING, line);
        source.play(scans -> {
            try {
                RecordingReader.read(recording, scans, warnings);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return this;
    }

    /** Lets simulated time pass with nothing in view, as for a timeout. */
    public TestBench pass(long millis) {
        if (millis < 0) {
            throw new IllegalArgumentException("time cannot pass backwards: " + millis + " ms");
        }
        source.pass(millis);
        return this;
    }

    /** {@return all that the beeper has sounded so far} */
    public List<Signal> beeps() {
        source.pass(0);
        return source.beeps();
    }

    private TestBench show(Barcode label) {
        Print print = new Print(List.of(label), Conditions.GOOD, random);
        source.play(scans -> {
            ScanHead head = source.isWand() ? ScanHead.WAND : ScanHead.LASER;
            new Operator(head, random, scans, done -> {}).present(print, Conditions.GOOD, source.isWand() ? 1 : SCANS);
        });
        return this;
    }
}

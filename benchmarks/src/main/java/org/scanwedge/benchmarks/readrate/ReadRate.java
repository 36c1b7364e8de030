package org.scanwedge.benchmarks.readrate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.scanwedge.benchmarks.readrate.Plot.Panel;
import org.scanwedge.benchmarks.readrate.Plot.Point;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoder;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.Scan;
import org.scanwedge.simulator.optics.ScanHead;

/** Plots the share of single scans that read, against jitter, ink spread and blur, beside ZXing on the same scans. */
public final class ReadRate {
    private static final int LABELS = 200;
    private static final int SCANS_PER_LABEL = 2;

    /** In a module. On a coarser grid two ITF patterns often fit exactly alike, and ZXing then takes neither. */
    private static final int ZXING_PIXELS = 100;

    private static final int STEPS = 18;
    private static final Conditions BASE =
            Conditions.GOOD.with(Factor.JITTER, 0.05).with(Factor.BLUR, 0);

    /** EAN-13 stands for all of EAN/UPC. */
    private static final List<Symbology> SYMBOLOGIES =
            List.of(Symbology.CODE128, Symbology.CODE39, Symbology.ITF, Symbology.EAN13);

    private ReadRate() {}

    public static void main(String[] args) {
        if (args.length != 1 || !args[0].endsWith(".svg")) {
            System.err.println("usage: ReadRate FILE.svg");
            System.exit(2);
        }
        List<List<Panel>> rows = List.of(
                row(Factor.JITTER, "edge jitter, standard deviation in X", 0, 0.36),
                row(Factor.INK_SPREAD, "ink spread in X", -0.9, 0.9),
                row(Factor.BLUR, "Gaussian spot, standard deviation in X", 0.1, 1.3),
                row(Factor.DEFOCUS, "disc-shaped spot, standard deviation in X", 0.1, 1.3));
        try {
            Files.writeString(Path.of(args[0]), Plot.svg(rows));
        } catch (IOException e) {
            System.err.println("cannot write " + args[0] + ": " + e);
            System.exit(2);
        }
    }

    private static List<Panel> row(Factor factor, String axis, double from, double to) {
        List<Panel> panels = new ArrayList<>();
        for (Symbology symbology : SYMBOLOGIES) {
            List<Point> points = IntStream.rangeClosed(0, STEPS)
                    .parallel()
                    .mapToObj(step -> measure(symbology, factor, from + (to - from) * step / STEPS))
                    .toList();
            panels.add(new Panel(symbology.title(), axis, points));
        }
        return panels;
    }

    private static Point measure(Symbology symbology, Factor factor, double value) {
        Conditions conditions = BASE.with(factor, value);
        ScanHead beam = factor.isOptical() ? ScanHead.SENSOR : ScanHead.LASER;
        Encoder encoder = Encoders.of(symbology);
        Random random = new Random(1);
        List<String> sent = new ArrayList<>();
        Decoder decoder = Decoder.eachScan(
                encoder.switched(true, Settings.defaults()),
                message -> sent.add(message.data().toString()));
        ZxingRows zxing = new ZxingRows(List.of(symbology));
        double ours = 0;
        double theirs = 0;
        for (int i = 0; i < LABELS; i++) {
            String data = encoder.randomData(random);
            Print print = new Print(List.of(Barcode.of(symbology, data)), conditions, random);
            for (Scan scan : beam.pass(print, conditions, 1000L * i, SCANS_PER_LABEL, random)) {
                sent.clear();
                scan.sendTo(new DecoderFeed(decoder));
                ours += sent.contains(encoder.sent(data)) ? 1 : 0;
                theirs += zxing.reads(ZxingRows.Row.of(scan, ZXING_PIXELS), encoder.sent(data)) ? 1 : 0;
            }
        }
        return new Point(value, ours / (LABELS * SCANS_PER_LABEL), theirs / (LABELS * SCANS_PER_LABEL));
    }
}

package org.scanwedge.labels.printing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.catalogue.Catalogue;
import org.scanwedge.engine.message.Programming;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.settings.Inverse;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoder;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;
import org.scanwedge.simulator.encoding.QuietZones;

/** What someone should know before printing a label that is valid, but may not do what they expect. */
public final class Advice {
    private static final int COUNTS_PER_MODULE = 100;
    private static final int WIDEST_GS1_MM = 165;

    private Advice() {}

    /** One line for each point. */
    public static List<String> on(Barcode label, String data, Encoding encoding, Dimensions dimensions) {
        List<String> advice = new ArrayList<>();
        List<String> needed = encoding.settingsNeededFor(data);
        if (!needed.isEmpty()) {
            advice.add("this label is for a scanner with " + String.join(" and ", needed));
        }
        if (encoding.has(Feature.PROGRAM)) {
            Settings after = Programming.check(data);
            addTraps(Catalogue.parse(after::get), advice);
            advice.addAll(after.warnings());
        } else if (!readsAtDefaultLengths(label, encoding.encoder(), needed)) {
            advice.add("the scanner ignores a label of this length unless "
                    + encoding.encoder().setting("lengths") + " allows it");
        }
        if (encoding.symbology() == Symbology.CODE128
                && !encoding.has(Feature.GS1)
                && data.matches("[(\\[]\\d{2,4}[)\\]].+")) {
            advice.add("the brackets are encoded as they are; for GS1-128, add --gs1");
        }
        QuietZones zones = label.face().quietZones();
        double widthMm =
                dimensions.millimetres(dimensions.module()) * (zones.before() + label.length() + zones.after());
        if (encoding.has(Feature.GS1) && encoding.symbology() == Symbology.CODE128 && widthMm > WIDEST_GS1_MM) {
            advice.add(String.format(
                    Locale.ROOT,
                    "GS1 allows a GS1-128 %d mm with its quiet zones, and this one has %.1f mm; lower --x-dimension, or spread the fields over two labels",
                    WIDEST_GS1_MM,
                    widthMm));
        }
        boolean cramped = dimensions.quietBefore() < zones.before() * dimensions.module()
                || dimensions.quietAfter() < zones.after() * dimensions.module();
        if (cramped && encoding.encoder().needsQuietZones()) {
            advice.add("the standards ask for a quiet zone of " + Math.round(zones.before())
                    + (zones.after() == zones.before() ? "" : " before and " + Math.round(zones.after()) + " after")
                    + "; leave white around the label");
        }
        return advice;
    }

    /** Asks the decoder, as Code 39's length counts the characters that spell the data. */
    private static boolean readsAtDefaultLengths(Barcode label, Encoder encoder, List<String> needed) {
        if (Settings.definitions().stream().noneMatch(setting -> setting.key().equals(encoder.setting("lengths")))) {
            return true;
        }
        double[] widths = label.widths();
        int[] counts = new int[widths.length + 2];
        Arrays.fill(counts, (int) (QuietZones.USUAL.before() * COUNTS_PER_MODULE));
        for (int i = 0; i < widths.length; i++) {
            counts[i + 1] = (int) Math.round(widths[i] * COUNTS_PER_MODULE);
        }
        AtomicBoolean read = new AtomicBoolean();
        Settings settings = needed.isEmpty() ? Settings.defaults() : Programming.check(String.join(";", needed));
        Decoder.eachScan(settings, message -> read.set(true)).scan(0, counts);
        return read.get();
    }

    private static void addTraps(Configuration after, List<String> advice) {
        if (!after.programming()) {
            advice.add("no label can undo programming=false; only the settings file can");
        }
        if (after.inverse() == Inverse.ON) {
            advice.add("after inverse=on, only light bars read; the label that undoes it is in 'scanwedge sheet'");
        }
        if (!after.value(General.LOCK).isEmpty()) {
            advice.add("this label gives away the PIN, so keep it safe; make one for unlock=PIN too");
        }
    }
}

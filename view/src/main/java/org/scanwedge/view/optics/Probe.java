package org.scanwedge.view.optics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.catalogue.Catalogue;
import org.scanwedge.engine.catalogue.Formats;
import org.scanwedge.engine.events.Event;
import org.scanwedge.engine.reading.Snapshot;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.hal.scans.DecoderFeed;
import org.scanwedge.hal.scans.ScanConsumer;

/** Tries single lines: with the scanner's settings, to learn what reads, and if nothing does, with everything on. */
final class Probe {
    /** Fewer legible characters are found in any text. */
    private static final int FEWEST_CHARACTERS = 4;

    private final List<Event.Sighted> sighted = new ArrayList<>();
    private final Decoder own = Decoder.eachScan(Settings.defaults(), new Listener());
    private final Decoder allOn = Decoder.eachScan(withAllOn(Settings.defaults()), new Listener());
    private boolean sent;

    /** A symbol, or a part of one, and whether the scanner would read it from that line alone. */
    record Find(Snapshot reading, boolean reads) {
        long from() {
            return Collections.min(reading.edges());
        }

        long to() {
            return Collections.max(reading.edges());
        }
    }

    /** One line, which can be given to a decoder. */
    interface Line {
        void sendTo(ScanConsumer consumer);
    }

    void follow(Settings settings) {
        if (!settings.equals(own.settings())) {
            own.configure(settings);
            allOn.configure(withAllOn(settings));
        }
    }

    /** {@return what the line shows, the best first} */
    List<Find> examine(Line line) {
        List<Find> finds = examine(line, own);
        return sent ? finds : examine(line, allOn);
    }

    private List<Find> examine(Line line, Decoder decoder) {
        sighted.clear();
        sent = false;
        line.sendTo(new DecoderFeed(decoder));
        sighted.sort(Comparator.comparing(Event.Sighted::decodes)
                .thenComparing(Probe::legible)
                .reversed());
        List<Find> finds = new ArrayList<>();
        for (Event.Sighted one : sighted) {
            Find find = new Find(one.reading(), decoder.equals(own) && one.decodes());
            if ((one.decodes() || legible(one) >= FEWEST_CHARACTERS)
                    && finds.stream().allMatch(better -> better.to() <= find.from() || find.to() <= better.from())) {
                finds.add(find);
            }
        }
        return finds;
    }

    private static int legible(Event.Sighted one) {
        return Collections.frequency(one.reading().legible(), true);
    }

    private static Settings withAllOn(Settings settings) {
        Configuration parsed = Catalogue.parse(settings::get);
        Settings all = settings.with(General.DEBLUR.key(), "true").with(General.INVERSE.key(), "auto");
        for (Format format : Formats.ALL) {
            for (Map.Entry<String, String> needed :
                    format.switchesNeeded(parsed).entrySet()) {
                all = all.with(needed.getKey(), needed.getValue());
            }
        }
        return all;
    }

    private final class Listener implements DecodeListener, Event.Listener {
        @Override
        public void onMessage(Message message) {
            sent = true;
        }

        @Override
        public void onEvent(Event event) {
            if (event instanceof Event.Sighted one) {
                sighted.add(one);
            }
        }
    }
}

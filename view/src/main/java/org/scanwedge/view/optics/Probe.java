package org.scanwedge.view.optics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.catalogue.Catalogue;
import org.scanwedge.engine.effort.Mode;
import org.scanwedge.engine.events.Event;
import org.scanwedge.engine.pipeline.Pipeline;
import org.scanwedge.engine.reading.Snapshot;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.General;

/** Tries single lines: with the scanner's settings, to learn what reads, and if nothing does, as inspect does. */
final class Probe {
    /** Fewer legible characters are found in any text. */
    private static final int FEWEST_CHARACTERS = 4;

    private final List<Event.Sighted> sighted = new ArrayList<>();
    private final Pipeline own = new Pipeline(Settings.defaults(), new Listener(), Mode.EACH_SCAN);
    private final Pipeline allOn = new Pipeline(Settings.defaults(), new Listener(), Mode.SURVEY);
    private boolean sent;

    /** A symbol, or a part of one, and whether the scanner would read it from that line alone. */
    record Find(Snapshot reading, boolean reads) {
        long from() {
            return Collections.min(reading.edges());
        }

        long to() {
            return Collections.max(reading.edges());
        }

        Outline outline(int countsPerUnit) {
            return new Outline(List.of((int) (from() / countsPerUnit), (int) (to() / countsPerUnit)), reads);
        }
    }

    /** The search of grey levels costs a hundred times what edges do. */
    void follow(Settings settings, boolean greyLevels) {
        String deblur = General.DEBLUR.key();
        configure(own, greyLevels ? settings : settings.with(deblur, "false"));
        configure(allOn, withAllOn(settings).with(deblur, Boolean.toString(greyLevels)));
    }

    private static void configure(Pipeline decoder, Settings settings) {
        if (!settings.equals(decoder.settings())) {
            decoder.configure(settings);
        }
    }

    /** {@return what a line shows, the best first} */
    List<Find> inSamples(long timeMs, int[] samples) {
        return examine(decoder -> decoder.scanSamples(timeMs, samples, 0, samples.length));
    }

    List<Find> inCounts(long timeMs, int[] counts) {
        return examine(decoder -> {
            decoder.beginScan(timeMs);
            decoder.add(counts, 0, counts.length);
            decoder.endScan();
        });
    }

    private List<Find> examine(Consumer<Pipeline> line) {
        List<Find> finds = examine(line, own);
        return sent ? finds : examine(line, allOn);
    }

    private List<Find> examine(Consumer<Pipeline> line, Pipeline decoder) {
        sighted.clear();
        sent = false;
        line.accept(decoder);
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
        Settings all = settings.with(General.INVERSE.key(), "auto").with(General.PROGRAMMING.key(), "false");
        for (Map.Entry<String, String> needed : Catalogue.switchesForAll(parsed).entrySet()) {
            all = all.with(needed.getKey(), needed.getValue());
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

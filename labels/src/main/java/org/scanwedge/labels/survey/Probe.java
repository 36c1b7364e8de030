package org.scanwedge.labels.survey;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.BestFit;
import org.scanwedge.engine.symbology.Guard;
import org.scanwedge.engine.symbology.Landmarks;
import org.scanwedge.engine.symbology.Reading;
import org.scanwedge.engine.symbology.Scan;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.symbology.SymbolFinder;

/** Runs the decoder's own finder, with every symbology on, over a stretch of a scan whose ends it may widen. */
final class Probe {

    /** A quiet zone that is ample for any symbol is as wide as this many of the elements beside it. */
    private static final int AMPLE_ELEMENTS = 14;

    private final int[] counts = new int[Math.max(Decoder.MAX_COUNTS, Decoder.MAX_SAMPLES) + 4];
    private final Scan scan = new Scan(counts.length);
    private final SymbolFinder finder = new SymbolFinder(scan, new BestFit(), this::take);
    private final List<Sighting> found = new ArrayList<>();
    private Sweep sweep = new Sweep(0, counts, 0);

    /** What to add to a position in the stretch to get one in the sweep. */
    private long offset;

    private int ground;

    Probe() {
        for (Symbology symbology : Symbology.values()) {
            finder.enable(symbology, true);
        }
    }

    /** Reads a scan as it is, taking the even or the odd elements for spaces. */
    List<Sighting> read(Sweep whole, int spaces, List<? extends Landmarks> known) {
        load(whole, spaces + 1, whole.elements(), whole.width(spaces), -1);
        if (!finder.foundWhole()) {
            known.forEach(finder::findMiddles);
        }
        return List.copyOf(found);
    }

    /** Reads from edge {@code from} to edge {@code to} as if the chosen ends had ample quiet zones. */
    List<Sighting> read(Sweep whole, int from, int to, boolean widenFrom, boolean widenTo) {
        long before = whole.edge(Math.min(from + AMPLE_ELEMENTS, to)) - whole.edge(from);
        long after = whole.edge(to) - whole.edge(Math.max(to - AMPLE_ELEMENTS, from));
        load(whole, from, to, widenFrom ? before : whole.width(from - 1), widenTo ? after : -1);
        return List.copyOf(found);
    }

    private void load(Sweep whole, int from, int to, long before, long after) {
        sweep = whole;
        ground = (from - 1) & 1;
        int length = 0;
        counts[length++] = (int) Math.min(before, Integer.MAX_VALUE);
        offset = whole.edge(Math.min(from, to)) - counts[0];
        for (int element = from; element < to; element++) {
            counts[length++] = (int) whole.width(element);
        }
        if (after >= 0) {
            counts[length++] = (int) Math.min(after, Integer.MAX_VALUE);
        }
        found.clear();
        finder.begin();
        scan.add(counts, 0, length);
        finder.end(true);
    }

    private boolean take(Reading reading) {
        if (reading.hasDoubtfulGuard() && !reading.isMended()) {
            reading.dropDoubtfulGuards();
        }
        if (!reading.isWhole()) {
            reading.trimUnknown();
            if (reading.length() < 2 || !reading.looksPrinted()) {
                return false;
            }
        }
        reading.weigh();
        reading.trimRagged();
        if ((reading.length() < 2 && !reading.isWhole()) || !reading.isPlausible()) {
            return false;
        }
        Symbol symbol = new Symbol();
        boolean valid = reading.isWhole() && reading.reader().spell(reading, symbol) >= Reading.LIKELY;
        Set<Guard> guards = EnumSet.noneOf(Guard.class);
        if (reading.hasStart()) {
            guards.add(Guard.START);
        }
        if (reading.hasStop()) {
            guards.add(Guard.STOP);
        }
        found.add(new Sighting(sweep, reading.reader(), glyphs(reading), guards, Set.of(), valid ? symbol : null));
        return valid;
    }

    private List<Glyph> glyphs(Reading reading) {
        int beginParity = ground + (reading.isReversed() ? 0 : 1);
        int endParity = beginParity + reading.reader().alphabet().elements();
        List<Glyph> glyphs = new ArrayList<>();
        for (int i = 0; i < reading.length(); i++) {
            glyphs.add(new Glyph(
                    reading.value(i),
                    sweep.edgeAt(reading.beginOf(i) + offset, beginParity),
                    sweep.edgeAt(reading.endOf(i) + offset, endParity),
                    reading.isLegible(i)));
        }
        return glyphs;
    }
}

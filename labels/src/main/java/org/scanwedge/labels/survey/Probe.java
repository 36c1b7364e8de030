package org.scanwedge.labels.survey;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.finding.Landmarks;
import org.scanwedge.engine.finding.Scan;
import org.scanwedge.engine.finding.SymbolFinder;
import org.scanwedge.engine.finding.Trace;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.weighing.Reading;
import org.scanwedge.engine.weighing.Spelling;

/** Runs the decoder's own finder, with every symbology on, over a stretch of a scan whose ends it may widen. */
final class Probe {

    /** A quiet zone that is ample for any symbol is as wide as this many of the elements beside it. */
    private static final int AMPLE_ELEMENTS = 14;

    private final int[] counts = new int[Math.max(Decoder.MAX_COUNTS, Decoder.MAX_SAMPLES) + 4];
    private final Scan scan = new Scan(counts.length);
    private final SymbolFinder finder = new SymbolFinder(scan, this::take);
    private final List<Sighting> found = new ArrayList<>();
    private Sweep sweep = new Sweep(0, counts, 0);

    /** What to add to a position in the stretch to get one in the sweep. */
    private long offset;

    private int ground;

    private final Reading reading = new Reading();
    private final Spelling spelling = new Spelling();

    Probe() {
        finder.configure(new Configuration(Settings.defaults()));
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

    private boolean take(Trace trace) {
        if (trace.symbol().isWhole()) {
            reading.weighWhole(trace);
        } else {
            trace.trimUnknown();
            if (trace.symbol().length() < 2
                    || !reading.weighFragment(trace)
                    || reading.symbol().length() < 2) {
                return false;
            }
        }
        if (!reading.fit().isPlausible() && !reading.isByReference()) {
            return false;
        }
        if (!trace.isMended()) {
            reading.dropDoubtfulGuards();
        }
        spelling.spell(reading.fit());
        Symbol symbol = new Symbol();
        symbol.copyFrom(spelling.symbol());
        boolean valid = symbol.isWhole() && (reading.isByReference() || spelling.confidence() >= Spelling.LIKELY);
        Set<End> guards = EnumSet.noneOf(End.class);
        if (symbol.has(End.START)) {
            guards.add(End.START);
        }
        if (symbol.has(End.STOP)) {
            guards.add(End.STOP);
        }
        found.add(
                new Sighting(sweep, reading.symbol().format(), glyphs(trace), guards, Set.of(), valid ? symbol : null));
        return valid;
    }

    private List<Glyph> glyphs(Trace trace) {
        int beginParity = ground + (trace.isReversed() ? 0 : 1);
        int endParity = beginParity + reading.symbol().format().alphabet().elements();
        List<Glyph> glyphs = new ArrayList<>();
        for (int i = 0; i < reading.symbol().length(); i++) {
            glyphs.add(new Glyph(
                    reading.symbol().value(i),
                    sweep.edgeAt(trace.position(i, 0) + offset, beginParity),
                    sweep.edgeAt(trace.position(i, endParity - beginParity) + offset, endParity),
                    reading.fit().isLegible(i)));
        }
        return glyphs;
    }
}

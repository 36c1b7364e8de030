package org.scanwedge.engine.deblur;

import org.scanwedge.engine.edges.Levels;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.settings.Inverse;

/** Reads lines that are too blurred to have all their edges, by matching blurred patterns against their grey levels. */
public final class Deblurrer {
    /** No search starts another walk or refit once a line has had so much {@link Work}. */
    private static final int WORK_PER_LINE = 2_000_000;

    private static final int MEMOS = SpanFinder.MOST_SPANS;

    /** The search of a line ends when so many spans have turned out to be no symbol. */
    private static final int MOST_MISSES = 3;

    /** What has not been seen for so many lines may have been replaced by something like it. */
    private static final int FRESH_LINES = 4;

    /** A span is not searched if it has less than this share of the promise of one that was no symbol. */
    private static final float LEAST_PROMISE = 0.3f;

    private final BlurListener listener;
    private final boolean remembers;
    private final Work work = new Work();
    private final Span span = new Span();
    private final BlurredReading reading = new BlurredReading();
    private final Memo[] memos = new Memo[MEMOS];
    private final SpanFinder finder;
    private final Scene scene;
    private final Profile profile;
    private final Search search;
    private final Levels levels;
    private Inverse inverse = Inverse.OFF;
    private boolean enabled;
    private long line;

    /**
     * Makes one for whatever line the levels hold.
     *
     * @param remembers whether what one line showed may spare the search of the next
     */
    public Deblurrer(Levels levels, BlurListener listener, boolean remembers) {
        this.listener = listener;
        this.remembers = remembers;
        this.levels = levels;
        finder = new SpanFinder(levels);
        scene = new Scene(levels.raw().length);
        profile = new Profile(levels.raw().length);
        search = new Search(span, profile, work);
        for (int i = 0; i < MEMOS; i++) {
            memos[i] = new Memo();
        }
    }

    public void configure(Configuration configuration) {
        // A wand gives one swipe for a label, and one line is never enough.
        enabled = configuration.isOn(General.DEBLUR) && !configuration.wand();
        inverse = configuration.inverse();
        search.configure(configuration);
        reset();
    }

    /** Forgets earlier lines. */
    public void reset() {
        search.reset();
        scene.clear();
        for (Memo memo : memos) {
            memo.clear();
        }
    }

    /** Searches the line, if the settings allow, and tells the listener. */
    public void read() {
        if (!enabled) {
            return;
        }
        line++;
        if (!remembers) {
            reset();
        }
        boolean still = scene.isStill(levels);
        if (still && !scene.isDue() && !listener.awaitsLines()) {
            if (finder.count() > 0) {
                listener.onBusyLine();
            }
        } else {
            readSpans();
        }
        if (still && !keepLabelsInView()) {
            scene.clear();
        }
    }

    private void readSpans() {
        finder.clear();
        if (inverse != Inverse.ON) {
            finder.find(1);
        }
        if (inverse != Inverse.OFF) {
            finder.find(-1);
        }
        if (finder.count() == 0) {
            return;
        }
        listener.onBusyLine();
        work.allow(WORK_PER_LINE);
        int misses = 0;
        float leastPromise = 0;
        for (int rank = 0; rank < finder.count() && misses < MOST_MISSES; rank++) {
            span.copyFrom(finder.span(rank));
            if (span.promise < leastPromise) {
                return;
            }
            span.normalise(levels, profile);
            if (readSpan(misses == 0)) {
                finder.dropOverlapping(rank);
                leastPromise = 0;
            } else {
                misses++;
                leastPromise = Math.max(leastPromise, LEAST_PROMISE * span.promise);
            }
        }
    }

    /** What a still scene showed, it still shows. Returns false if a label in it has been forgotten since. */
    private boolean keepLabelsInView() {
        boolean kept = true;
        for (Memo memo : memos) {
            if (memo.carryOver(line) && memo.isLabel()) {
                kept &= listener.onUnchanged(memo.reading);
            }
        }
        return kept;
    }

    /** Returns whether the span is a symbol. Only the {@code best} that is not yet explained gets a thorough search. */
    private boolean readSpan(boolean best) {
        Memo memo = memos[0];
        boolean recognised = false;
        for (int i = 0; i < MEMOS && !recognised; i++) {
            long absence = line - memos[i].seenLine();
            recognised = absence > 0 && absence <= FRESH_LINES && memos[i].recognises(span, profile, line);
            memo = recognised || memos[i].seenLine() < memo.seenLine() ? memos[i] : memo;
        }
        if (recognised && !memo.isDue(line) && (!memo.isLabel() || listener.onUnchanged(memo.reading))) {
            return memo.isLabel();
        }
        if (!work.isLeft() || (!recognised && listener.isDwelling())) {
            return false;
        }
        boolean wasLabel = recognised && memo.isLabel();
        memo.note(span, profile, line, recognised);
        boolean found = search.search(reading, recognised && memo.deservesMore() && best);
        boolean isLabel = found && listener.onReading(reading);
        boolean read = isLabel || (found && reading.isValid() && reading.isPlausible());
        // A label that looks as it did has not gone because one noisy line does not read.
        if (!read && wasLabel && listener.onUnchanged(memo.reading)) {
            memo.conclude(true, true);
            return true;
        }
        memo.reading.copyFrom(reading);
        memo.conclude(read, isLabel);
        return read;
    }
}

package org.scanwedge.engine.deblur;

import org.scanwedge.engine.edges.Levels;
import org.scanwedge.engine.effort.Effort;
import org.scanwedge.engine.reading.Outlook;
import org.scanwedge.engine.reading.ReadingListener;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.General;
import org.scanwedge.engine.settings.Inverse;

/** Reads lines that are too blurred to have all their edges, by matching blurred patterns against their grey levels. */
public final class Deblurrer {
    /** No search starts another walk or refit once a line has had so much {@link Work}. */
    private static final int WORK_PER_LINE = 2_000_000;

    /** A line that is less sure than this, in natural log-odds, speaks neither for a symbol nor against another. */
    private static final float VOTING = 6;

    private static final int MEMOS = SpanFinder.MOST_SPANS;

    /** The search of a line ends when so many spans have turned out to be no symbol. */
    private static final int MOST_MISSES = 3;

    /** A span is not searched if it has less than this share of the promise of one that was no symbol. */
    private static final float LEAST_PROMISE = 0.3f;

    private final Line line;
    private final Effort effort;
    private final Outlook outlook;
    private final ReadingListener listener;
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

    /** The last line that was given to this. */
    private long lastLine;

    /** Makes one for whatever line the levels hold. */
    public Deblurrer(Line line, Levels levels, Effort effort, Outlook outlook, ReadingListener listener) {
        this.line = line;
        this.effort = effort;
        this.outlook = outlook;
        this.listener = listener;
        this.levels = levels;
        finder = new SpanFinder(levels);
        scene = new Scene(levels.raw().length);
        profile = new Profile(levels.raw().length);
        search = new Search(span, profile, work);
        for (int i = 0; i < MEMOS; i++) {
            memos[i] = new Memo(line);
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
        if (effort.isExhaustive()) {
            reset();
        }
        long stillMs = scene.stillMs(levels, line);
        if (stillMs < 0 || effort.searchesStillScene(stillMs) || outlook.awaitsGreyLevels()) {
            readSpans();
        }
        if (stillMs >= 0 && !keepLabelsInView()) {
            scene.clear();
        }
        lastLine = line.id();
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
            if (memo.seenLine() == lastLine) {
                memo.see();
                kept &= !memo.isLabel() || seesAgain(memo.reading);
            }
        }
        return kept;
    }

    /** Returns whether the span is a symbol. Only the {@code best} that is not yet explained gets a thorough search. */
    private boolean readSpan(boolean best) {
        Memo memo = memos[0];
        boolean recognised = false;
        for (int i = 0; i < MEMOS && !recognised; i++) {
            recognised = memos[i].recognises(span, profile);
            memo = recognised || memos[i].seenLine() < memo.seenLine() ? memos[i] : memo;
        }
        boolean wasLabel = recognised && memo.isLabel();
        if (wasLabel && !effort.rereads() && seesAgain(memo.reading)) {
            return true;
        }
        boolean due =
                recognised ? effort.searchesAgain(memo.failures()) : effort.isThorough() || outlook.awaitsGreyLevels();
        if (!due || !work.isLeft()) {
            return false;
        }
        memo.note(span, profile, recognised);
        boolean found = search.search(reading, recognised && memo.deservesMore() && best);
        boolean read = found && reading.valid && reading.isPlausible();
        if (read && (reading.confidence >= VOTING || effort.isSurvey())) {
            listener.onReading(reading.withCharacters());
        }
        boolean isLabel = found && seesAgain(reading);
        // A label that looks as it did has not gone because one noisy line does not read.
        if (!read && !isLabel && wasLabel && seesAgain(memo.reading)) {
            memo.conclude(true, true);
            return true;
        }
        Outlook.Label like = found && !read && !isLabel ? outlook.resembling(reading.symbol) : null;
        if (like != null) {
            listener.onSeenAgain(like, null);
        }
        memo.reading.copyFrom(reading);
        memo.conclude(read, isLabel);
        return read || isLabel;
    }

    /** Returns whether a reading is of a label in view, and if so keeps that in view. */
    private boolean seesAgain(BlurredReading seen) {
        Outlook.Label label = outlook.find(seen.symbol);
        if (label != null) {
            listener.onSeenAgain(label, seen.place());
        }
        return label != null;
    }
}

package org.scanwedge.engine.consensus;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.deblur.BlurListener;
import org.scanwedge.engine.deblur.BlurredReading;
import org.scanwedge.engine.edges.Digitiser;
import org.scanwedge.engine.observing.DecodeObserver;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/** Puts what is read through blur to the same rules, and among the same labels in view, as what is read by its edges. */
final class BlurConsensus implements BlurListener {
    /** A line that is less sure than this, in natural log-odds, speaks neither for a symbol nor against another. */
    private static final float VOTING = 6;

    private final Consensus consensus;
    private final LabelsInView inView;
    private final Ballot ballot;
    private final Judge judge;
    private final DecodeObserver observer;

    /** A bit for each of the last lines that had something like a symbol in it, the lowest for {@code busyScan}. */
    private int busyLines;

    private long busyScan;

    BlurConsensus(Consensus consensus, LabelsInView inView, Ballot ballot, Judge judge, DecodeObserver observer) {
        this.consensus = consensus;
        this.inView = inView;
        this.ballot = ballot;
        this.judge = judge;
        this.observer = observer;
    }

    void forget() {
        ballot.clear();
        busyLines = 0;
    }

    @Override
    public void onBusyLine() {
        long since = consensus.scan() - busyScan;
        busyLines = (since < Integer.SIZE ? busyLines << since : 0) | 1;
        busyScan = consensus.scan();
    }

    @Override
    public boolean onReading(BlurredReading reading) {
        if (reading.isPlausible()) {
            observer.onBlurred(reading);
        }
        Symbol symbol = reading.symbol();
        if (see(inView.find(symbol), reading)) {
            return true;
        }
        if (!reading.isPlausible() || !reading.isValid() || reading.confidence() < VOTING) {
            ballot.measureGuards(reading);
            consensus.keepInView(inView.resembling(symbol));
            return false;
        }
        if (consensus.isSolitary()) {
            return judge.unmetAlone(reading) == null && see(consensus.confirm(symbol, consensus.scan()), reading);
        }
        if (consensus.showsOnlyLabelInView(symbol)) {
            return false;
        }
        Ballot.Entry entry =
                ballot.count(symbol, counts(reading, End.START), counts(reading, End.STOP), consensus.scan());
        entry.add(reading);
        ballot.measureGuards(reading);
        return judge.unmetByLines(entry, Integer.bitCount(busyLines), consensus.settings()) == null
                && see(consensus.confirm(symbol, consensus.scan()), reading);
    }

    @Override
    public boolean onUnchanged(BlurredReading reading) {
        return see(inView.find(reading.symbol()), reading);
    }

    @Override
    public boolean awaitsLines() {
        return ballot.hasBlurred();
    }

    @Override
    public boolean isDwelling() {
        return consensus.isDwelling() && !awaitsLines();
    }

    private boolean see(@Nullable Label label, BlurredReading reading) {
        if (label != null) {
            double module = (double) reading.module() * Digitiser.COUNTS_PER_SAMPLE;
            label.seeWhole(counts(reading, End.START), counts(reading, End.STOP), module, consensus.scan());
            consensus.dwellOn(label);
        }
        return label != null;
    }

    private static long counts(BlurredReading reading, End end) {
        return (long) (reading.position(end) * Digitiser.COUNTS_PER_SAMPLE);
    }
}

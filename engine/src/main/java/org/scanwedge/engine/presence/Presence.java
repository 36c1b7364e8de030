package org.scanwedge.engine.presence;

import org.jspecify.annotations.Nullable;
import org.scanwedge.engine.reading.Outlook;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.scan.Place;
import org.scanwedge.engine.symbology.Symbol;

/** Keeps the labels that are in view, and reports that one came, stays or left. What is sent is not its business. */
public final class Presence {
    /** Beyond this many, the label that has been out of sight longest leaves early. */
    public static final int CAPACITY = 256;

    /** Parts and lookalikes are compared with only this many of the labels seen last. */
    private static final int NEAR = 6;

    /** Hears of each showing of a label: it comes once, stays on every line that shows any of it, and leaves once. */
    public interface Listener {
        /** It must say how the label is to be {@link Label#watch watched}. */
        void came(Label label);

        void stays(Label label);

        void left(Label label);
    }

    /** Those in view, the most recently seen first; then the spare ones, the longest unused first. */
    private final Label[] labels = new Label[CAPACITY];

    private final long[] fingerprints = new long[CAPACITY];
    private final Line line;
    private Listener listener;
    private int count;

    public Presence(Line line, Listener listener) {
        this.line = line;
        this.listener = listener;
        for (int slot = 0; slot < CAPACITY; slot++) {
            labels[slot] = new Label(line, slot);
        }
    }

    public void reportTo(Listener other) {
        listener = other;
    }

    /** Lets go of the labels that have been out of sight for long enough. Call it as a scan begins. */
    public void expire() {
        for (int index = count - 1; index >= 0; index--) {
            if (labels[index].hasLeft()) {
                remove(index);
            }
        }
    }

    public void clear() {
        while (count > 0) {
            remove(count - 1);
        }
    }

    private void remove(int index) {
        Label label = labels[index];
        System.arraycopy(labels, index + 1, labels, index, CAPACITY - 1 - index);
        labels[CAPACITY - 1] = label;
        count--;
        listener.left(label);
    }

    /**
     * Takes a symbol that has been confirmed.
     *
     * @param wholeLine the last line that showed it whole
     * @param place where it lies, if the line at hand is that line
     * @param reversed whether the line at hand ran from stop to start
     */
    public Label confirm(Symbol symbol, long wholeLine, @Nullable Place place, boolean reversed) {
        if (count == CAPACITY) {
            remove(count - 1);
        }
        Label label = labels[count++];
        label.confirm(symbol, wholeLine, reversed);
        fingerprints[label.slot()] = symbol.fingerprint();
        bringForward(label).see(place);
        listener.came(label);
        return label;
    }

    /** Takes a sight of a label in view, with its place if it was seen whole. */
    public void see(Outlook.Label seen, @Nullable Place place) {
        Label label = bringForward(seen);
        label.see(place);
        listener.stays(label);
    }

    /** Takes the labels that were last seen at a site of a frame to be there still. Returns whether there are any. */
    public boolean seeAllAt(int site) {
        boolean any = false;
        for (int index = 0; index < count; index++) {
            if (labels[index].site() == site) {
                labels[index].stay();
                listener.stays(labels[index]);
                any = true;
            }
        }
        return any;
    }

    private Label bringForward(Outlook.Label seen) {
        int index = 0;
        while (labels[index] != seen) {
            index++;
        }
        Label label = labels[index];
        if (index > 0) {
            System.arraycopy(labels, 0, labels, 1, index);
            labels[0] = label;
        }
        return label;
    }

    /** How long the label that was seen longest ago has been out of sight. */
    public long longestAbsenceMs() {
        return count == 0 ? 0 : line.timeMs() - labels[count - 1].seenMs();
    }

    public @Nullable Label nearby(int index) {
        return index < Math.min(count, NEAR) ? labels[index] : null;
    }

    public @Nullable Label find(Symbol whole) {
        if (count == 0 || labels[0].symbol().sameAs(whole)) {
            return nearby(0);
        }
        long fingerprint = count == 1 ? 0 : whole.fingerprint();
        for (int index = 1; index < count; index++) {
            if (fingerprints[labels[index].slot()] == fingerprint
                    && labels[index].symbol().sameAs(whole)) {
                return labels[index];
            }
        }
        return null;
    }

    public @Nullable Label explaining(Symbol seen) {
        for (int index = 0; index < Math.min(count, NEAR); index++) {
            if (labels[index].explains(seen)) {
                return labels[index];
            }
        }
        return null;
    }

    public @Nullable Label resembling(Symbol whole) {
        for (int index = 0; index < Math.min(count, NEAR); index++) {
            if (labels[index].symbol().differences(whole) < (whole.length() + 1) / 2) {
                return labels[index];
            }
        }
        return null;
    }
}

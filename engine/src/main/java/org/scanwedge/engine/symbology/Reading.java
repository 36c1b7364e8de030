package org.scanwedge.engine.symbology;

/**
 * A run of characters as one scan showed them, or as several did on average: a whole symbol or a fragment, in reading
 * order, start and stop characters included. Mutable and reused.
 *
 * <p>A reading begins with the values of the reference algorithm, some of them {@link Reader#UNKNOWN}. {@link #weigh}
 * replaces them by the best fit and says how sure each is; it costs more than all else, so it is left to whoever needs it.
 */
public final class Reading {
    /** The most characters in a reading. */
    public static final int MAX_LENGTH = Symbol.MAX_LENGTH + 1;

    /** The room for one character in an array of shapes. A shape is its edges, from 0 to 1. */
    public static final int SHAPE = Alphabet.MAX_ELEMENTS + 1;

    /** The log-odds from which a symbol is worth considering. */
    public static final float LIKELY = 2;

    /** The log-odds from which a character is sure. */
    private static final float SURE = 7;

    /** Misfits, in steps squared: of a character that the beam left, and of a reading that may be clutter. */
    private static final float RAGGED = 0.2f * 0.2f;

    private static final float MOST_NOISE = 0.23f * 0.23f;

    private final BestFit bestFit;

    final PrintModel print = new PrintModel();
    final byte[] values = new byte[MAX_LENGTH];
    final byte[] runnersUp = new byte[MAX_LENGTH];
    final float[] confidences = new float[MAX_LENGTH];
    final float[] misfits = new float[MAX_LENGTH];
    final float[] shapes = new float[MAX_LENGTH * SHAPE];

    /** For a reading of one scan, the index in {@link #edges} at which each character begins. */
    final int[] firstEdges = new int[MAX_LENGTH];

    long[] edges = new long[0];
    Reader reader = Readers.ALL[0];

    /** Characters occupy the slots from {@code first}, since a reading that begins at its stop grows downwards. */
    int first;

    int length;

    /** The end at which the walk began, and whether it was in the scan's mirror image. */
    Guard from = Guard.START;

    boolean mirrored;
    boolean hasStart;
    boolean hasStop;
    float noise;
    boolean crisp;
    boolean printed;
    boolean mended;

    /** Whether a guard may have been made by mending or by a lost bar, with no check to vouch for it. */
    private boolean doubtfulStart;

    private boolean doubtfulStop;

    private boolean shaped;
    private boolean surveyed;
    private boolean weighed;
    private boolean corrected;

    public Reading(BestFit bestFit) {
        this.bestFit = bestFit;
    }

    /** Empties the reading, to be filled with {@link #addShape}. */
    public void clear(Reader newReader) {
        reader = newReader;
        setGuards(false, false);
        first = 0;
        length = 0;
        shaped = true;
        surveyed = false;
        weighed = false;
        mended = false;
        doubtfulStart = false;
        doubtfulStop = false;
        corrected = false;
    }

    /** Takes over the values and odds of a weighed reading, but not its shapes or places. */
    public void copyVerdict(Reading other) {
        clear(other.reader);
        length = other.length;
        System.arraycopy(other.values, other.first, values, 0, length);
        System.arraycopy(other.runnersUp, other.first, runnersUp, 0, length);
        System.arraycopy(other.confidences, other.first, confidences, 0, length);
        noise = other.noise;
        crisp = other.crisp;
        corrected = other.corrected;
        weighed = true;
    }

    /** Empties the reading, to be filled from a scan. */
    void begin(Reader newReader, long[] scanEdges, Guard entrance, boolean inImage) {
        clear(newReader);
        edges = scanEdges;
        from = entrance;
        mirrored = inImage;
        shaped = false;
    }

    /** Sets the character that a walk met after {@code before} others. */
    void put(int before, int value, int firstEdge) {
        values[walkedSlot(before)] = (byte) value;
        firstEdges[walkedSlot(before)] = firstEdge;
    }

    void shiftEdges(int walked, int by) {
        for (int before = 0; before < walked; before++) {
            firstEdges[walkedSlot(before)] += by;
        }
    }

    private int walkedSlot(int before) {
        return from == Guard.START ? before : MAX_LENGTH - 1 - before;
    }

    public void setGuards(boolean withStart, boolean withStop) {
        hasStart = withStart;
        hasStop = withStop;
    }

    /** Appends a character whose shape is a weighted sum of shapes. */
    public void addShape(int likelyValue, float[] sums, int offset, float weight) {
        float share = 1 / weight;
        for (int edge = 0; edge < SHAPE; edge++) {
            shapes[length * SHAPE + edge] = sums[offset + edge] * share;
        }
        values[length++] = (byte) likelyValue;
    }

    /** Adds a weighed character's shape to a weighted sum. */
    public void sumShape(int index, float[] sums, int offset, float weight) {
        for (int edge = 0; edge < SHAPE; edge++) {
            sums[offset + edge] += weight * shapes[(first + index) * SHAPE + edge];
        }
    }

    public void weigh() {
        if (weighed) {
            return;
        }
        survey();
        bestFit.weigh(this);
        weighed = true;
    }

    /** A cheap test of whether a fragment is worth weighing. */
    public boolean looksPrinted() {
        int known = 0;
        for (int slot = first; slot < first + length; slot++) {
            known += values[slot] == Reader.UNKNOWN ? 0 : 1;
        }
        if (2 * known <= length) {
            return false;
        }
        survey();
        return printed;
    }

    private void survey() {
        if (surveyed) {
            return;
        }
        if (!shaped) {
            Shapes.take(this);
        }
        print.estimate(this);
        print.judge(this);
        surveyed = true;
    }

    /** Drops the characters that did not decode from the ends that have no guard. */
    public void trimUnknown() {
        while (length > 0 && !hasStart && value(0) == Reader.UNKNOWN) {
            trim(1, 0);
        }
        while (length > 0 && !hasStop && value(length - 1) == Reader.UNKNOWN) {
            trim(0, 1);
        }
    }

    /** Drops, from the same ends of a weighed reading, the characters in which the beam left the label. */
    public void trimRagged() {
        while (length > 0 && !hasStart && !isLegible(0)) {
            trim(1, 0);
        }
        while (length > 0 && !hasStop && !isLegible(length - 1)) {
            trim(0, 1);
        }
    }

    /** Whether a weighed character is sure, and also near its pattern. */
    public boolean isLegible(int index) {
        return isSure(index) && misfit(index) <= RAGGED;
    }

    /** Whether a weighed character is sure enough to contradict another. */
    public boolean isSure(int index) {
        return confidence(index) >= SURE;
    }

    /** Whether a weighed reading keeps near enough to its patterns to be of this symbology at all. */
    public boolean isPlausible() {
        return noise <= MOST_NOISE;
    }

    /** Whether the reading has a guard that did not decode as data. */
    public boolean showsGuard() {
        return (hasStart && mayBeGuard(0)) || (hasStop && mayBeGuard(length - 1));
    }

    private void trim(int atStart, int atStop) {
        first += atStart;
        length -= atStart + atStop;
    }

    void doubt(Guard guard) {
        doubtfulStart |= guard == Guard.START;
        doubtfulStop |= guard == Guard.STOP;
    }

    public boolean hasDoubtfulGuard() {
        return doubtfulStart || doubtfulStop;
    }

    /** Gives up a guard that is doubtful, or that weighing has shown to be a data character. */
    public void dropDoubtfulGuards() {
        hasStart &= !doubtfulStart && mayBeGuard(0);
        hasStop &= !doubtfulStop && mayBeGuard(length - 1);
    }

    private boolean mayBeGuard(int index) {
        return !reader.hasGuardCharacters()
                || value(index) == Reader.UNKNOWN
                || value(index) >= reader.layout.firstGuardValue();
    }

    public Reader reader() {
        return reader;
    }

    public int length() {
        return length;
    }

    /** The bars and spaces, by which symbols of different symbologies are compared in length. */
    public int elements() {
        Reader.Layout layout = reader.layout;
        return layout.startElements()
                + length * (reader.alphabet.elements() + layout.gapElements())
                + layout.stopElements();
    }

    public int value(int index) {
        return values[first + index];
    }

    /** Whether the reading begins with a start guard and its quiet zone. */
    public boolean hasStart() {
        return hasStart;
    }

    public boolean hasStop() {
        return hasStop;
    }

    public boolean isWhole() {
        return hasStart && hasStop;
    }

    /** Whether every weighed character is about as near to its pattern as the standard's print tolerance asks. */
    public boolean isCrisp() {
        return crisp;
    }

    /** Whether a weighed character of one scan seems to be made of the right elements. A check makes sure of that. */
    public boolean isSound(int index) {
        return reader.isChecked() || Framing.isSound(this, index);
    }

    /** Whether a weighed scan may have lost elements that no check would miss. */
    public boolean mayHaveLostElements() {
        return !reader.isChecked() && Framing.isFaint(this);
    }

    /** Whether a speck was taken out, which may have moved an edge. */
    public boolean isMended() {
        return mended;
    }

    /** Whether the beam went from stop to start. */
    public boolean isReversed() {
        return mirrored == (from == Guard.START);
    }

    /** Where in the scan a character's first bar begins, in counts. */
    public long beginOf(int index) {
        return placeOf(index, from != Guard.START);
    }

    /** Where in the scan a character's last element ends, in counts. */
    public long endOf(int index) {
        return placeOf(index, from == Guard.START);
    }

    long widthAt(int slot) {
        return edges[firstEdges[slot] + reader.alphabet.elements()] - edges[firstEdges[slot]];
    }

    private long placeOf(int index, boolean farSide) {
        return Math.abs(edges[firstEdges[first + index] + (farSide ? reader.alphabet.elements() : 0)]);
    }

    /** The log-odds of a weighed character against its runner-up. */
    public float confidence(int index) {
        return confidences[first + index];
    }

    /** The variance of a weighed character's edges about its pattern, in steps between widths, squared. */
    public float misfit(int index) {
        return misfits[first + index];
    }

    /** The typical misfit of the weighed characters. */
    public float noise() {
        return noise;
    }

    /** The index of the least certain character other than {@code except}. */
    public int weakest(int except) {
        int weakest = except == 0 ? 1 : 0;
        for (int i = weakest + 1; i < length; i++) {
            if (i != except && confidence(i) < confidence(weakest)) {
                weakest = i;
            }
        }
        return weakest;
    }

    /** Takes a character's second-best value. A second call undoes the first. */
    public void swapWithRunnerUp(int index) {
        byte value = values[first + index];
        values[first + index] = runnersUp[first + index];
        runnersUp[first + index] = value;
        corrected = !corrected;
    }

    /** Whether a check character was spent on choosing a value, and so no longer vouches for the rest. */
    public boolean isCorrected() {
        return corrected;
    }
}

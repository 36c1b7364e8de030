package org.scanwedge.engine.effort;

import org.scanwedge.engine.edges.Digitiser;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.settings.Configuration;

/**
 * Says how hard each line is tried. The stages ask, and keep no budget or timetable of their own.
 *
 * <p>Most lines show what the last one did, so much is done only on a share of them. Each line draws a lot between 0
 * and 1, and a job is done if the lot is below its share. The lots step by the golden ratio, which spreads them evenly
 * over every n-th line for any n: no raster or mirror wheel can keep a label to the lines that are passed over.
 */
public final class Effort {
    /** What it costs to weigh one character. The unit of work is one comparison of two characters. */
    public static final int WEIGHING = 40;

    /** What it costs to try one alignment, beyond its comparisons. */
    public static final int ALIGNING = 10;

    /** Every count earns a little work, and enough can be saved up that no real pass runs out. */
    private static final int PER_COUNT = 20;

    private static final int MOST_SAVED = 200_000;
    private static final int MOST_OWED = 40_000;

    private static final double GOLDEN_RATIO = 0.6180339887498949;

    /** While a label that was sent stays in view, the share of scans that are searched in full for another. */
    private static final double THOROUGH_SCANS = 0.2;

    /** The same for a sensor, whose blurred labels can take several searches to be found at all. */
    private static final double THOROUGH_LINES = 0.39;

    /** While no way of finding edges shows a symbol, the share of lines on which a second one is tried. */
    private static final double SECOND_WAY = 0.5;

    /** The share of lines on which a blurred label is read again, in case it is the next serial number. */
    private static final double REREADING = 0.08;

    /** Noise differs from line to line, so even what has always failed is tried on this share. */
    private static final double LEAST_SHARE = 1 / 64.0;

    /** An unread region of a frame, of full promise, gets so many lines while it is new, and while they show a symbol. */
    public static final int LINES_FOR_REGION = 4;

    private static final int NEW_REGION_MS = 80;

    /** The least share of frames in which such a region has its grey levels searched, however often it has failed. */
    private static final float LEAST_REGION_SHARE = 1 / 16f;

    /** That share for a region whose label was sent, in case it has given way to one that looks much the same. */
    private static final float REREADING_REGION = 1 / 8f;

    /** For so long, a label that was seen counts as under the beam, and one that gained evidence as under way. */
    private static final int MOMENT_MS = 40;

    private final Line line;
    private final Mode mode;
    private boolean solitary;
    private boolean stitching;
    private int lingerMs;

    private double lot;
    private boolean laid;
    private long labelWatchMs;
    private long absenceMs;
    private long busyUntilMs;
    private long balance;
    private boolean solvent;

    private int favouriteWay;
    private boolean waysPay;

    public Effort(Line line, Mode mode) {
        this.line = line;
        this.mode = mode;
        reset();
    }

    public void configure(Configuration settings) {
        solitary = mode == Mode.EACH_SCAN || settings.wand();
        stitching = settings.stitching();
        lingerMs = settings.lingerMs();
    }

    public void reset() {
        forgetLabels();
        lot = 0;
        balance = MOST_SAVED;
        solvent = true;
        favouriteWay = 0;
        waysPay = true;
    }

    public void forgetLabels() {
        labelWatchMs = Line.NEVER;
        busyUntilMs = Line.NEVER;
    }

    public void beginLine() {
        laid = false;
        lot += lot < 1 - GOLDEN_RATIO ? GOLDEN_RATIO : GOLDEN_RATIO - 1;
    }

    /** One of so many choices for the line or frame at hand. Each comes as often as the others, and soon again. */
    public int turn(int choices) {
        return (int) (lot * choices);
    }

    /** How many lines a region of a frame gets for its edges, if it has been in view so long and is unread. */
    public int linesFor(float promise, long inViewMs) {
        return inViewMs < NEW_REGION_MS ? Math.round(promise * LINES_FOR_REGION) : 1;
    }

    /** The share of frames in which a region's grey levels are searched, after so many searches gave no label. */
    public float searchShare(float promise, float failures, boolean wasRead) {
        return promise * (wasRead ? REREADING_REGION : Math.max(LEAST_REGION_SHARE, 4 / (2 + failures * failures)));
    }

    /** The lines of a frame are rationed as they are laid, so each is tried in every way. */
    public void beginLaidLine() {
        laid = true;
        waysPay = true;
        balance = MOST_SAVED;
        solvent = true;
    }

    /** Lines are stitched whole or not at all, lest the same part of each be left out and the evidence be one-sided. */
    public void endLine(int counts) {
        balance = Math.min(balance + (long) PER_COUNT * counts, MOST_SAVED);
        solvent = balance > 0;
    }

    /** Whether each line stands alone: a wand gives one swipe for a label. */
    public boolean isSolitary() {
        return solitary;
    }

    /** Whether nothing that earlier lines showed may spare any work. */
    public boolean isExhaustive() {
        return mode != Mode.SCANNER;
    }

    public boolean isSurvey() {
        return mode == Mode.SURVEY;
    }

    /** Hears, as a scan begins, how long the label in view that was seen longest ago has been out of sight. */
    public void noteAbsence(long ms) {
        absenceMs = ms;
    }

    /** Hears that the line shows a label in view, whole. */
    public void noteLabel() {
        labelWatchMs = line.watchMs();
    }

    /**
     * Hears that something else is under way: a label has gained evidence, or waits for its neighbour.
     *
     * @param promising whether it was seen whole and valid, and so is awaited even if few lines meet it
     */
    public void noteProgress(boolean promising) {
        busyUntilMs = Math.max(busyUntilMs, line.watchMs() + (promising ? Line.PATIENCE_MS : MOMENT_MS));
    }

    /** Hears that nothing is under way any more. */
    public void noteSettled() {
        busyUntilMs = Line.NEVER;
    }

    /** Whether the line is searched in full. If not, only what is whole and valid as it decodes is weighed. */
    public boolean isThorough() {
        boolean dwelling = line.since(labelWatchMs) <= MOMENT_MS
                && line.watchMs() > busyUntilMs
                // Long before any label in view would count as gone, every line is searched for it again.
                && 4 * absenceMs < lingerMs
                && !solitary;
        return !dwelling || isDue(line.isSampled() ? THOROUGH_LINES : THOROUGH_SCANS);
    }

    private boolean isDue(double share) {
        return lot < share || laid || isExhaustive();
    }

    /** Whether there is work left to weigh and stitch what one line cannot settle. */
    public boolean isSolvent() {
        return (solvent && balance > -MOST_OWED) || solitary;
    }

    /** Whether parts of symbols are of any use. */
    public boolean stitches() {
        return stitching && !solitary;
    }

    public void spend(int work) {
        balance -= work;
    }

    /**
     * The way in which to find a sensor's edges, after so many have shown no symbol, or -1. The one that last did goes
     * first. All the others are tried while that pays, and else they take turns.
     */
    public int way(int failed) {
        int others = Digitiser.ways() - 1;
        if (failed == 0) {
            return favouriteWay;
        }
        if ((waysPay || isExhaustive()) && failed <= others) {
            return (favouriteWay + failed) % Digitiser.ways();
        }
        waysPay = false;
        return failed == 1 && lot < SECOND_WAY
                ? (favouriteWay + 1 + (int) (lot / SECOND_WAY * others)) % Digitiser.ways()
                : -1;
    }

    /** Hears that a way has shown a symbol. */
    public void noteWay(int way) {
        favouriteWay = way;
        waysPay = true;
    }

    /** Whether to search the grey levels of a scene that has not changed for so long. */
    public boolean searchesStillScene(long stillMs) {
        return isDue(Math.max((double) MOMENT_MS / (stillMs + 1), LEAST_SHARE));
    }

    /** Whether to search a stretch again that looks as it did when so many searches gave no label. */
    public boolean searchesAgain(float failures) {
        return isDue(Math.max(1.0 / (1 + (int) (failures * failures / 2)), LEAST_SHARE));
    }

    /** Whether to search a stretch again that looks as it did when it gave a label in view. */
    public boolean rereads() {
        return isDue(REREADING);
    }
}

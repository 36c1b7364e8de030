package org.scanwedge.engine.deblur;

import java.util.Arrays;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Layout;

/**
 * How the grey levels differ from a symbol's pattern at its two ends. Where a line leaves a label early, what it last
 * crossed can be nearly like a guard. That differs in the same way on every line, while noise averages out. Mutable.
 */
public final class GuardErrors {
    /** Rows lie {@link Spot#PITCH} apart, from the quiet zone inwards. These reach past any guard character. */
    static final int ROWS = 30;

    /** Errors are summed over about the width of a blurred bar. */
    private static final int WINDOW = 6;

    /** The most misfit. A plain guard is imitated by fewer elements than a character is, and so more nearly. */
    private static final float PLAIN_GUARD = 0.02f;

    private static final float GUARD_CHARACTER = 0.04f;
    private static final float CHECKED = 0.12f;

    /** Beyond this blur, in X, a false guard differs less and less from a true one, and less misfit is allowed. */
    private static final float SHARP_ENOUGH = 0.7f;

    /** So many rows lie clear of the outer bar, in the quiet zone. */
    private static final int ZONE_ROWS = 4;

    /** Paper leaves far less than this there, and a sliver of one more bar more. */
    private static final float SLIVER = 0.03f;

    /** With so much misfit, what the edges take for a guard has an element more or fewer. */
    private static final float NO_GUARD = 0.3f;

    /** With less blur than this, in X, a sliver has edges of its own. */
    private static final float HIDES_SLIVERS = 0.35f;

    private final float[] sums = new float[2 * ROWS];
    private float blurs;
    private int lines;

    public void clear() {
        Arrays.fill(sums, 0);
        blurs = 0;
        lines = 0;
    }

    /** Begins again with one line, whose spot has this standard deviation in X. */
    void begin(float blur) {
        clear();
        blurs = blur;
        lines = 1;
    }

    /** Takes that line's error in a row, over the standard deviation of its levels. */
    void set(End end, int row, float error) {
        sums[end.ordinal() * ROWS + row] = error;
    }

    public void add(GuardErrors other) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += other.sums[i];
        }
        blurs += other.blurs;
        lines += other.lines;
    }

    /** Whether the ends are near enough to a format's guards. Any will do for a check and a layout that no longer symbol holds. */
    public boolean allowGuardsOf(Format format) {
        Layout layout = format.layout();
        if (format.checkOdds() > 1) {
            return (layout.isFixed() && format.widestFalseZone(End.STOP) == 0) || misfit() <= CHECKED;
        }
        float sharpness = Math.min(SHARP_ENOUGH * lines / blurs, 1);
        return misfit() <= sharpness * sharpness * (layout.hasGuardCharacters() ? GUARD_CHARACTER : PLAIN_GUARD);
    }

    /** Whether something too faint to have edges lies in a quiet zone, or in a guard. */
    public boolean showSliver() {
        return blurs > HIDES_SLIVERS * lines
                && (Math.max(misfit(0, ZONE_ROWS), misfit(ROWS, ZONE_ROWS)) > SLIVER || misfit() > NO_GUARD);
    }

    /** The share of the variance that the mean of the lines leaves unexplained, where that is most. */
    private float misfit() {
        float most = 0;
        for (int first = 0; first + WINDOW <= sums.length; first++) {
            most = Math.max(most, misfit(first, WINDOW));
        }
        return most;
    }

    private float misfit(int first, int rows) {
        float squares = 0;
        for (int row = first; row < first + rows; row++) {
            squares += sums[row] * sums[row];
        }
        return squares / rows / Math.max(lines * lines, 1);
    }
}

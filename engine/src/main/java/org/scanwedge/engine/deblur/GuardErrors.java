package org.scanwedge.engine.deblur;

import java.util.Arrays;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.LayoutFormat;
import org.scanwedge.engine.symbology.Symbol;

/**
 * How the grey levels differ from a symbol's pattern at one end. Where a line leaves a label early, what it last crossed
 * can be nearly like a guard. That differs in the same way on every line, while noise averages out. Mutable and reused.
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

    /** With less blur than this, in X, a sliver has edges of its own. */
    private static final float HIDES_SLIVERS = 0.35f;

    private final float[] sums = new float[ROWS];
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
    void set(int row, float error) {
        sums[row] = error;
    }

    public void add(GuardErrors other) {
        for (int row = 0; row < ROWS; row++) {
            sums[row] += other.sums[row];
        }
        blurs += other.blurs;
        lines += other.lines;
    }

    /** What the lines together say of the guard of a symbol. */
    public Reading.Trust trust(Symbol symbol) {
        float blur = blurs / lines;
        if (symbol.structure().canBeCut() && blur > HIDES_SLIVERS && misfit(0, ZONE_ROWS) > SLIVER) {
            return Reading.Trust.CONTRADICTED;
        }
        float misfit = 0;
        for (int first = 0; first + WINDOW <= ROWS; first++) {
            misfit = Math.max(misfit, misfit(first, WINDOW));
        }
        boolean sound = misfit <= mostMisfit(symbol, blur) && !symbol.layout().isPeriodic(symbol);
        return sound ? Reading.Trust.SOUND : Reading.Trust.MANGLED;
    }

    /** Any will do for a symbol with a check that no longer symbol holds. */
    private static float mostMisfit(Symbol symbol, float blur) {
        LayoutFormat format = (LayoutFormat) symbol.format();
        if (format.checkOdds() > 1) {
            return format.widestFalseZone(End.STOP) == 0 ? Float.MAX_VALUE : CHECKED;
        }
        float sharpness = Math.min(SHARP_ENOUGH / blur, 1);
        return sharpness * sharpness * (symbol.structure().hasGuardCharacters() ? GUARD_CHARACTER : PLAIN_GUARD);
    }

    /** The share of the variance that the mean of the lines leaves unexplained in some rows. */
    private float misfit(int first, int rows) {
        float squares = 0;
        for (int row = first; row < first + rows; row++) {
            squares += sums[row] * sums[row];
        }
        return squares / rows / (lines * lines);
    }
}

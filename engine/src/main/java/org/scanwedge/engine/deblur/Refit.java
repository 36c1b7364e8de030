package org.scanwedge.engine.deblur;

import java.util.Arrays;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Symbol;

/**
 * Fits all that is not the characters to a whole symbol, by Gauss and Newton's method: the spot, the print, the perspective
 * or curve, the lighting, and the sensor's gamma. It gives the profile with the last three taken out.
 */
final class Refit {
    /** The widest symbol, in X. */
    static final int MOST_MODULES = 800;

    /** The straightened profile has so many cells in an X, and begins so many X before the symbol. */
    static final int CELLS = 3;

    static final int MARGIN = 7;

    static final Print WIDEST = new Print(2.5f, 4);
    private static final Print NARROWEST = new Print(0.7f, 0.5f);
    private static final float MOST_SPREAD = 0.7f;
    private static final float MOST_GAMMA = 0.8f;

    /** A guard that is no character, and what blur mixes into it, in X. */
    private static final float PLAIN_GUARD = 7;

    /** A cubic follows perspective and a curved label. A long symbol has room for more to go wrong. */
    private static final int LEAST_WARP_TERMS = 4;

    private static final int MODULES_PER_TERM = 80;
    private static final int MOST_WARP_TERMS = 7;
    private static final int LIGHT_TERMS = 4;
    private static final int MOST_COLUMNS = MOST_WARP_TERMS + 2 * LIGHT_TERMS + Spot.TAPS + 4;
    private static final int MOST_CELLS = CELLS * (MOST_MODULES + 2 * MARGIN) + 1;
    private static final int MOST_ROWS = MOST_CELLS / 2 + 2 * Spot.TAPS;

    /** The variance of a row's error, over that of what each parameter is expected to be or to change by. */
    private static final float WARP_STIFFNESS = 0.002f;

    private static final float LIGHT_STIFFNESS = 0.1f;
    private static final float TAP_STIFFNESS = 0.3f;
    private static final float GAMMA_STIFFNESS = 0.05f;
    private static final float SPREAD_STIFFNESS = 0.2f;
    private static final float WIDTH_STIFFNESS = 0.02f;

    private static final float SETTLED = 0.35f;

    final Print print = new Print(1, 1);
    final Spot spot = new Spot();
    final Profile straightened = new Profile(MOST_CELLS);

    private final Polynomial warp = new Polynomial(MOST_WARP_TERMS);
    private final Polynomial offset = new Polynomial(LIGHT_TERMS);
    private final Polynomial gain = new Polynomial(LIGHT_TERMS);
    private float gamma;

    private final Elements elements = new Elements((Beam.MOST_CHARACTERS + 2) * (Alphabet.MAX_ELEMENTS + 1));
    private final int[] firstEdges = new int[Beam.MOST_CHARACTERS + 1];
    private final LeastSquares problem = new LeastSquares(MOST_COLUMNS, MOST_ROWS);
    private final float[] cells = new float[MOST_CELLS];
    private final float[] along = new float[MOST_ROWS];
    private final float[] ones = new float[MOST_ROWS];
    private final float[] slopes = new float[MOST_ROWS];
    private final float[] model = new float[MOST_ROWS];

    /** The symbol through one Gaussian of the spot, and how that changes with each of the print's widths. */
    private final float[] core = new float[MOST_ROWS];

    private final float[] bySpread = new float[MOST_ROWS];
    private final float[] byStep = new float[MOST_ROWS];
    private final float[] byGap = new float[MOST_ROWS];
    private final Work work;

    private float width;

    /** The row, with its fraction, that lies as far after the symbol as the first lies before it. */
    private float lastRow;

    Refit(Work work) {
        this.work = work;
        Arrays.fill(ones, 1);
    }

    /** Starts from the templates and the positions with which a beam found a symbol. Returns whether it is not too wide. */
    boolean begin(Symbol symbol, Templates templates, Beam beam, Profile profile) {
        print.copyFrom(templates.print);
        spot.copyFrom(templates.spot);
        offset.reset(LIGHT_TERMS, 0);
        gain.reset(LIGHT_TERMS, 1);
        gamma = 0;
        elements.lay(symbol, firstEdges);
        width = elements.width(print);
        int rows = symbol.length() + 1;
        warp.reset(
                Math.min(Math.min(LEAST_WARP_TERMS + (int) (width / MODULES_PER_TERM), MOST_WARP_TERMS), rows - 1),
                beam.boundary(0));
        float[] target = problem.begin();
        for (int row = 0; row < rows; row++) {
            along[row] = 2 * elements.nominal(firstEdges[row], print) / width - 1;
            target[row] = beam.boundary(row) - beam.boundary(0);
        }
        warp.addColumns(problem, ones, along, rows, 1e-4f);
        problem.solve(rows);
        warp.correct(problem, 0, 1);
        return straighten(profile);
    }

    /** The symbol's width, in X. */
    float width() {
        return width;
    }

    /** Where in the line the symbol's outermost edge at an end lies. */
    float position(End end) {
        return warp.at(end == End.START ? -1 : 1);
    }

    /** Takes one step towards the best fit to a symbol. Returns whether that is still within bounds. */
    boolean improve(Symbol symbol, int quietZone, Profile profile) {
        float before = width;
        elements.lay(symbol, firstEdges);
        width = elements.width(print);
        if (width != before && !straighten(profile)) {
            return false;
        }
        int firstCell = CELLS * (MARGIN - quietZone);
        lastRow = (width + 2 * quietZone - 1) / Spot.PITCH;
        int rows = (int) lastRow + 1;
        draw(0.5f - quietZone, rows);
        float[] errors = problem.begin();
        float[] byGamma = problem.addColumn(GAMMA_STIFFNESS, -gamma);
        for (int row = 0; row < rows; row++) {
            int cell = firstCell + 2 * row;
            float level = (cells[cell] + cells[cell + 1] + cells[cell + 2]) / CELLS;
            errors[row] = level - model[row];
            slopes[row] = (cells[cell - 1] + cells[cell] - cells[cell + 2] - cells[cell + 3]) / 2;
            byGamma[row] = -model[row] * model[row];
            along[row] = 2 * (0.5f - quietZone + row * Spot.PITCH) / width - 1;
        }
        warp.addColumns(problem, slopes, along, rows, WARP_STIFFNESS);
        offset.addColumns(problem, ones, along, rows, LIGHT_STIFFNESS);
        gain.addColumns(problem, model, along, rows, LIGHT_STIFFNESS);
        addSpotColumns(rows);
        addPrintColumns(symbol.layout(), rows);
        problem.solve(rows);
        correct(symbol.layout());
        work.spend(Work.FITTING * rows);
        width = elements.width(print);
        return straighten(profile);
    }

    /** Whether the last step found so little to improve that another would find less than it costs. */
    boolean isSettled() {
        return problem.explained() < SETTLED;
    }

    /** Gives the errors that the last step left, as far as the guards reach, over the levels' deviation. */
    void measureGuards(Layout layout, int quietZone, float deviation, GuardErrors start, GuardErrors stop) {
        float reach = quietZone
                + (layout.hasGuardCharacters() ? (float) layout.alphabet().modules() : PLAIN_GUARD);
        start.begin(spot.blur());
        stop.begin(spot.blur());
        for (int row = 0; row < Math.min(reach / Spot.PITCH, GuardErrors.ROWS); row++) {
            float mirrored = Math.max(Math.min(lastRow - row, (int) lastRow - 0.001f), 0);
            int below = (int) mirrored;
            float atStop =
                    (below + 1 - mirrored) * problem.residual(below) + (mirrored - below) * problem.residual(below + 1);
            start.set(row, problem.residual(row) / deviation);
            stop.set(row, atStop / deviation);
        }
    }

    /** Draws the symbol in rows from a position in X. The print's widths move the edges between ends that stay. */
    private void draw(float first, int rows) {
        int drawn = rows + 2 * Spot.TAPS;
        float origin = first - Spot.TAPS * Spot.PITCH;
        Arrays.fill(bySpread, 0, drawn, 0);
        Arrays.fill(byStep, 0, drawn, 0);
        Arrays.fill(byGap, 0, drawn, 0);
        int last = elements.count();
        int filled = 0;
        for (int edge = 0; edge <= last; edge++) {
            int sign = elements.sign(edge);
            float position = elements.printed(edge, print) - origin;
            float share = elements.nominal(edge, print) / width;
            float steps = elements.stepsBefore(edge) - share * elements.stepsBefore(last);
            float gaps = elements.gapsBefore(edge) - share * elements.gapsBefore(last);
            int end = Math.min((int) ((position + Spot.CORE_REACH) / Spot.PITCH) + 1, drawn);
            for (; filled < end; filled++) {
                core[filled] = -0.5f * sign;
            }
            for (int row = (int) ((position - Spot.CORE_REACH) / Spot.PITCH) + 1; row < filled; row++) {
                float distance = row * Spot.PITCH - position;
                float slope = Spot.coreSlope(distance);
                core[row] += sign * Spot.coreRise(distance);
                bySpread[row] += slope / 2;
                byStep[row] -= sign * slope * steps;
                byGap[row] -= sign * slope * gaps;
            }
        }
        Arrays.fill(core, filled, drawn, Profile.PAPER);
        spot.spread(core, model, rows);
    }

    private void addSpotColumns(int rows) {
        for (int tap = 1; tap <= Spot.TAPS; tap++) {
            float[] column = problem.addColumn(TAP_STIFFNESS, 0);
            for (int row = 0; row < rows; row++) {
                int middle = row + Spot.TAPS;
                column[row] = core[middle - tap] + core[middle + tap] - 2 * core[middle];
            }
        }
    }

    private void addPrintColumns(Layout layout, int rows) {
        spot.spread(bySpread, problem.addColumn(SPREAD_STIFFNESS, -print.spread), rows);
        if (layout.alphabet().hasTwoWidths()) {
            spot.spread(byStep, problem.addColumn(WIDTH_STIFFNESS, 0), rows);
        }
        if (layout.isGapped()) {
            spot.spread(byGap, problem.addColumn(WIDTH_STIFFNESS, 0), rows);
        }
    }

    /** Takes the weights in the order in which the columns were added. */
    private void correct(Layout layout) {
        float scale = gain.at(0);
        gamma = within(gamma + problem.weight(0) / scale, -MOST_GAMMA, MOST_GAMMA);
        int column = warp.correct(problem, 1, (position(End.STOP) - position(End.START)) / width);
        column = offset.correct(problem, column, scale);
        column = gain.correct(problem, column, scale);
        for (int tap = 1; tap <= Spot.TAPS; tap++) {
            spot.shift(tap, problem.weight(column++));
        }
        print.spread = within(print.spread + problem.weight(column++), -MOST_SPREAD, MOST_SPREAD);
        if (layout.alphabet().hasTwoWidths()) {
            print.step = within(print.step + problem.weight(column++), NARROWEST.step, WIDEST.step);
        }
        if (layout.isGapped()) {
            print.gap = within(print.gap + problem.weight(column), NARROWEST.gap, WIDEST.gap);
        }
    }

    private static float within(float value, float least, float most) {
        return value > least ? Math.min(value, most) : least;
    }

    /** Resamples the profile. Returns false if the symbol is too wide, or the fit has folded it or turned it negative. */
    private boolean straighten(Profile profile) {
        if (width > MOST_MODULES) {
            return false;
        }
        float direction = position(End.STOP) - position(End.START);
        float pitch = 2 / (width * CELLS);
        float first = -1 - MARGIN * CELLS * pitch;
        float from = warp.at(first);
        float sumBefore = profile.sumTo(from);
        straightened.clear(-MARGIN * CELLS);
        for (int cell = 0; cell <= CELLS * (width + 2 * MARGIN); cell++) {
            float at = first + (cell + 1) * pitch;
            float to = warp.at(at);
            float sum = profile.sumTo(to);
            float level = (sum - sumBefore) / (to - from);
            float contrast = gain.at(at);
            if (!((to - from) * direction > 0 && contrast > 0.1f)) {
                return false;
            }
            cells[cell] = (level + gamma * level * level - offset.at(at)) / contrast;
            straightened.add(cells[cell]);
            from = to;
            sumBefore = sum;
        }
        return true;
    }
}

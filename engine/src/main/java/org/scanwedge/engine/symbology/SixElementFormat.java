package org.scanwedge.engine.symbology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.Group;

/**
 * What Code 128 and Code 93 share: characters of three bars and three spaces in whole modules, decoded from edge to
 * similar edge, and one more bar after the stop. Clause numbers are those of ISO/IEC 15417:2000.
 */
public abstract class SixElementFormat extends LayoutFormat {
    /** Fixed-point fraction bits: one division serves all of a character's measurements. */
    private static final int POINT = 56;

    private static final long HALF = 1L << (POINT - 1);

    /** A measurement that lies on a threshold belongs above it (4.5), wherever the division has rounded it. */
    private static final double TIES_GO_UP = 1 + 0x1p-44;

    /** How far the three bars together may be from nominal (4.5), and how far under heavy ink: 1.75 and 2.75 modules. */
    private static final long BAR_TOLERANCE = 7 * (HALF / 2);

    private static final long LENIENT_BAR_TOLERANCE = 11 * (HALF / 2);

    /** How far, in modules, a guard's edge-to-similar-edge measurements may be off, root mean square. */
    private static final double GUARD_TOLERANCE = 0.48;

    /** How much too wide, in modules, the last bar and its space may be beside a poor stop. The scan may end in that bar. */
    private static final double LAST_BAR_TOLERANCE = 1.2;

    private final double modulesInFixedPoint;
    private final double toModule;
    private final byte[] valueFromStart = valuesByMeasures(End.START);
    private final byte[] valueFromStop = valuesByMeasures(End.STOP);
    private final double[][] startMeasures = guardMeasures(End.START);
    private final double[][] stopMeasures = guardMeasures(End.STOP);
    private final byte[] barModules;
    private final int lastBarAndSpace;

    protected SixElementFormat(Symbology symbology, Layout layout, int checkOdds, Group settings) {
        super(symbology, layout, checkOdds, settings);
        modulesInFixedPoint = alphabet().modules() * (1L << POINT) * TIES_GO_UP;
        toModule = 1 / alphabet().modules();
        barModules = new byte[alphabet().values()];
        for (int value = 0; value < barModules.length; value++) {
            barModules[value] = (byte) (modules(value, 0) + modules(value, 2) + modules(value, 4));
        }
        lastBarAndSpace = 1 + layout.guard(End.STOP).excess(0, End.STOP) + modules(barModules.length - 1, 5);
    }

    private int modules(int value, int element) {
        return alphabet().excess(value, element) + 1;
    }

    /** An edge-to-similar-edge measurement: two neighbouring elements, which ink spread leaves alone. */
    private int measure(int value, int element) {
        return modules(value, element) + modules(value, element + 1);
    }

    private double[][] guardMeasures(End end) {
        List<double[]> guards = new ArrayList<>();
        for (int value = 0; value < alphabet().values(); value++) {
            if (layout().opens(end, value)) {
                double[] measures = new double[5];
                for (int element = 0; element < measures.length; element++) {
                    measures[element] = measure(value, end == End.START ? element : 4 - element);
                }
                guards.add(measures);
            }
        }
        return guards.toArray(new double[0][]);
    }

    private byte[] valuesByMeasures(End from) {
        byte[] values = new byte[1 << 12];
        Arrays.fill(values, (byte) UNKNOWN);
        for (int value = 0; value < alphabet().values(); value++) {
            int e1 = measure(value, 0);
            int e2 = measure(value, 1);
            int e3 = measure(value, 2);
            int e4 = measure(value, 3);
            values[from == End.START ? key(e1, e2, e3, e4) : key(e4, e3, e2, e1)] = (byte) value;
        }
        return values;
    }

    // Measurements of 8 to 11 modules wrap to 0 to 3; the test on the bars and the weighing catch those.
    private static int key(long e1, long e2, long e3, long e4) {
        return (int) ((e1 & 7) << 9 | (e2 & 7) << 6 | (e3 & 7) << 3 | (e4 & 7));
    }

    /** The reference decode algorithm (4.5). */
    @Override
    public final int decode(long[] edges, int at, End from) {
        byte[] valueByMeasures = from == End.START ? valueFromStart : valueFromStop;
        // Flipped, a character begins with its last space.
        int bar = from == End.START ? at : at + 1;
        long x0 = edges[bar];
        long x1 = edges[bar + 1];
        long x2 = edges[bar + 2];
        long x3 = edges[bar + 3];
        long x4 = edges[bar + 4];
        long x5 = edges[bar + 5];
        long width = edges[at + 6] - edges[at];
        if (width == 0) {
            return UNKNOWN;
        }
        long toModules = (long) (modulesInFixedPoint / (double) width);
        int value = valueByMeasures[
                key(
                        ((x2 - x0) * toModules + HALF) >> POINT,
                        ((x3 - x1) * toModules + HALF) >> POINT,
                        ((x4 - x2) * toModules + HALF) >> POINT,
                        ((x5 - x3) * toModules + HALF) >> POINT)];
        if (value == UNKNOWN) {
            return UNKNOWN;
        }
        long barError = Math.abs((x1 - x0 + x3 - x2 + x5 - x4) * toModules - ((long) barModules[value] << POINT));
        if (barError < BAR_TOLERANCE) {
            return value;
        }
        return barError < LENIENT_BAR_TOLERANCE ? value | LENIENT : UNKNOWN;
    }

    /** A beam that comes in at the stop takes the last bar and five elements of the stop for a character (4.5). */
    @Override
    public final int decodeOutermost(long[] edges, int outer, End end) {
        int decoded = super.decodeOutermost(edges, outer, end);
        if (end == End.START || layout().opens(end, decoded)) {
            return decoded;
        }
        double module = (edges[outer + 6] - edges[outer]) * toModule;
        boolean isStop = true;
        for (int i = 0; i < 4; i++) {
            double nominal = i == 0 ? lastBarAndSpace : stopMeasures[0][i - 1];
            isStop &= Math.abs(edges[outer + i + 2] - edges[outer + i] - nominal * module) < module / 2;
        }
        return isStop ? barModules.length - 1 : decoded;
    }

    @Override
    public final double guardModule(long[] edges, int outer, End end, int decoded) {
        int at = end == End.START ? outer : outer + 1;
        double module = (edges[at + 6] - edges[at]) * toModule;
        if (layout().opens(end, decoded)) {
            return module;
        }
        boolean lastBar =
                end == End.START || edges[outer + 2] - edges[outer] < (lastBarAndSpace + LAST_BAR_TOLERANCE) * module;
        return lastBar && (layout().opens(end, (byte) decoded) || resembles(edges, at, end, module)) ? module : 0;
    }

    /** Whether a character that did not decode as the guard is near it all the same. */
    private boolean resembles(long[] edges, int at, End end, double module) {
        double e1 = (double) (edges[at + 2] - edges[at]);
        double e2 = (double) (edges[at + 3] - edges[at + 1]);
        double e3 = (double) (edges[at + 4] - edges[at + 2]);
        double e4 = (double) (edges[at + 5] - edges[at + 3]);
        double e5 = (double) (edges[at + 6] - edges[at + 4]);
        boolean near = false;
        for (double[] nominal : end == End.START ? startMeasures : stopMeasures) {
            double squares = square(e1 - nominal[0] * module)
                    + square(e2 - nominal[1] * module)
                    + square(e3 - nominal[2] * module)
                    + square(e4 - nominal[3] * module)
                    + square(e5 - nominal[4] * module);
            near |= squares < 5 * square(GUARD_TOLERANCE * module);
        }
        return near;
    }

    /** Clause 4.6.2. The stop has seven elements, and is measured from both ends. */
    @Override
    public final double decodability(int value, double[] widths, double ratio) {
        double[] nominal = new double[widths.length];
        Arrays.setAll(
                nominal,
                i -> i < 6 ? modules(value, i) : 1 + layout().guard(End.STOP).excess(0, End.START));
        double forwards = margin(widths, nominal, 0, 1);
        return widths.length == 6 ? forwards : Math.min(forwards, margin(widths, nominal, 6, -1));
    }

    /** Measures the six elements that are met from the bar {@code first}, in steps of 1 or -1. */
    private static double margin(double[] widths, double[] nominal, int first, int step) {
        int low = step > 0 ? first : first - 5;
        double toModules = Arrays.stream(nominal, low, low + 6).sum()
                / Arrays.stream(widths, low, low + 6).sum();
        double[] errors = new double[5];
        Arrays.setAll(errors, i -> widths[first + i * step] * toModules - nominal[first + i * step]);
        double margin = 1 - Math.abs(errors[0] + errors[2] + errors[4]) * (1L << POINT) / (double) BAR_TOLERANCE;
        for (int i = 0; i < 4; i++) {
            margin = Math.min(margin, 1 - 2 * Math.abs(errors[i] + errors[i + 1]));
        }
        return margin;
    }

    private static double square(double value) {
        return value * value;
    }
}

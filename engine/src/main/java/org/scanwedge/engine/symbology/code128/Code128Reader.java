package org.scanwedge.engine.symbology.code128;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.Guard;
import org.scanwedge.engine.symbology.Reader;
import org.scanwedge.engine.symbology.Reading;
import org.scanwedge.engine.symbology.Symbol;

/** Code 128. Clause numbers are those of ISO/IEC 15417:2000. */
public final class Code128Reader extends Reader {
    private static final int START_A = 103;
    private static final int STOP = 106;
    private static final int MODULES = 11;

    /** Element widths by value (table 1). Stop's last bar, of two modules, is left to the guard test. */
    private static final String PATTERNS = """
            212222 222122 222221 121223 121322 131222 122213 122312 132212 221213
            221312 231212 112232 122132 122231 113222 123122 123221 223211 221132
            221231 213212 223112 312131 311222 321122 321221 312212 322112 322211
            212123 212321 232121 111323 131123 131321 112313 132113 132311 211313
            231113 231311 112133 112331 132131 113123 113321 133121 313121 211331
            231131 213113 213311 213131 311123 311321 331121 312113 312311 332111
            314111 221411 431111 111224 111422 121124 121421 141122 141221 112214
            112412 122114 122411 142112 142211 241211 221114 413111 241112 134111
            111242 121142 121241 114212 124112 124211 411212 421112 421211 212141
            214121 412121 111143 111341 131141 114113 114311 411113 411311 113141
            114131 311141 411131 211412 211214 211232 233111
            """;

    /** Fixed-point fraction bits: one division serves all of a character's measurements. */
    private static final int POINT = 56;

    private static final long HALF = 1L << (POINT - 1);

    /** How far, in modules, a guard's edge-to-similar-edge measurements may be off, root mean square. */
    private static final double GUARD_TOLERANCE = 0.48;

    /** Stop's elements from the quiet zone inwards. */
    private static final double[] STOP_WIDTHS = {2, 1, 1, 1, 3, 3, 2};

    private final byte[] valueFromStart = valuesByMeasures(Guard.START);
    private final byte[] valueFromStop = valuesByMeasures(Guard.STOP);
    private final double[][] startMeasures = {
        measures(START_A, Guard.START), measures(START_A + 1, Guard.START), measures(START_A + 2, Guard.START)
    };
    private final double[][] stopMeasures = {measures(STOP, Guard.STOP)};
    private final byte[] barModules = new byte[STOP + 1];

    public Code128Reader() {
        super(Symbology.CODE128, new Alphabet(patterns()), new Layout(0, 0, 1, START_A, MODULES, 3.3));
        for (int value = 0; value <= STOP; value++) {
            barModules[value] = (byte) (modules(value, 0) + modules(value, 2) + modules(value, 4));
        }
    }

    private static int[][] patterns() {
        int[][] patterns = new int[STOP + 1][6];
        for (int value = 0; value <= STOP; value++) {
            for (int element = 0; element < 6; element++) {
                patterns[value][element] = PATTERNS.charAt(7 * value + element) - '1';
            }
        }
        return patterns;
    }

    private int modules(int value, int element) {
        return alphabet().excess(value, element) + 1;
    }

    /** An edge-to-similar-edge measurement: two neighbouring elements, which ink spread leaves alone. */
    private int measure(int value, int element) {
        return modules(value, element) + modules(value, element + 1);
    }

    private double[] measures(int value, Guard from) {
        double[] measures = new double[5];
        Arrays.setAll(measures, element -> measure(value, from == Guard.START ? element : 4 - element));
        return measures;
    }

    private byte[] valuesByMeasures(Guard from) {
        byte[] values = new byte[1 << 12];
        Arrays.fill(values, (byte) UNKNOWN);
        for (int value = 0; value <= STOP; value++) {
            int e1 = measure(value, 0);
            int e2 = measure(value, 1);
            int e3 = measure(value, 2);
            int e4 = measure(value, 3);
            values[from == Guard.START ? key(e1, e2, e3, e4) : key(e4, e3, e2, e1)] = (byte) value;
        }
        return values;
    }

    // Measurements of 8 to 11 modules wrap to 0 to 3; the test on the bars and the weighing catch those.
    private static int key(long e1, long e2, long e3, long e4) {
        return (int) ((e1 & 7) << 9 | (e2 & 7) << 6 | (e3 & 7) << 3 | (e4 & 7));
    }

    @Override
    protected List<double[]> openings(Guard guard) {
        if (guard == Guard.STOP) {
            return List.of(STOP_WIDTHS);
        }
        List<double[]> openings = new ArrayList<>();
        for (int start = START_A; start < STOP; start++) {
            double[] widths = new double[6];
            for (int element = 0; element < 6; element++) {
                widths[element] = modules(start, element);
            }
            openings.add(widths);
        }
        return openings;
    }

    /** The reference decode algorithm (4.5). */
    @Override
    protected int decode(long[] edges, int at, Guard from) {
        byte[] valueByMeasures = from == Guard.START ? valueFromStart : valueFromStop;
        // Flipped, a character begins with its last space.
        int bar = from == Guard.START ? at : at + 1;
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
        long toModules = (long) (MODULES * (double) (1L << POINT) / (double) width);
        int value = valueByMeasures[
                key(
                        ((x2 - x0) * toModules + HALF) >> POINT,
                        ((x3 - x1) * toModules + HALF) >> POINT,
                        ((x4 - x2) * toModules + HALF) >> POINT,
                        ((x5 - x3) * toModules + HALF) >> POINT)];
        if (value == UNKNOWN) {
            return UNKNOWN;
        }
        long barError = (x1 - x0 + x3 - x2 + x5 - x4) * toModules - ((long) barModules[value] << POINT);
        // The standard allows the bars 1.75 modules. Heavy ink needs 2.75, and the weighing makes up for it.
        return Math.abs(barError) < 11 * (HALF / 2) ? value : UNKNOWN;
    }

    @Override
    protected double guardModule(long[] edges, int outer, Guard guard, int value) {
        int at = guard == Guard.START ? outer : outer + 1;
        double module = (edges[at + 6] - edges[at]) * (1.0 / MODULES);
        if (guard == Guard.STOP) {
            boolean lastBar = Math.abs(edges[outer + 2] - edges[outer] - 3 * module) < 1.2 * module;
            return lastBar && (value == STOP || resembles(edges, at, guard, module)) ? module : 0;
        }
        return (value >= START_A && value < STOP) || resembles(edges, at, guard, module) ? module : 0;
    }

    /** Whether a character that did not decode as the guard is near it all the same. */
    private boolean resembles(long[] edges, int at, Guard guard, double module) {
        double e1 = (double) (edges[at + 2] - edges[at]);
        double e2 = (double) (edges[at + 3] - edges[at + 1]);
        double e3 = (double) (edges[at + 4] - edges[at + 2]);
        double e4 = (double) (edges[at + 5] - edges[at + 3]);
        double e5 = (double) (edges[at + 6] - edges[at + 4]);
        boolean near = false;
        for (double[] nominal : guard == Guard.START ? startMeasures : stopMeasures) {
            double squares = square(e1 - nominal[0] * module)
                    + square(e2 - nominal[1] * module)
                    + square(e3 - nominal[2] * module)
                    + square(e4 - nominal[3] * module)
                    + square(e5 - nominal[4] * module);
            near |= squares < 5 * square(GUARD_TOLERANCE * module);
        }
        return near;
    }

    private static double square(double value) {
        return value * value;
    }

    @Override
    public boolean isChecked() {
        return true;
    }

    @Override
    public float spell(Reading reading, Symbol symbol) {
        float confidence = CheckCharacter.settle(reading);
        if (confidence > 0) {
            symbol.clear(Symbology.CODE128);
            for (int i = 0; i < reading.length() - 1; i++) {
                symbol.add(reading.value(i));
            }
        }
        return confidence;
    }
}

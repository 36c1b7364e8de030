package org.scanwedge.engine.symbology.code128;

import java.util.List;
import java.util.OptionalDouble;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.Alphabet;
import org.scanwedge.engine.symbology.CharacterName;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Layout;
import org.scanwedge.engine.symbology.Part.Guard;
import org.scanwedge.engine.symbology.Part.Run;
import org.scanwedge.engine.symbology.SixElementFormat;
import org.scanwedge.engine.symbology.Symbol;

/** Code 128. Clause numbers are those of ISO/IEC 15417:2000. */
public final class Code128 extends SixElementFormat {
    static final int START_A = 103;

    private static final int STOP = 106;
    private static final int MODULUS = 103;

    /** The gap in an ISBT 128 pair is 36X, give or take 16X; a little more is allowed for ink spread. */
    private static final double ISBT_GAP = 36;

    private static final double ISBT_GAP_TOLERANCE = 16.5;

    /** Element widths by value (table 1). Stop's last bar is a guard of its own. */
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

    public Code128() {
        super(
                Symbology.CODE128,
                new Layout(
                        Alphabet.ofModules(PATTERNS),
                        3.3,
                        false,
                        Run.of(1, START_A, STOP - 1),
                        Run.atLeast(2, 0, START_A - 1),
                        Run.of(1, STOP, STOP),
                        new Guard("2")),
                MODULUS,
                Code128Settings.GROUP);
    }

    /** Programming labels are Code 128, whether or not its data is wanted. */
    @Override
    public boolean isSought(Configuration configuration) {
        return super.isSought(configuration) || configuration.programming();
    }

    /** Annex A.1. */
    @Override
    protected boolean checkHolds(Symbol symbol) {
        int check = symbol.length() - 2;
        int sum = symbol.value(0);
        for (int i = 1; i < check; i++) {
            sum += i * symbol.value(i);
        }
        return sum % MODULUS == symbol.value(check);
    }

    /** A character whose weight is the modulus adds nothing to the sum. */
    @Override
    public boolean checkCovers(Symbol symbol, int index) {
        return index < MODULUS || index % MODULUS != 0 || index >= symbol.length() - 2;
    }

    @Override
    public Interpreter newInterpreter() {
        return new Code128Interpreter();
    }

    @Override
    public boolean pairsWith(Format right, double gap) {
        return right == this && Math.abs(gap - ISBT_GAP) <= ISBT_GAP_TOLERANCE;
    }

    /** Annex C. */
    @Override
    public void identifyPair(Content first) {
        first.identify('C', 4);
    }

    @Override
    public List<CharacterName> names(Symbol symbol) {
        return Code128Names.of(symbol);
    }

    @Override
    public int checkIndex(Symbol symbol) {
        return symbol.length() - 2;
    }

    /** GOST R 51003, 4.4.2. */
    @Override
    public OptionalDouble printTolerance(double ratio) {
        return OptionalDouble.of(0.4);
    }
}

package org.scanwedge.engine.symbology.databar;

import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.effort.Effort;
import org.scanwedge.engine.reading.Outlook;
import org.scanwedge.engine.reading.Reader;
import org.scanwedge.engine.reading.ReadingListener;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Symbol;

/** DataBar Limited: a GTIN that begins with 0 or 1, in two characters with a check pattern between them. */
public final class Limited extends DataBar {
    static final int LENGTH = 3;
    static final int CHECK = 1;
    static final int ELEMENTS = CharacterSet.MOST_ELEMENTS;

    /** The space after the right guard, in X. No UPC-A has one so wide, and a part of some is otherwise a valid symbol. */
    static final int LAST_SPACE = 5;

    static final CharacterSet CHARACTERS =
            new RankedSet(ELEMENTS, 26, CharacterSet.EVEN, CharacterSet.ODD, new int[][] {
                {17, 6, 3, 6538, 28},
                {13, 5, 4, 875, 728},
                {9, 3, 6, 28, 6454},
                {15, 5, 4, 2415, 203},
                {11, 4, 5, 203, 2408},
                {19, 8, 1, 17_094, 1},
                {7, 1, 8, 1, 16_632}
            });

    static final ListedSet CHECKS = new ListedSet(ELEMENTS, 18, """
            111111111133 111111111232 111111111331 111111121132 111111121231 111111131131 111112111132 111112111231
            111112121131 111113111131 111211111132 111211111231 111211121131 111212111131 111311111131 121111111132
            121111111231 121111121131 121112111131 121211111131 131111111131 111111112123 111111112222 111111112321
            111111122122 111111122221 111111132121 111112112122 111112112221 111112122121 111113112121 111211112122
            111211112221 111211122121 111212112121 111311112121 121111112122 121111112221 121111122121 121112112121
            121211112121 131111112121 111111113113 111111113212 111111123112 111211113112 121111113112 111111211123
            111111211222 111111211321 111111221122 111211211122 111211211221 111211221121 111212211121 111311211121
            121111211122 121111211221 121211211121 111121111123 111121111222 111121111321 111121121122 111121121221
            111122111122 121121111122 121121111221 121121121121 121122111121 121221111121 131121111121 112111111123
            112111111222 112111111321 112111121122 112111121221 112111131121 112112111122 112112111221 112211111122
            211111111222 211111111321 211111121122 211111121221 211111131121 211112111221 211112121121 211211111221
            211111112212
            """);

    private static final long CHARACTER_VALUES = 2_013_571;
    private static final long LINKAGE = 2_015_133_531_096L;
    private static final long GTINS = 2_000_000_000_000L;

    public Limited() {
        super(Symbology.DATABAR_LIMITED, CHECKS.size());
    }

    @Override
    CharacterSet setAt(Symbol symbol, int index) {
        return index == CHECK ? CHECKS : CHARACTERS;
    }

    @Override
    int elementsBefore(int index) {
        return index * ELEMENTS;
    }

    @Override
    public boolean isValid(Symbol symbol) {
        if (symbol.length() != LENGTH || number(symbol) >= GTINS) {
            return false;
        }
        int modulus = CHECKS.size();
        int sum = CHARACTERS.weigh(symbol.value(0), 0, modulus) + CHARACTERS.weigh(symbol.value(2), ELEMENTS, modulus);
        return sum % modulus == symbol.value(CHECK);
    }

    private static long number(Symbol symbol) {
        long number = CHARACTER_VALUES * symbol.value(0) + symbol.value(2);
        return number >= LINKAGE ? number - LINKAGE : number;
    }

    @Override
    Speller newSpeller() {
        return (symbol, data) -> {
            addGtin(number(symbol), data);
            return true;
        };
    }

    @Override
    public Reader newReader(Scan scan, Line line, Effort effort, Outlook outlook, ReadingListener listener) {
        return new LimitedReader(this, scan, listener);
    }

    @Override
    String caption(Symbol symbol, int index) {
        return index == CHECK ? "check" : super.caption(symbol, index);
    }

    @Override
    public int checkIndex(Symbol symbol) {
        return CHECK;
    }

    @Override
    public double nominalQuietZone(Symbol symbol, End end) {
        return end == End.STOP ? LAST_SPACE : 0;
    }
}

package org.scanwedge.engine.symbology.telepen;

import java.util.ArrayList;
import java.util.List;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.effort.Effort;
import org.scanwedge.engine.reading.Outlook;
import org.scanwedge.engine.reading.Reader;
import org.scanwedge.engine.reading.ReadingListener;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.symbology.CharacterName;
import org.scanwedge.engine.symbology.Content;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Refusal;
import org.scanwedge.engine.symbology.Structure;
import org.scanwedge.engine.symbology.Symbol;
import org.scanwedge.engine.text.Text;

/** Telepen: start, data, check and stop. Its characters have from 6 to 16 elements, so they fit no layout. */
public final class Telepen extends Format implements Reader.Factory {
    /** The guards have the bars of these characters, and are told from them by a quiet zone. */
    static final int START_BARS = '_';

    static final int STOP_BARS = 'z';

    /** The guards' values in a symbol. */
    static final int START = Patterns.VALUES;

    static final int STOP = START + 1;

    static final int START_ELEMENTS = 12;

    /** The stop's last space is a part of the quiet zone. */
    static final int STOP_ELEMENTS = 11;

    static final int MODULUS = 127;

    // In numeric mode.
    private static final int TO_ASCII = 16;
    private static final int FIRST_WITH_X = 17;
    private static final int FIRST_PAIR = 27;

    public Telepen() {
        super(Symbology.TELEPEN, new Structure(false, true, false, -1), MODULUS, TelepenSettings.GROUP);
    }

    @Override
    public Reader newReader(Scan scan, Line line, Effort effort, Outlook outlook, ReadingListener listener) {
        return new TelepenReader(this, scan, effort, outlook, listener);
    }

    @Override
    public boolean isWellFormed(Symbol symbol) {
        int last = symbol.length() - 1;
        boolean formed = last > 2 && symbol.value(0) == START && symbol.value(last) == STOP;
        for (int i = 1; formed && i < last; i++) {
            formed = symbol.value(i) < START;
        }
        return formed;
    }

    @Override
    public boolean isValid(Symbol symbol) {
        int sum = 0;
        for (int i = 1; i < checkIndex(symbol); i++) {
            sum += symbol.value(i);
        }
        return isWellFormed(symbol) && symbol.value(checkIndex(symbol)) == Math.floorMod(-sum, MODULUS);
    }

    @Override
    public int checkIndex(Symbol symbol) {
        return symbol.length() - 2;
    }

    /** A line that leaves the label just after a z, or enters it at a _, shows a symbol that passes once in 127 times. */
    @Override
    public boolean mayBeCut(Symbol symbol, Configuration configuration) {
        int data = (symbol.length() - 3) * (configuration.isOn(TelepenSettings.NUMERIC) ? 2 : 1);
        return data < configuration.lengths(TelepenSettings.LENGTHS).longest();
    }

    /** That of average data. */
    @Override
    public int elements(int characters) {
        return 10 * (characters - 2) + START_ELEMENTS + STOP_ELEMENTS;
    }

    @Override
    public Interpreter newInterpreter() {
        return Telepen::interpret;
    }

    private static void interpret(Symbol symbol, Configuration settings, Content content) {
        Text data = content.data();
        boolean numeric = settings.isOn(TelepenSettings.NUMERIC);
        content.identify('B', numeric ? 1 : 0);
        for (int i = 1; i < symbol.length() - 2; i++) {
            int value = symbol.value(i);
            if (!numeric || value < TO_ASCII || value >= FIRST_PAIR + 100) {
                data.add((char) value);
            } else if (value >= FIRST_PAIR) {
                data.add((char) ('0' + (value - FIRST_PAIR) / 10)).add((char) ('0' + (value - FIRST_PAIR) % 10));
            } else if (value >= FIRST_WITH_X) {
                data.add((char) ('0' + value - FIRST_WITH_X)).add('X');
            } else {
                numeric = false;
                content.identify('B', 2);
            }
        }
        content.require(settings.isOn(TelepenSettings.ENABLED), Refusal.SYMBOLOGY_OFF);
        content.requireLength(data.length(), settings.lengths(TelepenSettings.LENGTHS));
    }

    @Override
    public List<CharacterName> names(Symbol symbol) {
        List<CharacterName> names = new ArrayList<>();
        for (int index = 0; index < symbol.length(); index++) {
            int value = symbol.value(index);
            if (value >= START) {
                names.add(CharacterName.ofFunction(value == START ? "Start" : "Stop"));
            } else if (symbol.has(End.STOP) && index == checkIndex(symbol)) {
                names.add(CharacterName.ofFunction("check"));
            } else {
                names.add(CharacterName.ofData(String.valueOf((char) value)));
            }
        }
        return names;
    }

    @Override
    public int[] pattern(Symbol symbol, int index) {
        return pattern(symbol.value(index));
    }

    private static int[] pattern(int value) {
        String elements = value == STOP
                ? Patterns.of(STOP_BARS).substring(0, STOP_ELEMENTS)
                : Patterns.of(value == START ? START_BARS : value);
        return elements.chars().map(wide -> wide - '0').toArray();
    }

    @Override
    public boolean hasTwoWidths() {
        return true;
    }

    /** The threshold is taken to lie midway between narrow and wide. */
    @Override
    public double decodability(int value, double[] widths, double ratio) {
        int[] pattern = pattern(value);
        double margin = 1;
        for (int element = 0; element < pattern.length; element++) {
            double towardsWide = (2 * widths[element] - 1 - ratio) / (ratio - 1);
            margin = Math.min(margin, pattern[element] == 1 ? towardsWide : -towardsWide);
        }
        return margin;
    }
}

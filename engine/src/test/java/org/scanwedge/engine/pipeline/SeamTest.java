package org.scanwedge.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.scanwedge.engine.Bench;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.effort.Effort;
import org.scanwedge.engine.effort.Mode;
import org.scanwedge.engine.reading.Characters;
import org.scanwedge.engine.reading.Outlook;
import org.scanwedge.engine.reading.Reader;
import org.scanwedge.engine.reading.Reading;
import org.scanwedge.engine.reading.ReadingListener;
import org.scanwedge.engine.reading.Snapshot;
import org.scanwedge.engine.scan.Line;
import org.scanwedge.engine.scan.Place;
import org.scanwedge.engine.scan.Scan;
import org.scanwedge.engine.settings.Configuration;
import org.scanwedge.engine.settings.Group;
import org.scanwedge.engine.symbology.CharacterName;
import org.scanwedge.engine.symbology.End;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.engine.symbology.Interpreter;
import org.scanwedge.engine.symbology.Structure;
import org.scanwedge.engine.symbology.Symbol;

/** A symbology that shares nothing with the layouts: no quiet zone, values of any size, and a reader of its own. */
class SeamTest {
    private static final int START = 1;
    private static final int STOP = 2;

    /** Each count is a character, and each scan a reading. */
    private static final class Toy extends Format implements Reader.Factory {
        Toy() {
            super(Symbology.CODE93, new Structure(false, true, false, -1), 1, new Group("Toy", ""));
        }

        @Override
        public boolean isSought(Configuration settings) {
            return true;
        }

        @Override
        public boolean isValid(Symbol symbol) {
            return symbol.value(0) == START && symbol.value(symbol.length() - 1) == STOP;
        }

        @Override
        public int elements(int characters) {
            return 14 * characters;
        }

        @Override
        public Interpreter newInterpreter() {
            return (symbol, settings, content) -> {
                content.identify('X', 1);
                content.data().add(symbol.map(value -> value).toString());
            };
        }

        @Override
        public List<CharacterName> names(Symbol symbol) {
            return List.of();
        }

        @Override
        public int[] pattern(Symbol symbol, int index) {
            return new int[1];
        }

        @Override
        public double decodability(int value, double[] widths, double ratio) {
            return 1;
        }

        @Override
        public Reader newReader(Scan scan, Line line, Effort effort, Outlook outlook, ReadingListener listener) {
            return new Reader() {
                @Override
                public void configure(Configuration settings) {}

                @Override
                public boolean end() {
                    Characters row = new Characters();
                    Symbol symbol = row.symbol();
                    symbol.clear(Toy.this, 0);
                    for (int i = 0; i < scan.elements(); i++) {
                        int value = (int) (scan.edge(i + 1) - scan.edge(i));
                        row.add(value, 30, value);
                    }
                    symbol.setGuards(symbol.value(0) == START, symbol.value(symbol.length() - 1) == STOP);
                    listener.onReading(new ToyReading(row));
                    return symbol.isWhole();
                }
            };
        }
    }

    private record ToyReading(Characters characters) implements Reading {
        @Override
        public Symbol spelled() {
            return symbol().isWhole() ? symbol() : null;
        }

        @Override
        public Quality quality() {
            return Quality.FLAWLESS;
        }

        @Override
        public Trust trust(End end) {
            return Trust.SOUND;
        }

        @Override
        public boolean isReversed() {
            return false;
        }

        @Override
        public long position(int index) {
            return symbol().value(index);
        }

        @Override
        public long width(int index) {
            return 1;
        }

        @Override
        public Place place() {
            return new Place().set(0, 1, 1);
        }

        @Override
        public Snapshot snapshot() {
            throw new AssertionError("no one listens");
        }
    }

    @Test
    void itsReadingsAreStitchedConfirmedAndSentOnce() {
        Bench heard = new Bench();
        Pipeline pipeline = new Pipeline(Settings.defaults(), heard, Mode.SCANNER, List.of(new Toy()));
        int[] head = {START, 2_013_570, 4191, 300, 70_000};
        int[] tail = {4191, 300, 70_000, 999, STOP};
        for (int scan = 0; scan < 20; scan++) {
            assertThat(heard.typed.isEmpty()).isEqualTo(scan < 4);
            pipeline.beginScan(10 * scan);
            pipeline.add(scan % 2 == 0 ? head : tail, 0, 5);
            pipeline.endScan();
        }
        assertThat(heard.typed).hasToString("]X1[1, 2013570, 4191, 300, 70000, 999, 2]\n");
    }
}

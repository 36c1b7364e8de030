package org.scanwedge.engine.confirming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.code128;
import static org.scanwedge.engine.Bench.movedEdge;
import static org.scanwedge.engine.Bench.specked;
import static org.scanwedge.engine.Bench.symbols;
import static org.scanwedge.engine.Bench.withMargins;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scanwedge.engine.Bench;
import org.scanwedge.engine.DecodeListener;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Message;
import org.scanwedge.engine.events.Event;

/** For each rule, a pass that it alone stops, and the nearest pass that is sent. */
class RuleTest {
    private static final int[] LETTERS = symbols("code39:3:1:ABCDEFGHIJ");
    private static final int[] DIGITS = symbols("itf:3:12345678");

    private record Case(Rule rule, String setting, List<int[]> stopped, List<int[]> sent) {
        @Override
        public String toString() {
            return rule + " " + setting;
        }
    }

    /** Keeps the messages, and the last objection. */
    private static final class Heard implements DecodeListener, Event.Listener {
        int messages;
        Rule unmet;

        @Override
        public void onMessage(Message message) {
            messages++;
        }

        @Override
        public void onEvent(Event event) {
            if (event instanceof Event.Sighted sighted && sighted.objection() != null) {
                unmet = sighted.objection().rule();
            }
        }
    }

    private static Heard play(String setting, List<int[]> scans) {
        Heard heard = new Heard();
        Decoder decoder = new Decoder(Bench.settings(setting), heard);
        for (int scan = 0; scan < scans.size(); scan++) {
            decoder.scan(10 * scan, scans.get(scan));
        }
        return heard;
    }

    private static List<int[]> scans(int times, int[] elements) {
        return Collections.nCopies(times, withMargins(elements));
    }

    private static List<int[]> then(List<int[]> first, List<int[]> next) {
        return Stream.concat(first.stream(), next.stream()).toList();
    }

    /** A share of the way from one symbol's widths to another's. */
    private static int[] between(int[] from, int[] to, double share) {
        return IntStream.range(0, from.length)
                .map(i -> (int) Math.round(from[i] + share * (to[i] - from[i])))
                .toArray();
    }

    /** Edges moved all along by so many counts, to and fro. */
    private static int[] ragged(int[] elements, int by) {
        int[] moved = elements;
        for (int edge = 7; edge + 8 < elements.length; edge += 6) {
            moved = movedEdge(movedEdge(moved, edge, -by), edge + 2, by);
        }
        return moved;
    }

    /** A beam that sees 51 elements is carried along a label, which itself moves by so many counts a scan. */
    private static List<int[]> sweep(int[] label, int pace) {
        return IntStream.range(0, label.length / 2 + 15)
                .mapToObj(scan -> {
                    int from = Math.max(2 * scan - 40, 0);
                    int before =
                            600 + pace * scan + Arrays.stream(label, 0, from).sum();
                    int[] part = Arrays.copyOfRange(label, from, Math.min(2 * scan + 11, label.length));
                    return Bench.join(new int[] {before}, part, new int[] {900});
                })
                .toList();
    }

    static Stream<Case> cases() {
        String usual = "redundancy=auto";
        int[] head = Arrays.copyOf(LETTERS, 79);
        int[] tail = Arrays.copyOfRange(LETTERS, 30, LETTERS.length);
        int[] twin = symbols("code39:3:1:ABCDEFGHIK");
        int[] tight = symbols("code39:2:1:ABCDEFGHIJKLMNOPQR");
        List<int[]> halves = then(scans(2, Arrays.copyOf(LETTERS, 59)), scans(2, Arrays.copyOfRange(LETTERS, 60, 119)));
        List<int[]> bridged = then(scans(1, LETTERS), halves);
        int[] mended = specked(DIGITS, 14, 8);
        int[] repeating = symbols("itf:3:981212127364550199");
        return Stream.of(
                new Case(Rule.BOTH_GUARDS, usual, scans(9, head), then(scans(3, head), scans(3, tail))),
                new Case(Rule.REGULAR, usual, scans(9, ragged(tight, 18)), scans(9, ragged(tight, 14))),
                new Case(
                        Rule.VALID,
                        usual,
                        scans(9, symbols("code128:105,12,34,56,45")),
                        scans(1, symbols("code128:105,12,34,56,44"))),
                new Case(
                        Rule.SURE, usual, scans(9, between(LETTERS, twin, 0.5)), scans(2, between(LETTERS, twin, 0.1))),
                new Case(
                        Rule.ALLOWED_LENGTH, "itf.lengths=10", scans(9, DIGITS), scans(2, symbols("itf:3:1234567890"))),
                new Case(Rule.UNAIDED, "scanner=wand", scans(1, mended), scans(1, DIGITS)),
                new Case(Rule.CONFIRMED, usual, scans(1, LETTERS), scans(2, LETTERS)),
                new Case(Rule.CONFIRMED, "itf.lengths=8", scans(2, mended), scans(3, mended)),
                new Case(Rule.CONFIRMED, "redundancy=4", scans(3, code128("Four")), scans(4, code128("Four"))),
                new Case(Rule.CONFIRMED, "redundancy=1", scans(1, code128("³lock=1")), scans(1, LETTERS)),
                new Case(Rule.LINKED, usual, bridged, then(bridged, scans(1, LETTERS))),
                new Case(
                        Rule.UNCONTRADICTED,
                        usual,
                        then(scans(1, twin), scans(2, LETTERS)),
                        then(scans(1, twin), scans(3, LETTERS))),
                new Case(
                        Rule.STEADY_GUARDS,
                        usual,
                        then(scans(9, Arrays.copyOf(DIGITS, 45)), scans(4, DIGITS)),
                        then(scans(2, Arrays.copyOf(DIGITS, 45)), scans(4, DIGITS))),
                new Case(Rule.GUARDS_CONFIRMED, usual, scans(3, DIGITS), scans(4, DIGITS)),
                new Case(Rule.SAFELY_JOINED, usual, sweep(repeating, 300), sweep(repeating, 0)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void stopsOnePassAndLetsItsNeighbourThrough(Case pair) {
        Heard stopped = play(pair.setting, pair.stopped);
        assertThat(stopped.messages).isZero();
        assertThat(stopped.unmet).isEqualTo(pair.rule);
        assertThat(play(pair.setting, pair.sent).messages).isOne();
    }

    @Test
    void everyRuleHasACase() {
        assertThat(cases().map(Case::rule)).contains(Rule.values());
    }
}

package org.scanwedge.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scanwedge.engine.Bench.join;
import static org.scanwedge.engine.Bench.reversed;
import static org.scanwedge.engine.Bench.symbols;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class DecoderTest {
    private static final String SET_C = "code128:105,12,34,56,44";

    @ParameterizedTest
    @CsvFileSource(
            resources = "/behaviour.tsv",
            delimiter = '\t',
            quoteCharacter = '\0',
            ignoreLeadingAndTrailingWhitespace = false)
    void behavesAlikeInBothDirections(String settings, String steps, String wanted) {
        for (boolean backwards : new boolean[] {false, true}) {
            var bench = new Bench(settings.split(" "));
            for (String step : steps.split(";")) {
                if (step.startsWith("wait:")) {
                    bench.now += Long.parseLong(step.substring(5));
                } else {
                    bench.show(6, backwards ? reversed(symbols(step)) : symbols(step));
                    bench.now += 1000;
                }
            }
            bench.decoder.reset();
            assertThat("<" + bench.typed + ">").isEqualTo(wanted.translateEscapes());
        }
    }

    @Test
    void sendsCode128WhenItsQuietZoneArrives() {
        var bench = new Bench();
        bench.decoder.beginScan(0);
        Arrays.stream(join(new int[] {600}, symbols(SET_C))).forEach(bench.decoder::push);
        assertThat(bench.typed).isEmpty();
        bench.decoder.push(600);
        assertThat(bench.typed).hasToString("]C0123456\n");
    }

    @Test
    void sendsEachOfTwoLabelsInViewOnce() {
        assertThat(new Bench().show(200, symbols("code39:3:1:AB1&gap:12&code39:3:1:AB2")))
                .isEqualTo("]A0AB1\n]A0AB2\n");
    }

    @Test
    void obeysAProgrammingLabelOnlyOnASecondScan() {
        var bench = new Bench();
        int[] lock = symbols("code128:104,96,76,79,67,75,29,17,83");
        bench.show(1, lock);
        assertThat(bench.decoder.settings().get("lock")).isEmpty();
        bench.show(1, lock);
        assertThat(bench.decoder.settings().get("lock")).isEqualTo("1");
    }

    @Test
    void obeysOnOneSwipeOnlyTheLabelThatNamesTheWand() {
        var bench = new Bench();
        bench.show(1, symbols("code128:104,96,83,67,65,78,78,69,82,29,87,65,78,68,27,76,79,67,75,29,17,86"));
        assertThat(bench.decoder.settings()).isEqualTo(Settings.defaults());
        bench.now += 1000;
        bench.show(1, symbols("code128:104,96,83,67,65,78,78,69,82,29,87,65,78,68,1"));
        assertThat(bench.decoder.settings().get("scanner")).isEqualTo("wand");
    }

    @Test
    void readsInverseOnlyWhenAsked() {
        int[] inverse = join(new int[] {600}, symbols(SET_C), new int[] {600});
        assertThat(new Bench().show(6, inverse)).isEmpty();
        assertThat(new Bench("inverse=auto").show(6, inverse)).isEqualTo("]C0123456\n");
    }

    @Test
    void stitchesTwoHalves() {
        int[] label = symbols("code39:3:1:ABCDEFGHIJ");
        var bench = new Bench();
        assertThat(bench.show(3, Arrays.copyOf(label, 85))).isEmpty();
        assertThat(bench.show(3, Arrays.copyOfRange(label, 34, label.length))).isEqualTo("]A0ABCDEFGHIJ\n");
    }

    @Test
    void readsPastADataCharacterThatResemblesAStop() {
        int[] values = "yqDPbejj".chars().map(c -> c - 32).toArray();
        int check = 104;
        for (int i = 0; i < values.length; i++) {
            check += (i + 1) * values[i];
        }
        String data = Arrays.toString(values).replaceAll("[^0-9,]", "");
        assertThat(new Bench().show(1, symbols("code128:104," + data + "," + check % 103)))
                .isEqualTo("]C0yqDPbejj\n");
    }

    @Test
    void appendsAHeldPartOnceWithNoRereadDelay() {
        var bench = new Bench("reread-ms=0");
        bench.show(20, symbols("code128:104,97,33,61"));
        assertThat(bench.show(1, symbols(SET_C))).isEqualTo("]C0A123456\n");
    }

    @Test
    void editsAppendedPartsAsOneMessage() {
        var bench = new Bench("edit.1=code128 A#* -> {3..}{1}");
        bench.show(6, symbols("code128:104,97,33,61"));
        assertThat(bench.show(6, symbols(SET_C))).isEqualTo("]C023456A\n");
    }

    @Test
    void warnsOnceOfALabelThatARuleDrops() {
        var bench = new Bench("edit.1=any 12* -> {drop}");
        assertThat(bench.show(50, symbols(SET_C))).isEmpty();
        assertThat(bench.warnings).containsExactly("an editing rule refuses the message; dropped: 123456");
    }

    @Test
    void refusesItfWithoutItsStop() {
        int[] label = symbols("itf:3:3012627384");
        assertThat(new Bench().show(6, join(Arrays.copyOf(label, label.length - 3), new int[] {40})))
                .isEmpty();
    }

    @Test
    void skipsAnEndlessScanAndSaysSo() {
        var bench = new Bench();
        bench.show(1, new int[1_000_001]);
        assertThat(bench.warnings).singleElement().asString().contains("32768");
        assertThat(bench.show(1, symbols(SET_C))).isEqualTo("]C0123456\n");
    }

    @Property(seed = "1", tries = 300)
    void randomCountsAndSamplesSendNothing(@ForAll long seed) {
        var random = new Random(seed);
        var bench = new Bench("inverse=auto");
        int bound = new int[] {4, 200, Integer.MAX_VALUE}[random.nextInt(3)];
        for (int scan = 0; scan < 20; scan++) {
            int[] counts = random.ints(random.nextInt(400), 0, bound).toArray();
            bench.show(1, counts);
            bench.decoder.scanSamples(bench.now, counts, 0, counts.length);
        }
        assertThat(bench.typed).isEmpty();
    }
}

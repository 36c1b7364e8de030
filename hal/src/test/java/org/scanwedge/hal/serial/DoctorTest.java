package org.scanwedge.hal.serial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the log says when nothing reads. */
class DoctorTest {
    private static final int[] LABEL = Wire.label("AB12");

    static Stream<Arguments> mismatches() {
        List<Protocol> all = List.of(Protocol.values());
        return all.stream()
                .filter(spoken -> spoken != Protocol.TCD1304)
                .flatMap(spoken -> all.stream()
                        .filter(used -> used != spoken)
                        .filter(used -> !(spoken == Protocol.TEXT && used == Protocol.STREAM))
                        .filter(used -> !(spoken == Protocol.U16LE && used == Protocol.TCD1304))
                        .map(used -> Arguments.of(spoken, used)));
    }

    private static byte[] line(String before, int[] counts) {
        return bytes(Arrays.stream(counts).mapToObj(String::valueOf).collect(Collectors.joining(" ", before, "\n")));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    private static Bench hold(Bench bench, byte[] scan) {
        for (int i = 0; i < 250; i++) {
            bench.send(scan).pass(10);
        }
        return bench;
    }

    @ParameterizedTest
    @MethodSource("mismatches")
    void namesTheProtocolThatTheBytesLookLike(Protocol spoken, Protocol used) {
        Bench bench = hold(new Bench(used), Wire.scans(spoken, LABEL, 1));
        assertThat(bench.log)
                .filteredOn(line -> !line.contains("inspect"))
                .singleElement()
                .asString()
                .contains("try --protocol " + spoken);
    }

    @ParameterizedTest
    @EnumSource
    void noiseGetsAdviceOnTheBaudRate(Protocol used) {
        Bench bench = new Bench(used).send(Wire.noise(new Random(1), 2000)).pass(2500);
        assertThat(bench.log)
                .singleElement()
                .asString()
                .contains("--baud (now 9600)")
                .matches("[ -~]*");
    }

    @ParameterizedTest
    @EnumSource(names = "TCD1304", mode = EnumSource.Mode.EXCLUDE)
    void aSoundLineGetsNoAdvice(Protocol protocol) {
        Bench bench = new Bench(protocol);
        for (int i = 0; i < 250; i++) {
            bench.send(Wire.scans(protocol, new int[] {5000 + i % 7}, 1)).pass(10);
        }
        hold(bench, Wire.scans(protocol, LABEL, 1)).pass(6000);
        assertThat(bench.heard).containsExactly("AB12");
        assertThat(bench.log).isEmpty();
    }

    @Test
    void showsTheFirstBadLineEscapedEvenAfterAGreeting() {
        Bench bench = new Bench(Protocol.TEXT)
                .send(bytes("My own board, version 2\r\n"))
                .pass(1500);
        hold(bench, line("\033[2Jscan: ", LABEL));
        assertThat(bench.log).hasSize(2);
        assertThat(bench.log.get(0)).endsWith("\"My own board, version 2\"");
        assertThat(bench.log.get(1)).contains("the first: \"\\x1b[2Jscan: 600 40 120");
    }

    @Test
    void saysWhenSwipesNeedTheWandSetting() {
        Bench bench = new Bench(Protocol.TEXT).send(line("", LABEL)).pass(1100);
        assertThat(bench.log).singleElement().asString().endsWith("--set scanner=wand");
        Bench junk = new Bench(Protocol.TEXT)
                .send(line("", Wire.clutter(new Random(1))))
                .pass(1100);
        assertThat(junk.log).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void saysWhenLinesBeginWithABar(int missingAtEnd) {
        byte[] scan = line("", Arrays.copyOfRange(LABEL, 1, LABEL.length - missingAtEnd));
        assertThat(hold(new Bench(Protocol.TEXT), scan).log)
                .singleElement()
                .asString()
                .contains("begin with a bar")
                .doesNotContain("wand");
        assertThat(new Bench(Protocol.TEXT).send(scan).pass(1100).log)
                .singleElement()
                .asString()
                .contains("begin with a bar", "scanner=wand");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000})
    void saysWhenTimesAreMicroseconds(int ticksPerMs) {
        Bench bench = new Bench(Protocol.TEXT);
        for (int i = 0; i < 20; i++) {
            bench.send(line("@" + 10 * i * ticksPerMs + " ", LABEL)).pass(10);
        }
        assertThat(bench.log).hasSize(ticksPerMs / 1000).allMatch(line -> line.contains("microseconds"));
    }

    @Test
    void saysWhenNothingComes() {
        assertThat(new Bench(Protocol.STREAM).pass(9000).log)
                .singleElement()
                .asString()
                .startsWith("no data yet");
    }
}

package org.scanwedge.recordings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Settings;
import org.scanwedge.recordings.capture.Channels;

class CaptureSignalsTest {
    private static final Sweeps S = new Sweeps(4);
    private static final int SWEEP = S.length() / Sweeps.COUNT;
    private static final Decoded SWEEPS = new Decoded(List.of(Sweeps.DATA), List.of(), Sweeps.COUNT);

    /** The channels are named a, b, c and so on. */
    private static byte[] table(IntUnaryOperator... channels) {
        String header = "time_us,a (V),b,c,d,e,f".substring(0, 11 + 2 * channels.length) + "\n";
        return (header
                        + S.everySample(i -> Stream.of(channels)
                                .map(channel -> "," + channel.applyAsInt(i))
                                .collect(Collectors.joining("", "" + 10 * i, ""))))
                .getBytes(UTF_8);
    }

    private static Hints hints(String bars, String sense) {
        return new Hints(new Channels(bars, sense, false), false);
    }

    /** Scan sense parts the margins between sweeps, while an idle gap is given whole to both. */
    private static boolean isCutBySense(byte[] file, Hints hints) throws IOException {
        List<String> scans = ScanLog.read(new ByteArrayInputStream(file), hints);
        assertThat(scans).hasSize(Sweeps.COUNT);
        return scans.get(0).split(" ")[1].equals(scans.get(1).split(" ")[1]);
    }

    @Test
    void findsTheBarsAndScanSenseAmongAClockNoiseAndSerialData() throws IOException {
        var random = new Random(1);
        IntUnaryOperator serial = i -> i % 400 < 60 ? 1 : Integer.bitCount(i / 3 * 0x9E3779B9) % 2;
        byte[] file = table(i -> i % 2, i -> random.nextInt(2), serial, S::sense, i -> 1 - S.bar(i), i -> 1);
        assertThat(Decoded.of(file)).isEqualTo(SWEEPS);
        assertThat(isCutBySense(file, Hints.NONE)).isTrue();
        assertThat(isCutBySense(file, hints(null, "none"))).isFalse();
    }

    @Test
    void scanSenseMayBeAShortPulse() throws IOException {
        assertThat(isCutBySense(table(S::bar, i -> i % SWEEP == 0 ? 1 : 0), Hints.NONE))
                .isTrue();
    }

    @Test
    void aSlowSignalThatIsOutOfStepIsNotScanSense() throws IOException {
        assertThat(isCutBySense(table(S::bar, i -> i * 10 / 7 / SWEEP % 2), Hints.NONE))
                .isFalse();
        assertThat(isCutBySense(table(S::bar, i -> i >= SWEEP && i < SWEEP + 9 ? 1 : 0), Hints.NONE))
                .isFalse();
    }

    @Test
    void partsScansWhereTheBeamTurnsOnADarkSurround() throws IOException {
        assertThat(Decoded.of(table(i -> (i + 16) % SWEEP < 32 ? 1 : S.bar(i)))).isEqualTo(SWEEPS);
    }

    @Test
    void saysSoWhenTwoChannelsHaveDifferentLabels() throws IOException {
        byte[] file = table(S::bar, new Sweeps("PART-8", 4)::bar);
        assertThat(Decoded.of(file).remarks()).singleElement().asString().contains("'a (V)', 'b'", "--channel");
        assertThat(Decoded.of(file, hints("B", null), Settings.defaults()).data())
                .containsExactly("PART-8");
        assertThat(Decoded.of(file, hints("a", null), Settings.defaults())).isEqualTo(SWEEPS);
        assertThat(Decoded.of(table(S::bar, S::bar))).isEqualTo(SWEEPS);
    }

    @Test
    void channelsOfOneNameAreToldApartByTheirNumbers() throws IOException {
        var other = new Sweeps("PART-8", 4);
        byte[] file =
                ("Second,Volt,Volt\n" + S.everySample(i -> i + "e-5," + S.bar(i) + "," + other.bar(i))).getBytes(UTF_8);
        for (String ambiguous : new String[] {null, "Volt"}) {
            assertThat(Decoded.of(file, hints(ambiguous, null), Settings.defaults())
                            .remarks())
                    .singleElement()
                    .asString()
                    .contains("'Volt-1', 'Volt-2'", "--channel");
        }
        for (String second : List.of("volt-2", "2")) {
            assertThat(Decoded.of(file, hints(second, null), Settings.defaults())
                            .data())
                    .containsExactly("PART-8");
        }
    }

    /** A sharp filter, at so many cycles a module, as a resampler has. */
    @ParameterizedTest
    @CsvSource({"4, 1.9", "4, 1.2", "16, 1.5", "16, 0.9"})
    void takesNoRingingForAnEdge(int samplesPerModule, double cutOff) throws IOException {
        var sweeps = new Sweeps(samplesPerModule);
        int reach = 8 * samplesPerModule;
        double turn = 2 * Math.PI * cutOff / samplesPerModule;
        String text = sweeps.everySample(i -> i + ","
                + Math.round(1000
                        * IntStream.range(-reach, reach)
                                .mapToDouble(k -> sweeps.bar(i + k)
                                        * Math.sin(turn * (k + 0.5))
                                        / (k + 0.5)
                                        * Math.cos(Math.PI / 2 * k / reach))
                                .sum()));
        assertThat(Decoded.of(text)).isEqualTo(SWEEPS);
    }

    /** The times of rise and fall are in modules. */
    @ParameterizedTest
    @CsvSource({"0.2, 0", "0.6, 0", "0, 0.6", "0.6, 0.6"})
    void findsEdgesThatAreSlowOneWay(double rise, double fall) throws IOException {
        var sweeps = new Sweeps(50);
        var random = new Random(4);
        double[] level = new double[1];
        String text = sweeps.everySample(i -> {
            level[0] += (sweeps.bar(i) - level[0]) / (1 + 50 * (sweeps.bar(i) == 1 ? rise : fall));
            return i + "," + Math.round(120 * level[0] + random.nextGaussian());
        });
        assertThat(Decoded.of(text)).isEqualTo(SWEEPS);
    }

    @Test
    void refusesNamesThatDoNotFit() {
        byte[] file = table(S::bar, S::sense);
        assertThatIOException()
                .isThrownBy(() -> Decoded.of(file, hints(null, "z"), Settings.defaults()))
                .withMessage("a: no channel is named 'z'; there are 'a (V)', 'b'");
        assertThatIOException()
                .isThrownBy(() -> Decoded.of(file, hints("b", "b"), Settings.defaults()))
                .withMessageContaining("the same signal");
    }

    @Test
    void aClockAndNoiseAreNoBarSignal() throws IOException {
        var random = new Random(2);
        assertThat(Decoded.of(table(i -> i / 5 % 2, i -> 0, i -> random.nextInt(100)))
                        .remarks())
                .singleElement()
                .asString()
                .startsWith("no bar signal: the edges in 'a (V)', 'c' do not");
    }

    @Test
    void givesTheScansOfALabelThatDoesNotReadForInspection() throws IOException {
        Decoded decoded = Decoded.of(table(i -> Math.abs(i % SWEEP - SWEEP / 2) < 8 ? 0 : 1 - S.bar(i)));
        assertThat(decoded).isEqualTo(new Decoded(List.of(), List.of(), Sweeps.COUNT));
    }

    @Test
    void theGroundOfAnInverseLabelIsDark() throws IOException {
        var hints = new Hints(new Channels(null, null, true), false);
        assertThat(Decoded.of(table(S::bar), hints, Settings.defaults().with("inverse", "on")))
                .isEqualTo(SWEEPS);
    }

    /** The times of rise and sag are in modules, and noise, hum and a click in shares of the swing. */
    @ParameterizedTest
    @CsvSource({
        "3,   0.1,  1e9, 0.02, 0,   0",
        "8,   0.4,  1e9, 0.02, 0,   0",
        "8,   0.1,  20,  0.03, 0,   0",
        "8,   0.1,  1,   0.02, 0,   0",
        "8,   0.1,  50,  0.02, 0.5, 0",
        "8,   0.1,  50,  0.01, 0,   10",
        "100, 0.01, 1e9, 0.15, 0,   0",
        "100, 0.3,  1e9, 0.05, 0,   0",
        "100, 0.3,  50,  0,    0,   0"
    })
    void findsTheEdgesOfAnAnalogueSignal(
            int samplesPerModule, double rise, double sag, double noise, double hum, double click) throws IOException {
        var sweeps = new Sweeps(samplesPerModule);
        var random = new Random(3);
        double[] filters = new double[2];
        String text = sweeps.everySample(i -> {
            filters[0] += (sweeps.bar(i) - filters[0]) / (1 + rise * samplesPerModule);
            filters[1] += (filters[0] - filters[1]) / (sag * samplesPerModule);
            double level = filters[0]
                    - filters[1]
                    + noise * random.nextGaussian()
                    + hum * Math.sin(i / 40.0 / samplesPerModule);
            return Math.round(200 * (level + (i == 5 ? click : 0))) + "e-2";
        });
        assertThat(Decoded.of(text)).isEqualTo(SWEEPS);
    }
}

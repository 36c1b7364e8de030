package org.scanwedge.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.catalogue.Formats;
import org.scanwedge.engine.symbology.Format;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Clutter;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;
import org.scanwedge.simulator.encoding.RandomData;
import org.scanwedge.simulator.optics.Conditions;
import org.scanwedge.simulator.optics.Factor;
import org.scanwedge.simulator.optics.Print;
import org.scanwedge.simulator.optics.Scan;
import org.scanwedge.simulator.optics.ScanHead;

/** Simulated lines that are too blurred to have their edges, through the decoder. */
class BlurTest {
    private static final Conditions BLURRED =
            Conditions.GOOD.with(Factor.PIXELS, 3).with(Factor.BLUR, 0.95).with(Factor.NOISE, 2);

    private final Random random = new Random(1);
    private final List<String> sent = new ArrayList<>();
    private final List<Long> scans = new ArrayList<>();
    private final Decoder decoder = new Decoder(Encoders.allOn(), message -> {
        sent.add(message.data().toString());
        scans.add(message.scan());
    });
    private long now;

    private void set(String key, String value) {
        decoder.configure(decoder.settings().with(key, value));
    }

    private List<int[]> lines(Conditions conditions, int count, Barcode... labels) {
        return ScanHead.SENSOR
                .pass(new Print(List.of(labels), conditions, random), conditions, 0, count, random)
                .stream()
                .map(Scan::values)
                .toList();
    }

    private List<String> show(List<int[]> lines) {
        lines.forEach(line -> decoder.scanSamples(now += 10, line, 0, line.length));
        return sent;
    }

    private List<String> show(int count, Barcode... labels) {
        return show(lines(BLURRED, count, labels));
    }

    private List<String> byEdgesAlone(Barcode label, double blur, double defocus, long seed) {
        set("deblur", "false");
        random.setSeed(seed);
        Conditions conditions = BLURRED.with(Factor.BLUR, blur)
                .with(Factor.DEFOCUS, defocus)
                .with(Factor.NOISE, 4)
                .with(Factor.SHADING, 0.3)
                .with(Factor.PRINT_ERROR, 0.03);
        return show(lines(conditions, 8, label));
    }

    @Test
    void softEdgesDoNotTurnSomeOfTheTwins() {
        // Its edges fit 5795780026221 about as well, which passes the check too.
        assertThat(byEdgesAlone(Barcode.of(Symbology.EAN13, "5795780026887"), 0, 0.5, 28))
                .isSubsetOf("5795780026887");
    }

    @Test
    void aPairMendedOutOfTheQuietZoneOnceIsForgotten() {
        assertThat(byEdgesAlone(Barcode.of(Symbology.ITF, "90534435795172"), 0.25, 0, 11))
                .containsExactly("90534435795172");
    }

    /** A format with a reader of its own is read by its edges alone. */
    static Stream<Symbology> laidOut() {
        return Stream.concat(Formats.LAID_OUT.stream().map(Format::symbology), Stream.of(Symbology.UPCA))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("laidOut")
    void readsEveryLayoutEitherWayRoundThroughBothSpots(Symbology symbology) {
        for (int pass = 0; pass < 4; pass++) {
            String data = RandomData.of(symbology, random);
            Barcode label = Barcode.of(symbology, data);
            Conditions conditions =
                    pass < 2 ? BLURRED : BLURRED.with(Factor.BLUR, 0).with(Factor.DEFOCUS, 0.85);
            decoder.reset();
            sent.clear();
            assertThat(show(lines(conditions, 10, pass % 2 == 0 ? label : label.upsideDown())))
                    .containsExactly(Encoders.of(symbology).sent(data));
        }
    }

    @ParameterizedTest
    @CsvSource({"deblur, false", "code128.enabled, false", "inverse, on", "code128.lengths, 3"})
    void obeysTheSettings(String key, String value) {
        set(key, value);
        assertThat(show(10, Barcode.of(Symbology.CODE128, "Blurred"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"on", "auto"})
    void readsLightBars(String inverse) {
        List<int[]> negative = lines(BLURRED, 6, Barcode.of(Symbology.CODE39, "NEGATIVE")).stream()
                .map(line -> Arrays.stream(line).map(level -> 255 - level).toArray())
                .toList();
        assertThat(show(negative)).isEmpty();
        set("inverse", inverse);
        assertThat(show(negative)).containsExactly("NEGATIVE");
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "257, 0", "16000000, -2000000000"})
    void takesLevelsOnAnyScale(int gain, int offset) {
        assertThat(show(lines(BLURRED, 4, Barcode.of(Symbology.CODE128, "Scale")).stream()
                        .map(line -> Arrays.stream(line)
                                .map(level -> gain * level + offset)
                                .toArray())
                        .toList()))
                .containsExactly("Scale");
    }

    @Test
    void undoesTheGammaOfACamera() {
        assertThat(show(lines(BLURRED, 6, Barcode.of(Symbology.EAN13, "4006381333931")).stream()
                        .map(line -> Arrays.stream(line)
                                .map(level -> (int) (255 * Math.pow(level / 255.0, 1 / 2.2)))
                                .toArray())
                        .toList()))
                .containsExactly("4006381333931");
    }

    @ParameterizedTest
    @CsvSource({"CODE128, Count, auto, 1", "CODE39, COUNT, auto, 2", "ITF, 12345678, auto, 4", "CODE128, Count, 3, 3"})
    void waitsForAsManyLinesAsTheRulesAsk(Symbology symbology, String data, String redundancy, long lines) {
        set("redundancy", redundancy);
        assertThat(show(8, Barcode.of(symbology, data))).containsExactly(data);
        assertThat(scans).containsExactly(lines);
    }

    @Test
    void sendsALabelOnceForAsLongAsItStaysAndAgainAfterItHasGone() {
        List<int[]> lines = lines(BLURRED, 150, Barcode.of(Symbology.CODE39, "STAYS"));
        assertThat(show(lines)).containsExactly("STAYS");
        show(IntStream.range(0, 60).mapToObj(line -> new int[100]).toList());
        assertThat(show(lines)).containsExactly("STAYS", "STAYS");
    }

    @Test
    void aStillSceneKeepsItsLabelThroughTheLongestRestAndWakesForTheNext() {
        Conditions still = BLURRED.with(Factor.JITTER, 0).with(Factor.CLUTTER, 8);
        set("reread-ms", "200");
        assertThat(show(lines(still, 600, Barcode.of(Symbology.CODE128, "Still"))))
                .containsExactly("Still");
        // While a label is in view, only every third line is searched for another.
        assertThat(show(lines(still, 3, Barcode.of(Symbology.CODE128, "Other"))))
                .containsExactly("Still", "Other");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 20})
    void readsAtFewPixelsAModuleAndAtMany(double pixels) {
        assertThat(show(lines(BLURRED.with(Factor.PIXELS, pixels), 8, Barcode.of(Symbology.CODE128, "Scale"))))
                .containsExactly("Scale");
    }

    @Test
    void obeysAProgrammingLabelOnlyOnTwoLines() {
        List<int[]> lines = lines(BLURRED, 2, Encoding.code128(Feature.PROGRAM).encode("reread-ms=200"));
        show(lines.subList(0, 1));
        assertThat(decoder.settings().get("reread-ms")).isEqualTo("500");
        show(lines.subList(1, 2));
        assertThat(decoder.settings().get("reread-ms")).isEqualTo("200");
    }

    @Test
    void isTheSameLabelInFocusAndOutOfIt() {
        Barcode label = Barcode.of(Symbology.CODE128, "Focus");
        show(60, label);
        show(lines(BLURRED.with(Factor.BLUR, 0.2), 60, label));
        assertThat(show(60, label)).containsExactly("Focus");
    }

    @Test
    void noticesTheNextSerialNumberInTheSamePlace() {
        show(20, Barcode.of(Symbology.CODE39, "SERIAL-0001"));
        assertThat(show(24, Barcode.of(Symbology.CODE39, "SERIAL-0002"))).containsExactly("SERIAL-0001", "SERIAL-0002");
    }

    @Test
    void readsALabelAgainAtOnceWhenToldToForget() {
        List<int[]> lines = lines(BLURRED, 3, Barcode.of(Symbology.CODE128, "Again"));
        show(lines);
        decoder.forgetLabels();
        assertThat(show(lines)).containsExactly("Again", "Again");
    }

    @Test
    void readsTwoLabelsSideBySide() {
        assertThat(show(12, Barcode.of(Symbology.CODE39, "LEFT"), Barcode.of(Symbology.CODE128, "Right")))
                .containsExactlyInAnyOrder("LEFT", "Right");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.95, 0.2})
    void aLineThatDisagreesCountsAgainstALabelWhetherItIsBlurredOrSharp(double otherBlur) {
        List<int[]> one = lines(BLURRED, 6, Barcode.of(Symbology.CODE39, "THIS-ONE"));
        List<int[]> other = lines(BLURRED.with(Factor.BLUR, otherBlur), 6, Barcode.of(Symbology.CODE39, "THIS-ONF"));
        show(other.subList(0, 1));
        assertThat(show(one.subList(0, 2))).isEmpty();
        assertThat(show(one.subList(2, 6))).containsExactly("THIS-ONE");
    }

    @ParameterizedTest
    @CsvSource({"off, 9780306406157", "auto, 978030640615751995", "required, 978030640615751995"})
    void joinsAnAddOn(String addOns, String expected) {
        set("ean.addons", addOns);
        assertThat(show(40, Barcode.of(Symbology.EAN13, "9780306406157+51995"))).containsExactly(expected);
    }

    @Test
    void sendsNothingOfACode39ThatIsCutAtAnyBar() {
        double[] widths = Barcode.of(Symbology.CODE39, "7697720P13/+X").widths();
        for (int elements = 29; elements < widths.length; elements += 2) {
            show(5, Barcode.ofWidths(Arrays.copyOf(widths, elements)));
            decoder.reset();
        }
        assertThat(sent).isEmpty();
    }

    @Test
    void sendsNothingOfTextAndStripes() {
        for (int pass = 0; pass < 30; pass++) {
            show(4, pass % 2 == 0 ? Clutter.text(random) : Clutter.stripes(random));
        }
        assertThat(sent).isEmpty();
    }

    @Test
    void survivesAnyLine() {
        set("inverse", "auto");
        for (int pass = 0; pass < 400; pass++) {
            int[] line =
                    lines(BLURRED, 1, Barcode.of(Symbology.CODE128, "Harm")).get(0);
            for (int harm = 0; harm < 30; harm++) {
                int from = random.nextInt(line.length);
                int level = pass % 4 == 0 ? random.nextInt() : random.nextInt(256);
                Arrays.fill(line, from, Math.min(from + random.nextInt(pass % 9 + 1), line.length), level);
            }
            if (pass % 10 == 9) {
                decoder.forgetLabels();
                show(3, Barcode.of(Symbology.CODE128, "Harm"));
            }
            int offset = pass % 3 == 0 ? random.nextInt(line.length) : 0;
            decoder.scanSamples(
                    now += 10,
                    line,
                    offset,
                    pass % 5 == 0 ? Math.min(pass / 5, line.length - offset) : line.length - offset);
        }
        assertThat(sent)
                .as("the unharmed lines among them")
                .containsOnly("Harm")
                .hasSizeGreaterThan(35);
    }

    @Test
    void allocatesNothing() {
        List<int[]> lines = new ArrayList<>(lines(BLURRED, 3, Clutter.text(random)));
        for (Symbology symbology : Symbology.values()) {
            lines.addAll(lines(BLURRED, 6, Barcode.of(symbology, RandomData.of(symbology, random))));
        }
        int[][] pass = lines.toArray(int[][]::new);
        int[] messages = new int[1];
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = Long.MAX_VALUE;
        // The first round loads classes, and any round may see the compiler resolve a constant.
        for (int round = 0; round < 4; round++) {
            var fresh = new Decoder(Encoders.allOn(), message -> messages[0]++);
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int line = 0; line < pass.length; line++) {
                fresh.scanSamples(10L * line, pass[line], 0, pass[line].length);
            }
            allocated = Math.min(allocated, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(messages[0]).isPositive();
        assertThat(allocated).isZero();
    }
}

package org.scanwedge.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanwedge.engine.Decoder;
import org.scanwedge.engine.Settings;
import org.scanwedge.engine.Symbology;
import org.scanwedge.engine.message.Programming;
import org.scanwedge.simulator.encoding.Barcode;
import org.scanwedge.simulator.encoding.Encoders;
import org.scanwedge.simulator.encoding.Encoding;
import org.scanwedge.simulator.encoding.Feature;
import org.scanwedge.simulator.encoding.RandomData;

/** The decoder against Okapi's encoder. */
class RoundTripTest {
    private final List<String> sent = new ArrayList<>();
    private final Decoder decoder =
            new Decoder(Settings.defaults(), message -> sent.add(message.data().toString()));

    @Property(seed = "1", tries = 500)
    void anyLatin1TextSurvivesCode128(
            @ForAll @CharRange(from = 0, to = 255) @StringLength(min = 1, max = 24) String data,
            @ForAll boolean backwards) {
        assertThat(read(Barcode.of(Symbology.CODE128, data).widths(), 40, backwards))
                .containsExactly(data);
    }

    @Property(seed = "2", tries = 500)
    void randomDataReadsBothWaysAtAnyScale(
            @ForAll Symbology symbology,
            @ForAll long seed,
            @ForAll @DoubleRange(min = 2, max = 3) double ratio,
            @ForAll @IntRange(min = 8, max = 1_000_000) int scale,
            @ForAll boolean backwards) {
        String data = RandomData.of(symbology, new Random(seed));
        assertThat(read(Barcode.of(symbology, data, ratio).widths(), scale, backwards, Encoders.allOn()))
                .containsExactly(Encoders.of(symbology).sent(data));
    }

    @Property(seed = "7", tries = 200)
    void anyAsciiTextSurvivesCode93(
            @ForAll @CharRange(from = 0, to = 127) @StringLength(min = 1, max = 24) String data,
            @ForAll boolean backwards) {
        assertThat(read(Barcode.of(Symbology.CODE93, data).widths(), 40, backwards, Encoders.allOn()))
                .containsExactly(data);
    }

    @Property(seed = "9", tries = 300)
    void anyAsciiTextSurvivesTelepen(
            @ForAll @CharRange(from = 0, to = 127) @StringLength(min = 1, max = 128) String data,
            @ForAll boolean backwards) {
        assertThat(read(Barcode.of(Symbology.TELEPEN, data).widths(), 40, backwards, Encoders.allOn()))
                .containsExactly(data);
    }

    @Property(seed = "10", tries = 500)
    void anyTwoFieldsSurviveDataBarExpanded(
            @ForAll
                    @Chars({'0', '1', '7', '9', 'A', 'Z', 'a', 'z', '-', '/', '!', '_'})
                    @StringLength(min = 1, max = 12)
                    String lot,
            @ForAll @Chars({'0', '3', '5', '9', 'B', 'y', '*'}) @StringLength(min = 1, max = 9) String serial,
            @ForAll boolean withGtin) {
        String data = (withGtin ? "(01)09501101530003" : "") + "(10)" + lot + "(21)" + serial;
        Settings settings = Encoders.allOn();
        assertThat(read(Barcode.of(Symbology.DATABAR_EXPANDED, data).widths(), 40, false, settings))
                .containsExactly((withGtin ? "0109501101530003" : "") + "10" + lot + "\03521" + serial);
    }

    @Property(seed = "11", tries = 300)
    void aLabelReadsAfterScansOfItThatAreCutAndHoldAnyCounts(@ForAll Symbology symbology, @ForAll long seed) {
        Random random = new Random(seed);
        String data = RandomData.of(symbology, random);
        double[] widths = Barcode.of(symbology, data).widths();
        decoder.configure(Encoders.allOn().with("inverse", "auto"));
        for (int scan = 0; scan < 40; scan++) {
            int from = random.nextInt(widths.length / 3);
            int[] counts = new int[random.nextInt(widths.length - from + 1)];
            for (int i = 0; i < counts.length; i++) {
                int odd = random.nextInt(60);
                counts[i] = odd == 0 ? 0 : odd == 1 ? Integer.MAX_VALUE : (int) (40 * widths[from + i]);
            }
            decoder.scan(scan, counts);
        }
        assertThat(read(widths, 40, false, Encoders.allOn()))
                .containsExactly(Encoders.of(symbology).sent(data));
    }

    @ParameterizedTest
    @CsvSource({
        "TELEPEN, NUMERIC, 0095686X, 0095686X",
        "MSI, CHECK, 8052315, 80523152",
        "MSI, , 8052315, 8052315",
        "MSI, , 0000, 0000",
        "UPCE, , 1234568, 0123456000087"
    })
    void aLabelReadsWithTheSettingsThatItAsksFor(Symbology symbology, Feature feature, String data, String wanted) {
        Encoding encoding = new Encoding(symbology, 2, feature == null ? Set.of() : Set.of(feature));
        Settings settings = Programming.check(String.join(";", encoding.settingsNeededFor(data)));
        assertThat(read(encoding.encode(data).widths(), 40, true, settings)).containsExactly(wanted);
    }

    @Property(seed = "8", tries = 200)
    void anAddOnFollowsItsNumber(@ForAll long seed, @ForAll boolean backwards) {
        Random random = new Random(seed);
        Symbology symbology =
                List.of(Symbology.EAN13, Symbology.UPCA, Symbology.UPCE).get(random.nextInt(3));
        String data = RandomData.of(symbology, random) + "+" + RandomData.digits(random, random.nextBoolean() ? 2 : 5);
        Settings settings = Encoders.allOn().with("ean.addons", "auto");
        assertThat(read(Barcode.of(symbology, data).widths(), 40, backwards, settings))
                .containsExactly(Encoders.of(symbology).sent(data));
    }

    /** Signs next to a change of alphabet are the hard case. */
    @Property(seed = "6", tries = 500)
    void mixedAlphabetsSurviveCode39(
            @ForAll
                    @CharRange(from = 'А', to = 'Я')
                    @Chars({'Ё', 'J', 'E', '$', '/', '-', '.', ' ', '7'})
                    @StringLength(min = 1, max = 12)
                    String data) {
        Assume.that(!data.matches(".*(--|\\.\\.|[ЕИЪ][ЪЬ]).*"));
        Encoding encoding = new Encoding(Symbology.CODE39, 2.5, Set.of(Feature.CYRILLIC));
        Settings settings = Programming.check(String.join(";", encoding.settingsNeededFor(data)));
        assertThat(read(encoding.encode(data).widths(), 40, false, settings)).containsExactly(data);
    }

    /** Elements may be off by 0.40X (less 0.013 mm), similar edges and characters by 0.20X: GOST R 51003, 4.4.2. */
    @Property(seed = "3", tries = 1000)
    void code128InsideItsPrintTolerancesReads(@ForAll long seed, @ForAll boolean backwards) {
        Random random = new Random(seed);
        String data = RandomData.of(Symbology.CODE128, random);
        double[] widths = Barcode.of(Symbology.CODE128, data).widths();
        double spread = random.nextDouble(-0.2, 0.2);
        double before = random.nextDouble(-0.1, 0.1);
        for (int i = 0; i < widths.length; i++) {
            double after = random.nextDouble(-0.1, 0.1);
            widths[i] += after - before + (i % 2 == 0 ? spread : -spread);
            before = after;
        }
        assertThat(read(widths, 1000, backwards)).containsExactly(data);
    }

    @Property(seed = "4", tries = 1000)
    void code39InsideItsPrintToleranceReads(
            @ForAll long seed, @ForAll @DoubleRange(min = 2, max = 3) double ratio, @ForAll boolean backwards) {
        readsWithin(Symbology.CODE39, ratio, 4.0 / 27 * (ratio - 2.0 / 3), seed, backwards);
    }

    @Property(seed = "5", tries = 1000)
    void itfInsideItsPrintToleranceReads(
            @ForAll long seed, @ForAll @DoubleRange(min = 2, max = 3) double ratio, @ForAll boolean backwards) {
        readsWithin(Symbology.ITF, ratio, (18 * ratio - 21) / 80, seed, backwards);
    }

    private void readsWithin(Symbology symbology, double ratio, double tolerance, long seed, boolean backwards) {
        Random random = new Random(seed);
        String data = RandomData.of(symbology, random);
        double[] widths = Barcode.of(symbology, data, ratio).widths();
        for (int i = 0; i < widths.length; i++) {
            widths[i] += random.nextDouble(-tolerance, tolerance);
        }
        assertThat(read(widths, 1000, backwards)).containsExactly(data);
    }

    private List<String> read(double[] widths, int scale, boolean backwards) {
        return read(widths, scale, backwards, Settings.defaults());
    }

    /** What is sent for a label with quiet zones of 10X that is held in view. */
    private List<String> read(double[] widths, int scale, boolean backwards, Settings settings) {
        int[] counts = new int[widths.length + 2];
        counts[0] = 10 * scale;
        counts[counts.length - 1] = 10 * scale;
        for (int i = 0; i < widths.length; i++) {
            counts[backwards ? widths.length - i : i + 1] = (int) Math.round(widths[i] * scale);
        }
        decoder.reset();
        decoder.configure(settings);
        sent.clear();
        for (int scan = 0; scan < 12; scan++) {
            decoder.scan(14L * scan, counts);
        }
        return sent;
    }
}
